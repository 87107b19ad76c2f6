import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { decodeGroup, encodeNational, toFullWidth } from './national';
import { decodeText, encodeText, findUnmappable, NOT_A_CHARACTER } from './text-encodings';

const hex = bytes => Buffer.from(bytes).toString('hex');
const decode = (bytes, encoding) => decodeText(bytes, 0, bytes.length, encoding);
const iconv = (input, from, to) => execFileSync('iconv', ['-f', from, '-t', to], { input });

test('Shift_JIS reads and writes every character as the system does', () => {
  const singles = Array.from({ length: 256 }, (_, byte) => [byte]);
  const doubles = Array.from({ length: 0x8000 }, (_, index) => [0x80 + (index >> 8), index & 0xff]);
  const codes = [...singles, ...doubles].filter(code => {
    const text = decode(Uint8Array.from(code), 'shift_jis');
    return text.length === 1 && text !== NOT_A_CHARACTER;
  });
  // 128 of ASCII, 63 half-width katakana, 7,724 full-width characters and 1,880 for the user to define.
  expect(codes).toHaveLength(128 + 63 + 7724 + 1880);
  const bytes = Uint8Array.from(codes.flat());
  const text = decode(bytes, 'shift_jis');
  expect(text).toBe(iconv(bytes, 'CP932', 'UTF-8').toString());
  expect(hex(encodeText(text, 'shift_jis'))).toBe(hex(iconv(text, 'UTF-8', 'CP932')));
});

test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])('%s is as the system has it', encoding => {
  const bytes = iconv('A給𠮷ｱ', 'UTF-8', encoding);
  expect(hex(encodeText('A給𠮷ｱ', encoding))).toBe(hex(bytes));
  expect(decode(bytes, encoding)).toBe('A給𠮷ｱ');
});

test('what Shift_JIS lacks is found, or becomes an underscore of the right width', () => {
  expect(findUnmappable('吉𠮷', 'shift_jis')).toBe('𠮷');
  expect(findUnmappable('〜−¥', 'shift_jis')).toBeUndefined();
  expect(hex(encodeText('a𠮷〜', 'shift_jis'))).toBe('615f8160');
  expect(hex(encodeNational('a𠮷\0', 'shift_jis'))).toBe('828181510000');
});

test('a character that was cut in two does not take the next with it', () =>
  expect(decode(Uint8Array.of(0x93, 0x20, 0x41, 0x93), 'shift_jis')).toBe('\ufffd A\ufffd'));

test('every half-width character has a full-width form in Shift_JIS', () => {
  const halfWidth = decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte).filter(
      byte => (byte >= 0x20 && byte < 0x7f) || (byte >= 0xa1 && byte <= 0xdf),
    ),
    'shift_jis',
  );
  expect(encodeText(toFullWidth(halfWidth), 'shift_jis')).toHaveLength(2 * halfWidth.length);
  expect(toFullWidth('ｶﾞA1 "')).toBe('カ゛Ａ１　”');
});

test('a group is read item by item, through its tables', () => {
  const row = name => [0x2d, ...encodeText(name, 'utf-16be')];
  const table = { offset: 1, size: 3, count: 3, parts: [{ offset: 1, size: 2, encoding: 'utf-16be' }] };
  const bytes = Uint8Array.of(0x41, ...row('東'), ...row('西'), 0x2d, 0x20, 0x20, 0x5a);
  expect(decodeGroup(bytes, [table], 'utf-8')).toBe('A-東-西-  Z');
});
