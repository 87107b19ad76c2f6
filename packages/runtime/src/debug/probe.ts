/** All that the ordinary runtime knows of debugging. The debugger's own runtime, index.ts in this folder, has the rest. */
import { frames } from '../control/dispatcher';
import type { LibraryHeader } from '../control/library-format';

/** Either a text to load in the library's place, or the ordinary runtime with which to run it as it is. */
export interface LibraryForDebugger {
  readonly text?: string;
  readonly host?: { readonly runtime: object; readonly digest: string };
}

export interface Debugger {
  /** Must come before the runtime writes to storage through an address that it was given earlier. */
  recordOwnWrite(address: number, size: number): void;
  /** Waits for standard input without ceasing to listen to the adapter. Gives the number of bytes, 0 at the end. */
  readInput(buffer: Uint8Array): number;
  /** Answers the adapter, for a statement that waits long for something else. */
  attend(): void;
  /** An error is ending the run. The frames are still as they were, and `statement` counts within the last one's unit. */
  runFailed(report: string, statement: number | undefined): void;
  prepareLibrary(file: string, header: LibraryHeader): LibraryForDebugger;
  runEnded(status: number): void;
}

let attached: Debugger | undefined;

export function attachDebugger(agent: Debugger): void {
  attached = agent;
}

export function attachedDebugger(): Debugger | undefined {
  return attached;
}

/** What a debug build calls before every statement. With no debugger, it only notes where control is. */
export class Probe {
  /** True when the paragraph must jump instead of running the statement. */
  reach(statement: number): boolean {
    frames[frames.length - 1].statement = statement;
    return false;
  }

  /** Once round a loop that holds no statement. */
  revisit(): boolean {
    return false;
  }
}
