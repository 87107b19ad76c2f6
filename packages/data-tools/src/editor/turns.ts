/** Keeps an editor's calls from disturbing each other: reads overlap, edits queue, and a save has the file alone. */
import type { Control } from '../pacer';

type Action<Result> = (control: Control) => Result | Promise<Result>;

export class Turns {
  private lastEdit: Promise<unknown> = Promise.resolve();
  private lastAlone: Promise<unknown> = Promise.resolve();
  private readonly reads = new Map<Promise<unknown>, AbortController>();

  /** It is cancelled if a save or a reload begins, since what it finds would be out of date. */
  async read<Result>(control: Control, action: Action<Result>): Promise<Result> {
    const own = new AbortController();
    const signal = control.signal ? AbortSignal.any([control.signal, own.signal]) : own.signal;
    const result = this.lastAlone.then(() => action({ ...control, signal }));
    this.reads.set(result, own);
    try {
      return await result;
    } finally {
      this.reads.delete(result);
    }
  }

  edit<Result>(control: Control, action: Action<Result>): Promise<Result> {
    const result = this.lastEdit.then(() => action(control));
    this.lastEdit = Promise.allSettled([result]);
    return result;
  }

  alone<Result>(control: Control, action: Action<Result>): Promise<Result> {
    for (const read of this.reads.values()) read.abort();
    this.lastEdit = Promise.allSettled([this.lastEdit, ...this.reads.keys()]);
    const result = this.edit(control, action);
    this.lastAlone = this.lastEdit;
    return result;
  }
}
