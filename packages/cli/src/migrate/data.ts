/** `migrate data`: joins the job of `migrate` to the engine of `data-tools`. */
import { statSync } from 'node:fs';
import { dataMigration, MigrationError } from '@cobol-studio/migrate';
import { runJob } from '../data/convert';
import { type DataFlags, layoutOf, parseRule } from '../data/flags';

export interface DataMigrationFlags extends Pick<
  DataFlags,
  'copybook' | 'program' | 'file' | 'include' | 'recordLength' | 'replace'
> {
  readonly layout?: string[];
  readonly format: 'fixed' | 'line';
  readonly encoding?: string;
}

export function migrateData(input: string, output: string, flags: DataMigrationFlags): Promise<number> {
  const layout = layoutOf({ ...flags, layout: flags.layout?.map(parseRule) });
  if (!layout) throw new MigrationError('Say where the signs are, with --copybook or --program.');
  const [from, to] = [input, output].map(file => statSync(file, { throwIfNoEntry: false }));
  if (!from?.isFile()) throw new MigrationError(`There is no file ${input}.`);
  if (from.dev === to?.dev && from.ino === to.ino)
    throw new MigrationError(`${output} is the original. Choose another file.`);
  const { format, encoding, recordLength, replace: replaces } = flags;
  return runJob(dataMigration({ input, output, format, layout, encoding, recordLength, replaces }), {});
}
