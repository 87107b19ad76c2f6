// What a rule throws to give up. The statement or entry around it catches that and recovers.
import { distance } from './spelling';
import type { Diagnostic } from '../../diagnostics';
import { tokenSpan } from '../../source/span';
import type { Token } from '../../source/token';
import { isUserWord } from './vocabulary';

export class Unexpected {
  constructor(
    /** In users' words: `a data name`, `TO or GIVING`. */
    readonly expected: string,
    /** The keywords that would have fitted. */
    readonly keywords: readonly string[] = [],
  ) {}
}

export class UnsupportedSyntax {
  constructor(readonly construct: string) {}
}

export class TooComplex {
  constructor(readonly message: string) {}
}

export type Mistake = Unexpected | UnsupportedSyntax | TooComplex;

export function listAlternatives(words: readonly string[]): string {
  const named = [...new Set(words)].map(word => (word === '.' ? 'a period' : /^\w/.test(word) ? word : `"${word}"`));
  return named.length > 1 ? `${named.slice(0, -1).join(', ')} or ${named.at(-1)}` : named[0];
}

/** The keyword that a word is probably a misspelling of. */
export function nearestKeyword(token: Token, keywords: Iterable<string>): string | undefined {
  if (token.kind !== 'word' || token.text.length < 3 || !isUserWord(token)) return undefined;
  let nearest: string | undefined;
  let limit = token.text.length > 7 ? 2 : 1;
  for (const keyword of keywords) {
    if (Math.abs(keyword.length - token.text.length) > limit) continue;
    const edits = distance(token.text, keyword);
    if (edits === 0) return undefined;
    if (edits <= limit) [nearest, limit] = [keyword, edits - 1];
  }
  return nearest;
}

/** `found` is absent at the end of the file. */
export function describeUnexpected(
  { expected, keywords }: Unexpected,
  found: Token | undefined,
  previous: Token | undefined,
): Diagnostic | undefined {
  const at = (token: Token, message: string): Diagnostic => ({
    severity: 'error',
    code: 'syntax-error',
    message,
    span: tokenSpan(token),
  });
  if (!found) return previous && at(previous, `Expected ${expected} after ${nameOf(previous)}, but the file ends.`);
  if (found.kind === 'gap') return undefined;

  const suggestion = nearestKeyword(found, keywords);
  if (suggestion) return at(found, `Expected ${expected}, but found ${found.image}. Did you mean ${suggestion}?`);
  const isReserved = found.kind === 'word' && !isUserWord(found) && /\bname\b/.test(expected);
  if (previous && previous.endLine !== found.line && previous.kind !== 'period' && found.kind !== 'symbol') {
    // What is missing belongs to the line before, which is where the user is typing.
    if (!isUserWord(found) && !/^a (statement|clause)/.test(expected)) {
      return at(previous, `Expected ${expected} after ${nameOf(previous)}.`);
    }
  }
  return at(found, `Expected ${expected}, but found ${isReserved ? 'the reserved word ' : ''}${nameOf(found)}.`);
}

function nameOf(token: Token): string {
  if (token.kind === 'period') return 'a period';
  const code = /^[\p{C}\p{Z}]$/u.test(token.image) ? token.image.codePointAt(0) : undefined;
  if (code !== undefined) return `the invisible character U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  if (token.kind === 'symbol') return `"${token.image}"`;
  return token.image.length > 40 ? `${token.image.slice(0, 37)}...` : token.image;
}
