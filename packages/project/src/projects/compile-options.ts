/** The compile options of a project: which ones are offered, and how much it matters when one is not supported. */
import { applyOptionText, type CompileOptions, defaultOptions, dialects } from '@cobol-studio/language';
import { ProjectError } from '../project-error';
import { readOptions } from '../options';
import type { CompileOptionHelp, EffectiveSettings, Overrides, Problem } from '../types';

export const compileOptionHelp: readonly CompileOptionHelp[] = [
  {
    name: 'SRF',
    help: 'The reference format of sources, then of copybooks. FIX ends at column 72, VAR runs on, and FREE has no areas.',
    choices: ['FIX', 'VAR', 'FREE'].flatMap(source => [
      `SRF(${source})`,
      ...['FIX', 'VAR', 'FREE'].map(copybook => `SRF(${source},${copybook})`),
    ]),
    whenAbsent: 'Detected for each file',
  },
  { name: 'TAB', help: 'The distance between tab stops.', choices: ['TAB(4)', 'TAB(8)'], whenAbsent: 'TAB(8)' },
  {
    name: 'TRUNC',
    help: 'Whether a binary item is cut to the digits of its PICTURE, or holds all that its bytes can.',
    choices: ['TRUNC', 'NOTRUNC'],
    whenAbsent: 'As the dialect says',
  },
  {
    name: 'CHECK',
    help: 'What is checked while the program runs: subscripts and lengths (BOUND), numeric data, or the parameters of calls.',
    choices: ['CHECK(ALL)', 'CHECK(BOUND)', 'CHECK(NUMERIC)', 'CHECK(PRM)', 'NOCHECK'],
    whenAbsent: 'Bounds and debug options, in debug builds',
  },
  {
    name: 'TRACE',
    help: 'Keeps the last statements that ran, in a .TRC file.',
    choices: ['TRACE', 'NOTRACE'],
    whenAbsent: 'NOTRACE',
  },
  {
    name: 'COUNT',
    help: 'Writes how often each statement ran to the file that SYSCOUNT names.',
    choices: ['COUNT', 'NOCOUNT'],
    whenAbsent: 'NOCOUNT',
  },
  {
    name: 'QUOTE',
    help: 'Whether the figurative constant QUOTE is a quotation mark or an apostrophe.',
    choices: ['QUOTE', 'APOST'],
    whenAbsent: 'QUOTE',
  },
  {
    name: 'DEFINE',
    help: 'A variable for >>IF. Put your own name and value in place of these.',
    choices: ['DEFINE(NAME=VALUE)'],
    whenAbsent: 'None is defined',
  },
];

/** A correct program computes the same without these. */
const DISPENSABLE = /^(CHECK|COUNT|TRACE|FLOATCHK|REP|REPIN|FORMLIB|FORMEXT|FILELIB|AIMLIB|THREAD|NOSQLGRP)\b/i;

/** Undefined when the compiler takes it. */
export function checkCompileOption(text: string): Pick<Problem, 'severity' | 'message'> | undefined {
  const refused = splitOptions(text).filter(option => applyOptionText(defaultOptions, option).problems.length > 0);
  if (refused.length === 0) return undefined;
  const message = applyOptionText(defaultOptions, text).problems.join(' ');
  if (refused.every(option => DISPENSABLE.test(option))) {
    return { severity: 'warning', message: `${message} The project is built without it.` };
  }
  const advice = /^LIB\b/i.test(refused[0]) ? ' List the folders in "copybookFolders".' : '';
  return { severity: 'error', message: message + advice };
}

/** At the commas and blanks outside parentheses. */
export function splitOptions(text: string): string[] {
  return text.match(/[^\s,(]+(?:\s*\([^)]*\)?)?|\([^)]*\)?/g) ?? [];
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
