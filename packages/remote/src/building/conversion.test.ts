import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { withDefaults } from '../servers/server';
import { convertFile } from './conversion';

const folder = mkdtempSync(path.join(tmpdir(), 'cobol-conversion-'));
afterAll(() => rmSync(folder, { recursive: true }));

function convert(hex: string, expected, settings: object) {
  const file = path.join(folder, 'main.cob');
  writeFileSync(file, Buffer.from(hex.replaceAll(' ', ''), 'hex'));
  return convertFile(file, expected, withDefaults('test', { host: 'localhost', user: 'clerk', ...settings }));
}

test.each([
  ['Shift_JIS to EUC-JP', '82a0 0d0a', 'shift_jis', { encoding: 'euc-jp' }, 'a4a2 0a'],
  ['a character with two codes in Shift_JIS keeps its own', 'ed40 0d0a', 'shift_jis', {}, 'ed40 0a'],
  ['a byte-order mark and a final Ctrl-Z go, and other bytes stay', 'efbbbf 41ff 0d0a 1a', undefined, {}, '41ff 0a'],
  ['UTF-16 to UTF-8', 'fffe 4230 0d00 0a00', undefined, {}, 'e38182 0a'],
  ['mixed line ends to CRLF', '41 0a 42 0d0a 43 0d', undefined, { lineEnds: 'crlf' }, '41 0d0a 42 0d0a 43 0d0a'],
  ['line ends as they are', '41 0a 42 0d0a', undefined, { lineEnds: 'keep' }, '41 0a 42 0d0a'],
])('%s', (_name, given, expected, settings, sent) =>
  expect(convert(given, expected, settings).bytes.toString('hex')).toBe(sent.replaceAll(' ', '')),
);

test('bytes that are no character are an error at their line, not a question mark', () =>
  expect(convert('efbbbf 41 0a 42ff 0a', undefined, { encoding: 'shift_jis' })).toMatchObject({
    bytes: undefined,
    problems: [{ line: 2, column: 2, code: 'not-convertible' }],
  }));
