/** What the table says about one compile option. */
import type { CompileOptions } from '../options';

/** What an option changes, or the reason why it is refused. */
export type Effect = Partial<CompileOptions> | string;

export interface OptionRow {
  readonly name: string;
  /** What it does here, for the IDE's form. */
  readonly help: string;
  /** Whole spellings, in capitals and without blanks, such as `NOTRUNC` and `TAB(4)`. */
  readonly forms?: Readonly<Record<string, Effect>>;
  /** For what `forms` cannot list: a number, a name, a folder. */
  readonly argument?: FreeArgument;
  readonly whenAbsent: string;
  /** It is accepted, but a project gains nothing by it, so the IDE does not offer it. */
  readonly isInert?: boolean;
}

export interface FreeArgument {
  /** Completes "SRF(CARD) is wrong: ...". */
  readonly rule: string;
  /** Whole spellings that the IDE offers. */
  readonly examples: readonly string[];
  /** `values` are in capitals, split at commas; `written` is all between the parentheses. Undefined if they are wrong. */
  read(values: readonly string[], options: CompileOptions, written: string): Effect | undefined;
  /** For listings: the spelling that would give these options, if it takes an argument. */
  spell?(options: CompileOptions): string | undefined;
}

/** Spellings that are accepted and change nothing. */
export function accepted(...spellings: string[]): Record<string, Effect> {
  return Object.fromEntries(spellings.map(spelling => [spelling, {}]));
}

export function refused(reason: string, ...spellings: string[]): Record<string, Effect> {
  return Object.fromEntries(spellings.map(spelling => [spelling, reason]));
}

/** `one;"two, too"`. */
export function listOf(written: string): string[] {
  const entries = written.match(/(?:"[^"]*"|[^;"])+/g) ?? [];
  return entries.map(entry => entry.replaceAll('"', '').trim()).filter(Boolean);
}
