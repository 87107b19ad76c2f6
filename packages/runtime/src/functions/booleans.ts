/** The operators of boolean expressions, and the functions between booleans and numbers. */
import { Decimal } from '@cobol-studio/data-types';
import { bytesOf, integerOf, type Intrinsic, type Intrinsics, latin1Bytes, latin1Of, numberOf } from './intrinsic';

const DIGIT_ZERO = 0x30;

/** The shorter operand is taken to end in zeros. */
function positionwise(combine: (left: number, right: number) => number): Intrinsic {
  return args => {
    const [left, right] = args.map(bytesOf);
    const digitAt = (_: unknown, index: number) => DIGIT_ZERO | (combine(left[index] ?? 0, right[index] ?? 0) & 1);
    return Uint8Array.from({ length: Math.max(left.length, right.length) }, digitAt);
  };
}

export const booleanFunctions: Intrinsics = {
  AND: positionwise((left, right) => left & right),
  OR: positionwise((left, right) => left | right),
  EXOR: positionwise((left, right) => left ^ right),
  NOT: ([operand]) => bytesOf(operand).map(digit => DIGIT_ZERO | (~digit & 1)),
  'INTEGER-OF-BOOLEAN': ([operand]) =>
    new Decimal(BigInt(`0b0${latin1Of(bytesOf(operand).map(digit => DIGIT_ZERO | (digit & 1)))}`), 0),
  'BOOLEAN-OF-INTEGER': ([number, positions]) => {
    const length = Math.max(integerOf(positions), 1);
    return latin1Bytes(
      BigInt.asUintN(length, BigInt(numberOf(number).atScale(0)))
        .toString(2)
        .padStart(length, '0'),
    );
  },
};
