import { setImmediate } from 'node:timers/promises';

const TIME_SLICE_MS = 15;

export class Cancelled extends Error {}

/** Work that may be long. It pauses now and then, so that other requests are served and it can be cancelled. */
export class Task {
  private sliceStart = performance.now();

  constructor(private readonly isCancelled: () => boolean = () => false) {}

  /** Any file may have changed by the time that this returns. */
  async pause(): Promise<void> {
    if (performance.now() - this.sliceStart > TIME_SLICE_MS) {
      await setImmediate();
      this.sliceStart = performance.now();
    }
    if (this.isCancelled()) throw new Cancelled();
  }
}
