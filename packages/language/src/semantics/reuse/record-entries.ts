/** Cuts a section's entries into records, before anything has been checked. */
import type * as syntax from '../../syntax/tree';
import { clauseOf } from '../clauses';

export interface RecordEntries {
  readonly entries: readonly syntax.Entry[];
  /** It is one record, which neither redefines another nor is redefined. */
  readonly hasOwnStorage: boolean;
}

interface Run {
  readonly head?: syntax.DataEntry;
  readonly entries: syntax.Entry[];
  /** An entry that lies in no level 01 is taken for a record of its own. */
  hasStray: boolean;
}

export function splitIntoRecords(entries: readonly syntax.Entry[]): RecordEntries[] {
  let run: Run = { entries: [], hasStray: false };
  const runs = [run];
  const redefined = new Set<string>();
  for (const entry of entries) {
    if (entry.kind === 'data-entry') {
      const isRecord = entry.level === 1 || entry.level === 77;
      const isStray = !isRecord && entry.level !== 88 && run.head?.level !== 1;
      if (isRecord) runs.push((run = { head: entry, entries: [], hasStray: false }));
      run.hasStray ||= isStray;
      const clause = isRecord || isStray ? clauseOf(entry.clauses, 'redefines') : undefined;
      if (clause) redefined.add(clause.name.name);
    }
    run.entries.push(entry);
  }
  const isAlone = ({ name, clauses }: syntax.DataEntry) =>
    !clauseOf(clauses, 'redefines') && !redefined.has('FILLER') && !redefined.has(name?.name ?? '');
  return runs.map(({ head, entries, hasStray }) => ({ entries, hasOwnStorage: !!head && !hasStray && isAlone(head) }));
}
