import type { RoundingMode } from '@cobol-studio/data-types';
import type { DataItem, SortKey } from '../data';
import type { Expression, Reference } from '../expressions';
import type { Outcomes } from './statement';

/** MOVE, SET of a condition-name, index or pointer, and one pair of a MOVE CORRESPONDING. */
export interface Move {
  readonly kind: 'move';
  readonly source: Expression;
  readonly targets: readonly Reference[];
  /** MOVE CONVERSION, with the registers that tell how it went. */
  readonly conversion?: { readonly status: Reference; readonly size: Reference };
}

export interface Receiver {
  readonly target: Reference;
  /** Absent without ROUNDED. */
  readonly rounding?: RoundingMode;
}

/** The value is worked out once. With an operator, each receiver becomes `receiver operator value`. */
export interface Computation {
  readonly value: Expression;
  readonly operator?: '+' | '-' | '*' | '/';
  readonly receivers: readonly Receiver[];
}

/** ADD, SUBTRACT, MULTIPLY, DIVIDE, COMPUTE, and SET UP or DOWN. CORRESPONDING has a computation for each pair. */
export interface Arithmetic {
  readonly kind: 'arithmetic';
  readonly computations: readonly Computation[];
  readonly sizeError: Outcomes;
}

export interface DivideWithRemainder {
  readonly kind: 'divide-with-remainder';
  readonly dividend: Expression;
  readonly divisor: Expression;
  readonly quotient: Receiver;
  readonly remainder: Reference;
  readonly sizeError: Outcomes;
}

/** For one target. Each field is the target itself or an item below it, set in every occurrence. */
export interface Initialize {
  readonly kind: 'initialize';
  readonly target: Reference;
  readonly fields: readonly { readonly item: DataItem; readonly source: Expression }[];
}

export interface SetAddress {
  readonly kind: 'set-address';
  readonly record: DataItem;
  readonly address: Expression;
}

export interface SetSwitch {
  readonly kind: 'set-switch';
  readonly switchNumber: number;
  readonly on: boolean;
}

/** Either `record` or `size` is present. */
export interface Allocate {
  readonly kind: 'allocate';
  readonly record?: DataItem;
  readonly size?: Expression;
  readonly initialized: boolean;
  /** INITIALIZED TO. */
  readonly contents?: Expression;
  readonly returning?: Reference;
}

/** The target is a pointer, or a based record whose own storage is freed. */
export interface Free {
  readonly kind: 'free';
  readonly target: Reference | DataItem;
}

export interface SortTable {
  readonly kind: 'sort-table';
  readonly table: DataItem;
  /** For the tables around it. */
  readonly subscripts: readonly Expression[];
  readonly keys: readonly SortKey[];
  readonly collatingSequence?: Uint8Array;
}

export type DataAction =
  Move | Arithmetic | DivideWithRemainder | Initialize | SetAddress | SetSwitch | Allocate | Free | SortTable;
