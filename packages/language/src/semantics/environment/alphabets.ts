/** ALPHABET, CLASS and SYMBOLIC CHARACTERS: the clauses that name single bytes and put them in order. */
import { ebcdicCharacters } from '@cobol-studio/data-types';
import type { Figurative } from '../../model';
import { spanText } from '../../source/span';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { checkConstant, constantInteger } from '../expressions/constants';
import { declareUnique, resolveAs } from '../names';
import type { Alphabet } from '../symbols';

const ALL_BYTES = Array.from({ length: 256 }, (_, byte) => byte);
const ASCII_SIZE = 128;
const NATIVE_CODE_SETS = new Set(['NATIVE', 'STANDARD-1', 'STANDARD-2', 'ASCII']);

/** The bytes beyond ASCII fill the free positions in their own order, so that X"FF" stays the highest. */
function ebcdicPositions(): number[][] {
  let nextOther = ASCII_SIZE;
  const codes = [...ebcdicCharacters('cp037')].map(character => character.charCodeAt(0));
  return codes.map(code => [code < ASCII_SIZE ? code : nextOther++]);
}

export function declareAlphabet(context: Context, clause: syntax.AlphabetClause): void {
  const { name, codeSet } = clause;
  let positions: Alphabet['positions'];
  if (!codeSet) positions = listedPositions(context, clause.entries);
  else if (codeSet.name === 'EBCDIC') positions = ebcdicPositions();
  else if (!NATIVE_CODE_SETS.has(codeSet.name)) context.cannotRun(`the alphabet ${codeSet.name}`, codeSet.span);
  declareUnique(context, { kind: 'alphabet', name: name.name, span: name.span, positions }, name, true);
}

/** The bytes that are not listed follow the others, in their native order. */
function listedPositions(context: Context, entries: readonly syntax.AlphabetEntry[]): number[][] {
  const positions: number[][] = [];
  const unlisted = new Set(ALL_BYTES);
  for (const entry of entries) {
    const bytes = bytesOfRange(context, entry);
    const equals = entry.also.flatMap(node => bytesOf(context, node));
    for (const position of equals.length > 0 ? [[...bytes, ...equals]] : bytes.map(byte => [byte])) {
      if (position.every(byte => unlisted.delete(byte))) positions.push(position);
      else context.error('invalid-alphabet', 'A character is listed twice in this alphabet.', entry.span);
    }
  }
  return [...positions, ...[...unlisted].map(byte => [byte])];
}

/** The weight of each byte. Absent for the native sequence. */
export function weightsOf({ positions }: Alphabet): Uint8Array | undefined {
  if (!positions) return undefined;
  const weights = new Uint8Array(256);
  positions.forEach((bytes, position) => bytes.forEach(byte => (weights[byte] = position)));
  return weights;
}

export function declareClass(context: Context, name: syntax.Name, ranges: readonly syntax.ValueRange[]): void {
  const members = new Uint8Array(256);
  for (const byte of ranges.flatMap(range => bytesOfRange(context, range))) members[byte] = 1;
  declareUnique(context, { kind: 'class', name: name.name, span: name.span, members }, name, true);
}

export function declareSymbolicCharacters(context: Context, clause: syntax.SymbolicCharactersClause): void {
  const positions = clause.alphabet && resolveAs(context, clause.alphabet, 'alphabet')?.positions;
  const order = positions?.map(bytes => bytes[0]) ?? ALL_BYTES;
  for (const { name, ordinal } of clause.characters) {
    let value: Figurative | undefined;
    if (ordinal >= 1 && ordinal <= order.length) {
      value = { kind: 'figurative', name: 'all', bytes: Uint8Array.of(order[ordinal - 1]), national: false };
    } else {
      context.error('invalid-character', `The position of a character lies between 1 and ${order.length}.`, name.span);
    }
    declareUnique(context, { kind: 'constant', name: name.name, span: name.span, value }, name, true);
  }
}

/** A range may run downwards. */
function bytesOfRange(context: Context, range: syntax.ValueRange): number[] {
  const from = bytesOf(context, range.from);
  if (!range.through) return from;
  const through = bytesOf(context, range.through);
  if (from.length > 1 || through.length > 1) {
    context.error('invalid-character', 'Each end of a range must be one single-byte character.', range.span);
  }
  if (from.length !== 1 || through.length !== 1) return [];
  const ascending = ALL_BYTES.slice(Math.min(from[0], through[0]), Math.max(from[0], through[0]) + 1);
  return from[0] <= through[0] ? ascending : ascending.reverse();
}

/** A number is a position in the native sequence, counted from 1. */
function bytesOf(context: Context, node: syntax.Expression): number[] {
  const literal = checkConstant(context, node);
  if (!literal) return [];
  if (literal.kind !== 'number' && !literal.national) return [...literal.bytes];
  if (literal.kind !== 'number') return context.cannotRun('national characters in SPECIAL-NAMES', node.span) ?? [];
  const ordinal = constantInteger(literal) ?? 0;
  if (ordinal >= 1 && ordinal <= ALL_BYTES.length) return [ordinal - 1];
  const message = `${spanText(node.span)} is not the position of a character, which lies between 1 and 256.`;
  return context.error('invalid-character', message, node.span) ?? [];
}
