/**
 * The runtime that the debugger links a program with, bundled apart so that no other program carries it. It is the
 * ordinary one, with recording versions of whatever writes to storage by itself.
 */
import { runMain as run } from '../control/run';
import { agent } from './running-agent';

export * from '../index';
export { RecordedFile as CobolFile, RecordedSorter as Sorter, storeFileStatus } from './recorded-files';
export {
  allocateBlock,
  appendText,
  copyBytes,
  findProgram,
  freeBlock,
  pointedProgram,
  replicate,
  requireProgram,
} from './recorded-writes';
export { allocateSlots, RecordingProbe } from './recording-probe';

export function runMain(name: string): never {
  agent.awaitStart();
  return run(name);
}
