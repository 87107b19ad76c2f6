/** `COBOL85.CBR`, for its form. */
import type { Problem } from './project';

export interface RuntimeVariable {
  readonly name: string;
  readonly value: string;
  readonly line: number;
}

export interface RuntimeSection {
  /** Empty for the common part, which is always there and first. Otherwise `PROGRAM` or `PROGRAM.ENTRY`. */
  readonly name: string;
  readonly variables: readonly RuntimeVariable[];
}

export interface RuntimeFile {
  readonly sections: readonly RuntimeSection[];
  readonly problems: readonly Problem[];
}

export type RuntimeFileEdit =
  /** Adds the variable, and the section, if need be. With `replaces`, it takes the line of that other variable. */
  | {
      readonly kind: 'set';
      readonly section: string;
      readonly name: string;
      readonly value: string;
      readonly replaces?: string;
    }
  | { readonly kind: 'remove'; readonly section: string; readonly name: string }
  | { readonly kind: 'add-section' | 'remove-section'; readonly section: string };
