/** The start and the end of a run, and the report of an error that ends it. */
import { writeError } from '../console/streams';
import { attachedDebugger } from '../debug/probe';
import { closeAllFiles } from '../files/cobol-file';
import { RunError } from '../run-error';
import { sourceLinesOf } from './source-lines';
import { requireProgram } from './units';

const FAILURE_STATUS = 1;
const CALLERS_SHOWN = 10;

export function runMain(name: string): never {
  Error.stackTraceLimit = 100;
  try {
    return stopRun(requireProgram(name).call());
  } catch (error) {
    return abortRun(error instanceof Error ? error : new Error(String(error)));
  }
}

export function stopRun(returnCode: number): never {
  closeAllFiles();
  return exit(returnCode);
}

function abortRun(error: Error): never {
  const report = describeError(error);
  writeError(report);
  attachedDebugger()?.runFailed(report, sourceLinesOf(error).at(0)?.statement);
  try {
    closeAllFiles();
  } catch (closeError) {
    if (closeError instanceof Error) writeError(describeError(closeError));
  }
  return exit(FAILURE_STATUS);
}

function exit(status: number): never {
  attachedDebugger()?.runEnded(status);
  return process.exit(status);
}

function describeError(error: Error): string {
  const [where, ...callers] = sourceLinesOf(error);
  const heading = where ? `${where.file}:${where.line}: run-time error in ${where.program}` : 'run-time error';
  const trail = callers
    .slice(0, CALLERS_SHOWN)
    .map(({ program, file, line }) => `  from ${file}:${line} (${program})\n`);
  return `${heading}: ${causeOf(error)}\n${trail.join('')}`;
}

function causeOf(error: Error): string {
  if (error instanceof RunError) return error.message;
  if (error.message.includes('call stack'))
    return 'PERFORMs and CALLs are nested too deeply; is there a cycle of them?';
  if (error.message.includes('bounds')) return 'a subscript, a length or a pointer leads outside all storage';
  return `a fault in COBOL Studio itself (${error.message})`;
}
