/**
 * How a debugger attaches. An ordinary debug build does not record its writes, so it waits before its first statement,
 * describes itself, and runs the recording twin that the adapter sends. The messages of messages.ts then follow.
 * Importing this file starts nothing.
 */
import { createHash } from 'node:crypto';
import type { RunDescription } from '../../environment/run-environment';
import type { AgentSettings } from '../messages';

export const ATTACH_VERSION = 1;
/** `PORT` or `HOST:PORT`. */
export const ATTACH_VARIABLE = 'COBSTUDIO_ATTACH';
export const TOKEN_VARIABLE = 'COBSTUDIO_ATTACH_TOKEN';

/** What the linker knew. */
export interface LinkedProgram {
  readonly mainProgram: string;
  readonly runtimePath: string;
  readonly run: RunDescription;
  readonly libraries: readonly string[];
}

/** The first message, from the program. */
export interface Greeting extends LinkedProgram {
  readonly version: number;
  readonly units: readonly { readonly name: string; readonly digest: string }[];
}

/** The second, from the adapter. */
export interface RecordingTwin {
  readonly text: string;
  readonly settings: AgentSettings;
  /** Otherwise the program runs on when the connection ends. */
  readonly endsWithDebugger: boolean;
}

export function codeDigest(code: string): string {
  return createHash('sha256').update(code.trim()).digest('hex');
}

/** The line that a waiting program writes to standard error. A token that the user chose is not repeated. */
export function announcement(url: string, madeToken: string | undefined): string {
  return `Waiting for the debugger at ${url}${madeToken === undefined ? '' : ` with the token ${madeToken}`}\n`;
}

export function readAnnouncement(line: string): { url: string; token: string } | undefined {
  const [, url, token] = /^Waiting for the debugger at (\S+) with the token (\S+)$/.exec(line) ?? [];
  return url ? { url, token } : undefined;
}
