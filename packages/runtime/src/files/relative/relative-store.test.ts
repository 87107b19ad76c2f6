import { readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchPath } from '../testing/scratch-folder';
import { TestFile } from '../testing/test-file';

const sequential = { organization: 'relative', minimumLength: 1 };
const dynamic = { ...sequential, access: 'dynamic' };

function at(file, number) {
  file.relativeKey = number;
  return file;
}

function openWith(numbers, path = scratchPath()) {
  const file = new TestFile(path, dynamic);
  file.openFor('output');
  for (const number of numbers) at(file, number).put(String(number));
  file.close();
  file.openFor('i-o');
  return file;
}

test('random statements find records by number', () => {
  const file = openWith([5, 2]);
  expect([at(file, 2).put('x'), at(file, 0).put('x'), at(file, 2 ** 50).put('x')]).toEqual([22, 24, 24]);
  expect([0, 3, 6].map(number => at(file, number).readByKey(0))).toEqual([23, 23, 23]);
  expect([at(file, 3).replace('x'), at(file, 3).delete()]).toEqual([23, 23]);
  expect([at(file, 5).replace('five'), at(file, 2).delete(), at(file, 2).readByKey(0)]).toEqual([0, 0, 23]);
  expect([file.readNext(), file.close(), file.contents()]).toEqual([46, 0, ['five']]);
});

test.each([
  ['=', 5, 5],
  ['>', 5, 9],
  ['>=', 3, 5],
  ['<', 5, 2],
  ['<=', 5, 5],
  ['first', 7, 2],
  ['last', 1, 9],
])('START %s %i leads to record %i in both directions', (relation, number, found) => {
  const file = openWith([2, 5, 9]);
  expect([at(file, number).start(relation, 0, 0), file.readNext(), file.relativeKey]).toEqual([0, 0, found]);
  expect([at(file, number).start(relation, 0, 0), file.readPrevious(), file.relativeKey]).toEqual([0, 0, found]);
  file.close();
});

test('a START that fails leaves no next record', () => {
  const file = openWith([2]);
  expect([at(file, 2).start('>', 0, 0), file.readNext(), file.close()]).toEqual([23, 46, 0]);
});

test('WRITE and DELETE do not move the file position', () => {
  const file = openWith([2, 5, 9]);
  at(file, 2).readByKey(0);
  expect([at(file, 7).put('7'), at(file, 5).delete(), at(file, 1).put('1')]).toEqual([0, 0, 0]);
  expect([file.readRest(), file.readPrevious(), file.text, file.close()]).toEqual([['7', '9'], 0, '9', 0]);
});

test('sequential access numbers the records, within the size of the key', () => {
  const path = scratchPath();
  openWith([1, 8], path).close();
  const file = new TestFile(path, { ...sequential, relativeKeyLimit: 9 });
  expect([file.openFor('extend'), file.put('9'), file.relativeKey, file.put('10'), file.close()]).toEqual([
    0, 0, 9, 24, 0,
  ]);
  expect([file.openFor('i-o'), file.delete(), file.readNext(), at(file, 8).delete(), file.close()]).toEqual([
    0, 43, 0, 0, 0,
  ]);
  expect(file.contents()).toEqual(['8', '9']);

  openWith([10], path).close();
  expect([file.openFor('input'), file.readNext(), file.readNext(), file.close()]).toEqual([0, 14, 46, 0]);
});

test('keeps scattered records of a file that is larger than its cache', () => {
  const file = new TestFile(scratchPath(), { ...dynamic, maximumLength: 3000 });
  const numbers = Array.from({ length: 5000 }, (_, index) => ((index * 7919) % 30_011) + 1);
  file.openFor('output');
  for (const number of numbers) at(file, number).put(String(number));
  file.close();
  expect(file.contents().map(Number)).toEqual(numbers.toSorted((left, right) => left - right));
});

test('OPEN reports another record length or version', () => {
  const path = scratchPath();
  const file = new TestFile(path, sequential).create(['a']);
  const longer = new TestFile(path, { ...sequential, maximumLength: 9 });
  expect(longer.openFor('i-o')).toBe(39);
  expect(longer.describeFailure()).toContain("its record length is 4, but the program's is 9");
  writeFileSync(path, readFileSync(path).fill(2, 16, 17));
  expect(file.openFor('input')).toBe(39);
  expect(file.describeFailure()).toContain('version 2');
});

test('a file that is cut short can be read up to the cut, but not written', () => {
  const path = scratchPath();
  const file = new TestFile(path, sequential).create(['aaaa', 'bbbb']);
  truncateSync(path, statSync(path).size - 1);
  expect([file.openFor('i-o'), file.openFor('input'), file.readNext(), file.readNext(), file.close()]).toEqual([
    39, 0, 0, 30, 0,
  ]);
});
