/** Options for how source text is found and read. */
import type { CompileOptions, SourceFormat } from '../options';
import { accepted, type Effect, listOf, type OptionRow, refused } from './option-row';

const FORMATS: readonly SourceFormat[] = ['FIX', 'VAR', 'FREE'];

export const sourceOptions: readonly OptionRow[] = [
  {
    name: 'SRF',
    help: 'The reference format of sources, then of copybooks. FIX ends at column 72, VAR runs on, and FREE has no areas.',
    argument: {
      spell: ({ sourceFormat, copybookFormat = sourceFormat }) =>
        sourceFormat && `SRF(${sourceFormat},${copybookFormat})`,
      rule: 'SRF takes one or two of FIX, VAR and FREE',
      examples: FORMATS.flatMap(source => [`SRF(${source})`, ...FORMATS.map(copybook => `SRF(${source},${copybook})`)]),
      read: values =>
        values.length >= 1 && values.length <= 2 && values.every(isFormat)
          ? { sourceFormat: values[0], copybookFormat: values[1] }
          : undefined,
    },
    whenAbsent: 'Detected for each file',
  },
  {
    name: 'TAB',
    help: 'The distance between tab stops.',
    forms: { 'TAB(4)': { tabWidth: 4 }, 'TAB(8)': { tabWidth: 8 } },
    whenAbsent: 'TAB(8)',
  },
  {
    name: 'ALPHAL',
    help: 'Whether letter case tells names apart: never (ALL), in literals that name programs (WORD), or always (NOALPHAL).',
    forms: {
      'ALPHAL(ALL)': { foldedNames: 'all' },
      ALPHAL: { foldedNames: 'all' },
      'ALPHAL(WORD)': { foldedNames: 'words' },
      NOALPHAL: { foldedNames: 'none' },
    },
    whenAbsent: 'As the dialect says',
  },
  {
    name: 'QUOTE',
    help: 'Whether the figurative constant QUOTE is a quotation mark or an apostrophe.',
    forms: { QUOTE: { apostrophe: false }, APOST: { apostrophe: true } },
    whenAbsent: 'QUOTE',
  },
  {
    name: 'CURRENCY',
    help: 'The currency symbol of a program with no CURRENCY SIGN clause. The backslash is the yen sign of Shift_JIS.',
    forms: {
      'CURRENCY($)': { currencySymbol: '$' },
      'CURRENCY(\\)': { currencySymbol: '\\' },
      'CURRENCY(¥)': { currencySymbol: '\\' },
    },
    whenAbsent: 'CURRENCY($)',
  },
  {
    name: 'DEFINE',
    help: 'A variable for >>IF. Put your own name and value in place of these.',
    argument: { rule: 'write DEFINE(NAME=VALUE)', examples: ['DEFINE(NAME=VALUE)'], read: defineEffect },
    whenAbsent: 'None is defined',
  },
  {
    name: 'LIB',
    help: 'Folders of copybooks, with semicolons between them. They are searched after those of -I.',
    argument: {
      rule: 'write LIB(folder;folder)',
      examples: [],
      read: (_, __, written) => (listOf(written).length > 0 ? { copybookFolders: listOf(written) } : undefined),
    },
    whenAbsent: 'No further folders',
  },
  {
    name: 'LANGLVL',
    help: 'Programs are always read by the rules of COBOL-85.',
    forms: {
      ...accepted('LANGLVL(85)'),
      ...refused('only the rules of COBOL-85 are followed', 'LANGLVL(74)', 'LANGLVL(68)'),
    },
    whenAbsent: 'LANGLVL(85)',
    isInert: true,
  },
];

function isFormat(value: string): value is SourceFormat {
  return FORMATS.some(format => format === value);
}

function defineEffect(values: readonly string[], { definitions }: CompileOptions): Effect | undefined {
  const pairs = values.map(value => value.split(/\s*=\s*/));
  if (pairs.length === 0 || pairs.some(pair => pair.length > 2 || pair.includes(''))) return undefined;
  return { definitions: { ...definitions, ...Object.fromEntries(pairs.map(([name, value = '1']) => [name, value])) } };
}
