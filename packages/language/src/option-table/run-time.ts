/** Options for how a program is called, where it reads and writes, and what watches it run. */
import type { CompileOptions } from '../options';
import { accepted, type Effect, type FreeArgument, type OptionRow, refused } from './option-row';

/** LINKAGE concerns the calling conventions of C, where there is nothing to check. */
const CHECKS = ['ALL', 'BOUND', 'NUMERIC', 'PRM', 'ICONF', 'LINKAGE'];
const COUNT_PATTERN = /^\d{1,6}$/;
const DEFAULT_TRACE = 200;

export const runTimeOptions: readonly OptionRow[] = [
  {
    name: 'CHECK',
    help: 'What is checked while the program runs: subscripts and lengths (BOUND), numeric data, or the parameters of calls (PRM) and of methods (ICONF).',
    forms: { NOCHECK: { checkBounds: false, check: undefined } },
    argument: {
      rule: `CHECK takes a message count, and any of ${CHECKS.join(', ')}`,
      examples: ['CHECK(ALL)', 'CHECK(BOUND)', 'CHECK(NUMERIC)', 'CHECK(PRM)'],
      read: checkEffect,
      spell: spellCheck,
    },
    whenAbsent: 'Bounds and debug options, in debug builds',
  },
  {
    name: 'TRACE',
    help: 'Keeps the last statements that ran, in a .TRC file.',
    forms: { TRACE: { trace: DEFAULT_TRACE }, NOTRACE: { trace: undefined } },
    argument: {
      spell: ({ trace }) => (trace ? `TRACE(${trace})` : undefined),
      rule: 'TRACE takes a count from 1 to 999999',
      examples: [],
      read: values =>
        COUNT_PATTERN.test(values.join()) && Number(values[0]) > 0 ? { trace: Number(values[0]) } : undefined,
    },
    whenAbsent: 'NOTRACE',
  },
  {
    name: 'COUNT',
    help: 'Writes how often each statement ran to the file that SYSCOUNT names.',
    forms: { COUNT: { count: true }, NOCOUNT: { count: undefined } },
    whenAbsent: 'NOCOUNT',
  },
  {
    name: 'PROFILE',
    help: 'Writes the time that each paragraph took to a .profile.json file.',
    forms: { PROFILE: { profile: true } },
    whenAbsent: 'No profile',
  },
  {
    name: 'COVERAGE',
    help: 'Counts statements and branches for the test runner.',
    forms: { COVERAGE: { coverage: true } },
    whenAbsent: 'Only when tests ask for it',
    isInert: true,
  },
  {
    name: 'MAIN',
    help: 'Marks the main program, where no project names one.',
    forms: {
      MAIN: { isMain: true },
      'MAIN(MAIN)': { isMain: true },
      'MAIN(WINMAIN)': { isMain: true },
      NOMAIN: { isMain: false },
    },
    whenAbsent: 'NOMAIN',
    isInert: true,
  },
  {
    name: 'DLOAD',
    help: 'Whether a program that CALL names by a literal is looked for in a library at run time, and need not be linked.',
    forms: { DLOAD: { loadsDynamically: true }, NODLOAD: { loadsDynamically: false } },
    whenAbsent: 'NODLOAD',
  },
  {
    name: 'SSIN',
    help: 'The variable that names a file for ACCEPT to read in place of the standard input.',
    argument: streamArgument('SSIN', 'SYSIN', 'INFILE', 'inputVariable'),
    whenAbsent: 'SSIN(SYSIN)',
  },
  {
    name: 'SSOUT',
    help: 'The variable that names a file for DISPLAY to write in place of the standard output.',
    argument: streamArgument('SSOUT', 'SYSOUT', 'OUTFILE', 'outputVariable'),
    whenAbsent: 'SSOUT(SYSOUT)',
  },
  {
    name: 'FILELIT',
    help: 'Whether a literal in ASSIGN is a path (LIT), or the name of a variable that holds one (ENV).',
    forms: { 'FILELIT(LIT)': { assignsLiteralsByName: false }, 'FILELIT(ENV)': { assignsLiteralsByName: true } },
    whenAbsent: 'FILELIT(LIT)',
  },
  {
    name: 'MODE',
    help: 'Whether ACCEPT gives a numeric item a number (STD), or the characters as they were typed, from the left (CCVS).',
    forms: { 'MODE(STD)': { acceptsNumbersAsText: false }, 'MODE(CCVS)': { acceptsNumbersAsText: true } },
    whenAbsent: 'MODE(STD)',
  },
  {
    name: 'THREAD',
    help: 'A run has one thread.',
    forms: { ...accepted('THREAD(SINGLE)'), ...refused('a run has one thread', 'THREAD(MULTI)') },
    whenAbsent: 'THREAD(SINGLE)',
    isInert: true,
  },
];

function streamArgument(
  option: string,
  standard: string,
  example: string,
  setting: 'inputVariable' | 'outputVariable',
): FreeArgument {
  return {
    rule: `${option} takes ${standard}, or a variable's name of up to eight letters and digits`,
    examples: [`${option}(${standard})`, `${option}(${example})`],
    read: values =>
      /^[A-Z][A-Z\d]{0,7}$/.test(values.join())
        ? { [setting]: values[0] === standard ? undefined : values[0] }
        : undefined,
    spell: options => `${option}(${options[setting] ?? standard})`,
  };
}

/** Each CHECK adds to those before it. With no kind named, it means ALL. */
function checkEffect(values: readonly string[], { check, checkBounds }: CompileOptions): Effect | undefined {
  const counts = values.filter(value => COUNT_PATTERN.test(value));
  const kinds = values.filter(value => CHECKS.includes(value));
  if (counts.length > 1 || counts.length + kinds.length < values.length) return undefined;
  const asks = (kind: string) => kinds.length === 0 || kinds.includes('ALL') || kinds.includes(kind);
  return {
    checkBounds: asks('BOUND') || checkBounds,
    check: {
      numbers: asks('NUMERIC') || check?.numbers === true,
      parameters: asks('PRM') || check?.parameters === true,
      conformance: asks('ICONF') || check?.conformance,
      messageLimit: counts.length > 0 ? Number(counts[0]) : (check?.messageLimit ?? 1),
    },
  };
}

function spellCheck({ check, checkBounds }: CompileOptions): string {
  const kinds = [checkBounds && 'BOUND', check?.numbers && 'NUMERIC', check?.parameters && 'PRM'].filter(Boolean);
  return kinds.length > 0 ? `CHECK(${kinds.join()})` : 'NOCHECK';
}
