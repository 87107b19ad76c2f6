/** What the adapter needs in order to launch on a server. The command supplies it, since the adapter knows no SSH. */
import type { Duplex } from 'node:stream';
import type { SourceEncoding } from '@cobol-studio/language';
import type { Problem } from '@cobol-studio/project';
import type { Launch } from '../launch/configuration';

export interface RemoteListener {
  printed(stream: 'stdout' | 'stderr' | 'console', text: string): void;
  found(problem: Problem): void;
}

/** A program that waits for the debugger on the server's loopback. */
export interface RemoteProgram {
  readonly url: string;
  readonly token: string;
  /** Leads to that address. */
  readonly tunnel: Duplex;
  /** Its status, once all that it printed has been heard. Undefined when the connection was lost. */
  readonly ended: Promise<number | undefined>;
  /** Undefined ends the input. */
  type(line: string | undefined): void;
  /** Kills it if it still runs, and signs out. */
  close(): Promise<void>;
}

export interface RemoteServer {
  /** What sources are converted to on their way there. */
  readonly encoding?: SourceEncoding;
  /** Sends, builds and starts, unless `signal` ends that. Its errors are written for the user. */
  start(launch: Launch, listener: RemoteListener, signal: AbortSignal): Promise<RemoteProgram>;
}

export type FindServer = (name: string) => RemoteServer;
