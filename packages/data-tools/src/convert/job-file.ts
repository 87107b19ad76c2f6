/** A conversion kept as JSON. Its paths start at its own folder, so that it can move with its files. */
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { DataError } from '../data-error';
import { DraftFile, STANDARD_OUTPUT } from '../files/draft-file';
import { readSettingsText } from '../files/settings-text';
import type { ConversionJob, FileSettings, LayoutSource } from '../types/settings';

const FORMAT = 'cobol-studio-data-job';
const VERSION = 1;

export async function readJobFile(file: string): Promise<ConversionJob> {
  const refuse = (cause: string) => new DataError('invalid', `${file}: ${cause}`);
  const text = readSettingsText(file);
  let stored: Record<string, unknown>;
  try {
    stored = { ...(JSON.parse(text) as object) };
  } catch (error) {
    throw refuse(`this is not valid JSON: ${(error as Error).message}`);
  }
  const { format, version, ...rest } = stored;
  if (format !== FORMAT) throw refuse(`this is not a job file, whose "format" is "${FORMAT}".`);
  if (version !== VERSION)
    throw refuse(
      `its version is ${typeof version === 'object' ? 'no number' : JSON.stringify(version)}, and this release reads version ${VERSION}.`,
    );
  const checked = (await import('./job-schema')).checkJob(rest);
  if ('faults' in checked) throw refuse(checked.faults.join('; '));
  return withPaths(checked.job, each => path.resolve(path.dirname(file), each));
}

export function writeJobFile(file: string, job: ConversionJob, mayReplace = false): void {
  const portable = withPaths(job, each => path.relative(path.dirname(file), each).replaceAll(path.sep, '/') || '.');
  const draft = new DraftFile(file, mayReplace);
  try {
    writeFileSync(draft.path, `${JSON.stringify({ format: FORMAT, version: VERSION, ...portable }, undefined, 2)}\n`);
    draft.commit();
  } finally {
    draft.discard();
  }
}

function withPaths(job: ConversionJob, change: (path: string) => string): ConversionJob {
  const ofFile = (file: FileSettings): FileSettings => ({
    ...file,
    path: file.path === STANDARD_OUTPUT ? file.path : change(file.path),
    codeTable: file.codeTable && change(file.codeTable),
  });
  const ofLayout = (layout: LayoutSource | undefined): LayoutSource | undefined =>
    layout && {
      ...layout,
      copybook: layout.copybook && change(layout.copybook),
      program: layout.program && change(layout.program),
      includeFolders: layout.includeFolders?.map(change),
    };
  const { from, to, layout, outputLayout } = job;
  return { ...job, from: ofFile(from), to: ofFile(to), layout: ofLayout(layout), outputLayout: ofLayout(outputLayout) };
}
