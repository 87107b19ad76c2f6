/** The little that the service needs to know about SQL text. All else is for the database to judge. */
import type { SqlText } from '../messages';

const LEXEMES = new RegExp(
  [
    String.raw`\bE'(?:[^'\\]|\\.|'')*'`,
    `'[^']*'`,
    `"[^"]*"`,
    String.raw`\$(?<tag>(?:[\p{L}_]\w*)?)\$.*?\$\k<tag>\$`,
    String.raw`(?<comment>--[^\n]*|/\*.*?\*/)`,
    String.raw`(?<marker>\?|(?<![\w:\]]):[\p{L}_][\p{L}\w-]*)`,
  ].join('|'),
  'gisu',
);

/** Cuts a dynamic statement at each `?` or `:name` outside quotes, and drops its comments and final semicolon. */
export function splitAtMarkers(text: string): SqlText {
  const parts = [''];
  let position = 0;
  for (const { 0: lexeme, index, groups } of text.matchAll(LEXEMES)) {
    parts[parts.length - 1] += text.slice(position, index);
    if (groups?.marker) parts.push('');
    else parts[parts.length - 1] += groups?.comment ? ' ' : lexeme;
    position = index + lexeme.length;
  }
  parts[parts.length - 1] += text.slice(position);
  parts[0] = parts[0].trimStart();
  return changeEnd(parts, end => end.replace(/[\s;]+$/, ''));
}

export function changeStart([start, ...rest]: SqlText, change: (start: string) => string): SqlText {
  return [change(start), ...rest];
}

export function changeEnd(text: SqlText, change: (end: string) => string): SqlText {
  return text.with(-1, change(text[text.length - 1]));
}

const TRANSACTION_END = /^(?:(COMMIT|END)|ROLLBACK|ABORT)(?:\s+(?:WORK|TRANSACTION))?(?:\s+AND\s+(?:NO\s+)?CHAIN)?$/i;

export function transactionEnding([start]: SqlText): 'commit' | 'rollback' | undefined {
  const match = TRANSACTION_END.exec(start);
  return match ? (match[1] ? 'commit' : 'rollback') : undefined;
}

export function concernsSavepoint([start]: SqlText): boolean {
  return /^(SAVEPOINT|RELEASE|ROLLBACK)\b/i.test(start);
}

export function isSelect([start]: SqlText): boolean {
  return /^SELECT\b/i.test(start);
}

export function isQuery([start]: SqlText): boolean {
  return /^(\(|(SELECT|WITH|VALUES|TABLE)\b)/i.test(start);
}

const CURRENT_OF = /\bWHERE\s+CURRENT\s+OF\s+([^\s'"]+)$/i;

/** For a statement that ends in WHERE CURRENT OF: the cursor, and the text before that phrase. */
export function splitPositioned(text: SqlText): { cursor: string; before: SqlText } | undefined {
  const match = CURRENT_OF.exec(text[text.length - 1]);
  return match
    ? { cursor: match[1].toUpperCase(), before: changeEnd(text, end => end.slice(0, match.index)) }
    : undefined;
}

const FOR_READING = /\bFOR\s+(?:READ|FETCH)\s+ONLY$/i;
const FOR_UPDATE = /\bFOR\s+UPDATE(\s+OF\s+[^\s,']+(?:\s*,\s*[^\s,']+)*)?(\s+NOWAIT|\s+SKIP\s+LOCKED)?$/i;

/** A cursor's query without its FOR phrase, and the phrase that locks its rows, if it has one. */
export function splitLocking(query: SqlText): { query: SqlText; locking?: string } {
  const match = FOR_UPDATE.exec(query[query.length - 1]);
  if (!match) return { query: changeEnd(query, end => end.replace(FOR_READING, '')) };
  const [, names = '', waiting = ''] = match;
  // After OF the standard lists columns, but PostgreSQL lists tables, which only a join has reason to do.
  const tables = query.some(part => /\bJOIN\b/i.test(part)) ? names : '';
  return { query: changeEnd(query, end => end.slice(0, match.index)), locking: `FOR UPDATE${tables}${waiting}` };
}
