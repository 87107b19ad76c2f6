/** How a call ends. */
import type { Ior, Value } from './types';

/** In the order of their numbers on the wire. */
export const COMPLETIONS = ['yes', 'no', 'maybe'] as const;
export type Completion = (typeof COMPLETIONS)[number];

export interface SystemFailure {
  readonly status: 'system-exception';
  /** Such as TRANSIENT. One that is not the standard's keeps its whole repository id. */
  readonly name: string;
  readonly minor: number;
  readonly completed: Completion;
  /** Why, in words. It does not travel. */
  readonly detail?: string;
}

export type Outcome =
  // `outputs` are the out and inout parameters, in order.
  | { readonly status: 'returned'; readonly result: Value; readonly outputs: readonly Value[] }
  | { readonly status: 'user-exception'; readonly id: string; readonly members: readonly Value[] }
  | SystemFailure;

/** A servant may also send its caller elsewhere. */
export type Answer = Outcome | { readonly status: 'forward'; readonly to: Ior };

export class SystemException extends Error {
  constructor(
    readonly exceptionName: string,
    readonly detail: string,
  ) {
    super(`${exceptionName}: ${detail}`);
  }
}

export function raise(name: string, detail: string): never {
  throw new SystemException(name, detail);
}

export function returned(result: Value = null, outputs: readonly Value[] = []): Outcome {
  return { status: 'returned', result, outputs };
}

export function systemFailure(name: string, completed: Completion, detail: string): SystemFailure {
  return { status: 'system-exception', name, minor: 0, completed, detail };
}

export function failureOf(error: unknown, completed: Completion): SystemFailure {
  return error instanceof SystemException
    ? systemFailure(error.exceptionName, completed, error.detail)
    : systemFailure('UNKNOWN', completed, error instanceof Error ? error.message : String(error));
}
