import type { ArithmeticStatement } from './arithmetic';
import type { CommunicationStatement } from './communication';
import type { ControlFlowStatement } from './control-flow';
import type { DataMovementStatement } from './data-movement';
import type { InputOutputStatement } from './input-output';
import type { ExecBlock, Node, Unsupported } from './node';
import type { InvokeStatement, RaiseStatement } from './objects';
import type { GenerateStatement, ReportControlStatement, SuppressStatement } from './report-writer';

export type Statement =
  | ArithmeticStatement
  | ControlFlowStatement
  | DataMovementStatement
  | InputOutputStatement
  | ReportControlStatement
  | GenerateStatement
  | SuppressStatement
  | CommunicationStatement
  | InvokeStatement
  | RaiseStatement
  | ExecBlock
  | Unsupported
  | InvalidStatement;

/** Text that was skipped after a syntax error, which has been reported. */
export interface InvalidStatement extends Node {
  readonly kind: 'invalid';
}

/** A pair of conditional phrases, such as ON SIZE ERROR and NOT ON SIZE ERROR. Each is absent unless written. */
export interface Handlers {
  readonly on?: readonly Statement[];
  readonly notOn?: readonly Statement[];
}
