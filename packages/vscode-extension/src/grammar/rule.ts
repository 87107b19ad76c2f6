/** A TextMate rule. Its patterns are Oniguruma's. */
export interface Rule {
  name?: string;
  match?: string;
  begin?: string;
  end?: string;
  include?: string;
  captures?: Captures;
  beginCaptures?: Captures;
  endCaptures?: Captures;
  patterns?: Rule[];
}

type Captures = Record<number, { name: string }>;

/** Names a rule's groups, from the first. */
export function groups(...scopes: string[]): Captures {
  return Object.fromEntries(scopes.map((scope, index) => [index + 1, { name: `${scope}.cobol` }]));
}

/** Letters of any script, and the hyphens that Japanese keyboards make. */
export const wordCharacter = String.raw`[\p{L}\p{N}_\-\x{2212}\x{FF0D}\x{FF3F}]`;
export const wordStart = `(?<!${wordCharacter})`;
export const wordEnd = `(?!${wordCharacter})`;

/** Matches any of the words, whole and in either case, as one group. */
export function anyWord(words: readonly string[]): string {
  return `${wordStart}((?i:${words.join('|')}))${wordEnd}`;
}
