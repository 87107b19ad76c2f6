/** The functions that take or give text. */
import { Decimal } from '@cobol-studio/data-types';
import { decodeText, encodeText } from '../text/encoding';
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

const IDEOGRAPHIC_SPACE = 0x3000;
const UPPER_A = 0x41;
const LOWER_A = 0x61;
const LETTER_COUNT = 26;
/** The full-width forms of the ASCII characters lie this far above them. */
const FULL_WIDTH_SHIFT = 0xfee0;

function unitSize({ national }: FunctionContext): number {
  return national ? 2 : 1;
}

/** The bytes to step over, so as never to mistake the second byte of a character for a letter of its own. */
function characterSize(lead: number, { national, encoding }: FunctionContext): number {
  if (national) return 2;
  if (encoding === 'euc-jp') return lead === 0x8f ? 3 : lead >= 0x8e && lead < 0xff ? 2 : 1;
  const isDoubleByte = (lead >= 0x81 && lead <= 0x9f) || (lead >= 0xe0 && lead <= 0xfc);
  return encoding === 'shift_jis' && isDoubleByte ? 2 : 1;
}

function changeCase(text: Uint8Array, fromA: number, toA: number, context: FunctionContext): Uint8Array {
  const result = new Uint8Array(text);
  for (let at = 0; at < text.length; at += characterSize(text[at], context)) {
    const code = context.national ? text[at] | (text[at + 1] << 8) : text[at];
    const letter = (code > FULL_WIDTH_SHIFT ? code - FULL_WIDTH_SHIFT : code) - fromA;
    if (letter >= 0 && letter < LETTER_COUNT) result[at] += toA - fromA;
  }
  return result;
}

function upperCase(text: Uint8Array, context: FunctionContext): Uint8Array {
  return changeCase(text, LOWER_A, UPPER_A, context);
}

function reverse([value]: Value[], context: FunctionContext): Uint8Array {
  const reversed = new Uint8Array(bytesOf(value)).reverse();
  if (context.national) Buffer.from(reversed.buffer).swap16();
  return reversed;
}

function isSpaceAt(text: Uint8Array, at: number, { national }: FunctionContext): boolean {
  const code = national ? text[at] | (text[at + 1] << 8) : text[at];
  return code === SPACE || code === IDEOGRAPHIC_SPACE;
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
  const [first = 0, second = 0] = bytesOf(value);
  return Decimal.of((national ? first | (second << 8) : (collatingSequence?.[first] ?? first)) + 1);
}

/** What is not a hexadecimal digit counts as 0, and so does a missing last digit. */
function hexToChar([value]: Value[]): Uint8Array {
  const digits = latin1Of(bytesOf(value)).replace(/[^\da-f]/gi, '0');
  return new Uint8Array(Buffer.from(digits + '0'.repeat(digits.length % 2), 'hex'));
}

function nationalOf(args: Value[], { encoding }: FunctionContext): Uint8Array {
  const [bytes, substitute] = args.map(bytesOf);
  const text = decodeText(bytes, 0, bytes.length, encoding);
  const converted = substitute ? text.split('\ufffd').join(Buffer.from(substitute).toString('utf16le')) : text;
  return new Uint8Array(Buffer.from(converted, 'utf16le'));
}

function displayOf(args: Value[], { encoding }: FunctionContext): Uint8Array {
  const [bytes, substitute] = args.map(bytesOf);
  const text = Buffer.from(bytes).toString('utf16le');
  if (!substitute) return encodeText(text, encoding);
  return concatenate(
    [...text].map(character => {
      const encoded = encodeText(character, encoding);
      return character !== '?' && latin1Of(encoded) === '?' ? substitute : encoded;
    }),
  );
}

export const textFunctions: Intrinsics = {
  'UPPER-CASE': ([text], context) => upperCase(bytesOf(text), context),
  'LOWER-CASE': ([text], context) => changeCase(bytesOf(text), UPPER_A, LOWER_A, context),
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
  'NATIONAL-OF': nationalOf,
  'DISPLAY-OF': displayOf,
};
