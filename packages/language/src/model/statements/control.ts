import type { Span } from '../../source/span';
import type { DataItem } from '../data';
import type { Condition, Expression, Reference } from '../expressions';
import type { Paragraph, PerformRange } from '../program';
import type { Statement } from './statement';

export interface Branch {
  readonly span: Span;
  readonly condition: Condition;
  readonly body: readonly Statement[];
}

/** IF, and EVALUATE with each WHEN turned into a condition. The first branch that holds is taken. */
export interface Choice {
  readonly kind: 'choice';
  readonly branches: readonly Branch[];
  readonly otherwise: readonly Statement[];
}

export interface Varying {
  readonly variable: Reference;
  readonly from: Expression;
  readonly by: Expression;
  readonly until: Condition;
}

export type Repetition =
  | { readonly kind: 'once' }
  | { readonly kind: 'forever' }
  | { readonly kind: 'times'; readonly count: Expression }
  | { readonly kind: 'until'; readonly condition: Condition; readonly testAfter: boolean }
  /** VARYING, then each AFTER. */
  | { readonly kind: 'varying'; readonly levels: readonly Varying[]; readonly testAfter: boolean };

/** Out of line when it has a range; otherwise it runs its body. */
export interface Perform {
  readonly kind: 'perform';
  readonly range?: PerformRange;
  readonly body: readonly Statement[];
  readonly repetition: Repetition;
}

/** A section is named by its first paragraph. There is no target where ALTER has to supply one. */
export interface GoTo {
  readonly kind: 'go-to';
  readonly targets: readonly Paragraph[];
  readonly dependingOn?: Expression;
}

export interface Alter {
  readonly kind: 'alter';
  readonly paragraph: Paragraph;
  readonly target: Paragraph;
}

/** NEXT SENTENCE is the exit from a `sentence`. GOBACK is the exit from a `run`, whoever began it. */
export interface Exit {
  readonly kind: 'exit';
  readonly from: 'sentence' | 'cycle' | 'perform' | 'paragraph' | 'section' | 'program' | 'run';
}

/** RETURNING has become a move to RETURN-CODE before it, as for EXIT PROGRAM and GOBACK. */
export interface StopRun {
  readonly kind: 'stop-run';
}

/** CONTINUE and a bare EXIT. */
export interface Continue {
  readonly kind: 'continue';
}

export interface Search {
  readonly kind: 'search';
  readonly table: DataItem;
  readonly index: DataItem;
  /** The VARYING item, when it is not the index itself. */
  readonly companion?: Reference;
  readonly atEnd: readonly Statement[];
  readonly branches: readonly Branch[];
}

export interface SearchAll {
  readonly kind: 'search-all';
  readonly table: DataItem;
  readonly index: DataItem;
  /** In the order of the table's keys. */
  readonly tests: readonly { readonly key: Reference; readonly value: Expression; readonly descending: boolean }[];
  readonly atEnd: readonly Statement[];
  readonly body: readonly Statement[];
}

export type ControlAction = Choice | Perform | GoTo | Alter | Exit | StopRun | Continue | Search | SearchAll;
