import type { Token, WrittenLine } from '@cobol-studio/language';
import type { LineChanges } from './file-edit';
import { rewriteCode } from './lay-out';

/** Where a token begins in its file. Tokens of different readings are compared by it. */
export function tokenKey({ line, start }: Token): string {
  return `${line.number}:${start}`;
}

/** Puts new texts, given by `tokenKey`, in the place of tokens. Lines that grow past the margin are wrapped. */
export function respell(lines: readonly WrittenLine[], texts: ReadonlyMap<string, string>): LineChanges {
  const spell = (token: Token) => texts.get(tokenKey(token)) ?? token.image;
  const touched = lines.filter(line => line.tokens.some(token => texts.has(tokenKey(token))));
  return new Map(touched.flatMap(line => [...rewriteCode(line, { spell })]));
}
