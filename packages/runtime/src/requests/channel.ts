/** A worker's blocking end of the line to its server. */
import { readSync, writeSync } from 'node:fs';
import type { WorkerOrder, WorkerReport } from './messages';

const DESCRIPTOR = 3;
const LINE_FEED = 0x0a;
const CHUNK_SIZE = 65536;

let chunk: Buffer | undefined;

/** Undefined once the server has closed the line, or has died. It sends one order at a time. */
export function receiveOrder(): WorkerOrder | undefined {
  chunk ??= Buffer.alloc(CHUNK_SIZE);
  const buffer = chunk;
  const parts: Buffer[] = [];
  do {
    const length = transfer(() => readSync(DESCRIPTOR, buffer));
    if (length === 0) return undefined;
    parts.push(Buffer.from(buffer.subarray(0, length)));
  } while (parts.at(-1)?.at(-1) !== LINE_FEED);
  return JSON.parse(Buffer.concat(parts).toString()) as WorkerOrder;
}

export function sendReport(report: WorkerReport): void {
  const bytes = Buffer.from(`${JSON.stringify(report)}\n`);
  for (let done = 0; done < bytes.length;) {
    const length = transfer(() => writeSync(DESCRIPTOR, bytes, done));
    if (length === 0) return;
    done += length;
  }
}

/** 0 where the line is broken. */
function transfer(action: () => number): number {
  for (;;) {
    try {
      return action();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EINTR') return 0;
    }
  }
}
