/** Refuses an edit that would give two records the same value of a key that allows no duplicates. */
import { DataError } from '../data-error';
import { KeyedFile, keyOf } from '../files/keyed-file';
import { type Control, Pacer } from '../pacer';
import { summarize } from '../utilities/describe';
import type { Change } from './changes';
import type { EditedFile } from './edited-file';

export async function requireUniqueKeys(edited: EditedFile, step: ReadonlyMap<number, Change>, control: Control) {
  const { shape } = edited.file;
  const pacer = new Pacer(control);
  for (const [keyIndex, key] of shape.keys.entries()) {
    if (key.duplicates) continue;
    const valueOf = (bytes: Buffer) => keyOf(key, bytes).toString('latin1');
    const refusal = () => {
      const { name } = summarize(edited.file).keys[keyIndex];
      return new DataError('invalid', `Two records would have the same ${name}, and this key allows no duplicates.`);
    };

    // A stored record that is changed or deleted gives up its value, and a changed one then takes its new value.
    const givenUp = new Set<string>();
    const taken = new Set<string>();
    for (const { original, bytes, isDeleted } of new Map([...edited.changes.byId, ...step]).values()) {
      if (original) givenUp.add(valueOf(original));
      if (isDeleted) continue;
      if (taken.has(valueOf(bytes))) throw refusal();
      taken.add(valueOf(bytes));
    }

    const doubtful = [...step.values()].filter(({ bytes, isDeleted }) => !isDeleted && !givenUp.has(valueOf(bytes)));
    if (doubtful.length === 0) continue;
    const stored = new KeyedFile(shape, 'input');
    try {
      for (const { bytes } of doubtful) {
        stored.bytes.set(bytes);
        if (stored.start('>=', keyIndex) && stored.next() && valueOf(stored.bytes) === valueOf(bytes)) throw refusal();
        if (pacer.step()) await pacer.pause();
      }
    } finally {
      stored.close();
    }
  }
}
