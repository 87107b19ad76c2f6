import type { Expression, Reference } from '../expressions';
import type { Outcomes } from './statement';

export type DisplayDevice =
  'sysout' | 'console' | 'syserr' | 'command-line' | 'argument-number' | 'environment-name' | 'environment-value';

/** Also STOP with a literal, and SET ENVIRONMENT as a sequence of two. */
export interface Display {
  readonly kind: 'display';
  readonly operands: readonly Expression[];
  readonly device: DisplayDevice;
  readonly advancing: boolean;
  readonly exception: Outcomes;
}

export type AcceptSource =
  | 'sysin'
  | 'console'
  | 'date'
  | 'date-yyyymmdd'
  | 'day'
  | 'day-yyyyddd'
  | 'day-of-week'
  | 'time'
  | 'lines'
  | 'columns'
  | 'escape-key'
  | 'command-line'
  | 'argument-number'
  | 'argument-value'
  | 'environment-value';

export interface Accept {
  readonly kind: 'accept';
  /** Absent for ACCEPT OMITTED, which waits for a line. */
  readonly target?: Reference;
  readonly source: AcceptSource;
  /** The name in FROM ENVIRONMENT, whose source is `environment-value`. */
  readonly variable?: Expression;
  readonly exception: Outcomes;
}

export type ConsoleAction = Display | Accept;
