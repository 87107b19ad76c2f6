// Splits text into the text words that COPY and REPLACE work on. It knows no context, so a line always gives the same
// tokens. Pictures and numbers with a decimal comma are put together afterwards, in preprocess/program-text.ts.
import { isBlank } from './areas';
import type { Problem, Separator, TokenKind } from './token';

/** Receives each token as offsets in the text. */
export type Emit = (kind: TokenKind, start: number, end: number, separator: Separator, problem?: Problem) => void;

const literalPrefixes = new Set(['X', 'N', 'NC', 'NX', 'Z', 'B', 'BX', 'H', 'G']);
const pairedSymbols = new Set(['==', '>=', '<=', '<>', '**', '->']);
const exponent = /E[+-]?\d+(?![\w-])/iy;

const unclosedLiteral: Problem = {
  code: 'unclosed-literal',
  message: 'This literal has no closing quote.',
};

export function scan(text: string, from: number, end: number, emit: Emit): void {
  let separator: Separator = 'space';
  let offset = from;
  while (offset < end) {
    const code = text.charCodeAt(offset);
    if (isBlank(code)) {
      if (separator === 'none') separator = 'space';
      offset++;
      continue;
    }
    const start = offset;
    if (isLetter(code)) {
      offset = endOfWord(text, start, end);
      if (offset === end || !isQuote(text[offset]) || !literalPrefixes.has(text.slice(start, offset).toUpperCase())) {
        emit('word', start, offset, separator);
        separator = 'none';
        continue;
      }
    }
    const opening = offset;
    if (isQuote(text[opening])) {
      offset = endOfLiteral(text, opening, end);
      if (offset < 0) return emit('gap', start, end, separator, unclosedLiteral);
      emit('string', start, offset, separator);
      separator = 'none';
      continue;
    }

    const character = text[start];
    const following = start + 1 < end ? text[start + 1] : ' ';
    if (character === '*' && following === '>') return;
    if (character === ';' || (character === ',' && isBlank(following.charCodeAt(0)))) {
      separator = 'comma';
      offset++;
      continue;
    }

    let kind: TokenKind = 'number';
    offset = endOfNumber(text, start, end, separator !== 'none' || '(=<>*/,'.includes(text[start - 1]));
    if (offset === start && isDigit(code)) {
      kind = 'word';
      offset = endOfWord(text, start, end);
    } else if (offset === start) {
      kind = character === '.' ? 'period' : 'symbol';
      offset += kind === 'symbol' && pairedSymbols.has(character + following) ? 2 : 1;
    }
    emit(kind, start, offset, separator);
    separator = 'none';
  }
}

function isQuote(character: string): boolean {
  return character === '"' || character === "'";
}

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** Whatever is beyond ASCII can be part of a word, as Japanese names need. */
function isLetter(code: number): boolean {
  const lowerCase = code | 0x20;
  return (lowerCase >= 0x61 && lowerCase <= 0x7a) || code === 0x5f || (code > 0xa0 && code !== 0x3000);
}

function endOfWord(text: string, start: number, end: number): number {
  let offset = start;
  while (offset < end) {
    const code = text.charCodeAt(offset);
    const isHyphen = code === 0x2d && (offset + 1 === end || text.charCodeAt(offset + 1) !== 0x3e);
    if (!isLetter(code) && !isDigit(code) && !isHyphen) break;
    offset++;
  }
  return offset;
}

function endOfDigits(text: string, start: number, end: number): number {
  let offset = start;
  while (offset < end && isDigit(text.charCodeAt(offset))) offset++;
  return offset;
}

/** Gives `start` where there is no number: `100-MAIN` is a word, and the sign in `I+1` is an operator. */
function endOfNumber(text: string, start: number, end: number, mayBeSigned: boolean): number {
  const isSigned = text[start] === '+' || text[start] === '-';
  if ((isSigned || text[start] === '.') && !mayBeSigned) return start;
  const digits = isSigned ? start + 1 : start;
  const point = endOfDigits(text, digits, end);
  const fractionEnd = point < end && text[point] === '.' ? endOfDigits(text, point + 1, end) : point;
  if (fractionEnd > point + 1) {
    exponent.lastIndex = fractionEnd;
    return exponent.test(text) && exponent.lastIndex <= end ? exponent.lastIndex : fractionEnd;
  }
  return point > digits && endOfWord(text, point, end) === point ? point : start;
}

/** Gives -1 where the literal is not closed. */
function endOfLiteral(text: string, opening: number, end: number): number {
  const quote = text[opening];
  for (let offset = opening + 1; offset < end; offset++) {
    if (text[offset] !== quote) continue;
    if (offset + 1 === end || text[offset + 1] !== quote) return offset + 1;
    offset++;
  }
  return -1;
}
