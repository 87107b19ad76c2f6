import { expect, test } from 'vitest';
import { negotiate, offerOf } from './code-sets';
import { Reader } from './reader';
import { readValue, writeValue } from './values';
import { Writer } from './writer';

const codeSets = negotiate(offerOf('shift_jis'), offerOf());
const read = (hex, type, minorVersion = 2) =>
  readValue(Object.assign(new Reader(Buffer.from(hex, 'hex'), false), { minorVersion, codeSets }), type);

test.each([
  [1, { kind: 'wchar' }, '給', '7d66'],
  [1, { kind: 'wstring', bound: 0 }, '給', '000000027d660000'],
  [2, { kind: 'wstring', bound: 0 }, '給', '000000027d66'],
  [2, { kind: 'string', bound: 0 }, 'あ', '0000000382a000'],
  [2, { kind: 'fixed', digits: 4, scale: 2 }, -150n, '00150d'],
  [2, { kind: 'long double' }, Uint8Array.of(0x3f, 0xff, ...Array(14).fill(0)), '3fff'.padEnd(32, '0')],
])('in GIOP 1.%i, %j', (minorVersion, type, value, hex) => {
  const writer = Object.assign(new Writer(false), { minorVersion, codeSets });
  writeValue(writer, type, value);
  expect(writer.written().toString('hex')).toBe(hex);
  expect(read(hex, type, minorVersion)).toEqual(value);
});

test.each([
  [
    'a sequence that claims more than there is',
    'ffffffff',
    { kind: 'sequence', element: { kind: 'long' }, bound: 0 },
    'MARSHAL',
  ],
  ['a huge array of nothing', '', { kind: 'array', element: { kind: 'null' }, length: 2 ** 32 - 1 }, 'IMP_LIMIT'],
  ['an any within an any, and so on', '0000000b'.repeat(300), { kind: 'any' }, 'IMP_LIMIT'],
])('refuses %s', (_, hex, type, exception) => {
  expect(() => read(hex, type)).toThrow(exception);
});
