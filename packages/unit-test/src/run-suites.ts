/** Builds each suite once, and runs each of its cases in a process of its own. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Compilation } from '@cobol-studio/compiler';
import { locate } from '@cobol-studio/language';
import {
  build,
  formatProblem,
  hasErrors,
  type Overrides,
  type Problem,
  ProjectError,
  runSettings,
} from '@cobol-studio/project';
import type { CaseOutcome } from '@cobol-studio/runtime';
import { type CaseProgram, runCase } from './case-process';
import { Coverage } from './coverage';
import type { Suite } from './discovery';
import type { CaseResult, TestEvent } from './events';

export interface RunOrder extends Overrides {
  /** The bundled runtime. */
  readonly runtimePath: string;
  readonly trusted?: boolean;
  readonly coverage?: boolean;
  /** For each case. */
  readonly seconds: number;
  readonly signal?: AbortSignal;
}

interface BuiltSuite extends CaseProgram {
  readonly compilations: readonly Compilation[];
}

export async function* runSuites(suites: readonly Suite[], order: RunOrder): AsyncGenerator<TestEvent> {
  const coverage = new Coverage();
  const folder = mkdtempSync(path.join(tmpdir(), 'cobstudio-test-'));
  try {
    for (const suite of suites) {
      if (order.signal?.aborted) return;
      yield* runSuite(suite, order, folder, coverage);
    }
    if (order.coverage) yield { kind: 'coverage', files: coverage.files() };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function* runSuite(suite: Suite, order: RunOrder, folder: string, coverage: Coverage): AsyncGenerator<TestEvent> {
  const { file } = suite;
  const built = buildSuite(suite, order, folder);
  const blank = { file, suite: suite.name, milliseconds: 0, stack: [], details: [], output: '' };
  if ('errors' in built) {
    const [first] = built.errors;
    yield { kind: 'build-failed', file, problems: built.errors };
    const message = `The suite cannot be built: ${formatProblem({ ...first, file: path.basename(first.file) })}`;
    const stack = [{ file: first.file, line: first.line }];
    for (const each of suite.cases.length > 0 ? suite.cases : [suite])
      yield { kind: 'case-ended', ...blank, name: each.name, line: each.line, status: 'error', message, stack };
    return;
  }
  const tables = built.compilations.flatMap(({ statementTable }) => statementTable ?? []);
  for (const table of tables) coverage.add(table);
  for (const { name, line } of suite.cases) {
    yield { kind: 'case-started', file, name };
    const { outcome, ending, ...measured } = await runCase(built, name, order.seconds, order.signal);
    if (order.signal?.aborted) return;
    for (const counts of outcome?.counts ?? []) {
      const table = tables.find(({ unit }) => unit === counts.unit);
      if (table) coverage.add(table, counts);
    }
    const verdict = outcome ? verdictOf(outcome, built.compilations) : ({ status: 'error', message: ending } as const);
    yield { kind: 'case-ended', ...blank, name, line, ...measured, ...verdict };
  }
}

function buildSuite({ file, root, line }: Suite, order: RunOrder, folder: string): BuiltSuite | { errors: Problem[] } {
  const { dialect, includeFolders, trusted, runtimePath, optionText = '' } = order;
  const errorsOf = (problems: readonly Problem[]) => ({
    errors: problems.filter(({ severity }) => severity === 'error'),
  });
  try {
    const { problems, executable, compilations } = build({
      ...{ paths: [file], root, dialect, includeFolders, trusted, runtimePath },
      // The counting is also what notices an endless loop.
      optionText: `${optionText},COVERAGE`,
      release: false,
      output: path.join(folder, `${path.parse(file).name}.js`),
    });
    if (!executable) return errorsOf(problems);
    const settings = runSettings(executable, {});
    if (hasErrors(settings.problems)) return errorsOf(settings.problems);
    const { environment, workingFolder = path.dirname(file) } = settings;
    return { file: executable.file, environment, workingFolder, compilations };
  } catch (error) {
    if (!(error instanceof ProjectError)) throw error;
    return { errors: [{ file, line, column: 1, severity: 'error', code: 'cannot-build', message: error.message }] };
  }
}

function verdictOf(
  { failure }: CaseOutcome,
  compilations: readonly Compilation[],
): Partial<CaseResult> & Pick<CaseResult, 'status'> {
  if (!failure) return { status: 'passed' };
  const { message, comparison, report } = failure;
  // The runtime knows a file only by its last name.
  const stack = failure.stack.flatMap(({ program, statement }) =>
    compilations.flatMap(({ debugInformation }) => {
      const site = debugInformation?.statements.at(statement);
      if (site?.program.name !== program) return [];
      const { file, line } = locate(site.span);
      return [{ file, line }];
    }),
  );
  const details = report
    .split('\n')
    .slice(1)
    .map(line => line.trim())
    .filter(line => line !== '' && !line.startsWith('from '));
  return { status: comparison ? 'failed' : 'error', message, ...comparison, stack, details };
}
