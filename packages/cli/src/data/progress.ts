/** Shows the progress of long work on stderr, and turns an interruption into a cancellation, so that drafts are removed. */
import { constants } from 'node:os';
import type { Control, Progress } from '@cobol-studio/data-tools';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const CLEAR_LINE = '\r\x1b[K';

export class Interruption extends Error {
  readonly status: number;

  constructor(signal: (typeof SIGNALS)[number]) {
    super('Interrupted. No file was changed.');
    this.status = 128 + constants.signals[signal];
  }
}

/** Without `isForced`, progress is shown only on a terminal. */
export async function withProgress<Result>(isForced: boolean | undefined, work: (control: Control) => Promise<Result>) {
  const { isTTY } = process.stderr;
  const interval = isTTY ? 200 : 1000;
  let lastShown = isForced ? 0 : Date.now();
  const onProgress = ({ records, fraction }: Progress) => {
    if (!(isTTY || isForced) || Date.now() - lastShown < interval) return;
    lastShown = Date.now();
    const text = `${fraction === undefined ? '' : `${Math.floor(100 * fraction)}%, `}${records} records`;
    process.stderr.write(isTTY ? CLEAR_LINE + text : `${text}\n`);
  };
  const cancellation = new AbortController();
  for (const name of SIGNALS) process.once(name, () => cancellation.abort(new Interruption(name)));
  try {
    return await work({ onProgress, signal: cancellation.signal });
  } finally {
    if (isTTY) process.stderr.write(CLEAR_LINE);
  }
}
