import type { Diagnostics } from '../diagnostics';
import { wordOrContent } from '../source/literal-text';
import { type Span, tokenSpan } from '../source/span';
import { isAttached } from '../source/token';
import { type Joining, readJoining } from './joining-phrase';
import { readReplacements, type Replacement } from './replacing-phrase';
import { MalformedStatement, type StatementCursor } from './statement-cursor';

export interface CopyStatement {
  readonly name: string;
  readonly nameSpan: Span;
  readonly library?: string;
  readonly replacements: readonly Replacement[];
  readonly joining?: Joining;
  readonly span: Span;
}

/** Reads what follows the word COPY. A faulty statement is reported and skipped. */
export function readCopyStatement(cursor: StatementCursor, diagnostics: Diagnostics): CopyStatement | undefined {
  try {
    const { name, span: nameSpan } = readTextName(cursor, 'the name of a copybook');
    const library = cursor.accept('OF', 'IN') ? readTextName(cursor, 'the name of a library').name : undefined;
    if (cursor.accept('SUPPRESS')) cursor.accept('PRINTING');
    if (cursor.at('PREFIXING', 'SUFFIXING')) {
      const phrase = cursor.take('');
      throw new MalformedStatement(`COPY with ${phrase.text} is not supported.`, phrase);
    }
    const joining = readJoining(cursor);
    const replacements = cursor.accept('REPLACING') ? readReplacements(cursor) : [];
    if (!cursor.accept('.')) {
      if (cursor.source.peek()?.line === cursor.last.endLine) throw cursor.mistake('REPLACING or a period');
      diagnostics.warning('missing-period', 'A period should end this COPY statement.', tokenSpan(cursor.last));
    }
    return { name, nameSpan, library, replacements, joining, span: cursor.span };
  } catch (error) {
    if (!(error instanceof MalformedStatement)) throw error;
    diagnostics.error('invalid-copy', error.message, tokenSpan(error.token));
    cursor.skipToPeriod();
    return undefined;
  }
}

/** A literal, or a file name without quotes such as `rows/customer.cpy`. */
function readTextName(cursor: StatementCursor, expected: string): { name: string; span: Span } {
  const { source } = cursor;
  const kind = source.peek()?.kind;
  if (kind === 'period' || kind === 'gap') throw cursor.mistake(expected);
  const first = cursor.take(expected);
  let name = wordOrContent(first);
  while (kind !== 'string' && isAttached(source.peekOnLine(0))) {
    if (cursor.at('.') && !isAttached(source.peekOnLine(1))) break;
    name += cursor.take('').image;
  }
  return { name, span: { first, last: cursor.last } };
}
