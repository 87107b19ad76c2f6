/** Adds up the counts of all cases by source line. A copybook has the sum of all the places that copy it. */
import { isTestFile } from '@cobol-studio/language';
import type { StatementTable, UnitCounts } from '@cobol-studio/runtime';

export interface FileCoverage {
  readonly file: string;
  /** A line's count is that of its most often run statement. */
  readonly lines: readonly { readonly line: number; readonly count: number; readonly isPartial: boolean }[];
  readonly paragraphs: readonly { readonly name: string; readonly line: number; readonly count: number }[];
  /** One for each statement that has branches, with how often each was taken. */
  readonly decisions: readonly { readonly line: number; readonly place: number; readonly taken: readonly number[] }[];
}

interface StatementTotal {
  readonly line: number;
  readonly place: number;
  count: number;
  readonly taken: number[];
}

interface FileTotals {
  readonly statements: Map<string, StatementTotal>;
  readonly paragraphs: Map<string, { name: string; line: number; count: number }>;
}

export class Coverage {
  private readonly totals = new Map<string, FileTotals>();

  /** Without counts, it only learns what there is to cover. */
  add({ files, paragraphs, statements }: StatementTable, counts?: UnitCounts): void {
    paragraphs.forEach(({ program, name, file, line }, index) => {
      if (name === '' || isTestFile(file)) return;
      const fullName = `${program}.${name}`;
      const total = entry(this.totalsOf(file).paragraphs, `${fullName} ${line}`, { name: fullName, line, count: 0 });
      total.count += counts?.paragraphs[index] ?? 0;
    });
    statements.forEach(({ file, line, place, paragraph, branches = [], hasImpliedBranch }, index) => {
      if (isTestFile(paragraphs[paragraph].file)) return;
      const total = entry(this.totalsOf(files[file]).statements, `${line}.${place}`, {
        line,
        place,
        count: 0,
        taken: [],
      });
      const count = counts?.statements[index] ?? 0;
      const taken = branches.map(branch => counts?.branches[branch] ?? 0);
      if (hasImpliedBranch)
        taken.push(
          Math.max(
            taken.reduce((rest, each) => rest - each, count),
            0,
          ),
        );
      total.count += count;
      taken.forEach((each, branch) => (total.taken[branch] = (total.taken.at(branch) ?? 0) + each));
    });
  }

  files(): FileCoverage[] {
    return [...this.totals]
      .sort(([one], [other]) => (one < other ? -1 : 1))
      .map(([file, totals]) => {
        const statements = [...totals.statements.values()].sort(
          (one, other) => one.line - other.line || one.place - other.place,
        );
        const decisions = statements
          .filter(({ taken }) => taken.length > 0)
          .map(({ line, place, taken }) => ({ line, place, taken }));
        return { file, lines: linesOf(statements), paragraphs: [...totals.paragraphs.values()], decisions };
      });
  }

  private totalsOf(file: string): FileTotals {
    return entry(this.totals, file, { statements: new Map(), paragraphs: new Map() });
  }
}

function entry<Key, Value>(map: Map<Key, Value>, key: Key, initial: NoInfer<Value>): Value {
  const value = map.get(key) ?? initial;
  map.set(key, value);
  return value;
}

function linesOf(statements: readonly StatementTotal[]): FileCoverage['lines'] {
  const byLine = new Map<number, StatementTotal[]>();
  for (const statement of statements) entry(byLine, statement.line, []).push(statement);
  return [...byLine].map(([line, own]) => {
    const count = Math.max(...own.map(each => each.count));
    return { line, count, isPartial: count > 0 && own.some(each => each.count === 0 || each.taken.includes(0)) };
  });
}

/** Paragraphs are lcov's functions. */
export function formatLcov(files: readonly FileCoverage[]): string {
  return files
    .flatMap(lcovRecord)
    .map(line => `${line}\n`)
    .join('');
}

function lcovRecord({ file, lines, paragraphs, decisions }: FileCoverage): string[] {
  const found = (prefix: string, counts: readonly number[]) => [
    `${prefix}F:${counts.length}`,
    `${prefix}H:${counts.filter(count => count > 0).length}`,
  ];
  // Two sections may each have a paragraph of one name, and lcov knows a function by its name alone.
  const names = new Set<string>();
  const functions = paragraphs.map(each => {
    const name = names.has(each.name) ? `${each.name}@${each.line}` : each.name;
    names.add(each.name);
    return { ...each, name };
  });
  const branches = decisions.flatMap(({ line, place, taken }) =>
    taken.map((count, branch) => `BRDA:${line},${place - 1},${branch},${taken.some(Boolean) ? count : '-'}`),
  );
  return [
    'TN:',
    `SF:${file}`,
    ...functions.map(({ name, line }) => `FN:${line},${name}`),
    ...functions.map(({ name, count }) => `FNDA:${count},${name}`),
    ...found(
      'FN',
      functions.map(each => each.count),
    ),
    ...branches,
    ...found(
      'BR',
      decisions.flatMap(each => each.taken),
    ),
    ...lines.map(({ line, count }) => `DA:${line},${count}`),
    ...found(
      'L',
      lines.map(each => each.count),
    ),
    'end_of_record',
  ];
}
