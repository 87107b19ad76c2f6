/** Routines about the run: its process, its pauses, and the call that started the running program. */
import { commandArgumentCount } from '../console/environment';
import { sleep } from '../console/streams';
import { receivedCount, receivedSize } from '../control/arguments';
import { callingProgram, isInCalledProgram } from '../control/program';
import { bytesAt, numberAt, type Routines, storeInteger, storeText, textAt } from './parameters';

const NANOSECONDS_PER_MILLISECOND = 1e6;

/** The result is the status as C's `system` gives it: the exit code times 256, or the number of a fatal signal. */
function runCommand(): number {
  const command = textAt(0);
  if (command === '') return 1;
  // Loaded here, since most programs never start another.
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { status, signal } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (signal) return process.getBuiltinModule('node:os').constants.signals[signal];
  return status === null ? -1 : status * (process.platform === 'win32' ? 1 : 256);
}

function pause(milliseconds: number): number {
  if (milliseconds < 0) return -1;
  sleep(milliseconds);
  return 0;
}

const pauseForNanoseconds = () => pause(Math.max(numberAt(0), 0) / NANOSECONDS_PER_MILLISECOND);

export const processRoutines: Routines = {
  SYSTEM: runCommand,
  C$SLEEP: () => pause(numberAt(0) * 1000),
  CBL_GC_NANOSLEEP: pauseForNanoseconds,
  CBL_OC_NANOSLEEP: pauseForNanoseconds,
  C$GETPID: () => process.pid,
  C$NARG: () => {
    storeInteger(0, isInCalledProgram() ? receivedCount() : commandArgumentCount());
    return 0;
  },
  C$PARAMSIZE: () => receivedSize(numberAt(0) - 1),
  C$CALLEDBY: () => {
    const caller = callingProgram();
    storeText(bytesAt(0), caller?.description.name ?? '');
    return caller ? 1 : 0;
  },
};
