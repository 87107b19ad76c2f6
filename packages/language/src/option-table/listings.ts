/** Options for what the compiler writes: listings, messages and objects. */
import type { ListingPart } from '../options';
import { listOf, type OptionRow } from './option-row';

const WIDEST_LINE = 136;

export const listingOptions: readonly OptionRow[] = [
  {
    name: 'PRINT',
    help: 'Writes a listing of each source beside the built program, or in the folder that it names.',
    forms: { PRINT: { listingFolder: '' }, NOPRINT: { listingFolder: undefined } },
    argument: {
      spell: ({ listingFolder }) => (listingFolder ? `PRINT(${listingFolder})` : undefined),
      rule: 'write PRINT or PRINT(folder)',
      examples: [],
      read: (_, __, written) => (listOf(written).length === 1 ? { listingFolder: listOf(written)[0] } : undefined),
    },
    whenAbsent: 'NOPRINT',
  },
  partRow('SOURCE', 'listsSource', 'The listing shows the source, with each message under its line.'),
  partRow('COPY', 'listsCopybooks', 'The source in the listing includes the text of copybooks.'),
  partRow('XREF', 'listsReferences', 'The listing shows where each name is defined and used.'),
  partRow('MAP', 'listsDataMap', 'The listing shows the offset, length and kind of each data item.'),
  partRow('MESSAGE', 'listsOptions', 'The listing shows the options that held, and statistics.'),
  partRow('NUMBER', 'listsSequenceNumbers', 'The listing numbers lines by their sequence number areas.'),
  {
    name: 'LINECOUNT',
    help: 'The lines on a page of the listing. Up to 12 means no pages.',
    argument: {
      spell: ({ pageLength = 0 }) => `LINECOUNT(${pageLength})`,
      rule: 'LINECOUNT takes a number from 0 to 999',
      examples: ['LINECOUNT(0)', 'LINECOUNT(60)'],
      read: values => (/^\d{1,3}$/.test(values.join()) ? { pageLength: Number(values[0]) } : undefined),
    },
    whenAbsent: 'LINECOUNT(0)',
  },
  {
    name: 'LINESIZE',
    help: 'The width at which lines of the listing are folded. 0 means never.',
    argument: {
      spell: ({ pageWidth = 0 }) => `LINESIZE(${pageWidth})`,
      rule: 'LINESIZE takes 0, 80, or a number from 120 to 999',
      examples: ['LINESIZE(0)', 'LINESIZE(80)', 'LINESIZE(136)'],
      read: values =>
        /^(0|80|1[2-9]\d|[2-9]\d\d)$/.test(values.join())
          ? { pageWidth: Math.min(Number(values[0]), WIDEST_LINE) }
          : undefined,
    },
    whenAbsent: 'LINESIZE(0)',
  },
  {
    name: 'FLAG',
    help: 'The least severe messages that are shown: information, warnings or errors.',
    forms: {
      'FLAG(I)': { leastSeverity: 'info' },
      'FLAG(W)': { leastSeverity: 'warning' },
      'FLAG(E)': { leastSeverity: 'error' },
    },
    whenAbsent: 'FLAG(I)',
  },
];

function partRow(name: string, part: ListingPart, help: string): OptionRow {
  return { name, help, forms: { [name]: { [part]: true }, [`NO${name}`]: { [part]: false } }, whenAbsent: `NO${name}` };
}
