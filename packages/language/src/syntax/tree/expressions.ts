import type { Name, Node, QualifiedName } from './node';
import type { ObjectSuffix } from './objects';

export interface NumericLiteral extends Node {
  readonly kind: 'numeric-literal';
  /** `-012.50`: the sign if written, then every digit as written. The point is always `.`. H"FF" gives `255`. */
  readonly text: string;
  /** The power of ten of a floating literal: `1.5E-3` has text `1.5` and exponent -3. */
  readonly exponent?: number;
}

/** A quoted literal. Z"..." has its NUL appended. */
export interface StringLiteral extends Node {
  readonly kind: 'string-literal';
  /** National for N and NC (and G); boolean for B and BX, whose value is a string of 0 and 1. */
  readonly category: 'alphanumeric' | 'national' | 'boolean';
  /** The characters, with doubled quotes undone. */
  readonly value: string;
}

/** X"..." or NX"...": bytes, which no character set converts. */
export interface HexLiteral extends Node {
  readonly kind: 'hex-literal';
  readonly category: 'alphanumeric' | 'national';
  readonly bytes: readonly number[];
}

export type Figurative = 'ZERO' | 'SPACE' | 'HIGH-VALUE' | 'LOW-VALUE' | 'QUOTE' | 'NULL';

/** Also `ALL SPACES`, where ALL adds nothing. */
export interface FigurativeConstant extends Node {
  readonly kind: 'figurative';
  readonly value: Figurative;
}

/** `ALL "ab"`. A reference names a symbolic character or a constant. */
export interface AllLiteral extends Node {
  readonly kind: 'all-literal';
  readonly literal: StringLiteral | HexLiteral | NumericLiteral | Concatenation | Reference;
}

/** `"a" & X"0A" & NAME`. A reference names a constant. */
export interface Concatenation extends Node {
  readonly kind: 'concatenation';
  readonly parts: readonly (Literal | Reference)[];
}

export type Literal = NumericLiteral | StringLiteral | HexLiteral | FigurativeConstant | AllLiteral | Concatenation;

/** `(start : length)`. */
export interface ReferenceModifier extends Node {
  readonly start: Expression;
  readonly length?: Expression;
}

/** `TABLE (ALL)`, in the argument of a function. */
export interface AllSubscript extends Node {
  readonly kind: 'all-subscript';
}

/** `(I +1)` is two arguments, the second a signed literal; `(I + 1)` and `(I+1)` are one. */
export type Argument = Expression | AllSubscript | Omitted;

export interface Omitted extends Node {
  readonly kind: 'omitted';
}

/**
 * Any use of a name as an operand: a data item, index, condition, constant, symbolic character, mnemonic, file or
 * special register (RETURN-CODE, LINAGE-COUNTER OF F, DEBUG-ITEM), or a function that REPOSITORY frees of FUNCTION.
 */
export interface Reference extends QualifiedName {
  readonly kind: 'reference';
  /** The P of `P -> ITEM`. */
  readonly pointer?: Reference;
  /** Subscripts, or the arguments if the name is a function's. */
  readonly subscripts: readonly Argument[];
  /** They come between the subscripts and the modifier. Never empty. */
  readonly suffixes?: readonly ObjectSuffix[];
  readonly modifier?: ReferenceModifier;
}

export interface FunctionCall extends Node {
  readonly kind: 'function-call';
  readonly name: Name;
  readonly arguments: readonly Argument[];
  /** The last word in `TRIM(A LEADING)`. */
  readonly side?: 'LEADING' | 'TRAILING';
  readonly modifier?: ReferenceModifier;
}

/** `LENGTH OF x` and `BYTE-LENGTH OF x`. */
export interface LengthOf extends Node {
  readonly kind: 'length-of';
  readonly operand: Operand;
}

export interface AddressOf extends Node {
  readonly kind: 'address-of';
  readonly item: Reference;
}

/** `ENTRY "NAME"` or `ADDRESS OF PROGRAM "NAME"`. */
export interface ProgramAddress extends Node {
  readonly kind: 'program-address';
  readonly program: Operand;
}

export type Operand = Literal | Reference | FunctionCall | LengthOf | AddressOf | ProgramAddress;

export interface UnaryExpression extends Node {
  readonly kind: 'unary';
  readonly operator: '+' | '-';
  readonly operand: Expression;
}

export interface BinaryExpression extends Node {
  readonly kind: 'binary';
  readonly operator: '+' | '-' | '*' | '/' | '**';
  readonly left: Expression;
  readonly right: Expression;
}

/** Parentheses show only in the shape of the tree. */
export type Expression = Operand | UnaryExpression | BinaryExpression;

/** Only in COMPUTE. NOT has one operand, and the others two. */
export interface BooleanOperation extends Node {
  readonly kind: 'boolean-operation';
  readonly operator: 'AND' | 'OR' | 'EXOR' | 'NOT';
  readonly operands: readonly (Expression | BooleanOperation)[];
}

/** `A` or `A THRU B`, in VALUE, CLASS and ALPHABET clauses. */
export interface ValueRange extends Node {
  readonly from: Expression;
  readonly through?: Expression;
}

/** `ASCENDING KEY A B`. In a table SORT the names may be left out. */
export interface KeyPhrase extends Node {
  readonly order: 'ASCENDING' | 'DESCENDING';
  readonly names: readonly QualifiedName[];
}
