/**
 * Checked statements. Each stands for one statement of the source and is one place for the debugger to stop.
 * Verbs that differ only in spelling share a kind: ADD and COMPUTE are both `arithmetic`.
 */
import type { Span } from '../../source/span';
import type { StatementDebuggingCall } from '../debugging';
import type { ObjectAction } from '../objects';
import type { CallAction } from './call';
import type { ConsoleAction } from './console';
import type { ControlAction } from './control';
import type { DataAction } from './data';
import type { FileAction } from './files';
import type { ReportAction } from './report-writer';
import type { ScreenAction } from './screens';
import type { SqlAction } from './sql';
import type { TextAction } from './text';

/** What is read without complaint but cannot be run, such as EXEC CICS. Building it is an error. */
export interface Unsupported {
  readonly kind: 'unsupported';
  readonly construct: string;
}

/** Several actions under one stop, such as a SET of two switches, or a WRITE with its FROM. */
export interface Sequence {
  readonly kind: 'sequence';
  readonly actions: readonly Action[];
  /** Done once, after `actions` but before any conditional phrase of theirs. It gives properties their new values. */
  readonly closing?: readonly Action[];
}

export type Action =
  | CallAction
  | ConsoleAction
  | ControlAction
  | DataAction
  | FileAction
  | ObjectAction
  | ReportAction
  | ScreenAction
  | SqlAction
  | TextAction
  | Sequence
  | Unsupported;

export type Statement = Action & {
  readonly span: Span;
  /** What USE FOR DEBUGGING adds to it. */
  readonly debuggingCalls?: readonly StatementDebuggingCall[];
};

/** A conditional phrase and its NOT form. A phrase that was not written is absent, not empty. */
export interface Outcomes {
  readonly onFailure?: readonly Statement[];
  readonly onSuccess?: readonly Statement[];
}
