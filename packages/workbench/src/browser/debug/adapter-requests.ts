import type { CustomRequests } from '@cobol-studio/debug-adapter';
import { type DebugSession, DebugState } from '@theia/debug/lib/browser/debug-session';
import type { DebugSessionManager } from '@theia/debug/lib/browser/debug-session-manager';
import { cobolDebugType } from '../cobol-language';

export type ItemArguments = CustomRequests['cobol/inspect']['arguments'];

export const isCobol = (session?: DebugSession) => session?.configuration.type === cobolDebugType;

export function stoppedCobolSession({ currentSession }: DebugSessionManager): DebugSession | undefined {
  return isCobol(currentSession) && currentSession?.state === DebugState.Stopped ? currentSession : undefined;
}

export async function ask<Command extends keyof CustomRequests>(
  session: DebugSession,
  command: Command,
  args: CustomRequests[Command]['arguments'],
): Promise<CustomRequests[Command]['body']> {
  const response = await session.sendCustomRequest(command, args);
  return response.body as CustomRequests[Command]['body'];
}

/** Theia rejects with the adapter's response, which is no Error. */
export function reasonOf(refusal: unknown): string {
  return (refusal as { message?: string } | undefined)?.message ?? String(refusal);
}

/** Redraws the views and toolbars. Theia ignores the protocol's `invalidated` event, and keeps what it has read. */
export function refreshViews(session: DebugSession): void {
  for (const frame of session.currentThread?.frames ?? []) frame['scopes'] = undefined;
  session['fireDidChange']();
}
