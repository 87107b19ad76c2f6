/** What passes between `cobstudio serve` and one of its workers: lines of JSON on descriptor 3. Bytes are in base 64. */

/** The value of COBSTUDIO_WORKER, which makes a built program a worker. */
export interface WorkerPlan {
  /** Its section of `COBOL85.CBR` applies. */
  readonly mainProgram: string;
  readonly startHook?: string;
  readonly endHook?: string;
  readonly keepsStorage: boolean;
  /** A worker whose server has died ends itself when a call has taken this long. */
  readonly abandonedMilliseconds: number;
}

/** Each `call` is followed by a `finish`, so nothing is committed before its answer is known to be sound. */
export type WorkerOrder =
  | { readonly kind: 'call'; readonly program: string; readonly parameters: readonly string[] }
  | { readonly kind: 'finish'; readonly ending: 'commit' | 'rollback' };

export type WorkerReport =
  | { readonly kind: 'ready' }
  | {
      readonly kind: 'returned';
      readonly returnCode: number;
      readonly parameters: readonly string[];
      readonly result: { readonly number: string } | { readonly bytes: string };
    }
  | {
      readonly kind: 'finished';
      readonly commitFailure?: { readonly state: string; readonly message: string };
      readonly hasLostConnection: boolean;
    }
  /** The last words of a worker that is ending of its own accord. */
  | { readonly kind: 'ending'; readonly cause: 'stop-run' | 'run-time-error' };
