/** Ends the run. The message is the cause alone: the program and the source line are added when it is reported. */
export class RunError extends Error {
  constructor(
    cause: string,
    /** NetCOBOL's number for it, and the item concerned. A program compiled with CHECK reports them. */
    readonly check: { readonly messageNumber?: string; readonly operand?: string } = {},
  ) {
    super(cause);
  }
}

export function fail(cause: string): never {
  throw new RunError(cause);
}
