/** The normal end of a run. */
import { attachedDebugger } from '../debug/probe';
import { closeAllFiles } from '../files/cobol-file';
import { runObservers } from './run-observers';

export function stopRun(returnCode: number): never {
  for (const observer of runObservers) observer.stopping?.(returnCode);
  closeAllFiles();
  for (const observer of runObservers) observer.ended?.();
  return exit(returnCode);
}

export function exit(status: number): never {
  attachedDebugger()?.runEnded(status);
  return process.exit(status);
}
