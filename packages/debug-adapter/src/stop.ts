/** One stop of the program: why, where, and the way to its data. */
import type { AgentStop, StopCause } from '@cobol-studio/runtime';
import type { DataBreakpoints } from './breakpoints/data';
import { type Frame, framesOf } from './call-stack';
import { StoppedStorage } from './data/stopped-storage';
import type { Viewpoint } from './data/variable';
import type { AgentLink } from './launch/agent-link';
import type { ProgramMap } from './program-map';
import { refuse } from './refusal';

export class Stop {
  readonly cause: StopCause;
  /** Innermost first. */
  readonly frames: readonly Frame[];
  readonly stepsBack: number;
  readonly canJump: boolean;
  readonly storage: StoppedStorage;
  /** What the user should be told, beyond the place. */
  readonly explanation: string | undefined;

  constructor(stop: AgentStop, map: ProgramMap, agent: AgentLink, watches: DataBreakpoints) {
    this.cause = stop.cause;
    this.frames = framesOf(stop, map);
    this.stepsBack = stop.stepsBack;
    this.canJump = stop.canJump && stop.stepsBack === 0;
    this.storage = new StoppedStorage(agent, stop.stepsBack > 0);
    this.explanation = explain(stop.cause, watches);
  }

  /** From the frame at that depth, or else the innermost. */
  viewFrom(depth?: number): Viewpoint {
    const scope = depth ? this.frames.find(frame => frame.depth === depth) : this.frames.at(0);
    return { storage: this.storage, scope: scope ?? refuse('That frame is no longer on the stack.') };
  }
}

function explain(cause: StopCause, watches: DataBreakpoints): string | undefined {
  switch (cause.reason) {
    case 'event':
      return cause.message;
    case 'history-start':
      return 'The history goes no further back.';
    case 'breakpoint':
      return cause.problem && `Stopped at a breakpoint because ${cause.problem}.`;
    case 'change':
      return (
        cause.changes.map(change => watches.describe(change)).join('\n') + (cause.problem ? `; ${cause.problem}` : '')
      );
    default:
      return undefined;
  }
}
