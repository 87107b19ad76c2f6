/** Those who want to hear of the end of the run. A program that asks for no trace, count or test has none. */

export interface RunObserver {
  /** At STOP RUN, before any file is closed. It may throw to keep the run going. */
  stopping?(returnCode: number): void;
  /** `report` is what was written to standard error. */
  ended?(failure?: { readonly error: Error; readonly report: string }): void;
}

export const runObservers: RunObserver[] = [];
