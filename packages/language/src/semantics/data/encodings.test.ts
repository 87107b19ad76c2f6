import { expect, test } from 'vitest';
import { entryPoints } from '../../flow/calls';
import { checkCallArguments } from '../../lint/call-arguments';
import { applyOptionText } from '../../option-text';
import { defaultOptions } from '../../options';
import { check } from '../testing/check';

const configuration = `SPECIAL-NAMES. ALPHABET U8 FOR ALPHANUMERIC IS UTF8
  U16 FOR NATIONAL IS UTF16 U32 FOR NATIONAL IS UTF32LE ALPHABET PLAIN IS NATIVE.`;

test.each([
  [{}, 'utf-8 utf-16le'],
  [{ encoding: 'shift_jis' }, 'shift_jis shift_jis'],
  [{ encoding: 'shift_jis', dialect: 'ibm' }, 'shift_jis utf-16le'],
  [{ encoding: 'shift_jis', options: 'RCS(ASCII)' }, 'shift_jis shift_jis'],
  [{ encoding: 'shift_jis', options: 'ENCODE(UTF8)' }, 'utf-8 utf-16le'],
  [{ options: 'SCS(SJIS)' }, 'shift_jis shift_jis'],
  [{ options: 'SCS(SJIS),RCS(UTF16,BE)' }, 'utf-8 utf-16be'],
  [{ options: 'RCS(SJIS),ENCODE(SJIS,SJIS)' }, 'shift_jis shift_jis'],
])('%j gives %s', (parts, encodings) => {
  const { encoding, nationalEncoding } = check(parts).program;
  expect(`${encoding} ${nationalEncoding}`).toBe(encodings);
});

test.each([
  ['ENCODE(SJIS,UTF16)', 'is wrong'],
  ['RCS(SJIS,BE)', 'is wrong'],
  ['RCS(ACP),ENCODE(UTF8)', 'contradicts the RCS option'],
  ['ENCODE(UTF8,UTF32),RCS(UTF16)', 'contradicts the ENCODE option'],
])('%s is refused', (options, reason) =>
  expect(applyOptionText(defaultOptions, options).problems).toEqual([expect.stringContaining(reason)]),
);

test("an item's clause wins over its group's, that over its file's, and that over the option", () => {
  const { items, problems } = check({
    configuration,
    select: 'SELECT F ASSIGN TO "f".',
    files: 'FD F ENCODING IS U8 OR U32. 01 R. 02 A PIC N. 02 G ENCODING U16. 03 B PIC N. 03 C PIC N ENCODING U32.',
    data: '01 D PIC N.',
    options: 'ENCODE(UTF8,UTF32,BE)',
  });
  expect(problems).toEqual([]);
  expect([...'ABCD'].map(name => items.get(name).type.encoding)).toEqual([
    'utf-32le',
    'utf-16be',
    'utf-32le',
    'utf-32be',
  ]);
});

const data = '01 A PIC N(2). 01 B PIC N(2) ENCODING U32. 01 X PIC X(4). 01 G. 02 N PIC 9.';
const mixed = 'mixed-encodings: A is in utf-16le, but B is in utf-32le. Convert one with MOVE CONVERSION.';
const lineFile = { select: 'SELECT F ASSIGN TO "f" LINE SEQUENTIAL.', files: 'FD F. 01 R. 02 K PIC X. 02 T PIC N.' };

test.each([
  [{ configuration, data, code: 'MOVE A TO B.' }, 'B', mixed],
  [{ configuration, data, code: 'IF A = B CONTINUE.' }, 'A = B', mixed],
  [{ configuration, data, code: 'STRING A DELIMITED SIZE INTO B.' }, 'A', mixed],
  [{ configuration, data, code: 'UNSTRING A INTO B.' }, 'B', mixed],
  [{ configuration, data, code: 'MOVE NX"3042" TO B.' }, 'B', 'A character in utf-32le takes 8 hexadecimal digits.'],
  [{ configuration, data, code: 'MOVE CONV G TO A.' }, 'G', 'G is a group, but an elementary alphanumeric or national'],
  [{ configuration, data: '01 A PIC N ENCODING U8.' }, 'ENCODING U8', 'it needs an alphabet FOR NATIONAL'],
  [{ configuration, data: '01 A PIC X ENCODING U16.' }, 'ENCODING U16', 'A is not national'],
  [{ configuration, data: '01 A PIC X ENCODING PLAIN.' }, 'PLAIN', 'PLAIN is not an encoding.'],
  [{ configuration: 'SPECIAL-NAMES. ALPHABET S FOR NATIONAL IS SJIS.' }, 'SJIS', 'Compile it with ENCODE(SJIS,SJIS).'],
  [{ configuration: 'SPECIAL-NAMES. ALPHABET S FOR NATIONAL IS UTF8.' }, 'UTF8', 'not an encoding for national items'],
  [{ code: 'DISPLAY NX"304".' }, 'NX"304"', 'pairs of hexadecimal digits'],
  [{ code: 'DISPLAY NX"304230".' }, 'NX"304230"', 'takes 4 hexadecimal digits'],
  [{ code: 'DISPLAY "𠮷田".', options: 'ENCODE(SJIS)' }, '"𠮷田"', 'The character 𠮷 does not exist in shift_jis'],
  [{ code: 'DISPLAY NC"한".', options: 'ENCODE(SJIS)' }, 'NC"한"', 'The character 한 does not exist in shift_jis'],
  [{ code: 'DISPLAY NC"甲A".', options: 'ENCODE(SJIS)' }, 'NC"甲A"', 'only full-width characters. Write "Ａ" for "A".'],
  [{ data: '01 A PIC N VALUE N"甲乙".' }, 'N"甲乙"', 'This value has 2 characters, but A holds 1.'],
  [{ data: '01 A PIC NX.' }, 'NX', 'N can be mixed only with B, 0 and /'],
  [lineFile, 'F', 'A line sequential file has one encoding, but T is in utf-16le and K is not.'],
  [
    { select: 'SELECT F ASSIGN TO "f" INDEXED RECORD KEY R.', files: lineFile.files },
    'R',
    'warning national-key-order: R is a group, so it is ordered by its bytes',
  ],
])('mistake %#', (parts, place, message) =>
  expect(check(parts)).toMatchObject({ places: [place], problems: [expect.stringContaining(message)] }),
);

test('a line in Shift_JIS may have items of both classes', () =>
  expect(check({ ...lineFile, encoding: 'shift_jis' }).problems).toEqual([]));

test('a CALL that passes national text to a program in another encoding gets a warning', () => {
  const record = '01 R. 02 PIC X. 02 PIC N(2).';
  const [{ callee }] = entryPoints(check({ data: `LINKAGE SECTION. ${record}`, using: 'R' }).program);
  const warnings = options =>
    checkCallArguments(check({ data: record, code: 'CALL "OTHER" USING R.', options }).analysis, () => callee);
  expect(warnings('')).toEqual([]);
  expect(warnings('ENCODE(SJIS)')).toMatchObject([
    { message: 'R has national text in shift_jis, but R in MAIN has it in utf-16le.' },
  ]);
});
