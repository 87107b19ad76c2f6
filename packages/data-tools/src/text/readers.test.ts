import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { DataFolder } from '../testing/data-folder';

const LAYOUT = '01 R.\n 05 CUST-ID PIC 9(20).\n 05 PERSON.\n  10 NAME PIC X(12).\n 05 DUE PIC S9(5)V999 OCCURS 2.';
const CLEAN = 'CUST-ID,NAME,DUE(1),DUE(2)\n12345678901234567890,さとう,1234.500,-0.125\n';
const ID = '12345678901234567890';
const read = (input, format, settings = {}, rest = {}) =>
  new DataFolder(LAYOUT).convert(input, { format, ...settings }, { format: 'csv' }, rest);

test.each([
  ['a byte-order mark', 'csv', `\ufeff${CLEAN}`],
  ['UTF-16', 'csv', iconv.encode(CLEAN, 'utf16be', { addBOM: true })],
  ['UTF-16 without a mark', 'csv', iconv.encode(CLEAN, 'utf16le')],
  ['Shift_JIS', 'csv', iconv.encode(CLEAN, 'shift_jis')],
  ['CRLF and Ctrl-Z', 'csv', `${CLEAN.replaceAll('\n', '\r\n')}\x1a`],
  ['semicolons and decimal commas', 'csv', `CUST-ID;NAME;DUE(1);DUE(2)\n${ID};さとう;1.234,5;0,125-\n`],
  ['tabs and thousands', 'csv', `CUST-ID\tNAME\tDUE(1)\tDUE(2)\n${ID}\tさとう\t1,234.50\t -.125 `],
  ['blanks after commas', 'csv', `CUST-ID, NAME, DUE(1), DUE(2)\n${ID}, "さとう", 1.2345E+03, (0.125)\n`],
  ['another header', 'csv', `name,Due (2),cust_id,DUE(1),\nさとう,-0.125,${ID},1234.5,\n`],
  ['a title and empty rows', 'csv', `Names, "all"\n\n,,,\n${CLEAN.replace('\n', '\n\n,,,\n')}\n`],
  ['nested values', 'json', `[\n {"cust-id": ${ID},\n  "person": {"name": "さとう"}, "due": [1.2345e3, "-0.125"]}\n]`],
  [
    'attributes and groups',
    'xml',
    iconv.encode(
      `<?xml version="1.0" encoding="Shift_JIS"?><all><r cust-id="${ID}"><person><name><![CDATA[さとう]]></name></person>` +
        '<due index="1">1234.5</due><due index="2">-0.125</due></r></all>',
      'shift_jis',
    ),
  ],
])('%s: the %s reads as the clean file does', async (_, format, input) =>
  expect((await read(input, format)).text).toBe(CLEAN),
);

test('a mark that could mean two things names the flag that settles it', async () => {
  const input = 'CUST-ID;NAME;DUE(1);DUE(2)\n1;a;1.234;0\n';
  expect((await read(input, 'csv')).messages[0]).toMatch(
    /is 1.234 with --decimal point, and 1234 with --decimal comma/,
  );
  expect((await read(input, 'csv', { decimal: 'comma' })).text).toContain('1,a,1234.000,0.000');
});

test('so does a legacy code page', async () => {
  const input = iconv.encode(CLEAN.replace('さとう', 'Müller'), 'windows-1252');
  await expect(read(input, 'csv')).rejects.toThrow(
    /:2: the bytes FC6C are not utf8 text.*--from-encoding windows-1252/,
  );
  expect((await read(input, 'csv', { encoding: 'cp1252' })).text).toContain('Müller');
});

test.each(['utf8', 'utf16le', 'shift_jis'])(
  'a long file in %s has no character cut between its pieces',
  async encoding => {
    const text = CLEAN + `${ID},さとう,1.000,2.000\n`.repeat(7000);
    expect((await read(iconv.encode(text, encoding), 'csv', { encoding })).text === text).toBe(true);
  },
);

test.each([
  ['csv', '1,a,2,3\n', /no header row.*--no-header/],
  ['csv', 'CUST-ID,NAME,DUE(1),OWED\n', /no field OWED; --ignore-unknown.*no column for DUE\(2\); --allow-missing/],
  ['csv', `${CLEAN}1,"a,2,3\n`, /quotation mark here or below is never closed/],
  ['json', '{"NAME": "a"', /:1: the object that begins here is never closed/],
  ['json', '\n42', /:2: each record must be a JSON object/],
  ['xml', '<a><r></a>', /not well-formed/],
  ['xml', '<!DOCTYPE a [<!ENTITY e "x">]><a><r><NAME>&e;</NAME></r></a>', /undefined entity/],
])('%s %j is refused', (format, input, cause) => expect(read(input, format)).rejects.toThrow(cause));

test('fields are missing or left out only on request', async () => {
  const input = '{"CUST-ID": 1, "AGE": 3}\n{"CUST-ID": 2}\n';
  expect((await read(input, 'json')).problems).toMatchObject([
    { line: 1, field: 'AGE' },
    { line: 2, field: 'NAME' },
  ]);
  expect((await read(input, 'json', {}, { allowMissing: true, ignoreUnknown: true })).text).toContain(
    '\n2,,0.000,0.000\n',
  );
});
