/** `data print`, `describe` and `verify`, which only read. */
import { once } from 'node:events';
import path from 'node:path';
import {
  DataError,
  describeFile,
  describeLayout,
  type FileStatistics,
  type FileSummary,
  type LayoutDescription,
  printRecords,
  type PrintRequest,
  verifyFile,
} from '@cobol-studio/data-tools';
import { formatTable } from '../commands/table';
import { printProblems } from './convert';
import { dataFileOf, type DataFlags, layoutOf } from './flags';
import { withProgress } from './progress';

export type InspectFlags = DataFlags &
  Pick<PrintRequest, 'start' | 'count' | 'hex'> & { readonly json?: boolean; readonly progress?: boolean };

/** The bundles lie side by side. */
export const indexChecker = path.join(__dirname, 'index-checker.js');

export async function printCommand(file: string, flags: InspectFlags): Promise<number> {
  const { where, start, count, hex } = flags;
  let status = 0;
  try {
    for (const { text, isValid } of printRecords({ ...dataFileOf(file, flags), where, start, count, hex })) {
      if (!isValid) status = 1;
      if (!process.stdout.write(`${text}\n\n`)) await once(process.stdout, 'drain');
    }
  } catch (error) {
    // A pager that has been left is no failure.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  }
  return status;
}

export async function describeCommand(file: string | undefined, flags: InspectFlags): Promise<number> {
  const layout = layoutOf(flags);
  const summary =
    file === undefined
      ? undefined
      : await withProgress(flags.progress, control => describeFile(dataFileOf(file, flags), control));
  const description = summary ?? (layout && describeLayout(layout));
  if (!description) throw new DataError('usage', 'Give a file, a layout, or both.');
  const parts = [...(summary ? [formatSummary(summary)] : []), ...(layout ? formatViews(description) : [])];
  console.log(flags.json ? JSON.stringify(description, undefined, 2) : parts.join('\n\n'));
  return 0;
}

export async function verifyCommand(file: string, flags: InspectFlags): Promise<number> {
  const verdict = await withProgress(flags.progress, control =>
    verifyFile(dataFileOf(file, flags), indexChecker, control),
  );
  const { records, damage, problemCount } = verdict;
  if (flags.json) console.log(JSON.stringify(verdict, undefined, 2));
  else {
    printProblems(file, verdict, console.log);
    const outcome = `${file}: ${records} record(s), ${problemCount || 'no'} problem(s).`;
    console.log(damage.length > 0 ? [...damage, `${file} is damaged.`].join('\n') : outcome);
  }
  return damage.length + problemCount > 0 ? 1 : 0;
}

function formatSummary(summary: FileSummary & FileStatistics): string {
  const { format, size, records, recordLength, shortest, longest, keys } = summary;
  const lengths = records > 0 && shortest < recordLength ? ` (${shortest} to ${longest} in the file)` : '';
  const rows = [
    ['Organization', format],
    ['Size', `${size} bytes`],
    ['Records', String(records)],
    ['Record length', recordLength + lengths],
    ...keys.map(({ name, parts, duplicates }, index) => {
      const bytes = parts.map(({ offset, length }) => `${offset + 1}-${offset + length}`).join(' and ');
      return [
        index === 0 ? 'Record key' : 'Alternate key',
        `${name}, bytes ${bytes}${duplicates ? ', with duplicates' : ''}`,
      ];
    }),
  ];
  return rows.map(([label, value]) => label.padEnd(15) + value).join('\n');
}

function formatViews({ views }: LayoutDescription): string[] {
  return views.map(({ name, when, fields }) => {
    const rows = fields.map(field => [
      String(field.offset + 1),
      String(field.size),
      field.picture ?? '',
      field.usage,
      field.name,
    ]);
    return `${name}${when ? ` when ${when}` : ''}\n${formatTable([['Position', 'Bytes', 'Picture', 'Usage', 'Field'], ...rows])}`;
  });
}
