/** Long work stops now and then, to report its progress and to learn whether it was cancelled. */
import { setImmediate } from 'node:timers/promises';
import type { Progress } from './types/results';

export interface Control {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

const RECORDS_PER_PAUSE = 8192;

export class Pacer {
  private records = 0;

  constructor(private readonly control: Control) {
    control.signal?.throwIfAborted();
  }

  /** Counts a record, and tells whether a pause is due. */
  step(): boolean {
    return ++this.records % RECORDS_PER_PAUSE === 0;
  }

  async pause(fraction?: number): Promise<void> {
    this.control.onProgress?.({ records: this.records, fraction });
    await setImmediate();
    this.control.signal?.throwIfAborted();
  }
}
