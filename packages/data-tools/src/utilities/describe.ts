/** What a file and its layout are, without its records. */
import { statSync } from 'node:fs';
import { withReader } from '../files/open-reader';
import { descriptionsOf, formatOfSelect, layoutOf, type ResolvedFile, resolveFile } from '../files/resolve';
import { filesOfProgram } from '../layout/read-source';
import { type Control, Pacer } from '../pacer';
import type { FileSummary, LayoutDescription, SelectDescription } from '../types/results';
import type { DataFile, LayoutSource } from '../types/settings';

export interface FileStatistics {
  readonly records: number;
  readonly shortest: number;
  readonly longest: number;
}

export function describeLayout(source: LayoutSource): LayoutDescription {
  return layoutOf(descriptionsOf(source, undefined), source).describe();
}

export function describeSelects(source: LayoutSource & { readonly program: string }): SelectDescription[] {
  return filesOfProgram(source).map(file => {
    const { name, assignment } = file;
    return {
      name,
      format: formatOfSelect(file),
      ...((assignment.kind === 'literal' || assignment.kind === 'word') && { assignment }),
    };
  });
}

export function summarize({ shape, codec }: ResolvedFile): FileSummary {
  const { layout, representation } = codec;
  const keys = shape.keys.map(({ parts, duplicates }) => {
    const names = parts.map(
      part => layout.fieldsIn(part)?.map(field => field.name) ?? `${part.offset + 1}:${part.length}`,
    );
    return { name: names.flat().join('+'), parts, duplicates };
  });
  const { format, recordLength, path } = shape;
  return {
    format,
    encoding: representation.text.name,
    size: statSync(path).size,
    recordLength,
    keys,
    ...layout.describe(),
  };
}

/** Reads the whole file, to count its records. */
export async function describeFile(file: DataFile, control: Control = {}): Promise<FileSummary & FileStatistics> {
  const resolved = resolveFile(file);
  const pacer = new Pacer(control);
  let [records, shortest, longest] = [0, Infinity, 0];
  await withReader(resolved.shape, async reader => {
    for (; reader.next(); records++) {
      shortest = Math.min(shortest, reader.storedLength);
      longest = Math.max(longest, reader.storedLength);
      if (pacer.step()) await pacer.pause(reader.fraction);
    }
  });
  return { ...summarize(resolved), records, shortest: Math.min(shortest, longest), longest };
}
