import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { CodePage, ebcdicTable, isJapaneseEbcdic } from './code-page';

const names = ['cp037', 'cp500', 'cp1047', 'cp930', 'cp939'];
const pageOf = name => new CodePage(ebcdicTable(name), isJapaneseEbcdic(name) ? 'shifted' : 'lead-byte');
const systemName = name => name.replace('cp', 'IBM');
const iconv = (input, from, to) => execFileSync('iconv', ['-f', from, '-t', to], { input });

test.each(names)('%s reads every code as iconv does, and writes it back', name => {
  const page = pageOf(name);
  const codes = ebcdicTable(name).map(([code]) => code);
  expect(codes).toHaveLength(isJapaneseEbcdic(name) ? 226 + 11_635 : 256);
  const singles = codes.filter(code => code < 256);
  const doubles = codes.filter(code => code > 255).flatMap(code => [code >> 8, code & 255]);
  const bytes = Buffer.from(doubles.length > 0 ? [...singles, 0x0e, ...doubles, 0x0f] : singles);
  const text = iconv(bytes, systemName(name), 'UTF-8').toString();
  expect(page.decode(bytes, 0, bytes.length)).toBe(text);
  expect(Buffer.from(page.encode(text)).equals(bytes)).toBe(true);
});

test.each(['cp930', 'cp939'])('%s writes mixed text, and the characters of Windows, as iconv does', name => {
  const text = 'A1 山田ﾀﾛｳ～－∥―鷗 end';
  expect(Buffer.from(pageOf(name).encode(text))).toEqual(iconv(text, 'UTF-8', systemName(name)));
});

test('nothing is substituted', () => {
  expect(pageOf('cp037').encode('€')).toBeUndefined();
  expect(pageOf('cp930').encode('é')).toBeUndefined();
  expect(pageOf('cp930').decode(Uint8Array.of(0x57), 0, 1)).toBeUndefined();
  expect(pageOf('cp930').decode(Uint8Array.of(0x0e, 0x45), 0, 2)).toBeUndefined();
});
