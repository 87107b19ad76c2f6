/** The job, for the data tools, that gives a data file of Micro Focus the signs of NetCOBOL. */
import { closeSync, openSync, readSync } from 'node:fs';
import { MigrationError } from './types';

export interface DataMigrationRequest<Layout> {
  readonly input: string;
  readonly output: string;
  readonly format: 'fixed' | 'line';
  /** Where the records are described, as Micro Focus reads it. */
  readonly layout: Layout;
  readonly encoding?: string;
  readonly recordLength?: number;
  readonly replaces?: boolean;
}

/** How the 128-byte header of a variable, relative or indexed file begins, for short and for long records. */
const HEADER_STARTS = ['307e0000', '3000007c'];

export function dataMigration<Layout extends object>(request: DataMigrationRequest<Layout>) {
  const { input, output, format, layout, encoding, recordLength, replaces } = request;
  if (HEADER_STARTS.includes(firstBytesOf(input))) {
    throw new MigrationError(
      `${input} has the header of a variable, relative or indexed file of Micro Focus. Unload it to fixed records there first.`,
    );
  }
  return {
    from: { path: input, format, encoding, recordLength, signs: 'microfocus' },
    to: { path: output, format, encoding, recordLength, signs: 'netcobol' },
    layout: { ...layout, dialect: 'microfocus' },
    existing: replaces ? 'replace' : undefined,
  } as const;
}

function firstBytesOf(file: string): string {
  const descriptor = openSync(file, 'r');
  try {
    const bytes = Buffer.alloc(4);
    return bytes.toString('hex', 0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}
