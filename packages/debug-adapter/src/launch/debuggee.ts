/** What a session needs of the program that it debugs, however that was started. */
import type { AgentEvent } from '@cobol-studio/runtime';
import type { AgentLink } from './agent-link';

/** How long a program may take to close its files once it has been told to end. */
export const GRACE_MILLISECONDS = 2000;

export interface DebuggeeListener {
  printed(stream: 'stdout' | 'stderr' | 'console', text: string): void;
  heard(event: AgentEvent): void;
  /** A terminal does not tell the status of a program that was killed. */
  ended(status: number | undefined): void;
}

export interface Debuggee {
  readonly agent: AgentLink;
  /** Whether its input comes from somewhere other than the debug console. */
  readonly isInTerminal: boolean;
  /** Returns when the program is waiting to be told to start. */
  start(): Promise<void>;
  /** Undefined ends the input. */
  type(line: string | undefined): void;
  /** The program closes its files if it can. */
  terminate(): Promise<void>;
  /** Lets a program that the session did not start run on, and ends any other. */
  leave(): Promise<void>;
}

export function signal(): { readonly given: Promise<void>; give(): void } {
  let give = () => {};
  const given = new Promise<void>(resolve => (give = resolve));
  return { given, give };
}
