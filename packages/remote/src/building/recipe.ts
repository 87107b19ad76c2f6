import type { Problem } from '@cobol-studio/project';
import type { Rule } from './makefile';

/** What one toolchain needs besides the user's files. Names are those on the server. */
export interface Recipe {
  readonly rules: readonly Rule[];
  /** The built file. */
  readonly output: string;
  /** Texts that we write, each with the local file that a message about it concerns. */
  readonly written: readonly { readonly name: string; readonly text: string; readonly about?: string }[];
  /** Further names under which a local file is sent. */
  readonly aliases: ReadonlyMap<string, string>;
  /** What precompilers write there, each with its local source. */
  readonly precompiled: ReadonlyMap<string, string>;
  readonly problems: readonly Problem[];
}
