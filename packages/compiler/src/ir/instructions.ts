/** The statements of the intermediate form: structured control flow within a paragraph, and transfers between them. */
import type { Paragraph, Program, Span } from '@cobol-studio/language';
import type { Value, Variable } from './values';

/** Paragraphs are numbered from 1 across a whole unit. */
export interface Range {
  readonly first: number;
  readonly last: number;
}

export type Instruction =
  | { readonly kind: 'evaluate'; readonly value: Value }
  /** One statement of the source. `site` is its position in the unit's `sites`. */
  | { readonly kind: 'statement'; readonly site: number; readonly body: Block }
  | { readonly kind: 'if'; readonly test: Value; readonly whenTrue: Block; readonly whenFalse: Block }
  /** A loop repeats until it is left. */
  | { readonly kind: 'block' | 'loop'; readonly label: string; readonly body: Block }
  | { readonly kind: 'leave'; readonly label: string }
  /** `targets` are all the paragraphs that the value may name. */
  | { readonly kind: 'go-to'; readonly paragraph: Value; readonly targets: readonly number[] }
  | { readonly kind: 'perform'; readonly range: Range }
  | { readonly kind: 'exit-paragraph' }
  | { readonly kind: 'exit-program' }
  /** Only in a routine that is not a paragraph: runs the program's body from this paragraph on. */
  | { readonly kind: 'run-program'; readonly range: Range }
  | { readonly kind: 'return'; readonly value: Value };

export type Block = readonly Instruction[];

/** What becomes one JavaScript function. */
export interface Routine {
  readonly name: string;
  readonly temporaryCount: number;
  readonly body: Block;
}

/** A place where a debugger can stop and an error can be reported. */
export interface Site {
  readonly span: Span;
  readonly program: Program;
  readonly paragraph: Paragraph;
  /** The paragraph's number in the unit. */
  readonly paragraphNumber: number;
}

/** Made once, when the unit is loaded. One without a value is a variable. */
export interface Declaration {
  readonly name: Variable;
  readonly value?: Value;
}
