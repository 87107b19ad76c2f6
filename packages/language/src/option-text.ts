/** Compile options in NetCOBOL's spelling, as `--options` and `@OPTIONS` give them: `SRF(FIX),TRUNC`. */
import { optionTable } from './option-table';
import type { Effect, OptionRow } from './option-table/option-row';
import type { CompileOptions } from './options';

export interface AppliedOptions {
  readonly options: CompileOptions;
  /** One sentence for each option that was refused. The others have been applied. */
  readonly problems: readonly string[];
}

const OPTION_PATTERN = /([^\s,()]+)\s*(?:\(((?:"[^"]*"|[^()"])*)\))?/g;

/** Under each name that a row answers to: QUOTE and APOST, TRUNC and NOTRUNC. */
const rowsByName = new Map(
  optionTable.flatMap(row =>
    [row.name, ...Object.keys(row.forms ?? {})].map(form => [form.split('(')[0], row] as const),
  ),
);

export function applyOptionText(options: CompileOptions, text: string): AppliedOptions {
  if (/[()]/.test(text.replace(OPTION_PATTERN, ''))) {
    return { options, problems: ['The parentheses in these options do not match.'] };
  }
  const problems: string[] = [];
  for (const [, name, written] of text.matchAll(OPTION_PATTERN)) {
    const effect = effectOf(name.toUpperCase(), written, options);
    if (typeof effect === 'string') problems.push(effect);
    else options = { ...options, ...effect };
  }
  return { options, problems };
}

function effectOf(name: string, written: string | undefined, options: CompileOptions): Effect {
  const values = written?.split(',').map(value => value.trim().toUpperCase()) ?? [];
  const spelling = values.length > 0 ? `${name}(${values.join(',')})` : name;
  const row = rowsByName.get(name);
  if (!row) return `The compile option ${spelling} is not supported.`;
  const argument = name === row.name ? row.argument : undefined;
  const effect = row.forms?.[spelling] ?? argument?.read(values, options, written ?? '');
  if (effect === undefined) return `${spelling} is wrong: ${argument?.rule ?? `write ${alternatives(row)}`}.`;
  return typeof effect === 'string' ? `The compile option ${spelling} is not supported: ${effect}.` : effect;
}

/** The spellings that a row offers and that are not refused. */
export function optionChoices({ forms = {}, argument }: OptionRow): string[] {
  return [...(argument?.examples ?? []), ...Object.keys(forms).filter(form => typeof forms[form] !== 'string')];
}

function alternatives(row: OptionRow): string {
  const choices = optionChoices(row);
  return choices.length > 1 ? `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}` : choices.join();
}
