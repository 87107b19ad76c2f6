/** Ends the run. The message is the cause alone: the program and the source line are added when it is reported. */
export class RunError extends Error {}

export function fail(cause: string): never {
  throw new RunError(cause);
}
