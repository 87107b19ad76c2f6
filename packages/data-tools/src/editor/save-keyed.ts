/** Applies the editor's changes to a copy of a relative or indexed file, which keeps its keys and their order. */
import { DataError } from '../data-error';
import type { DraftFile } from '../files/draft-file';
import { KeyedFile } from '../files/keyed-file';
import type { Place } from '../files/record-file';
import { type Control, Pacer } from '../pacer';
import type { Change, Changes } from './changes';
import type { RecordIndex } from './record-index';
import { rowError } from './row-error';

export async function saveKeyed(
  index: RecordIndex,
  changes: Changes,
  draft: DraftFile,
  control: Control,
): Promise<void> {
  const places = new Map<number, Place>();
  const ordinals = [...changes.byId.keys()].filter(id => id >= 0).sort((one, other) => one - other);
  await index.scanOnly(ordinals, (reader, ordinal) => places.set(ordinal, reader.place()), control);
  await draft.copyFrom(index.shape.path);
  const pacer = new Pacer(control);
  const file = new KeyedFile({ ...index.shape, path: draft.path }, 'i-o');
  const reach = (place: Place) => {
    file.seek(place);
    if (!file.next()) throw new DataError('damaged', `${draft.target}: a record cannot be found by its key.`);
  };
  try {
    // Records whose keys change are all taken out before any is put back, so that two may exchange keys.
    const moved: number[] = [];
    // From the end, so that a place among duplicates is still right when its turn comes.
    for (const [id, place] of [...places].reverse()) {
      const { bytes, isDeleted } = changes.byId.get(id) as Change;
      if (pacer.step()) await pacer.pause();
      reach(place);
      if (!isDeleted && file.rewrite(bytes)) continue;
      reach(place);
      file.remove();
      moved.push(id);
    }
    for (const id of [...moved.reverse(), ...changes.added().map(added => added.id)]) {
      write(file, id, changes.byId.get(id) as Change);
      if (pacer.step()) await pacer.pause();
    }
  } finally {
    file.close();
  }
}

function write(file: KeyedFile, id: number, { bytes, relativeKey, isDeleted }: Change): void {
  try {
    if (!isDeleted) file.write(bytes, bytes.length, relativeKey);
  } catch (error) {
    throw rowError(id, error);
  }
}
