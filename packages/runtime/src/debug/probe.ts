/** What a debug build calls before every statement. With no debugger attached it only notes where control is. */
import { type Dispatcher, frames } from '../control/dispatcher';

export interface Debugger {
  /** A unit is about to run for the first time. */
  unitLoaded(probe: Probe): void;
  /** Called before a marked statement, and before any while `attention` is set. True after `prepareJump`. */
  statementReached(probe: Probe, statement: number): boolean;
  /** Called while `attention` is set, each time round a loop that holds no statement of its own. */
  loopRepeated(probe: Probe, statement: number): boolean;
  /** An error is ending the run. The frames are still as they were. */
  runFailed(report: string): void;
  runEnded(status: number): void;
}

/** Its one element is not 0 while the debugger wants to see every statement. Another thread may set it. */
export const attention = new Int32Array(new SharedArrayBuffer(4));

let attached: Debugger | undefined;

export function attachDebugger(agent: Debugger): void {
  attached = agent;
}

export function attachedDebugger(): Debugger | undefined {
  return attached;
}

export class Probe {
  /** Not 0 for the statements that have a breakpoint. */
  readonly marks: Uint8Array;

  constructor(
    readonly unitName: string,
    statementCount: number,
    readonly dispatcher: Dispatcher,
    /** Where the unit's static areas begin. */
    readonly staticAddress: number,
    /** The addresses of its other areas. */
    readonly slots: Int32Array,
  ) {
    this.marks = new Uint8Array(statementCount);
    attached?.unitLoaded(this);
  }

  /** True when the paragraph must return JUMP instead of running the statement. */
  reach(statement: number): boolean {
    frames[frames.length - 1].statement = statement;
    if ((this.marks[statement] | attention[0]) === 0) return false;
    return attached?.statementReached(this, statement) ?? false;
  }

  /** Once round a loop of this statement. Only a request to pause can stop it. */
  revisit(statement: number): boolean {
    return attention[0] !== 0 && (attached?.loopRepeated(this, statement) ?? false);
  }
}
