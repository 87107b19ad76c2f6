/** Moving the program, and saying where it is. */
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { STOP_EVENTS } from '../breakpoints/events';
import { describeLocation } from '../program-map';
import { refuse } from '../refusal';
import { THREAD_ID } from './client';
import type { Body, Connection, Handlers } from './handler';

export function executionRequests(connection: Connection): Handlers {
  const { debugger: session } = connection;
  return {
    continue(): Body<Dap.ContinueResponse> {
      session.move({ distance: 'far' });
      return { allThreadsContinued: true };
    },
    next: () => session.move({ distance: 'over' }),
    stepIn: () => session.move({ distance: 'into' }),
    stepOut: () => session.move({ distance: 'out' }),
    stepBack: () => session.move({ distance: 'into', backwards: true }),
    'cobol/stepBackOver': () => session.move({ distance: 'over', backwards: true }),
    reverseContinue: () => session.move({ distance: 'far', backwards: true }),
    pause: () => session.pause(),

    gotoTargets(position: Dap.GotoTargetsArguments): Body<Dap.GotoTargetsResponse> {
      const { client } = connection;
      const targets = session
        .jumpTargets(client.positionOf(position.source, position))
        .map(({ number, location, paragraph }) => ({
          id: number + 1,
          label: [paragraph.name, describeLocation(location)].filter(part => part).join(', '),
          ...client.position(location),
        }));
      return { targets };
    },
    goto: ({ targetId }: Dap.GotoArguments) => session.jump(session.run.map.statements[targetId - 1]),

    threads(): Body<Dap.ThreadsResponse> {
      return { threads: [{ id: THREAD_ID, name: session.state ? session.run.map.units[0].outermost.name : 'COBOL' }] };
    },

    stackTrace({ startFrame = 0, levels }: Dap.StackTraceArguments): Body<Dap.StackTraceResponse> {
      const { frames } = session.stop;
      const stackFrames = frames
        .slice(startFrame, levels ? startFrame + levels : undefined)
        .map(({ depth, name, statement }) => ({ id: depth, name, ...connection.client.place(statement.location) }));
      return { stackFrames, totalFrames: frames.length };
    },

    exceptionInfo(): Body<Dap.ExceptionInfoResponse> {
      const { cause } = session.stop;
      if (cause.reason !== 'event') refuse('The program did not stop at an error.');
      const breakMode = cause.event === 'run-error' ? 'unhandled' : 'always';
      return { exceptionId: STOP_EVENTS[cause.event].title, description: cause.message, breakMode };
    },
  };
}
