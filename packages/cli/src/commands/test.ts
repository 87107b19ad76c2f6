import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { formatProblem } from '@cobol-studio/project';
import {
  type CaseResult,
  type FileCoverage,
  findSuites,
  formatJUnit,
  formatLcov,
  runSuites,
  type Suite,
  type TestEvent,
} from '@cobol-studio/unit-test';
import { INTERRUPTED_STATUS } from '../exit-status';
import { formatTable } from './table';
import { orderOf, shortPath, type TargetFlags, withShortPath } from './target';

export interface TestFlags extends TargetFlags {
  readonly coverage?: boolean;
  readonly lcov?: string;
  readonly junit?: string;
  readonly list?: boolean;
  readonly json?: boolean;
  readonly filter?: string;
  readonly case?: string[];
  readonly timeout: number;
}

const DEFAULT_LCOV = path.join('coverage', 'lcov.info');
const CALLERS_SHOWN = 10;

export async function testCommand(paths: string[], flags: TestFlags): Promise<number> {
  const order = orderOf('build', paths, flags);
  const found = findSuites(paths, order);
  const suites = chooseCases(found, flags);
  const tell = flags.json ? (event: TestEvent) => console.log(JSON.stringify(event)) : printer();
  if (flags.json) tell({ kind: 'suites', version: 1, suites });
  if (flags.list) {
    if (!flags.json) suites.forEach(listSuite);
    return 0;
  }

  const interruption = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(name, () => interruption.abort());
  const { signal } = interruption;
  const coverage = flags.coverage === true || flags.lcov !== undefined;
  // Whoever reads the JSON has the coverage already.
  const lcov = flags.lcov ?? (flags.json ? undefined : DEFAULT_LCOV);
  const runtimePath = path.join(__dirname, 'runtime.js');
  const results: CaseResult[] = [];
  for await (const event of runSuites(suites, { ...order, runtimePath, coverage, seconds: flags.timeout, signal })) {
    tell(event);
    if (event.kind === 'case-ended') results.push(event);
    if (event.kind === 'coverage' && lcov !== undefined) save(lcov, formatLcov(event.files));
  }
  if (signal.aborted) return INTERRUPTED_STATUS;
  if (flags.junit !== undefined) save(flags.junit, formatJUnit(results));
  if (results.length === 0) {
    const reason = found.length === 0 ? 'There is no .cobtest file here' : 'No test case was found';
    console.error(`cobstudio: ${reason}, so nothing was run.`);
    return 1;
  }
  const failures = results.filter(({ status }) => status !== 'passed').length;
  if (!flags.json) console.log(`\n${results.length - failures} passed, ${failures} failed`);
  return failures > 0 ? 1 : 0;
}

function chooseCases(suites: readonly Suite[], { filter, case: names }: TestFlags): readonly Suite[] {
  if (filter === undefined && !names) return suites;
  const isChosen = (suite: Suite, name: string) =>
    `${suite.name} ${name}`.toLowerCase().includes(filter?.toLowerCase() ?? '') && (names?.includes(name) ?? true);
  return suites
    .map(suite => ({ ...suite, cases: suite.cases.filter(({ name }) => isChosen(suite, name)) }))
    .filter(suite => suite.cases.length > 0);
}

function save(file: string, text: string): void {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
}

function listSuite({ file, name, cases }: Suite): void {
  for (const each of cases) console.log(`${shortPath(file)}:${each.line}: ${name}: ${each.name}`);
}

function printer(): (event: TestEvent) => void {
  let lastFile: string | undefined;
  return event => {
    if (event.kind === 'build-failed')
      for (const each of event.problems) console.error(formatProblem(withShortPath(each)));
    if (event.kind === 'coverage') console.log(`\n${coverageTable(event.files)}`);
    if (event.kind !== 'case-ended') return;
    if (event.file !== lastFile) console.log(`${event.suite} (${shortPath(event.file)})`);
    lastFile = event.file;
    console.log(`  ${{ passed: 'ok   ', failed: 'FAIL ', error: 'ERROR' }[event.status]} ${event.name}`);
    if (event.status !== 'passed') for (const line of failureLines(event)) console.log(`        ${line}`);
  };
}

function failureLines(result: CaseResult): string[] {
  const { message, expected, actual, details, output } = result;
  const [where = result, ...callers] = result.stack;
  return [
    `${shortPath(where.file)}:${where.line}: ${message}`,
    ...(expected === undefined ? [] : [`  expected: ${expected}`, `  actual:   ${actual}`]),
    ...callers.slice(0, CALLERS_SHOWN).map(({ file, line }) => `  from ${shortPath(file)}:${line}`),
    ...details.map(line => `  ${line}`),
    ...(output === ''
      ? []
      : output
          .trimEnd()
          .split('\n')
          .map(line => `| ${line}`)),
  ];
}

function coverageTable(files: readonly FileCoverage[]): string {
  const share = (counts: readonly number[]) => {
    const reached = counts.filter(count => count > 0).length;
    return counts.length === 0
      ? '-'
      : `${reached}/${counts.length} ${String(Math.floor((100 * reached) / counts.length)).padStart(3)}%`;
  };
  const row = (title: string, some: readonly FileCoverage[]) => [
    share(some.flatMap(file => file.lines.map(each => each.count))),
    share(some.flatMap(file => file.paragraphs.map(each => each.count))),
    share(some.flatMap(file => file.decisions.flatMap(each => each.taken))),
    title,
  ];
  const rows = files.map(file => row(shortPath(file.file), [file]));
  return formatTable([['Lines', 'Paragraphs', 'Branches', 'File'], ...rows, row('All', files)]);
}
