import type { Diagnostics } from '../diagnostics';
import type { DialectName } from '../dialect';
import { reservedWords } from '../reserved-words';
import type { Token } from '../source/token';
import { createGrammar } from './engine/recorder';
import { PieceReader } from './outline/piece-reader';
import type { ParseCache } from './parse-cache';
import { statement } from './statements/statement';

const $ = createGrammar(statement);

export function readTokens<T>(
  tokens: Token[],
  dialect: DialectName,
  diagnostics: Diagnostics,
  cache: ParseCache | undefined,
  read: (pieces: PieceReader) => T,
  alsoReserved: readonly string[] = [],
): T {
  const reserved = reservedWords(dialect);
  $.load(tokens, alsoReserved.length > 0 ? new Set([...reserved, ...alsoReserved]) : reserved);
  try {
    return read(new PieceReader($, tokens, diagnostics, cache));
  } finally {
    $.load([], new Set());
  }
}
