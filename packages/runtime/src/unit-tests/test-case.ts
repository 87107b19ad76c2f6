/**
 * One case of a test suite, which has the process to itself. COBSTUDIO_TEST_CASE names it, and the outcome goes to the
 * file that COBSTUDIO_TEST_RESULT names.
 */
import { writeFileSync } from 'node:fs';
import { writeError } from '../console/streams';
import { frames } from '../control/dispatcher';
import { causeOf } from '../control/error-report';
import { type Callable, endCallsBeyond, presentCallDepth } from '../control/program';
import { stopRun } from '../control/run';
import { runObservers } from '../control/run-observers';
import { type SourceLine, sourceLinesOf } from '../control/source-lines';
import { monitors, watchProgress } from '../monitor/monitor';
import type { UnitCounts } from '../monitor/statement-table';
import { fail, RunError } from '../run-error';

export interface CaseOutcome {
  readonly failure?: {
    readonly message: string;
    /** Present when an assertion failed, and absent for a run-time error. */
    readonly comparison?: { readonly expected: string; readonly actual: string };
    readonly stack: readonly SourceLine[];
    readonly report: string;
  };
  readonly counts: readonly UnitCounts[];
}

class FailedAssertion extends RunError {
  constructor(
    readonly text: string,
    readonly comparison: { expected: string; actual: string },
  ) {
    super(`${text} failed: expected ${comparison.expected}, but it was ${comparison.actual}`);
  }
}

/** Carries an expected STOP RUN back to the test's own PERFORM or CALL. */
class RunStopped extends Error {
  constructor(readonly returnCode: number) {
    super();
  }
}

let state: 'waiting' | 'running' | 'finished' = 'waiting';
let hasStopped = false;
let catchers = 0;

export function isCaseWaiting(): boolean {
  return state === 'waiting';
}

/** Gives the position of the case to run. */
export function beginCase(cases: readonly { name: string; expectsStopRun: boolean }[]): number {
  state = 'running';
  const wanted = process.env.COBSTUDIO_TEST_CASE;
  const position = cases.findIndex(({ name }) => name === wanted || (wanted === undefined && cases.length === 1));
  if (position < 0) fail(`choose one of these test cases: ${cases.map(({ name }) => `"${name}"`).join(', ')}`);
  runObservers.push({
    stopping: returnCode => interceptStop(returnCode, cases[position].expectsStopRun),
    ended: saveOutcome,
  });
  const seconds = Number(process.env.COBSTUDIO_TEST_SECONDS);
  const deadline = performance.now() + seconds * 1000;
  watchProgress(() => {
    if (performance.now() > deadline) fail(`the case was still running after ${seconds} s; is this loop endless?`);
  });
  return position;
}

function interceptStop(returnCode: number, isExpected: boolean): void {
  if (state === 'finished') return;
  if (!isExpected) fail('STOP RUN ended the case. If it should, write EXPECT STOP RUN after the PERFORM or the CALL');
  if (catchers === 0) fail('the run stopped outside every PERFORM and CALL of the test');
  hasStopped = true;
  throw new RunStopped(returnCode);
}

export function endCase(): never {
  state = 'finished';
  return stopRun(0);
}

function saveOutcome(failed?: { error: Error; report: string }): void {
  const file = process.env.COBSTUDIO_TEST_RESULT;
  if (!file) return failed ? undefined : writeError('The test case passed.\n');
  const assertion = failed?.error instanceof FailedAssertion ? failed.error : undefined;
  const failure = failed && {
    message: assertion?.text ?? causeOf(failed.error),
    comparison: assertion?.comparison,
    stack: sourceLinesOf(failed.error),
    report: failed.report,
  };
  const outcome: CaseOutcome = { failure, counts: monitors.map(monitor => monitor.counts()) };
  writeFileSync(file, JSON.stringify(outcome));
}

export function failAssertion(text: string, expected: string, actual: string): never {
  throw new FailedAssertion(text, { expected, actual });
}

export function expectStopRun(text: string): void {
  if (!hasStopped) failAssertion(text, 'STOP RUN', 'a normal return');
  hasStopped = false;
}

/** However the paragraphs end, with a GOBACK too, the test goes on. */
export function performFromTest(first: number, last: number): void {
  const { dispatcher } = frames[frames.length - 1];
  survivingStop(() => dispatcher.perform(first, last, -1, false));
}

export function callFromTest(callee: Callable): number {
  return survivingStop(() => callee.call());
}

function survivingStop(run: () => number): number {
  const [frameCount, callDepth] = [frames.length, presentCallDepth()];
  catchers++;
  try {
    return run();
  } catch (error) {
    if (!(error instanceof RunStopped)) throw error;
    frames.length = frameCount;
    endCallsBeyond(callDepth);
    return error.returnCode;
  } finally {
    catchers--;
  }
}
