/** CBL_AND and its kin: `CALL "CBL_AND" USING source target BY VALUE length`. */
import { argumentAddress, argumentNumber, argumentSize } from '../control/arguments';
import { memory } from '../storage';

function lengthArgument(position: number): number {
  return argumentNumber(position)?.toNumber() ?? argumentSize(position - 1);
}

function bitwise(combine: (source: number, target: number) => number, targetPosition = 1): () => number {
  return () => {
    const source = argumentAddress(0);
    const target = argumentAddress(targetPosition);
    const length = lengthArgument(targetPosition + 1);
    for (let index = 0; index < length; index++) {
      memory[target + index] = combine(memory[source + index], memory[target + index]);
    }
    return 0;
  };
}

export const bitRoutines = {
  CBL_AND: bitwise((source, target) => source & target),
  CBL_OR: bitwise((source, target) => source | target),
  CBL_XOR: bitwise((source, target) => source ^ target),
  CBL_NOR: bitwise((source, target) => ~(source | target)),
  CBL_EQ: bitwise((source, target) => ~(source ^ target)),
  CBL_IMP: bitwise((source, target) => ~source | target),
  CBL_NIMP: bitwise((source, target) => source & ~target),
  CBL_NOT: bitwise(source => ~source, 0),
};
