import type { Diagnostics } from '../diagnostics';
import type { DialectName } from '../dialect';
import { reservedWords } from '../reserved-words';
import type { Token } from '../source/token';
import { Grammar } from './engine/grammar';
import { declaredRules } from './engine/rule';
import { PieceReader } from './outline/piece-reader';
import type { ParseCache } from './parse-cache';
import { statement } from './statements/statement';

/** Built on first use, and again if a file with more rules has been loaded since. */
let grammar: Grammar | undefined;

export function readTokens<T>(
  tokens: Token[],
  dialect: DialectName,
  diagnostics: Diagnostics,
  cache: ParseCache | undefined,
  read: (pieces: PieceReader) => T,
  alsoReserved: readonly string[] = [],
): T {
  if (grammar?.ruleCount !== declaredRules.length) grammar = new Grammar(statement, false);
  const $ = grammar;
  const reserved = reservedWords(dialect);
  $.load(tokens, alsoReserved.length > 0 ? new Set([...reserved, ...alsoReserved]) : reserved);
  try {
    return $.run(() => read(new PieceReader($, tokens, diagnostics, cache)));
  } finally {
    $.load([], new Set());
  }
}
