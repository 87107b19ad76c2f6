// The REPLACE statement. It acts on the text after all COPY statements have been carried out.
import type { Diagnostics } from '../diagnostics';
import { tokenSpan } from '../source/span';
import type { Token } from '../source/token';
import { preprocessLimits, type TextAllowance } from './limits';
import { replaceText } from './replace-text';
import { readReplacements, type Replacement } from './replacing-phrase';
import { MalformedStatement, StatementCursor, type TokenSource } from './statement-cursor';

export function applyReplaceStatements(
  tokens: readonly Token[],
  allowance: TextAllowance,
  diagnostics: Diagnostics,
): readonly Token[] {
  let index = findReplace(tokens, 0);
  if (index === tokens.length) return tokens;

  const source: TokenSource = {
    peek: () => tokens[index],
    peekOnLine: distance => tokens[index + distance],
    next: () => (index < tokens.length ? tokens[index++] : undefined),
  };
  const stretches: (readonly Token[])[] = [tokens.slice(0, index)];
  // The statements in force, the latest first.
  let active: readonly Replacement[][] = [];
  while (index < tokens.length) {
    const cursor = new StatementCursor(source, tokens[index++]);
    try {
      active = readReplace(cursor, active);
    } catch (error) {
      if (!(error instanceof MalformedStatement)) throw error;
      diagnostics.error('invalid-replace', error.message, tokenSpan(error.token));
      cursor.skipToPeriod();
    }
    const start = index;
    index = findReplace(tokens, start);
    stretches.push(replaceText(tokens.slice(start, index), active.flat(), allowance));
  }
  return stretches.flat();
}

function readReplace(cursor: StatementCursor, active: readonly Replacement[][]): readonly Replacement[][] {
  let result: readonly Replacement[][] = [];
  if (cursor.accept('LAST')) {
    cursor.expect('OFF');
    result = active.slice(1);
  } else if (cursor.accept('ALSO')) {
    if (active.length >= preprocessLimits.replaceDepth) {
      throw new MalformedStatement(
        `More than ${preprocessLimits.replaceDepth} REPLACE statements are in force.`,
        cursor.last,
      );
    }
    result = [readReplacements(cursor), ...active];
  } else if (!cursor.accept('OFF')) {
    result = [readReplacements(cursor)];
  }
  if (!cursor.accept('.')) throw cursor.mistake('a period');
  return result;
}

/** SQL has a REPLACE of its own, so EXEC blocks are passed over. */
function findReplace(tokens: readonly Token[], from: number): number {
  let inExec = false;
  for (let index = from; index < tokens.length; index++) {
    const { text } = tokens[index];
    if (text === 'REPLACE' && !inExec) return index;
    if (text === 'EXEC' || text === 'END-EXEC') inExec = text === 'EXEC';
  }
  return tokens.length;
}
