/** The functions that take or give text. */
import {
  codeUnitSize,
  Decimal,
  FULL_WIDTH_SHIFT,
  isNationalSpace,
  isShiftJisLead,
  type NationalEncoding,
  readCodeUnit,
  writeCodeUnit,
} from '@cobol-studio/data-types';
import { SPACE } from '../text/move';
import {
  bytesOf,
  type FunctionContext,
  integerOf,
  type Intrinsic,
  type Intrinsics,
  latin1Bytes,
  latin1Of,
  type Value,
} from './intrinsic';

const UPPER_CASE = 0;
const LOWER_CASE = 1;
const LETTER_COUNT = 26;
/** The codes of `A` and of `a`, in each alphabet that an encoding has. */
const ASCII_LETTERS = [[0x41, 0x61]];
const UNICODE_LETTERS = [...ASCII_LETTERS, [0x41 + FULL_WIDTH_SHIFT, 0x61 + FULL_WIDTH_SHIFT]];
const SHIFT_JIS_LETTERS = [[0x8260, 0x8281]];

function unitSize({ national }: FunctionContext): number {
  return national ? codeUnitSize(national) : 1;
}

/** The bytes to step over, so as never to mistake the second byte of a character for a letter of its own. */
function characterSize(lead: number, { national, encoding }: FunctionContext): number {
  if (national) return codeUnitSize(national);
  if (encoding === 'euc-jp') return lead === 0x8f ? 3 : lead >= 0x8e && lead < 0xff ? 2 : 1;
  return encoding === 'shift_jis' && isShiftJisLead(lead) ? 2 : 1;
}

function changeCase(text: Uint8Array, from: number, to: number, context: FunctionContext): Uint8Array {
  const { national } = context;
  const alphabets = !national ? ASCII_LETTERS : national === 'shift_jis' ? SHIFT_JIS_LETTERS : UNICODE_LETTERS;
  const result = new Uint8Array(text);
  for (let at = 0; at < text.length; at += characterSize(text[at], context)) {
    const code = national ? readCodeUnit(text, at, national) : text[at];
    for (const starts of alphabets) {
      const letter = code - starts[from];
      if (letter < 0 || letter >= LETTER_COUNT) continue;
      if (national) writeCodeUnit(result, at, national, starts[to] + letter);
      else result[at] = starts[to] + letter;
    }
  }
  return result;
}

function upperCase(text: Uint8Array, context: FunctionContext): Uint8Array {
  return changeCase(text, LOWER_CASE, UPPER_CASE, context);
}

function reverse([value]: Value[], { national }: FunctionContext): Uint8Array {
  return national ? reverseNational(bytesOf(value), national) : new Uint8Array(bytesOf(value)).reverse();
}

/** A surrogate pair keeps its order. */
function reverseNational(text: Uint8Array, encoding: NationalEncoding): Uint8Array {
  const reversed = new Uint8Array(text.length);
  const surrogateAt = (at: number) => (encoding.startsWith('utf-16') ? readCodeUnit(text, at, encoding) & 0xfc00 : 0);
  for (let at = 0; at < text.length;) {
    const size = surrogateAt(at) === 0xd800 && surrogateAt(at + 2) === 0xdc00 ? 4 : codeUnitSize(encoding);
    reversed.set(text.subarray(at, at + size), text.length - at - size);
    at += size;
  }
  return reversed;
}

function isSpaceAt(text: Uint8Array, at: number, { national }: FunctionContext): boolean {
  return national ? isNationalSpace(readCodeUnit(text, at, national), national) : text[at] === SPACE;
}

function trimLeading(text: Uint8Array, context: FunctionContext): Uint8Array {
  let start = 0;
  while (start < text.length && isSpaceAt(text, start, context)) start += unitSize(context);
  return text.subarray(start);
}

function trimTrailing(text: Uint8Array, context: FunctionContext): Uint8Array {
  let end = text.length;
  while (end > 0 && isSpaceAt(text, end - unitSize(context), context)) end -= unitSize(context);
  return text.subarray(0, end);
}

/** The result is a copy, since the statement may go on to change the argument. */
function trimming(trim: (text: Uint8Array, context: FunctionContext) => Uint8Array): Intrinsic {
  return ([text], context) => new Uint8Array(trim(bytesOf(text), context));
}

function concatenate(args: Value[]): Uint8Array {
  return new Uint8Array(Buffer.concat(args.map(bytesOf)));
}

/** At each place the first pair that matches wins, and what it puts in is not looked at again. */
function substitute(args: Value[], ignoresCase: boolean, context: FunctionContext): Uint8Array {
  const [text, ...pairs] = args.map(bytesOf);
  const comparable = (bytes: Uint8Array) => latin1Of(ignoresCase ? upperCase(bytes, context) : bytes);
  const searched = comparable(text);
  const patterns = pairs.filter((_, index) => index % 2 === 0).map(comparable);
  const pieces: Uint8Array[] = [];
  let copiedTo = 0;
  for (let at = 0; at < text.length;) {
    const pair = patterns.findIndex(pattern => pattern !== '' && searched.startsWith(pattern, at));
    if (pair < 0) {
      at += characterSize(text[at], context);
      continue;
    }
    pieces.push(text.subarray(copiedTo, at), pairs[2 * pair + 1]);
    copiedTo = at += patterns[pair].length;
  }
  return concatenate([...pieces, text.subarray(copiedTo)]);
}

function character([ordinal]: Value[], { collatingSequence }: FunctionContext): Uint8Array {
  const weight = integerOf(ordinal) - 1;
  const byte = collatingSequence ? collatingSequence.indexOf(weight) : weight;
  return Uint8Array.of(byte >= 0 && byte <= 0xff ? byte : 0);
}

function ordinal([value]: Value[], { collatingSequence, national }: FunctionContext): Decimal {
  const text = bytesOf(value);
  const [first = 0] = text;
  return Decimal.of((national ? readCodeUnit(text, 0, national) : (collatingSequence?.[first] ?? first)) + 1);
}

/** What is not a hexadecimal digit counts as 0, and so does a missing last digit. */
function hexToChar([value]: Value[]): Uint8Array {
  const digits = latin1Of(bytesOf(value)).replace(/[^\da-f]/gi, '0');
  return new Uint8Array(Buffer.from(digits + '0'.repeat(digits.length % 2), 'hex'));
}

export const textFunctions: Intrinsics = {
  'UPPER-CASE': ([text], context) => upperCase(bytesOf(text), context),
  'LOWER-CASE': ([text], context) => changeCase(bytesOf(text), UPPER_CASE, LOWER_CASE, context),
  REVERSE: reverse,
  TRIM: trimming((text, context) => trimLeading(trimTrailing(text, context), context)),
  'TRIM-LEADING': trimming(trimLeading),
  'TRIM-TRAILING': trimming(trimTrailing),
  'STORED-CHAR-LENGTH': ([text], context) =>
    Decimal.of(trimTrailing(bytesOf(text), context).length / unitSize(context)),
  CONCATENATE: concatenate,
  CONCAT: concatenate,
  SUBSTITUTE: (args, context) => substitute(args, false, context),
  'SUBSTITUTE-CASE': (args, context) => substitute(args, true, context),
  CHAR: character,
  ORD: ordinal,
  'HEX-OF': ([value]) => latin1Bytes(Buffer.from(bytesOf(value)).toString('hex').toUpperCase()),
  'HEX-TO-CHAR': hexToChar,
};
