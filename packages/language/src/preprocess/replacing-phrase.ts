import type { Token } from '../source/token';
import { MalformedStatement, type StatementCursor } from './statement-cursor';

export interface Replacement {
  /** LEADING and TRAILING replace part of a word. */
  readonly part: 'WHOLE' | 'LEADING' | 'TRAILING';
  readonly pattern: readonly Token[];
  readonly by: readonly Token[];
}

/** Reads the pairs of COPY REPLACING or REPLACE, up to the period. */
export function readReplacements(cursor: StatementCursor): Replacement[] {
  const replacements: Replacement[] = [];
  do {
    replacements.push(readReplacement(cursor));
  } while (cursor.source.peek() && !cursor.at('.'));
  return replacements;
}

function readReplacement(cursor: StatementCursor): Replacement {
  let part: Replacement['part'] = 'WHOLE';
  let pattern = readOperand(cursor);
  const keyword = cursor.last.text;
  if ((keyword === 'LEADING' || keyword === 'TRAILING') && !cursor.at('BY')) {
    part = keyword;
    pattern = readOperand(cursor);
  }
  if (pattern.length === 0) throw new MalformedStatement('The text to be replaced cannot be empty.', cursor.last);
  cursor.expect('BY');
  const by = readOperand(cursor);
  if (part !== 'WHOLE' && ![pattern, by].every(isOneWord)) {
    throw new MalformedStatement(`${part} replaces part of one word with at most one word.`, pattern[0]);
  }
  return { part, pattern, by };
}

function isOneWord(tokens: readonly Token[]): boolean {
  return tokens.slice(1).every(token => token.separator === 'none');
}

function readOperand(cursor: StatementCursor): Token[] {
  if (cursor.accept('==')) return readPseudoText(cursor);
  const expected = 'a word, a literal or ==pseudo-text==';
  const kind = cursor.source.peek()?.kind;
  if (kind === 'period' || kind === 'gap') throw cursor.mistake(expected);

  const tokens = [cursor.take(expected)];
  if (kind === 'symbol') {
    // Some compilers take :TAG: and (TAG) without pseudo-text delimiters.
    while (cursor.source.peek()?.separator === 'none' && !cursor.at('.')) tokens.push(cursor.take(expected));
  }
  if (kind !== 'word') return tokens;
  while (cursor.at('OF', 'IN')) tokens.push(cursor.take(''), cursor.take('a name'));
  for (let depth = 0; depth > 0 || cursor.at('(');) {
    if (cursor.at('.')) throw cursor.mistake(')');
    const token = cursor.take(')');
    tokens.push(token);
    if (token.text === '(') depth++;
    if (token.text === ')') depth--;
  }
  return tokens;
}

function readPseudoText(cursor: StatementCursor): Token[] {
  const opening = cursor.last;
  const tokens: Token[] = [];
  while (!cursor.accept('==')) {
    if (!cursor.source.peek()) throw new MalformedStatement('This pseudo-text has no closing ==.', opening);
    tokens.push(cursor.take(''));
  }
  return tokens;
}
