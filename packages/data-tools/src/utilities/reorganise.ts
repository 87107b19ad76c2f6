/** Writes an indexed file again with full pages, which gives back the room that changes have left unused. */
import { statSync } from 'node:fs';
import { copyIndexedEntries } from '@cobol-studio/runtime/data-access';
import { DataError } from '../data-error';
import { requireFile, whileLocked } from '../files/connect';
import { DraftFile } from '../files/draft-file';
import { organizationOf } from '../files/resolve';
import type { Control } from '../pacer';
import { checkInChildProcess } from './verify';

export interface ReorganiseRequest {
  readonly path: string;
  /** By default the file takes its own place. */
  readonly outputPath?: string;
  /** Whether another file at `outputPath` may be replaced. */
  readonly replace?: boolean;
}

export async function reorganise(
  { path, outputPath, replace = false }: ReorganiseRequest,
  checkerScript: string,
  control: Control = {},
): Promise<{ readonly sizeBefore: number; readonly sizeAfter: number }> {
  requireFile(path);
  if (organizationOf(path) !== 'indexed') throw new DataError('usage', `${path} is not an indexed file.`);
  const sizeBefore = statSync(path).size;
  const draft = new DraftFile(outputPath ?? path, replace || outputPath === undefined);
  try {
    if (draft.isDirect) throw new DataError('usage', 'An indexed file must be a file on a disk.');
    const damage = await checkInChildProcess(path, checkerScript, control);
    if (damage.length > 0) throw new DataError('damaged', `${damage.join(' ')} Nothing was written.`);
    whileLocked(path, 'input', from => whileLocked(draft.path, 'output', to => copyIndexedEntries(from, to)));
    draft.commit();
  } finally {
    draft.discard();
  }
  return { sizeBefore, sizeAfter: statSync(draft.target).size };
}
