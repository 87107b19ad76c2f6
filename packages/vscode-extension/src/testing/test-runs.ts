/** Runs chosen cases through `cobstudio test --json`, or one by one under the debugger. */
import { randomUUID } from 'node:crypto';
import type { CaseResult, FileCoverage, TestEvent } from '@cobol-studio/unit-test';
import * as vscode from 'vscode';
import type { CobstudioCommand } from '../cobstudio-command';
import { groupByFlags, idOf } from './test-tree';

export interface ChosenSuite {
  readonly item: vscode.TestItem;
  readonly file: vscode.Uri;
  readonly cases: readonly vscode.TestItem[];
}

export interface RunContext {
  readonly run: vscode.TestRun;
  readonly cancellation: vscode.CancellationToken;
}

export function chosenSuites(
  controller: vscode.TestController,
  { include, exclude = [] }: vscode.TestRunRequest,
): ChosenSuite[] {
  return [...controller.items].flatMap(([, item]) => {
    const names = (list: readonly vscode.TestItem[], each: vscode.TestItem) =>
      list.includes(each) || list.includes(item);
    const cases = [...item.children]
      .map(([, each]) => each)
      .filter(each => (!include || names(include, each)) && !names(exclude, each));
    return item.uri && cases.length > 0 ? [{ item, file: item.uri, cases }] : [];
  });
}

export async function runCases(
  command: CobstudioCommand,
  suites: readonly ChosenSuite[],
  { run, cancellation }: RunContext,
): Promise<FileCoverage[]> {
  const coverage: FileCoverage[] = [];
  for (const [flags, group] of await groupByFlags(command, suites, suite => suite.file)) {
    if (cancellation.isCancellationRequested) break;
    const waiting = new Set(group.flatMap(suite => suite.cases));
    const isPartial = group.some(({ item, cases }) => cases.length < item.children.size);
    const names = isPartial ? [...waiting].map(each => `--case=${each.id}`) : [];
    const line = (text: string) => {
      const event = JSON.parse(text) as TestEvent;
      if (event.kind === 'coverage') coverage.push(...event.files);
      if (event.kind !== 'case-started' && event.kind !== 'case-ended') return;
      const item = group
        .find(suite => suite.item.id === idOf(vscode.Uri.file(event.file)))
        ?.item.children.get(event.name);
      if (!item || !waiting.has(item)) return;
      if (event.kind === 'case-started') return run.started(item);
      waiting.delete(item);
      report(run, item, event);
    };
    const files = group.map(suite => suite.file.fsPath);
    const errors = await command.run(['test', '--json', '--coverage', '--trust', ...flags, ...names, ...files], {
      line,
      cancellation,
    });
    for (const item of waiting) {
      if (cancellation.isCancellationRequested) run.skipped(item);
      else run.errored(item, new vscode.TestMessage(errors || vscode.l10n.t('This case is no longer in its file.')));
    }
  }
  return coverage;
}

function report(run: vscode.TestRun, item: vscode.TestItem, result: CaseResult): void {
  const { status, milliseconds, expected, actual, details, output } = result;
  if (output !== '') run.appendOutput(output.replace(/\r?\n/g, '\r\n'), undefined, item);
  if (status === 'passed') return run.passed(item, milliseconds);
  const comparison =
    status === 'failed'
      ? [vscode.l10n.t('Expected: {0}', expected ?? ''), vscode.l10n.t('Actual: {0}', actual ?? '')]
      : [];
  const message = new vscode.TestMessage([result.message, ...comparison, ...details].join('\n'));
  const [where = result] = result.stack;
  message.location = new vscode.Location(vscode.Uri.file(where.file), new vscode.Position(where.line - 1, 0));
  message.expectedOutput = expected;
  message.actualOutput = actual;
  if (status === 'failed') run.failed(item, message, milliseconds);
  else run.errored(item, message, milliseconds);
}

export async function debugCases(suites: readonly ChosenSuite[], { run, cancellation }: RunContext): Promise<void> {
  let isAbandoned = false;
  for (const { file, cases } of suites) {
    for (const item of cases) {
      if (!isAbandoned) run.started(item);
      const status: number | undefined =
        isAbandoned || cancellation.isCancellationRequested ? undefined : await debugCase(file, item.id);
      isAbandoned = status === undefined;
      if (isAbandoned) run.skipped(item);
      else if (status === 0) run.passed(item);
      else
        run.failed(item, new vscode.TestMessage(vscode.l10n.t('The case did not pass. The debug console says why.')));
    }
  }
}

/** Gives the exit status, unless the session was ended first. */
async function debugCase(file: vscode.Uri, testCase: string): Promise<number | undefined> {
  const testRun = randomUUID();
  const isOurs = (session: vscode.DebugSession) => session.configuration.testRun === testRun;
  let status: number | undefined;
  const listeners = [
    vscode.debug.registerDebugAdapterTrackerFactory('cobol', {
      createDebugAdapterTracker: session => ({
        onDidSendMessage(message: { event?: string; body?: { exitCode?: number } }) {
          if (isOurs(session) && message.event === 'exited') status = message.body?.exitCode;
        },
      }),
    }),
  ];
  const ended = new Promise<void>(resolve =>
    listeners.push(vscode.debug.onDidTerminateDebugSession(session => isOurs(session) && resolve())),
  );
  const launch = {
    type: 'cobol',
    request: 'launch',
    name: testCase,
    program: file.fsPath,
    console: 'internalConsole',
    testCase,
    testRun,
  };
  try {
    if (await vscode.debug.startDebugging(vscode.workspace.getWorkspaceFolder(file), launch)) await ended;
    return status;
  } finally {
    vscode.Disposable.from(...listeners).dispose();
  }
}
