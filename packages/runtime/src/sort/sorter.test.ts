import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { numericSize, writeFixedPoint, writeFloat } from '@cobol-studio/data-types';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { scratchFolder } from '../files/testing/scratch-folder';
import { sortTable } from './sort-table';
import { Sorter } from './sorter';

afterEach(() => vi.unstubAllEnvs());

const text = { kind: 'alphanumeric', alphabetic: false, justified: false };
const textKey = (offset, length, descending = false) => ({ offset, length, type: text, descending });

function sort(records, description) {
  const maximumLength = records.reduce((longest, record) => Math.max(longest, record.length), 1);
  const bytes = Buffer.alloc(5 + maximumLength);
  const sorter = new Sorter({ minimumLength: 0, maximumLength, ...description }, bytes, 5);
  for (const record of records) sorter.release(bytes.write(record, 5, 'latin1'));
  sorter.finishInput();
  const sorted = [];
  while (sorter.next()) sorted.push(bytes.toString('latin1', 5, 5 + sorter.recordLength));
  expect(sorter.next()).toBe(false);
  sorter.dispose();
  return sorted;
}

const compare = (left, right) => (left < right ? -1 : left > right ? 1 : 0);

test.each(['', '20K', '1'])('sorts stably on mixed keys, with a memory limit of "%s"', limit => {
  const folder = scratchFolder();
  vi.stubEnv('TMPDIR', folder);
  vi.stubEnv('COBSTUDIO_SORT_MEMORY', limit);
  const keys = fc.sample(fc.string({ unit: fc.constantFrom('\0', 'a', '\xff'), minLength: 9, maxLength: 9 }), {
    seed: 1,
    numRuns: 20_000,
  });
  const records = keys.map((key, serial) => key + serial);
  const expected = records.toSorted(
    (a, b) => compare(b.slice(6, 9), a.slice(6, 9)) || compare(a.slice(0, 6), b.slice(0, 6)),
  );
  expect(sort(records, { keys: [textKey(6, 3, true), textKey(0, 6)] })).toEqual(expected);
  expect(readdirSync(folder)).toEqual([]);
});

test.each([0, 1, 2, 5000])('sorts %i fixed records, also through a work file', count => {
  vi.stubEnv('COBSTUDIO_SORT_MEMORY', '4k');
  const records = Array.from({ length: count }, (_, number) => String(((number * 7919) % 9000) + 1000));
  expect(sort(records, { keys: [textKey(0, 4)], minimumLength: 4, maximumLength: 4 })).toEqual(records.toSorted());
});

test('keys of many thousand bytes may differ only at their end', () => {
  const records = ['b', 'c', 'a'].map(last => last.padStart(100_000));
  expect(sort(records, { keys: [textKey(0, 100_000)] }).map(record => record.trim())).toEqual(['a', 'b', 'c']);
});

const precision = { digits: fc.integer({ min: 1, max: 31 }), scale: fc.constant(0), signed: fc.boolean() };
const fixedPointType = fc.oneof(
  fc.record({
    ...precision,
    kind: fc.constant('zoned'),
    signLeading: fc.boolean(),
    signSeparate: fc.boolean(),
    signZones: fc.constantFrom({ plus: 0x40, minus: 0x50 }, { plus: 0x30, minus: 0x70 }),
  }),
  fc.record({ ...precision, kind: fc.constant('packed'), hasSignNibble: fc.constant(true) }),
  fc.record({
    ...precision,
    kind: fc.constant('packed'),
    hasSignNibble: fc.constant(false),
    signed: fc.constant(false),
  }),
  fc.record({
    ...precision,
    kind: fc.constant('binary'),
    digits: fc.constant(18),
    size: fc.constant(8),
    littleEndian: fc.boolean(),
    range: fc.constant('storage'),
  }),
);

/** Sorts a table whose elements are a key and then their first position, and gives those positions. */
function sortedPositions(values, key, store, collatingSequence) {
  const size = key.length + 1;
  const bytes = new Uint8Array(2 + values.length * size);
  values.forEach((value, position) => {
    store(bytes, 2 + position * size, value);
    bytes[2 + position * size + key.length] = position;
  });
  sortTable(bytes, 2, values.length, size, [{ offset: 0, descending: false, ...key }], collatingSequence);
  return values.map((_, place) => bytes[2 + place * size + key.length]);
}

test('fixed-point keys sort by value, and the two zeros are equal', () => {
  const number = fc.oneof(fc.bigInt(-(10n ** 31n), 10n ** 31n), fc.bigInt(-3n, 3n), fc.constant(-0));
  const property = fc.property(
    fixedPointType,
    fc.array(number, { maxLength: 100, size: 'max' }),
    fc.boolean(),
    (type, numbers, descending) => {
      const values = numbers.map(value => {
        if (typeof value === 'number') return type.signed ? value : 0;
        return (type.signed || value > 0n ? value : -value) % 10n ** BigInt(type.digits);
      });
      const expected = values
        .map((_, position) => position)
        .sort((a, b) => compare(values[a], values[b]) * (descending ? -1 : 1));
      const store = (bytes, offset, value) => writeFixedPoint(bytes, offset, type, value);
      expect(sortedPositions(values, { type, length: numericSize(type), descending }, store)).toEqual(expected);
    },
  );
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test.each([4, 8])('floating-point keys of %i bytes sort by value', size => {
  const type = { kind: 'float', size };
  const store = (bytes, offset, value) => writeFloat(bytes, offset, type, value);
  expect(sortedPositions([1e30, 0, -0.5, -0, 0.25, -2], { type, length: size }, store)).toEqual([5, 2, 1, 3, 4, 0]);
});

test('the collating sequence orders alphanumeric keys but not national ones', () => {
  const backwards = Uint8Array.from({ length: 256 }, (_, byte) => 255 - byte);
  const storeAs = encoding => (bytes, offset, value) => bytes.set(Buffer.from(value, encoding), offset);
  expect(sortedPositions(['b', 'a', 'c'], { type: text, length: 1 }, storeAs('latin1'), backwards)).toEqual([2, 0, 1]);
  const national = { type: { kind: 'national', encoding: 'utf-16le' }, length: 2 };
  expect(sortedPositions(['一', 'z', 'あ'], national, storeAs('utf16le'), backwards)).toEqual([1, 2, 0]);
});

test('says what is wrong with its settings, its work folder and its use', () => {
  const description = { keys: [textKey(0, 1)], minimumLength: 1, maximumLength: 1 };
  const sorter = new Sorter(description, new Uint8Array(1), 0);
  expect(() => sorter.next()).toThrow('RETURN is allowed only');
  expect(() => sorter.release(2)).toThrow('a record of 2 bytes');
  sorter.finishInput();
  expect(() => sorter.release(1)).toThrow('RELEASE is allowed only');

  vi.stubEnv('COBSTUDIO_SORT_MEMORY', 'plenty');
  expect(() => sort(['a'], description)).toThrow('must be a size such as 64M');
  vi.stubEnv('COBSTUDIO_SORT_MEMORY', '1');
  for (const variable of ['TMPDIR', 'TEMP']) vi.stubEnv(variable, join(__dirname, 'missing'));
  expect(() => sort(['a', 'b'], description)).toThrow(/could not use its work file .* does not exist/);
});
