/** Finding the clauses of an entry, which may be written in any order. */
import type { Span } from '../source/span';
import type { Findings } from './findings';

interface Clause {
  readonly kind: string;
  readonly span: Span;
}

const REPEATABLE = new Set(['commentary', 'unsupported', 'record-key', 'value-of', 'sum', 'line', 'attribute']);

export function clausesOf<Some extends Clause, Kind extends Some['kind']>(clauses: readonly Some[], kind: Kind) {
  return clauses.filter((clause): clause is Some & { kind: Kind } => clause.kind === kind);
}

export function clauseOf<Some extends Clause, Kind extends Some['kind']>(clauses: readonly Some[], kind: Kind) {
  // It is asked some twenty times for each entry, and `find` would need a new closure each time.
  for (let index = 0; index < clauses.length; index++) {
    if (clauses[index].kind === kind) return clauses[index] as Some & { kind: Kind };
  }
  return undefined;
}

export function reportRepeatedClauses(findings: Findings, clauses: readonly Clause[]): void {
  for (const clause of clauses) {
    if (REPEATABLE.has(clause.kind) || clauseOf(clauses, clause.kind) === clause) continue;
    const name = clause.kind.toUpperCase().replaceAll('-', ' ');
    findings.error('duplicate-clause', `This entry has more than one ${name} clause.`, clause.span);
  }
}
