/** The values of literals. */
import { fault } from '../fault';
import { LITERAL_CHARACTERS } from '../limits';
import type { Constant } from '../model';
import { integerOf, type Token } from '../preprocess/scanner';

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', v: '\v', b: '\b', r: '\r', f: '\f', a: '\x07' };
export const FIXED_DIGITS = 31;

/** Several tokens are adjacent strings. */
export function literalOf(tokens: readonly Token[]): Constant {
  const [{ kind, text, span }] = tokens;
  if (kind === 'word') return { kind: 'boolean', value: text === 'TRUE' };
  if (kind === 'number') return numberOf(tokens[0]);
  const isWide = text.startsWith('L');
  const opening = text.slice(0, isWide ? 2 : 1);
  if (tokens.some(token => !token.text.startsWith(opening)))
    fault(span, 'bad-literal', 'Only strings of one kind can be joined.');
  if (tokens.reduce((length, token) => length + token.text.length, 0) > LITERAL_CHARACTERS)
    fault(span, 'limit', `A string may have at most ${LITERAL_CHARACTERS} characters.`);
  const value = tokens.map(token => unescaped(token, isWide)).join('');
  if (opening.endsWith("'")) {
    if (value.length !== 1 || tokens.length > 1) fault(span, 'bad-literal', 'A character literal holds one character.');
    return { kind: isWide ? 'wchar' : 'char', value };
  }
  if (value.includes('\0')) fault(span, 'bad-literal', 'A string cannot hold a null.');
  return { kind: isWide ? 'wstring' : 'string', value };
}

/** In plain notation, without IDL's final `d`. */
export function fixedText({ value, scale }: Constant & { kind: 'fixed' }): string {
  if (scale === 0) return String(value);
  const digits = String(value < 0n ? -value : value).padStart(scale + 1, '0');
  return `${value < 0n ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

function numberOf({ text, span }: Token): Constant {
  const integer = integerOf(text);
  if (integer !== undefined) return { kind: 'integer', value: integer };
  const [, whole, fraction = ''] = /^(\d*)(?:\.(\d*))?d$/i.exec(text) ?? [];
  if (whole !== undefined && text.length < 100)
    return { kind: 'fixed', value: BigInt(whole + fraction), scale: fraction.length };
  if (/[.e]/i.test(text) && Number.isFinite(Number(text))) return { kind: 'float', value: Number(text) };
  return fault(span, 'bad-literal', `${text.slice(0, 40)} is not a valid number.`);
}

function unescaped({ text, span }: Token, isWide: boolean): string {
  return text
    .slice(isWide ? 2 : 1, -1)
    .replace(/\\([0-7]{1,3}|x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|.)/g, (_, escape: string) => {
      if (/^[0-7]/.test(escape)) return String.fromCharCode(parseInt(escape, 8));
      if (escape.length > 1 && (isWide || escape[0] === 'x')) return String.fromCharCode(parseInt(escape.slice(1), 16));
      return (
        ESCAPES[escape] ??
        (/^[\\?'"]$/.test(escape) ? escape : fault(span, 'bad-literal', `\\${escape} is not an escape here.`))
      );
    });
}
