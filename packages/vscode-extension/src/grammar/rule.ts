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

/**
 * Anything beyond ASCII but its blanks counts as a letter. `\p{L}` is much slower to compile,
 * and the editor leaves a line uncoloured if its turn takes half a second.
 */
export const wordCharacter = String.raw`[-0-9A-Z_a-z\x{C0}-\x{2FFF}\x{3001}-\x{10FFFF}]`;
export const wordStart = `(?<!${wordCharacter})`;
export const wordEnd = `(?!${wordCharacter})`;

/** Matches any of the words, whole and in either case, as one group. */
export function anyWord(words: readonly string[]): string {
  return `${wordStart}((?i:${words.join('|')}))${wordEnd}`;
}
