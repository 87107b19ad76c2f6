import { expect, test } from 'vitest';
import { RecordEditor } from '../editor/record-editor';
import { DataFolder } from '../testing/data-folder';
import { checkIndexes } from '../utilities/check-indexes';

// By their codes, U+4E00, U+4E8C and U+4EFF come before U+5000. By their little-endian bytes, the last is second.
const names = ['一', '二', '仿', '倀'];
const csv = (rows: string[]) => `NAME\r\n${rows.map(row => `${row}\r\n`).join('')}`;

test('a national key is ordered by its codes, as a program orders it, in either byte order', async () => {
  const folder = new DataFolder('       01 ROW.\n          05 NAME PIC N(1).\n');
  const little = { format: 'indexed', nationalEncoding: 'utf16le' } as const;
  const big = { format: 'indexed', nationalEncoding: 'utf16be' } as const;
  const loaded = await folder.convert(csv(names.toReversed()), { format: 'csv' }, little);
  const turned = await folder.convert(loaded, little, big);

  for (const [file, settings] of [
    [loaded, little],
    [turned, big],
  ] as const) {
    const { text } = await folder.convert(file, settings, { format: 'csv' });
    expect(text.trim().split(/\s+/).slice(1)).toEqual(names);
    expect(checkIndexes(file.path)).toEqual({ damage: [] });
    const editor = new RecordEditor({ file: { ...settings, path: file.path }, layout: folder.layout });
    expect(await editor.find({ values: ['仿'] })).toEqual({ id: 2, position: 2 });
    expect(await editor.find({ values: ['丁'], orNext: true })).toEqual({ id: 1, position: 1 });
  }
});
