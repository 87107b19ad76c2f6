import type { DataItem } from '../data';
import type { Expression, Reference } from '../expressions';
import type { Parameter } from '../program';
import type { Outcomes } from './statement';

export type Argument =
  | { readonly passing: 'reference'; readonly value: Reference }
  /** Whatever is not a data item is passed by content, unless BY VALUE was written. */
  | {
      readonly passing: 'content' | 'value';
      readonly value: Expression;
      /** The parameter of a method, to whose description the value is moved. */
      readonly convertedTo?: Pick<DataItem, 'type' | 'size' | 'holdsObjects' | 'bits'>;
    }
  | { readonly passing: 'omitted' };

export interface Call {
  readonly kind: 'call';
  /** A name, or a program pointer. */
  readonly program: Expression;
  readonly arguments: readonly Argument[];
  readonly returning?: Reference;
  /** RETURNING OMITTED, which leaves RETURN-CODE as it was. */
  readonly ignoresResult?: boolean;
  readonly exception: Outcomes;
}

export interface Cancel {
  readonly kind: 'cancel';
  readonly program: Expression;
}

/** It is always the first statement of a paragraph: one without a name is begun for it where need be. */
export interface Entry {
  readonly kind: 'entry';
  readonly name: string;
  readonly parameters: readonly Parameter[];
}

export type CallAction = Call | Cancel | Entry;
