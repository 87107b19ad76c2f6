/** The compile options of a project: which ones are offered, and how much it matters when one is not supported. */
import {
  applyOptionText,
  type CompileOptions,
  defaultOptions,
  dialects,
  optionChoices,
  optionTable,
} from '@cobol-studio/language';
import { ProjectError } from '../project-error';
import { readOptions } from '../options';
import type { CompileOptionHelp, EffectiveSettings, Overrides, Problem } from '../types';

export const compileOptionHelp: readonly CompileOptionHelp[] = optionTable
  .map(row => ({
    name: row.name,
    help: row.help,
    choices: row.isInert ? [] : optionChoices(row),
    whenAbsent: row.whenAbsent,
  }))
  .filter(({ choices }) => choices.length > 0);

/** A correct program computes the same without these. */
const DISPENSABLE = /^(CHECK|COUNT|TRACE|FORMEXT|FILELIB|AIMLIB|THREAD)\b/i;

/** Undefined when the compiler takes it. */
export function checkCompileOption(text: string): Pick<Problem, 'severity' | 'message'> | undefined {
  const refused = splitOptions(text).filter(option => applyOptionText(defaultOptions, option).problems.length > 0);
  if (refused.length === 0) return undefined;
  const message = applyOptionText(defaultOptions, text).problems.join(' ');
  if (refused.every(option => DISPENSABLE.test(option))) {
    return { severity: 'warning', message: `${message} The project is built without it.` };
  }
  return { severity: 'error', message };
}

/** At the commas and blanks outside parentheses. */
export function splitOptions(text: string): string[] {
  return text.match(/[^\s,(]+(?:\s*\((?:"[^"]*"|[^)])*\)?)?|\([^)]*\)?/g) ?? [];
}

/** What is wrong in the project's own options has been reported with the project. */
export function compileOptionsOf(
  settings: EffectiveSettings,
  { dialect, optionText = '' }: Overrides,
  isDebugBuild = false,
): CompileOptions {
  const base =
    dialect === undefined ? { ...defaultOptions, dialect: dialects[settings.dialect] } : readOptions(dialect);
  let options: CompileOptions = { ...base, columnUnit: settings.columns };
  const texts = [...(isDebugBuild ? settings.debugOptions : []), ...settings.options];
  for (const text of texts.flatMap(splitOptions)) options = applyOptionText(options, text).options;
  const overridden = applyOptionText(options, optionText);
  if (overridden.problems.length > 0) throw new ProjectError(overridden.problems.join(' '));
  return overridden.options;
}
