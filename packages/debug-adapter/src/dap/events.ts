/** What the debugger has to tell, as the protocol's events. */
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import type { Breakpoint } from '../breakpoints/statement-breakpoints';
import type { CommandConsole } from '../console/command-console';
import { Stop } from '../stop';
import { THREAD_ID } from './client';
import type { CustomEvents } from './custom-messages';
import type { Connection } from './handler';

export type SendEvent = (event: string, body?: object) => void;

export function forwardEvents(connection: Connection, commands: CommandConsole, send: SendEvent): void {
  const { debugger: session } = connection;
  let stepsBack = 0;
  let appearsStopped = false;

  function announceTime(distance: number): void {
    if (distance === stepsBack) return;
    stepsBack = distance;
    send('cobol/time', { inPast: distance > 0, stepsBack } satisfies CustomEvents['cobol/time']);
  }

  function announceStop(stop: Stop): void {
    announceTime(stop.stepsBack);
    appearsStopped = true;
    send('stopped', stoppedBody(stop, session.breakpoints.all));
  }

  session.on('output', ({ category, text, location }) =>
    send('output', { category, output: text, ...(location && connection.client.place(location)) }),
  );
  session.on('breakpointChanged', breakpoint =>
    send('breakpoint', { reason: 'changed', breakpoint: connection.client.breakpoint(breakpoint) }),
  );
  session.on('stopped', stop => {
    const { cause, explanation } = stop;
    // The program prints the report of a run-time error itself.
    if (explanation && !(cause.reason === 'event' && cause.event === 'run-error')) session.say(explanation);
    // The stops in the midst of a command file are over before a client could look at them.
    if (!commands.isRunningFile) announceStop(stop);
  });
  commands.on('fileEnded', () => session.state instanceof Stop && announceStop(session.state));
  commands.on('dataChanged', () => connection.dataChanged());
  session.on('resumed', () => {
    // A client assumes this after its own request, but not after a console command or a restart.
    if (appearsStopped) send('continued', { threadId: THREAD_ID, allThreadsContinued: true });
    appearsStopped = false;
  });
  session.on('present', () => announceTime(0));
  session.on('ended', exitCode => {
    announceTime(0);
    if (exitCode !== undefined) send('exited', { exitCode });
    send('terminated');
  });
}

function stoppedBody(
  { cause, explanation, stepsBack }: Stop,
  breakpoints: readonly Breakpoint[],
): Dap.StoppedEvent['body'] {
  const body = { threadId: THREAD_ID, allThreadsStopped: true, text: explanation };
  const past = stepsBack > 0 && {
    description: `${stepsBack} ${stepsBack === 1 ? 'statement' : 'statements'} in the past`,
  };
  switch (cause.reason) {
    case 'breakpoint': {
      const isOnEntry = breakpoints.some(({ id, request }) => id === cause.ids[0] && typeof request.where === 'string');
      const reason = isOnEntry ? 'function breakpoint' : 'breakpoint';
      return { ...body, ...past, reason, hitBreakpointIds: [...cause.ids] };
    }
    case 'change':
      return { ...body, ...past, reason: 'data breakpoint', hitBreakpointIds: cause.changes.map(({ id }) => id) };
    case 'event':
      return { ...body, reason: cause.event === 'program-end' ? 'program end' : 'exception' };
    case 'history-start':
      return { ...body, ...past, reason: 'entry' };
    default:
      return { ...body, ...past, reason: cause.reason };
  }
}
