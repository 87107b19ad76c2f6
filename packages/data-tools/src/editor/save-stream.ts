/** Copies a sequential file with the editor's changes spliced in. Every other byte stays, line ends included. */
import { open } from 'node:fs/promises';
import { DataError } from '../data-error';
import type { DraftFile } from '../files/draft-file';
import { type Extent, extentOf, lineEndOf } from '../files/line-ends';
import { OutputBuffer } from '../files/output-buffer';
import type { StreamReader } from '../files/stream-reader';
import { lineOf, StreamWriter, usualLineEnd } from '../files/stream-writer';
import type { Control } from '../pacer';
import type { Change, Changes } from './changes';
import type { RecordIndex } from './record-index';

const COPY_SIZE = 2 ** 20;

export async function saveStream(
  index: RecordIndex,
  changes: Changes,
  draft: DraftFile,
  control: Control,
): Promise<void> {
  const { shape, total } = index;
  const added = changes.added().filter(({ id }) => !changes.byId.get(id)?.isDeleted);
  const touched = [...[...changes.byId.keys()].filter(id => id >= 0), ...added.map(({ before }) => before)];
  const ordinals = [...new Set(touched)].sort((one, other) => one - other);
  const extents = await extentsOf(index, ordinals, control);
  const lineEnd = lineEndOf(shape, extents.get(0)) ?? usualLineEnd(shape);

  const input = await open(shape.path);
  const output = new OutputBuffer(draft);
  const writer = new StreamWriter(shape, output, lineEnd);
  const { size } = await input.stat();
  const chunk = Buffer.allocUnsafe(COPY_SIZE);
  let position = 0;
  const copyUpTo = async (end: number) => {
    while (position < end) {
      const { bytesRead } = await input.read(chunk, 0, Math.min(end - position, chunk.length), position);
      if (bytesRead === 0) break;
      output.append(chunk.subarray(0, bytesRead));
      position += bytesRead;
      if (bytesRead === chunk.length) control.onProgress?.({ records: 0, fraction: position / size });
      control.signal?.throwIfAborted();
    }
  };
  const reachEnd = async (last: number) => {
    const extent = extents.get(last);
    if (!extent) return copyUpTo(size);
    if (changes.byId.get(last)?.isDeleted) return;
    if (shape.format === 'fixed' && extent.storedLength < shape.recordLength && !changes.byId.has(last)) {
      throw new DataError(
        'invalid',
        `record ${last + 1} is cut short. Mend or delete it before adding others after it.`,
      );
    }
    const isOpenLine = shape.format === 'line' && !lineEndOf(shape, extent);
    await copyUpTo(isOpenLine ? extent.start + extent.storedLength : extent.end);
    if (isOpenLine) output.append(lineEnd);
  };
  try {
    for (const ordinal of ordinals) {
      const extent = extents.get(ordinal);
      await (extent ? copyUpTo(extent.start) : reachEnd((total ?? 0) - 1));
      while (added[0]?.before === ordinal) {
        const { bytes } = changes.byId.get(added.shift()?.id ?? 0) as Change;
        writer.write(bytes, bytes.length);
      }
      const change = changes.byId.get(ordinal);
      if (!extent || !change) continue;
      const keepsLineEnd = shape.format === 'line' && !change.isDeleted;
      if (keepsLineEnd) output.append(lineOf(shape, change.bytes, change.bytes.length, extent.storedLength));
      else if (!change.isDeleted) writer.write(change.bytes, change.bytes.length);
      position = keepsLineEnd ? extent.start + extent.storedLength : extent.end;
    }
    await copyUpTo(size);
  } finally {
    await input.close();
    output.close();
  }
}

/** Of the records with these ordinals, the first record, and the last if something is added after it. */
async function extentsOf(
  index: RecordIndex,
  ordinals: readonly number[],
  control: Control,
): Promise<Map<number, Extent>> {
  const stored = ordinals.map(ordinal => (ordinal === index.total ? Math.max(ordinal - 1, 0) : ordinal));
  const extents = new Map<number, Extent>();
  await index.scanOnly(
    [...new Set([0, ...stored])],
    (reader, ordinal) => extents.set(ordinal, extentOf(reader as StreamReader)),
    control,
  );
  return extents;
}
