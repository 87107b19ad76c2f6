import { appendFileSync, readFileSync, truncateSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { KeyedFile } from '../files/keyed-file';
import { resolveFile } from '../files/resolve';
import { DataFolder } from '../testing/data-folder';
import { RecordEditor } from './record-editor';

const STOCK =
  '01 STOCK.\n 05 CODE-NO PIC 9(5).\n 05 SHELF PIC X(3).\n 05 PRICE PIC S9(5)V99.\n  88 IS-DEAR VALUE 990 THRU 99999.';
const rowsOf = count => Array.from({ length: count }, (_, index) => `${2 * index},S${index % 7},${index}.00`);
const texts = rows => rows.map(row => row.cells.map(cell => cell?.text).join());
const keys = [{ parts: ['CODE-NO'] }, { parts: ['SHELF'], duplicates: true }];

async function open(format, rows = rowsOf(1000), ownKeys = keys) {
  const folder = new DataFolder(STOCK);
  const to = { format, keys: format === 'indexed' ? ownKeys : undefined };
  const { path } = await folder.convert(rows.join('\n'), { format: 'csv', header: false }, to);
  const request = { file: { path, format }, layout: folder.layout };
  const saved = async () =>
    (await folder.convert({ path }, { format }, { format: 'csv', header: false })).text.trim().split('\n');
  return { editor: new RecordEditor(request), request, path, folder, saved };
}

describe.each(['fixed', 'variable', 'line', 'relative', 'indexed'])('a file that is %s', format => {
  test('is paged in any order, and filtered', async () => {
    const { editor } = await open(format);
    for (const start of [700, 0, 255, 998, 2000]) {
      expect(texts(await editor.page(start, 3))).toEqual(rowsOf(1000).slice(start, start + 3));
    }
    expect(await editor.count()).toBe(1000);
    await editor.change(3, { PRICE: '5000' });
    expect(await editor.setFilter('IS-DEAR AND (SHELF = "S3" OR "S4")')).toBe(5);
    expect(texts(await editor.page(0, 2))).toEqual(['6,S3,5000.00', '1980,S3,990.00']);
    expect(structuredClone(editor.state())).toMatchObject({ rowCount: 5, changeCount: 1, isChangedOutside: false });
  });

  test('is saved under another name, and stays as it was', async () => {
    const { editor, saved, request } = await open(format, rowsOf(2));
    const path = `${request.file.path}.copy`;
    await editor.change(1, { PRICE: '7' });
    await editor.saveAs(path);
    const copy = new RecordEditor({ ...request, file: { path, format } });
    expect([texts(await copy.page(0, 9)), await saved()]).toEqual([['0,S0,0.00', '2,S1,7.00'], rowsOf(2)]);
  });

  test('is edited, with undo, and saved', async () => {
    const { editor, saved, folder } = await open(format, rowsOf(4));
    await editor.change(1, { price: '-1.5' });
    await editor.delete([0]);
    await editor.add({ values: { 'CODE-NO': '9' } });
    expect(await editor.changeAll('CODE-NO > 5', { SHELF: 'TOP' })).toBe(2);
    expect(await editor.undo()).toEqual([3, -1]);
    expect(texts(await editor.page(3, 9))).toEqual(['6,S3,3.00', '9,,0.00']);
    await editor.redo();
    expect((await editor.page(0, 9)).map(row => row.state)).toEqual([
      'deleted',
      'changed',
      'unchanged',
      'changed',
      'added',
    ]);
    expect(await saved()).toEqual(rowsOf(4));
    await editor.save();
    const expected = ['2,S1,-1.50', '4,S2,2.00', '6,TOP,3.00', '9,TOP,0.00'];
    expect([await saved(), texts(await editor.page(0, 9))]).toEqual([expected, expected]);
    expect(folder.list().filter(name => /tmp|lock/.test(name))).toEqual([]);
  });
});

test('a file of a gigabyte is paged without being read', async () => {
  const { request, path } = await open('fixed', rowsOf(1));
  truncateSync(path, 15 * 70_000_000);
  const editor = new RecordEditor(request);
  const progress = [];
  const [last] = await editor.page(69_999_999, 5, { onProgress: each => progress.push(each) });
  expect([editor.state().rowCount, progress]).toEqual([70_000_000, []]);
  expect(last.cells[0]).toEqual({ text: 'X"0000000000"', problem: 'invalid digit' });

  const cancellation = new AbortController();
  const control = { signal: cancellation.signal, onProgress: () => cancellation.abort() };
  await expect(editor.setFilter('SHELF = "X"', control)).rejects.toThrow(/abort/);
  expect(editor.state().filter).toBeUndefined();
});

test('other rules show the same records, changes included, in another layout', async () => {
  const folder = new DataFolder('01 R.\n 05 KIND PIC X.\n 05 WORD PIC XX.\n 05 FIGURE REDEFINES WORD PIC 9V9.');
  const editor = new RecordEditor({ file: { path: folder.write('Wab#12'), format: 'fixed' }, layout: folder.layout });
  expect(editor.summary().choices).toEqual(['R', 'WORD', 'FIGURE']);
  await editor.change(1, { WORD: '34' });
  editor.setRules([{ use: ['FIGURE'], when: 'KIND = "#"' }, { use: ['WORD'] }]);
  expect(texts(await editor.page(0, 2))).toEqual(['W,ab', '#,3.4']);
  expect((await editor.row(0, 0)).cells[1].problem).toBe('invalid digit');
});

test('a key is found among saved and unsaved records', async () => {
  const { editor } = await open('indexed');
  expect(editor.summary().keys.map(key => key.name)).toEqual(['CODE-NO', 'SHELF']);
  expect(await editor.find({ values: ['1500'] })).toEqual({ id: 750, position: 750 });
  expect(await editor.find({ values: ['1501'] })).toBeUndefined();
  expect(await editor.find({ values: ['1501'], orNext: true })).toMatchObject({ id: 751 });
  await editor.delete([5]);
  await editor.add({ values: { 'CODE-NO': '7' }, before: 4 });
  expect(await editor.find({ key: 1, values: ['S5'] })).toEqual({ id: 12, position: 13 });
  expect(await editor.find({ values: ['7'] })).toEqual({ id: -1, position: 4 });
  await expect(editor.find({ values: ['x'] })).rejects.toThrow('is not a number');
});

test('relative records keep their numbers', async () => {
  const { editor } = await open('relative', rowsOf(3));
  await editor.delete([0]);
  await editor.add({ relativeKey: 50 });
  await expect(editor.add({ relativeKey: 2 })).rejects.toThrow('already');
  await editor.save();
  expect((await editor.page(0, 9)).map(row => row.relativeKey)).toEqual([2, 3, 50]);
  expect(await editor.find({ values: ['4'], orNext: true })).toMatchObject({ id: 2 });
});

test('keys may be exchanged, but a repeated one is refused at the edit', async () => {
  const { editor, saved } = await open('indexed', rowsOf(2));
  await expect(editor.change(0, { 'CODE-NO': '2' })).rejects.toThrow('the same CODE-NO');
  await expect(editor.add()).rejects.toThrow('the same CODE-NO');
  await expect(editor.changeAll('PRICE < 9', { 'CODE-NO': '7' })).rejects.toThrow('the same CODE-NO');
  await editor.change(0, { 'CODE-NO': '7' });
  await editor.change(1, { 'CODE-NO': '0' });
  await editor.change(0, { 'CODE-NO': '2' });
  await editor.save();
  expect(await saved()).toEqual(['0,S1,1.00', '2,S0,0.00']);
});

test('the right one of records with the same prime key is changed', async () => {
  const { editor, saved } = await open(
    'indexed',
    ['1,A,1.00', '1,B,2.00', '1,C,3.00'],
    [{ parts: ['CODE-NO'], duplicates: true }],
  );
  await editor.delete([0]);
  await editor.change(1, { PRICE: '9' });
  await editor.save();
  expect(await saved()).toEqual(['1,B,9.00', '1,C,3.00']);
});

test('a value that does not fit changes nothing, and invalid data can be mended in hexadecimal', async () => {
  const { editor } = await open('fixed', rowsOf(2));
  await expect(editor.changeAll('PRICE >= 0', { SHELF: 'LONG' })).rejects.toThrow(
    'record 1, field SHELF: "LONG" takes 4',
  );
  await expect(editor.changeBytes(0, '30')).rejects.toThrow('a record has 15');
  expect(editor.state()).toMatchObject({ changeCount: 0, canUndo: false });
  const { cells, hex } = await editor.changeBytes(0, `3F${(await editor.row(0)).hex.slice(2)}`);
  expect(cells[0].problem).toBe('invalid digit');
  expect((await editor.change(0, { SHELF: 'A' })).hex.slice(0, 10)).toBe(hex.slice(0, 10));
});

test('a line sequential file keeps every byte that was not edited', async () => {
  const folder = new DataFolder('01 R.\n 05 A PIC XX.\n 05 B PIC XX.');
  const path = folder.write('\ufeffab\r\ntoo long\r\ncd  \r\nef');
  const editor = new RecordEditor({ file: { path, format: 'line' }, layout: folder.layout });
  expect((await editor.row(1)).problem).toMatch(/it has 8 bytes/);
  await expect(editor.change(1, { A: 'x' })).rejects.toThrow('it has 8 bytes');
  await editor.change(0, { B: 'x' });
  await editor.change(2, { A: 'y' });
  await editor.add({ copyOf: 3, before: 0 });
  await editor.add({ values: { A: 'gh' } });
  await editor.save();
  expect(readFileSync(path, 'utf8')).toBe('\ufeffef  \r\nabx\r\ntoo long\r\ny   \r\nef\r\ngh  \r\n');
});

test('a variable record grows with its count', async () => {
  const folder = new DataFolder('01 R.\n 05 N PIC 9.\n 05 T PIC 99 COMP-3 OCCURS 1 TO 3 DEPENDING ON N.');
  const editor = new RecordEditor({ file: { path: folder.write(''), format: 'variable' }, layout: folder.layout });
  expect(await editor.add()).toMatchObject({ hex: '31000F', cells: [{ text: '1' }, { text: '0' }, null, null] });
  await expect(editor.change(-1, { 'T(2)': '1' })).rejects.toThrow('beyond the count');
  expect((await editor.change(-1, { 'T(3)': '12', N: '3' })).hex).toBe('33000F000F012F');
});

test('a change by another program is noticed, and edits that still fit survive a reload', async () => {
  const { editor, path, saved } = await open('fixed', rowsOf(2));
  await editor.change(1, { SHELF: 'NEW' });
  appendFileSync(path, '00009OUT000000@');
  expect(editor.state().isChangedOutside).toBe(true);
  await expect(editor.save()).rejects.toMatchObject({ kind: 'changed-outside' });
  expect(await editor.reload(true)).toEqual([]);
  await editor.save();
  expect(await saved()).toEqual(['0,S0,0.00', '2,NEW,1.00', '9,OUT,0.00']);
});

test('a file that a program has open is not saved until it is closed', async () => {
  const { editor, request, saved } = await open('indexed', rowsOf(1));
  await editor.change(0, { SHELF: 'NEW' });
  const other = new KeyedFile(resolveFile(request).shape, 'input');
  await expect(editor.save()).rejects.toMatchObject({ kind: 'locked' });
  other.close();
  await editor.save();
  expect(await saved()).toEqual(['0,NEW,0.00']);
});
