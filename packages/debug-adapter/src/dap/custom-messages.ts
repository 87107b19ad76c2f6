/** What this adapter adds to the Debug Adapter Protocol. docs/debugging.md describes each. */

/** Names an item: by an expression in a frame (the innermost by default), or as a row of a `variables` response. */
export type ItemArguments =
  | { readonly expression: string; readonly frameId?: number }
  | { readonly variablesReference: number; readonly name: string };

export interface ItemDetails {
  /** As `evaluate` gives it. */
  readonly value: string;
  /** Such as `PIC S9(7)V99 COMP-3`. */
  readonly type?: string;
  /** These three are absent for what has no storage, such as a sum. `hex` and `text` cover the first 64 KiB. */
  readonly size?: number;
  /** Two upper-case digits for each byte. */
  readonly hex?: string;
  /** The bytes in the program's encoding, with a dot for whatever cannot be printed. */
  readonly text?: string;
}

export interface CustomRequests {
  'cobol/inspect': { arguments: ItemArguments; body: ItemDetails };
  /** Needs exactly two digits for each of the item's bytes. Blanks between them are ignored. */
  'cobol/setHex': { arguments: ItemArguments & { readonly hex: string }; body: ItemDetails };
  /** Gives the statement that made the change, and a `stopped` event follows. If there is none, it fails and stays. */
  'cobol/goToLastChange': { arguments: ItemArguments; body: { readonly path: string; readonly line: number } };
  /** Like `stepBack`, but passes over whole PERFORMs and CALLs. */
  'cobol/stepBackOver': { arguments: object; body: undefined };
}

export interface CustomEvents {
  /** Sent before `stopped` whenever the distance from the present changes, and with 0 on leaving the past. */
  'cobol/time': { readonly inPast: boolean; readonly stepsBack: number };
}
