import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { DataFolder } from '../testing/data-folder';
import { readDescriptions } from './read-source';

it.each([
  ['ITEM OF books', 'books/ITEM.cpy', 'ITEM.cpy'],
  ['ITEM OF elsewhere', 'ITEM.cpy', 'books/ITEM.cpy'],
  ['ITEM', 'ITEM.cpy', 'ITEM'],
  ['ITEM', 'ITEM.dcl', 'ITEM'],
  ['"ITEM.cpy"', 'ITEM.cpy', 'ITEM.cpy.cpy'],
])('takes COPY %s from %s and not from %s, as a build does', (operand, wanted, other) => {
  const folder = new DataFolder(`       COPY ${operand}.\n`);
  mkdirSync(path.join(folder.root, 'books'));
  folder.write('       01 WANTED PIC X.\n', wanted);
  folder.write('       01 UNWANTED PIC X.\n', other);
  expect(readDescriptions(folder.layout, undefined).records.map(({ name }) => name)).toEqual(['WANTED']);
});
