import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { scratchPath } from '../testing/scratch-folder';
import { TestFile } from '../testing/test-file';
import { PAGE } from './linage';

afterEach(() => vi.unstubAllEnvs());

const variable = { minimumLength: 2, maximumLength: 6 };
const lines = { organization: 'line-sequential', minimumLength: 0 };
const textOf = path => readFileSync(path, 'latin1').replaceAll('\r\n', '\n');

function holding(text, description) {
  const path = scratchPath();
  writeFileSync(path, text, 'latin1');
  return new TestFile(path, description);
}

describe('record sequential files', () => {
  test('a variable record has its length before and after it', () => {
    const path = scratchPath();
    const file = new TestFile(path, variable).create(['ab', 'cdefgh']);
    expect(readFileSync(path, 'latin1')).toBe('\x02\0\0\0ab\x02\0\0\0\x06\0\0\0cdefgh\x06\0\0\0');
    expect(file.contents()).toEqual(['ab', 'cdefgh']);
  });

  test('a length outside the declared range is refused by WRITE and flagged by READ', () => {
    const path = scratchPath();
    new TestFile(path, { minimumLength: 1, maximumLength: 100_000 }).create(['a', 'b'.repeat(100_000), 'ccc']);
    const file = new TestFile(path, variable);
    file.openFor('input');
    expect([1, 2, 3].map(() => [file.readNext(), file.text])).toEqual([
      [4, 'a'],
      [4, 'bbbbbb'],
      [0, 'ccc'],
    ]);
    file.close();
    expect([file.openFor('extend'), file.write(1), file.write(7), file.close()]).toEqual([0, 44, 44, 0]);
  });

  test.each([{ maximumLength: 6 }, variable])('REWRITE changes records all through a large file: %o', description => {
    const records = Array.from({ length: 40_000 }, (_, number) => String(100_000 + number));
    const file = new TestFile(scratchPath(), description).create(records);
    file.openFor('i-o');
    while (file.readNext() === 0) if (Number(file.text) % 3 === 0) file.replace('change');
    file.close();
    expect(file.contents()).toEqual(records.map(record => (Number(record) % 3 === 0 ? 'change' : record)));
  });

  test('REWRITE needs a READ just before it, and the same length', () => {
    const file = new TestFile(scratchPath(), variable).create(['abc', 'def']);
    file.openFor('i-o');
    expect([file.replace('xyz'), file.readNext(), file.replace('wxyz'), file.replace('xyz')]).toEqual([43, 0, 44, 43]);
    expect([file.readNext(), file.replace('xyz'), file.put('new'), file.close()]).toEqual([0, 0, 48, 0]);
    expect(file.contents()).toEqual(['abc', 'xyz']);
  });

  test('a fixed record that is cut short gives 04, and cannot be extended', () => {
    const file = holding('aaaabb');
    expect([file.openFor('input'), file.readNext(), file.readNext(), file.text, file.readNext()]).toEqual([
      0,
      0,
      4,
      'bb',
      10,
    ]);
    expect([file.close(), file.openFor('extend')]).toEqual([0, 39]);
  });

  test.each([1, 4, 6, 9])('a variable record that lacks its last %i bytes gives 30', missing => {
    const path = scratchPath();
    const file = new TestFile(path, variable).create(['abc', 'def']);
    truncateSync(path, 22 - missing);
    expect([file.openFor('input'), file.readNext(), file.readNext()]).toEqual([0, 0, 30]);
    expect(file.describeFailure()).toContain('the record at byte 11 is cut short');
    expect([file.readNext(), file.close(), file.openFor('extend')]).toEqual([46, 0, 39]);
  });
});

describe('line sequential files', () => {
  test('keep trailing blanks unless told to remove them', () => {
    const path = scratchPath();
    const file = new TestFile(path, { organization: 'line-sequential' }).create(['a', '']);
    expect(textOf(path)).toBe('a   \n    \n');
    vi.stubEnv('@CBR_TRAILING_BLANK_RECORD', 'REMOVE');
    file.create(['a', '']);
    expect(textOf(path)).toBe('a\n\n');
  });

  test.each([
    ['every line end', 'a\nb\r\nc\rd\fe\n\ff', ['a', 'b', 'c', 'd', 'e', 'f']],
    ['empty lines', '\n\na\r\n\r\n', ['', '', 'a', '']],
    ['a long line, in pieces', 'abcdefghi\nj\n', ['abcd', 'efgh', 'i', 'j']],
    ['a line that just fits', 'abcd\r\nefgh', ['abcd', 'efgh']],
    ['up to an end-of-file mark', 'a\nb\x1ac\n', ['a', 'b']],
    ['past a byte-order mark', '\xef\xbb\xbfa\n', ['a']],
  ])('read %s', (_, text, records) => expect(holding(text, lines).contents()).toEqual(records));

  test('expand tabs to columns 8, 12, 16 and so on, and to one space after column 72', () => {
    const file = holding(`\ta\tb\t\tc\n${'x'.repeat(72)}\ty`, { ...lines, maximumLength: 80 });
    expect(file.contents()).toEqual(['       a   b       c', `${'x'.repeat(72)} y`]);
  });

  test('pad the record area with spaces', () => {
    const file = holding('abcd\ne\n', lines);
    file.openFor('input');
    file.readRest();
    expect([file.wholeArea, file.close()]).toEqual(['e   ', 0]);
  });

  test.each(['a', 'a\n', 'a\n\x1a'])('EXTEND of %j starts a new line', text => {
    const file = holding(text, lines);
    expect([file.openFor('extend'), file.put('b'), file.close()]).toEqual([0, 0, 0]);
    expect(file.contents()).toEqual(['a', 'b']);
  });

  test.each(['netcobol', 'gnucobol'])('read lines across many buffers under %s', conventions => {
    const records = Array.from({ length: 30_000 }, (_, number) => String(number * 7));
    expect(holding(records.join('\r\n'), { ...lines, maximumLength: 6, conventions }).contents()).toEqual(records);
  });
});

describe('print files', () => {
  const print = (file, text, when, count) => file.writeAdvancing(file.move(text), when === 'before', count);

  test('show each record on the line that a printer would put it on', () => {
    const path = scratchPath();
    const file = new TestFile(path, { isPrintFile: true });
    file.openFor('output');
    print(file, 'a', 'after', PAGE);
    print(file, 'b', 'after', 2);
    print(file, '_', 'after', 0);
    file.put('c');
    print(file, 'd', 'after', PAGE);
    file.close();
    expect(textOf(path)).toBe('a\n\nb\r_\nc\n\fd\n');
  });

  test('LINAGE counts lines, signals the footing and the overflow, and takes new values at the next page', () => {
    const path = scratchPath();
    const file = new TestFile(path, { isPrintFile: true });
    file.setLinage(4, 3, 1, 2);
    expect([file.openFor('output'), file.linageCounter]).toEqual([0, 1]);
    file.setLinage(2, 0, 0, 1);
    const steps = [
      ['a', 'before', 1],
      ['b', 'after', 1],
      ['c', 'after', 2],
      ['d', 'after', 1],
      ['e', 'after', PAGE],
    ];
    const seen = steps.map(step => [print(file, ...step), file.linageCounter, file.atEndOfPage]);
    expect(seen).toEqual([
      [0, 2, false],
      [0, 3, true],
      [0, 1, true],
      [0, 2, false],
      [0, 1, false],
    ]);
    file.close();
    expect(textOf(path).split('\n')).toEqual(['', 'a', '', 'b', '', '', '', 'c', 'd', '', 'e', '']);
  });

  test('a LINAGE that describes no page is refused before the file is emptied', () => {
    const file = holding('kept', { isPrintFile: true });
    file.setLinage(3, 4, 0, 0);
    expect([file.openFor('output'), file.contents()]).toEqual([57, ['kept']]);
  });
});
