import type { ScreenAttribute } from '../../syntax/tree';
import type { Expression, Reference } from '../expressions';
import type { Outcomes } from './statement';

export interface ScreenPlace {
  readonly line?: Expression;
  readonly column?: Expression;
  /** Both in one number: LLCC, or LLLCCC. */
  readonly at?: Expression;
  readonly atDigits?: number;
}

/** One occurrence of a screen item, with all that it inherits, or one operand. A group has no contents. */
export interface ScreenField extends ScreenPlace {
  /** It lies before the item that the statement names, and only moves the position. */
  readonly isSkipped?: boolean;
  /** Holds what is shown and typed. Without it, `source` is shown as the console would show it. */
  readonly buffer?: Reference;
  readonly source?: Expression;
  readonly target?: Reference;
  /** 1 for PLUS, -1 for MINUS. */
  readonly lineDirection?: number;
  readonly columnDirection?: number;
  readonly foreground?: Expression;
  readonly background?: Expression;
  readonly size?: Expression;
  readonly prompt?: string;
  readonly attributes: readonly ScreenAttribute[];
}

/** An ACCEPT or a DISPLAY of a screen item, or with a position or attributes. */
export interface ScreenAction {
  readonly kind: 'screen';
  readonly verb: 'accept' | 'display';
  /** Where a screen item begins. Absent for other operands. */
  readonly origin?: ScreenPlace;
  readonly fields: readonly ScreenField[];
  /** In seconds. */
  readonly timeout?: Expression;
  readonly cursor?: Reference;
  /** CRT STATUS, or COB-CRT-STATUS. */
  readonly status?: Reference;
  readonly exception: Outcomes;
}
