/** Operands, arithmetic expressions and conditions, with every name resolved and every abbreviation written out. */
import type { DataType, NationalEncoding } from '@cobol-studio/data-types';
import type { Span } from '../source/span';
import type { DataItem, Usage } from './data';
import type { MethodChoice, ObjectType, ObjectValue } from './objects';
import type { Argument } from './statements/call';

export interface NumberLiteral {
  readonly kind: 'number';
  /** The value is this divided by 10 to the power of `scale`, which is never negative. */
  readonly unscaled: bigint;
  readonly scale: number;
  /** As written, leading zeros included, for when the literal is used as text. */
  readonly digits: number;
  readonly hasSign: boolean;
}

/** How text is encoded, if it is national. */
export type National = NationalEncoding | false;

export interface TextLiteral {
  readonly kind: 'text';
  /** In the program's encoding, unless it is national. */
  readonly bytes: Uint8Array;
  readonly national: National;
  /** The bytes of an NX literal as they were written. */
  readonly codes?: Uint8Array;
  /** Its bytes are the characters 0 and 1. */
  readonly isBoolean?: boolean;
}

/** Repeats to the length of the other operand. A symbolic character is an `all`. */
export interface Figurative {
  readonly kind: 'figurative';
  readonly name: 'zero' | 'space' | 'quote' | 'high-value' | 'low-value' | 'null' | 'all';
  /** One repetition. HIGH-VALUE and LOW-VALUE follow the program's collating sequence. */
  readonly bytes: Uint8Array;
  readonly national: National;
  /** The bytes of an NX literal as they were written. */
  readonly codes?: Uint8Array;
  readonly isBoolean?: boolean;
}

export type Literal = NumberLiteral | TextLiteral | Figurative;

/** Reference modification, in characters counted from 1. */
export interface Slice {
  readonly start: Expression;
  readonly length?: Expression;
}

export interface Reference {
  readonly kind: 'reference';
  readonly item: DataItem;
  /** One for each of the item's enclosing tables, outermost first. An index-name is a reference like any other. */
  readonly subscripts: readonly Expression[];
  /** The P of `P -> ITEM`: where the item's record begins. */
  readonly pointer?: Expression;
  readonly slice?: Slice;
}

/** A function argument with the ALL subscript: each element in turn, the rightmost subscript varying fastest. */
export interface AllElements {
  readonly kind: 'all-elements';
  readonly item: DataItem;
  readonly subscripts: readonly (Expression | 'all')[];
}

export interface IntrinsicCall {
  readonly kind: 'intrinsic';
  /**
   * Upper case. TRIM with LEADING or TRAILING is named TRIM-LEADING or TRIM-TRAILING. AS-NATIONAL is the conversion of
   * an argument that meets national ones. AND, OR, EXOR and NOT are the operators of a boolean expression.
   */
  readonly name: string;
  readonly arguments: readonly (Expression | AllElements)[];
  readonly result: 'integer' | 'numeric' | 'alphanumeric' | 'national' | 'boolean';
  /** Of a national result. */
  readonly encoding?: NationalEncoding;
  readonly slice?: Slice;
}

/** Also an in-line invocation, and a property that is read. */
export interface UserFunctionCall {
  readonly kind: 'user-function';
  readonly name: string;
  readonly method?: MethodChoice;
  readonly arguments: readonly Argument[];
  /** The function's RETURNING item. */
  readonly result: {
    readonly type: DataType;
    readonly size: number;
    readonly usage?: Usage;
    readonly objectType?: ObjectType;
  };
  readonly slice?: Slice;
}

/** LENGTH OF, FUNCTION LENGTH and FUNCTION BYTE-LENGTH, where the length is known only at run time. */
export interface LengthOf {
  readonly kind: 'length-of';
  readonly operand: Expression;
  readonly unit: 'bytes' | 'characters';
}

export interface AddressOf {
  readonly kind: 'address-of';
  readonly reference: Reference;
}

/** ENTRY name, and ADDRESS OF PROGRAM: null when there is no such program. */
export interface ProgramAddress {
  readonly kind: 'program-address';
  readonly name: Expression;
}

export interface Operation {
  readonly kind: 'operation';
  readonly operator: '+' | '-' | '*' | '/' | '**';
  readonly left: Expression;
  readonly right: Expression;
}

export interface Negation {
  readonly kind: 'negation';
  readonly operand: Expression;
}

export type Expression =
  | Literal
  | Reference
  | IntrinsicCall
  | UserFunctionCall
  | LengthOf
  | AddressOf
  | ProgramAddress
  | ObjectValue
  | Operation
  | Negation;

export type RelationalOperator = '=' | '<>' | '<' | '<=' | '>' | '>=';

/** Condition-names and sign conditions become relations too. */
export interface Relation {
  readonly kind: 'relation';
  readonly operator: RelationalOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export type Condition =
  | Relation
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Condition[] }
  | { readonly kind: 'not'; readonly operand: Condition }
  | { readonly kind: 'constant'; readonly value: boolean }
  | { readonly kind: 'is-numeric'; readonly operand: Expression }
  /** ALPHABETIC and its kin, and classes from SPECIAL-NAMES. `members` has 256 entries, 1 for a member. */
  | { readonly kind: 'is-in-class'; readonly operand: Expression; readonly members: Uint8Array }
  /** A class of whole characters. `ranges` has the first and the last code point of each range, in rising order. */
  | { readonly kind: 'has-characters'; readonly operand: Expression; readonly ranges: readonly number[] }
  | { readonly kind: 'is-omitted'; readonly parameter: DataItem }
  | { readonly kind: 'switch-is-on'; readonly switchNumber: number };

/** Where a name is used, for navigation. */
export interface NameUse<Target> {
  readonly span: Span;
  readonly target: Target;
  readonly access: 'read' | 'write';
}
