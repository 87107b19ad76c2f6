/** What the two ends of a bridge share. */
import type { MessagePort } from 'node:worker_threads';

export interface BridgeSettings {
  readonly mailbox: MessagePort;
  /** Its one element is raised by one for each message that is sent to the program's thread. */
  readonly signal: Int32Array;
  /** See `findLibrariesFrom`. */
  readonly productFile: string | undefined;
}

/** A `fault` is an exception that the service let out. What a program can handle belongs in the reply. */
export type Answer<Reply> = { readonly reply: Reply } | { readonly fault: string };
