/** Finds the calls of the runtime's text functions that a function written for their lengths can replace. */
import { LONGEST_WRITTEN_OUT } from '../ir/short-text';
import { constantNumber, type Value } from '../ir/values';
import type { Accessors } from './accessors';

export interface SpecialisedCall {
  readonly name: string;
  readonly operands: readonly Value[];
}

export function specialise(
  callee: Value,
  operands: readonly Value[],
  accessors: Accessors,
): SpecialisedCall | undefined {
  if (callee.kind !== 'runtime') return undefined;
  switch (callee.name) {
    case 'copyBytes': {
      const [source, from, target, to, length] = operands;
      const known = shortLength(source, length) && shortLength(target, length);
      return known ? { name: accessors.mover(known, known), operands: [from, to] } : undefined;
    }
    case 'fillBytes': {
      const [target, to, length, byte] = operands;
      const known = shortLength(target, length);
      return known ? { name: accessors.filler(known), operands: [to, byte] } : undefined;
    }
    case 'moveText':
    case 'compareText': {
      const [first, firstAt, firstLength, second, secondAt, secondLength] = operands;
      const [one, other] = [shortLength(first, firstLength), shortLength(second, secondLength)];
      const hasCollatingSequence = operands.length > 6;
      if (!one || !other || hasCollatingSequence) return undefined;
      const name = callee.name === 'moveText' ? accessors.mover(one, other) : accessors.comparer(one, other);
      return { name, operands: [firstAt, secondAt] };
    }
    default:
      return undefined;
  }
}

function shortLength(bytes: Value, length: Value): number | undefined {
  const known = constantNumber(length);
  const isInMemory = bytes.kind === 'runtime' && bytes.name === 'memory';
  return isInMemory && known !== undefined && known > 0 && known <= LONGEST_WRITTEN_OUT ? known : undefined;
}
