/** Names a process in a way that others can check, so that the locks of one that was killed lapse at once. */
import { readFileSync } from 'node:fs';
import { systemErrorCode } from '../file-status';

const UNKNOWN_START = '0';
/** Positions in /proc/PID/stat, counted from the field after the command's name. */
const STATE_FIELD = 0;
const START_TIME_FIELD = 19;

let ownName: string | undefined;

/** `PID-START`. The start time tells a process from a later one that was given the same id. */
export function thisProcess(): string {
  return (ownName ??= `${process.pid}-${statusFields(process.pid)?.[START_TIME_FIELD] ?? UNKNOWN_START}`);
}

export function isRunning(owner: string): boolean {
  if (owner === thisProcess()) return true;
  const [id, start] = owner.split('-');
  const fields = statusFields(Number(id));
  if (fields) {
    const hasEnded = fields[STATE_FIELD] === 'Z' || fields[STATE_FIELD] === 'X';
    return !hasEnded && (start === UNKNOWN_START || start === fields[START_TIME_FIELD]);
  }
  try {
    // Signal 0 is not sent: it only asks whether the process exists.
    process.kill(Number(id), 0);
    return true;
  } catch (error) {
    return systemErrorCode(error) === 'EPERM';
  }
}

function statusFields(id: number): string[] | undefined {
  if (process.platform !== 'linux') return undefined;
  try {
    const text = readFileSync(`/proc/${id}/stat`, 'latin1');
    return text.slice(text.lastIndexOf(')') + 2).split(' ');
  } catch {
    return undefined;
  }
}
