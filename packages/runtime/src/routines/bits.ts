/** CBL_AND and its kin: `CALL "CBL_AND" USING source target BY VALUE length`. */
import { argumentSize } from '../control/arguments';
import { areaAt, isPassed, numberAt, type Routines } from './parameters';

function bitwise(combine: (source: number, target: number) => number, targetPosition = 1): () => number {
  return () => {
    const length = isPassed(targetPosition + 1) ? numberAt(targetPosition + 1) : argumentSize(targetPosition);
    const source = areaAt(0, length);
    const target = areaAt(targetPosition, length);
    for (let index = 0; index < length; index++) target[index] = combine(source[index], target[index]);
    return 0;
  };
}

export const bitRoutines: Routines = {
  CBL_AND: bitwise((source, target) => source & target),
  CBL_OR: bitwise((source, target) => source | target),
  CBL_XOR: bitwise((source, target) => source ^ target),
  CBL_NOR: bitwise((source, target) => ~(source | target)),
  CBL_EQ: bitwise((source, target) => ~(source ^ target)),
  CBL_IMP: bitwise((source, target) => ~source | target),
  CBL_NIMP: bitwise((source, target) => source & ~target),
  CBL_NOT: bitwise(source => ~source, 0),
};
