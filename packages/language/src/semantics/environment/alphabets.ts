/** ALPHABET, CLASS and SYMBOLIC CHARACTERS: the clauses that name single bytes and put them in order. */
import {
  codeUnitBytes,
  codeUnitSize,
  decodeText,
  ebcdicCharacters,
  NOT_A_CHARACTER,
  readCodeUnit,
} from '@cobol-studio/data-types';
import type { Figurative } from '../../model';
import { spanText } from '../../source/span';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { checkAlphabetEncoding, namesEncoding } from '../data/encodings';
import { checkConstant, constantInteger } from '../expressions/constants';
import { nationalLiteral } from '../expressions/literals';
import { declareUnique, resolveAs } from '../names';
import type { Alphabet } from '../symbols';

const ALL_BYTES = Array.from({ length: 256 }, (_, byte) => byte);
const ASCII_SIZE = 128;
const LAST_CODE_POINT = 0x10ffff;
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
  let encoding: Alphabet['encoding'];
  if (!codeSet) positions = listedPositions(context, clause.entries);
  else if (namesEncoding(codeSet)) encoding = checkAlphabetEncoding(context, codeSet, clause.class);
  else if (codeSet.name === 'EBCDIC') positions = ebcdicPositions();
  else if (!NATIVE_CODE_SETS.has(codeSet.name)) context.cannotRun(`the alphabet ${codeSet.name}`, codeSet.span);
  declareUnique(context, { kind: 'alphabet', name: name.name, span: name.span, positions, encoding }, name, true);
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
  const isNational = ({ from }: syntax.ValueRange) => 'category' in from && from.category === 'national';
  for (const byte of ranges.flatMap(range => (isNational(range) ? [] : bytesOfRange(context, range))))
    members[byte] = 1;
  const nationalMembers = ranges.filter(isNational).flatMap(range => codePointsOfRange(context, range));
  declareUnique(context, { kind: 'class', name: name.name, span: name.span, members, nationalMembers }, name, true);
}

/** A range runs in the order of the program's national encoding, which for Shift_JIS is not that of Unicode. */
function codePointsOfRange(context: Context, range: syntax.ValueRange): number[] {
  const encoding = context.program.nationalEncoding;
  const [from, through] = [range.from, range.through].map(node => {
    const literal = node && checkConstant(context, node);
    return literal && nationalLiteral(context, literal, encoding).bytes;
  });
  const codePoints = (bytes: Uint8Array) =>
    [...decodeText(bytes, 0, bytes.length, encoding)].map(character => character.codePointAt(0) ?? 0);
  if (!from || !through) return from ? codePoints(from) : [];
  const ends = [from, through].map(bytes => readCodeUnit(bytes, 0, encoding));
  if ([from, through].some(bytes => bytes.length !== codeUnitSize(encoding)) || Math.max(...ends) > LAST_CODE_POINT) {
    return context.error('invalid-character', 'Each end of a range must be one character.', range.span) ?? [];
  }
  const characters = Array.from({ length: Math.abs(ends[1] - ends[0]) + 1 }, (_, index) =>
    codePoints(codeUnitBytes(Math.min(...ends) + index, encoding)),
  );
  return characters.filter(codes => codes.length === 1 && codes[0] !== NOT_A_CHARACTER.charCodeAt(0)).flat();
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
  if (literal.kind !== 'number')
    return context.cannotRun('national characters in an alphabet or at one end of a range', node.span) ?? [];
  const ordinal = constantInteger(literal) ?? 0;
  if (ordinal >= 1 && ordinal <= ALL_BYTES.length) return [ordinal - 1];
  const message = `${spanText(node.span)} is not the position of a character, which lies between 1 and 256.`;
  return context.error('invalid-character', message, node.span) ?? [];
}
