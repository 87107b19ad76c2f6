import { readFileSync, statSync } from 'node:fs';
import { EOL } from 'node:os';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { DataFolder } from '../testing/data-folder';
import { convert } from './conversion';
import { readJobFile, writeJobFile } from './job-file';
import { previewConversion } from './preview';

const ORDER =
  '01 ORDER-ROW.\n 05 ID-NO PIC 9(3).\n 05 ITEM PIC X(6).\n 05 PRICE PIC S9(3)V99 COMP-3.\n 05 CHANGE PIC S99.';
const CSV = 'ID-NO,ITEM,PRICE,CHANGE\n7,"a,b",-12.50,-13\n20,=1+1,0.05,4\n';
const hex = text => Buffer.from(text.replaceAll(' ', ''), 'hex');
const RECORDS = hex('303037 612C62202020 01250D 3153  303230 3D312B312020 00005C 3044');
const [fixed, line, csv, json, xml] = ['fixed', 'line', 'csv', 'json', 'xml'].map(format => ({ format }));

describe('exports', () => {
  test('CSV has a header, no padding, and quotes only where needed', async () =>
    expect((await new DataFolder(ORDER).convert(RECORDS, fixed, csv)).text).toBe(CSV));

  test('a .tsv file has tabs', async () => {
    const folder = new DataFolder(ORDER);
    const to = { path: path.join(folder.root, 'out.TSV') };
    await convert({ from: { ...fixed, path: folder.write(RECORDS) }, to, layout: folder.layout });
    expect(readFileSync(to.path, 'utf8')).toMatch(/^ID-NO\tITEM\tPRICE\tCHANGE\n7\ta,b\t/);
  });

  test.each([
    ['utf16le', 'utf16le'],
    ['utf16be', 'utf16be'],
    ['utf8', undefined],
  ])('national text in %s is sorted by its codes', async (encoding, nationalEncoding) => {
    const folder = new DataFolder('01 R. 05 WHO PIC N.');
    const settings = { ...fixed, encoding, nationalEncoding };
    const records = await folder.convert('WHO\n山\nあ\n一\n', csv, settings);
    expect((await folder.convert(records, settings, csv, { sortBy: [{ field: 'WHO' }] })).text).toBe(
      'WHO\nあ\n一\n山\n',
    );
  });

  test('a folder is no code table', () =>
    expect(new DataFolder(ORDER).convert(RECORDS, { ...fixed, codeTable: '.' }, csv)).rejects.toThrow(
      'There is no file',
    ));

  test('for a spreadsheet, text cannot be a formula and numbers stay numbers', async () =>
    expect((await new DataFolder(ORDER).convert(RECORDS, fixed, { ...csv, spreadsheet: true })).text).toBe(
      '\ufeffID-NO,ITEM,PRICE,CHANGE\r\n7,"a,b",-12.50,-13\r\n20,"\'=1+1",0.05,4\r\n',
    ));

  test('JSON and XML name the elements of tables, and keep text as text', async () => {
    const folder = new DataFolder('05 1ST PIC X(4).\n05 N PIC 9 OCCURS 2.');
    expect((await folder.convert('<b>&12', fixed, json)).text).toBe('{"1ST":"<b>&","N(1)":1,"N(2)":2}\n');
    expect((await folder.convert('<b>&12', fixed, xml)).text).toContain(
      '<_1ST>&lt;b&gt;&amp;</_1ST>\n    <N index="1">1</N>\n    <N index="2">2</N>',
    );
  });

  test('blank records, HIGH-VALUES and FILLER come back', async () => {
    const folder = new DataFolder('01 R.\n 05 A PIC XX.\n 05 FILLER PIC X.');
    const file = hex('202020 FFFF20 000078');
    expect((await folder.convert(file, fixed, csv)).notices).toEqual([expect.stringContaining('--fillers')]);
    for (const format of [csv, json, xml]) {
      const there = await folder.convert(file, fixed, format, { fillers: true });
      expect((await folder.convert(there, format, fixed)).bytes).toEqual(file);
    }
  });
});

describe('encodings', () => {
  test.each([
    [{ encoding: 'cp037' }, 'F0F0F7816B8240404001250DF1D3F0F2F07EF14EF1404000005CF0C4'],
    [{ signs: 'gnucobol' }, '303037612C6220202001250D31733032303D312B31202000005C3034'],
    [{ signs: 'overpunch' }, '303037612C6220202001250D314C3032303D312B31202000005C3044'],
  ])('%j changes text and signs, and leaves packed items alone', async (settings, expected) =>
    expect((await new DataFolder(ORDER).convert(RECORDS, fixed, { ...fixed, ...settings })).hex).toBe(expected),
  );

  test('Japanese text has shift codes in an alphanumeric item, and none in a national one', async () => {
    const folder = new DataFolder('01 R.\n 05 A PIC X(6).\n 05 B PIC N(2).');
    const ebcdic = { ...fixed, encoding: 'cp930' };
    const there = await folder.convert(hex('418E52202020 8E528140'), { ...fixed, encoding: 'sjis' }, ebcdic);
    expect(there.hex).toBe('C10E45650F4045654040');
    expect((await folder.convert(there, ebcdic, csv)).text).toBe('A,B\nA山,山\n');
    expect((await folder.convert(there, ebcdic, fixed)).hex).toBe('41E5B1B12020715C2000');
  });

  test('a code table changes single codes', async () => {
    const folder = new DataFolder('01 A PIC XX.');
    const custom = {
      ...fixed,
      encoding: 'cp037',
      codeTable: folder.write('code-table 1\n# Ours\n9F = U+20AC\n5B = £\n'),
    };
    expect((await folder.convert(hex('9F5B'), custom, csv)).text).toBe('A\n€£\n');
    expect((await folder.convert('A\n€£\n', csv, custom)).hex).toBe('9F5B');
    await expect(folder.convert('', { ...custom, codeTable: folder.write('9F €') }, csv)).rejects.toThrow(/:1: Write/);
  });
});

describe('layouts', () => {
  const MIXED = `01 R.
    05 KIND PIC X.
      88 IS-MONEY VALUE "M".
    05 NOTE PIC X(3).
    05 MONEY REDEFINES NOTE.
      10 AMOUNT PIC S9(3) COMP-3.`;
  const rules = [{ use: ['MONEY'], when: 'IS-MONEY' }, { use: ['NOTE'] }];
  const ebcdic = { ...fixed, encoding: 'cp500' };
  const file = hex('D4123D40 D5C1C2C3');

  test('a rule chooses among redefinitions, both ways', async () => {
    const folder = new DataFolder(MIXED, { rules });
    const there = await folder.convert(file, ebcdic, csv);
    expect(there.text).toBe('KIND,AMOUNT,NOTE\nM,-123,\nN,,ABC\n');
    expect((await folder.convert(there, csv, ebcdic)).bytes).toEqual(file);
    expect((await folder.convert(file, ebcdic, fixed)).hex).toBe('4D123D204E414243');
    expect((await folder.convert('KIND,AMOUNT,NOTE\nN,5,\n', csv, fixed)).messages).toEqual([
      expect.stringContaining('not those of the layout that the rules choose'),
    ]);
  });

  test.each([
    ['IS-MONEY AND AMOUNT < -100 OR NOTE = "XYZ"', 'M,-123,'],
    ['AMOUNT NOT NUMERIC', 'N,,ABC'],
    ['FUNCTION LOWER-CASE (NOTE (2:2)) = "bc"', 'N,,ABC'],
  ])('%s selects from EBCDIC records', async (where, row) =>
    expect(
      (await new DataFolder(MIXED, { rules }).convert(file, ebcdic, { ...csv, header: false }, { where })).text,
    ).toBe(`${row}\n`),
  );

  test('what needs a rule says so', async () => {
    expect((await new DataFolder(MIXED).convert(file, ebcdic, fixed, { onError: 'skip' })).notices[0]).toMatch(
      /^NOTE: redefined/,
    );
    await expect(new DataFolder('01 A PIC X.\n01 B PIC 9.').convert('1', fixed, csv)).rejects.toThrow(
      'several records: A, B',
    );
    await expect(new DataFolder(MIXED).convert(file, ebcdic, csv, { where: 'KINDS = 1' })).rejects.toThrow(
      'KINDS is not defined',
    );
    await expect(new DataFolder('01 A PIC Q.').convert('', fixed, csv)).rejects.toThrow(/RECORD.cpy:1:\d+: error/);
  });

  test('another output layout takes fields by name', async () => {
    const folder = new DataFolder(ORDER);
    const outputLayout = { copybook: folder.write('01 R.\n 05 COST PIC -(3)9.99.\n 05 ID-NO PIC 9(4).') };
    await expect(folder.convert(RECORDS, fixed, fixed, { outputLayout })).rejects.toThrow('no field COST');
    expect(await folder.convert(RECORDS, fixed, fixed, { outputLayout, mapping: { COST: 'PRICE' } })).toMatchObject({
      text: ' -12.500007   0.050020',
      notices: ['The output layout leaves out ITEM, CHANGE.'],
    });
  });

  test('a sort is by value, and stable', async () => {
    const folder = new DataFolder('01 R.\n 05 N PIC S9.\n 05 T PIC X.');
    const settings = { ...fixed, signs: 'overpunch' };
    const sorted = await folder.convert('AaRb{cAdJe', settings, settings, {
      sortBy: [{ field: 'N', descending: true }],
    });
    expect(sorted.text).toBe('AaAd{cJeRb');
  });
});

describe('bad input', () => {
  const bad = Buffer.concat([RECORDS, hex('303F31 787878787878 0A250D 317B')]);

  test('each invalid field is reported, and nothing is written', async () => {
    const folder = new DataFolder(ORDER);
    expect((await folder.convert(bad, fixed, csv)).messages).toEqual([
      'record 3, field ID-NO, bytes 303F31: invalid digit',
      'record 3, field PRICE, bytes 0A250D: invalid digit or sign in a packed number',
      'record 3, field CHANGE, bytes 317B: invalid digit or sign. It would be a sign with --from-signs overpunch',
    ]);
    expect(folder.list()).toEqual(['RECORD.cpy', 'file-1']);
    expect(await folder.convert(bad, fixed, csv, { onError: 'skip' })).toMatchObject({ text: CSV, problemCount: 3 });
    expect(await folder.convert(bad, fixed, fixed, { onError: 'keep' })).toMatchObject({ bytes: bad, problemCount: 3 });
  });

  test.each([
    ['1000,a,1,1', /field ID-NO, bytes 31303030: 1000 overflows PIC 9\(3\)/],
    ['-1,a,1,1', /has no sign/],
    ['1,a,1.005,1', /more decimals/],
    ['1,abcdefg,1,1', /takes 7 bytes in cp037, but the field has 6/],
    ['1,€,1,1', /field ITEM, bytes E282AC: the character "€" \(U\+20AC\) does not exist in cp037/],
    ['1,a,1E+2,1', /exponent/],
    ['1,a,$1,1', /is not a number/],
    ['1,a,1', /3 values, but there are 4 columns/],
    ['1,a,1,1,1', /5 values/],
  ])('the row %s is refused', async (row, cause) => {
    const { messages } = await new DataFolder(ORDER).convert(`${CSV}${row}\n`, csv, { ...fixed, encoding: 'cp037' });
    expect(messages).toEqual([expect.stringMatching(/^record 3, line 4/)]);
    expect(messages[0]).toMatch(cause);
  });

  test.each([
    ['AB1', fixed, csv, /ends after 1 of its 2 bytes/],
    ['AB\r\nABC\n', line, csv, /has 3 bytes, but the layout has 2/],
    ['ABAB', fixed, { format: 'indexed' }, /bytes 4142: a record with this key already exists/],
    [hex('4142E92A'), fixed, csv, /bytes E92A: this is not utf8 text/],
    ['ABé', fixed, { ...csv, encoding: 'shift_jis' }, /field A, bytes C3A9: the character "é"/],
    [hex('4142E9E9'), { ...fixed, encoding: 'latin1' }, fixed, /bytes E9E9: "éé" takes 4 bytes/],
  ])('the second record of %j is refused', async (input, from, to, cause) => {
    const { problems, messages } = await new DataFolder('01 A PIC XX.').convert(input, from, to);
    expect(problems).toMatchObject([{ record: 2 }]);
    expect(messages[0]).toMatch(cause);
  });

  test('a count out of its range is reported', async () => {
    const folder = new DataFolder('01 R.\n 05 N PIC 9.\n 05 T PIC X OCCURS 1 TO 2 DEPENDING ON N.');
    expect((await folder.convert('3ab', fixed, csv)).messages[0]).toMatch(
      /field N, bytes 33: it is 3, but T has 1 to 2/,
    );
    expect((await folder.convert('N,T(1),T(2)\n1,a,b', csv, fixed)).messages[0]).toMatch(/T\(2\): it has a value, but/);
  });
});

describe('the output file', () => {
  const jobIn = (folder, to) => ({ from: { path: folder.write(CSV, 'in.csv') }, to, layout: folder.layout });

  test('is replaced only on request, and not by a failure or a cancellation', async () => {
    const folder = new DataFolder(ORDER);
    const job = jobIn(folder, { ...fixed, path: folder.write('old', 'out') });
    await expect(convert(job)).rejects.toMatchObject({ kind: 'exists' });
    const long = folder.write(CSV + '1,a,1,1\n'.repeat(9000), 'long.csv');
    const cancellation = new AbortController();
    const control = { signal: cancellation.signal, onProgress: () => cancellation.abort() };
    await expect(convert({ ...job, from: { path: long }, existing: 'replace' }, control)).rejects.toThrow(/abort/);
    expect(readFileSync(job.to.path, 'utf8')).toBe('old');
    expect(folder.list()).toEqual(['RECORD.cpy', 'in.csv', 'long.csv', 'out']);
    const { mode } = statSync(job.to.path);
    await convert({ ...job, existing: 'replace' });
    expect([readFileSync(job.to.path), statSync(job.to.path).mode]).toEqual([RECORDS, mode]);
  });

  test.each(['fixed', 'variable', 'relative', 'indexed'])('can be extended when it is %s', async format => {
    const folder = new DataFolder(ORDER);
    const job = { ...jobIn(folder, { format, path: path.join(folder.root, 'out') }), existing: 'extend' };
    for (const where of ['ID-NO = 7', 'ID-NO > 7']) await convert({ ...job, where });
    expect((await folder.convert(job.to, { format }, csv)).text).toBe(CSV);
  });

  test.each([
    ['ab', `ab${EOL}cd${EOL}`],
    ['a\r\nb', 'a\r\nb\r\ncd\r\n'],
    ['ab\r\n\x1a', 'ab\r\ncd\r\n'],
    ['a\nb\x1a', 'a\nb\ncd\n'],
    ['\ufeff', `\ufeffcd${EOL}`],
  ])('with the lines %j is extended by a line of the same kind', async (before, after) => {
    const folder = new DataFolder('01 A PIC XX.');
    const to = { ...line, path: folder.write(before) };
    await convert({ from: { ...fixed, path: folder.write('cd') }, to, layout: folder.layout, existing: 'extend' });
    expect(readFileSync(to.path, 'utf8')).toBe(after);
  });

  test('is left alone by a preview', async () => {
    const folder = new DataFolder(ORDER);
    const job = jobIn(folder, { ...fixed, path: folder.write('old', 'out') });
    const { input, output } = await previewConversion(job, 1);
    expect(input.records[0].cells.map(cell => cell.text)).toEqual(['7', 'a,b', '-12.50', '-13']);
    expect(output.records).toMatchObject([{ hex: '303037612C6220202001250D3153' }]);
    expect((await previewConversion({ ...job, to: { ...job.to, format: 'csv', encoding: 'utf16' } })).outputText).toBe(
      CSV,
    );
    expect(readFileSync(job.to.path, 'utf8')).toBe('old');
  });

  test('a job file has a version and relative paths, and refuses what it does not know', async () => {
    const folder = new DataFolder(ORDER);
    const job = jobIn(folder, { ...fixed, path: path.join(folder.root, 'out') });
    const file = path.join(folder.root, 'job.json');
    writeJobFile(file, job);
    const stored = JSON.parse(readFileSync(file, 'utf8'));
    expect(stored).toMatchObject({ version: 1, from: { path: 'in.csv' }, layout: { copybook: 'RECORD.cpy' } });
    expect(await readJobFile(file)).toEqual(job);
    await expect(readJobFile(folder.write(JSON.stringify({ ...stored, version: 2 })))).rejects.toThrow('version is 2');
    await expect(readJobFile(folder.write(JSON.stringify({ ...stored, wehre: 'A' })))).rejects.toThrow('wehre');
  });
});
