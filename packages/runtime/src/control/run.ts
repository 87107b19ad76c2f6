/** The start and the end of a run, and the report of an error that ends it. */
import { appendMessage } from '../console/message-file';
import { writeError } from '../console/streams';
import { attachedDebugger } from '../debug/probe';
import { openEnvironment, passMainParameter } from '../environment/run-environment';
import { closeAllFiles } from '../files/cobol-file';
import { serveRequests, takeWorkerPlan } from '../requests/worker';
import { describeError, saveErrorReport } from './error-report';
import { runObservers } from './run-observers';
import { sourceLinesOf } from './source-lines';
import { exit, stopRun } from './stop-run';
import { requireProgram } from './units';

export { stopRun };

const FAILURE_STATUS = 1;

export function runMain(name: string): never {
  Error.stackTraceLimit = 100;
  try {
    const workerPlan = takeWorkerPlan();
    if (workerPlan) return stopRun(serveRequests(workerPlan));
    openEnvironment(name);
    const main = requireProgram(name);
    passMainParameter(main.program?.description.encoding ?? 'utf-8');
    return stopRun(main.call());
  } catch (error) {
    return abortRun(error instanceof Error ? error : new Error(String(error)));
  }
}

function abortRun(error: Error): never {
  const report = describeError(error) + saveErrorReport(error);
  writeError(report);
  appendMessage(report);
  attachedDebugger()?.runFailed(report, sourceLinesOf(error).at(0)?.statement);
  try {
    closeAllFiles();
  } catch (closeError) {
    if (closeError instanceof Error) writeError(describeError(closeError));
  }
  for (const observer of runObservers) observer.ended?.({ error, report });
  return exit(FAILURE_STATUS);
}
