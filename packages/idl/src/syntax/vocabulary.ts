/** The grammar's terminals. */
import { createToken, type IToken, Lexer, type TokenType } from 'chevrotain';
import type { Report } from '../model';
import type { Token } from '../preprocess/scanner';

export const KEYWORDS = (
  'abstract any attribute boolean case char const context custom default double enum exception factory FALSE fixed ' +
  'float in inout interface local long module native Object octet oneway out private public raises readonly sequence ' +
  'short string struct supports switch TRUE truncatable typedef unsigned union ValueBase valuetype void wchar wstring'
).split(' ');
const SYMBOLS = ':: << >> ; { } : , = + - ( ) < > [ ] | ^ & * / % ~'.split(' ');

const terminal = (name: string, label: string) => createToken({ name, label, pattern: Lexer.NA });
export const Word = terminal('Word', 'a name');
export const Numeral = terminal('Numeral', 'a number');
export const Quoted = terminal('Quoted', 'a quoted text');
const Stray = terminal('Stray', 'a stray character');
const fixedTerminals = new Map(
  [...KEYWORDS, ...SYMBOLS].map((text, index) => [text, terminal(`T${index}`, `"${text}"`)]),
);
const keywordsByLowerCase = new Map(KEYWORDS.map(keyword => [keyword.toLowerCase(), keyword]));
const OPEN_TERMINALS = { word: Word, number: Numeral, quoted: Quoted, symbol: Stray, unclosed: Stray };

export const VOCABULARY = [Word, Numeral, Quoted, Stray, ...fixedTerminals.values()];

export function t(text: string): TokenType {
  return fixedTerminals.get(text) ?? Stray;
}

/** A token's offset is its index, by which the grammar finds the original. */
export function classify(tokens: readonly Token[], report: Report): IToken[] {
  return tokens.map(({ kind, text, span }, index) => {
    const tokenType = fixedTerminals.get(text) ?? OPEN_TERMINALS[kind];
    if (tokenType === Word && !/^_?[a-z]/i.test(text)) report(span, 'syntax', `${text} must begin with a letter.`);
    return { image: text, startOffset: index, tokenType, tokenTypeIdx: tokenType.tokenTypeIdx ?? 0 };
  });
}

/** Only a declaration needs the escape: `_Factory` may be used as `Factory`. */
export function checkDeclaredName({ text, span }: Token, report: Report): void {
  const keyword = keywordsByLowerCase.get(text.toLowerCase());
  if (keyword) report(span, 'keyword', `${text} differs from the keyword ${keyword} only in case. Write _${text}.`);
}
