// What a migration keeps, and how it treats copybooks and directives.
import { analyse, defaultOptions } from '@cobol-studio/language';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readDirectives } from './directives/directive-list';
import { describeMapping } from './directives/option-mapping';
import { codesOf, fixed, migrateFiles, program } from './testing/check';

const textOf = (migration, name) => migration.files.find(file => file.path === name).text;

describe('layout', () => {
  const card = (code, identification) => code.padEnd(72) + identification;

  test('a line that passes column 72 is wrapped, and keeps its sequence number, comment and identification', () => {
    const line = card('000100     MOVE A-RATHER-LONG-NAME-OF-TEXT TO A-NATIONAL-ITEM *> why', 'PAY00100');
    const data = '01 A-RATHER-LONG-NAME-OF-TEXT PIC X.\n01 A-NATIONAL-ITEM PIC N.';
    const source = program({ data, procedure: 'HERE' }).replace(/ *HERE/, line);
    expect(
      textOf(migrateFiles({ 'main.cob': source }, { format: 'FIX' }), 'main.cob')
        .split('\n')
        .slice(-5, -2),
    ).toEqual([
      '      *> why',
      card('000100     MOVE FUNCTION NATIONAL(A-RATHER-LONG-NAME-OF-TEXT) TO', 'PAY00100'),
      '               A-NATIONAL-ITEM',
    ]);
  });

  test.each([
    ['FIX', 45],
    ['VAR', 160],
    ['FREE', 160],
  ])('in %s, a literal that no line can hold is continued, and keeps its value', (format, length) => {
    const source = program({ data: `01 N PIC N(${length}) VALUE\n"${'A'.repeat(length)}".` });
    const migration = migrateFiles({ 'main.cob': source }, { format });
    expect(codesOf(migration)).toBe('m0407I');
    const { text } = migration.files[0];
    const [main] = analyse({ path: 'main.cob', text }, defaultOptions, {
      copybooks: { resolve: () => undefined },
    }).programs;
    const { value } = main.areas.flatMap(area => area.records).find(record => record.name === 'N');
    expect(Buffer.from(value.bytes).toString('utf16le')).toBe('Ａ'.repeat(length));
  });

  test.each([
    ['utf8', '\ufeff', '\r\n', ''],
    ['utf16le', '\ufeff', '\r\n', ''],
    ['shift_jis', '', '\r\n', '\x1a'],
    ['euc-jp', '', '\n', ''],
  ])('%s keeps its encoding, mark and line ends', (encoding, mark, lineEnd, ending) => {
    const source = program({ data: '01 合計のきんがく PIC 9 COMP-X.' });
    const save = text => iconv.encode(mark + text.replaceAll('\n', lineEnd) + ending, encoding);
    const options = fixed(' @OPTIONS SRF(FIX),MF(ALL),BINARY(BYTE),INITVALUE(20)');
    const [{ bytes }] = migrateFiles({ 'main.cob': save(source) }).files;
    expect(bytes).toEqual(save(options + source.replace('COMP-X', 'BINARY')));
  });

  test('a Shift_JIS character with two codes keeps the one that it had', () => {
    const comment = Buffer.from([...Buffer.from('      *'), 0x87, 0x90, 0x0a]);
    const source = Buffer.concat([comment, Buffer.from(program({}))]);
    expect(
      Buffer.from(migrateFiles({ 'main.cob': source }, { encoding: 'shift_jis' }).files[0].bytes).includes(comment),
    ).toBe(true);
  });

  test('a file whose encoding cannot hold the result is left alone', () => {
    const migration = migrateFiles(
      { 'main.cob': program({ data: '01 N PIC N VALUE "A".' }) },
      { encoding: 'windows-1252' },
    );
    expect([codesOf(migration), migration.files[0].isChanged]).toEqual(['m0407I wrong-encodingE', false]);
  });

  test('m0113: an asterisk or a control character in column 1 makes a comment', () => {
    const migration = migrateFiles({ 'main.cob': `*01000 MOVE A TO B.\n\x01 note\n*about this\n${program({})}` });
    expect(codesOf(migration)).toBe('m0113I');
    expect(textOf(migration, 'main.cob')).toContain('*01000*MOVE A TO B.\n      *\x01 note\n*about*this\n');
  });
});

describe('copybooks', () => {
  const row = fixed(' 01 A PIC S9.', ' 01 B PIC 9 COMP-X.');

  test('one in the PROCEDURE DIVISION is converted once, and each user declares what it needs', () => {
    const user = name => program({ data: '01 P PIC 99 COMP.', procedure: 'COPY TEST.' }, name);
    const migration = migrateFiles({
      'a.cob': user('A'),
      'b.cob': user('B'),
      'TEST.cpy': fixed('     IF P = "01" CONTINUE END-IF'),
    });
    expect(migration.findings).toMatchObject([{ file: 'TEST.cpy', line: 1, outputLine: 2, code: 'm0510' }]);
    expect(textOf(migration, 'b.cob')).toContain('01  GEN--DATA--0001 PIC 9(2).');
  });

  test('users that need different text are named', () => {
    const environment = 'CONFIGURATION SECTION.\nSPECIAL-NAMES. NUMERIC SIGN TRAILING SEPARATE.';
    const files = {
      'a.cob': program({ environment, data: 'COPY ROW.' }),
      'b.cob': program({ data: 'COPY ROW.' }),
      'ROW.cpy': row,
    };
    expect(migrateFiles(files).findings.find(({ severity }) => severity === 'E')).toMatchObject({
      file: 'ROW.cpy',
      line: 1,
      message: expect.stringContaining('as a.cob needs it, but b.cob needs other text'),
    });
  });

  test('m0601 writes out a plain COPY, and m0602 warns of one with REPLACING', () => {
    const source = program({ data: 'COPY ROW.\nCOPY ROW REPLACING A BY C B BY D.' });
    const migration = migrateFiles({ 'main.cob': source, 'ROW.cpy': row }, { expandsCopybooks: true });
    expect(codesOf(migration)).toBe('m0404I m0601I m0602W');
    expect(textOf(migration, 'main.cob')).toContain(
      fixed('*COPY ROW.', ' 01 A PIC S9.', ' 01 B PIC 9 BINARY.', ' COPY ROW REPLACING A BY C B BY D.'),
    );
  });

  test("$IF sees the constants of the copybook's user, and says when it cannot see a copybook's", () => {
    const source = program({ data: '78 WIDE VALUE 1.\nCOPY ROW.', procedure: '$IF OWN DEFINED\n$END' });
    const migration = migrateFiles({
      'main.cob': source,
      'ROW.cpy': fixed('$IF WIDE = 1', ' 78 OWN VALUE 2.', '$END'),
    });
    expect(textOf(migration, 'ROW.cpy')).toBe(fixed('*IF WIDE = 1', ' 78 OWN VALUE 2.', '*END'));
    expect(codesOf(migration)).toBe('m0101E m0101I');
  });

  test('one that nothing uses is reported', () => {
    expect(codesOf(migrateFiles({ 'ROW.cpy': row }))).toBe('unused-copybookW');
  });
});

describe('directives', () => {
  test.each([
    ['NO TRUNC', 'NO TRUNC becomes NOTRUNC.'],
    ['defaultbyte"0"', 'defaultbyte"0" becomes INITVALUE(00).'],
    ['CURRENCY-SIGN(92)', 'CURRENCY-SIGN(92) becomes CURRENCY(\\).'],
    ['WARNING"2"', 'WARNING"2" becomes FLAG(W).'],
    ['COPYEXT(cpy,cbl)', 'COPYEXT(cpy,cbl): set COB_LIBSUFFIX to cpy,cbl.'],
    ['LW(7)', expect.stringContaining('LW(7): it is left out.')],
    ['ODOSLIDE', 'ODOSLIDE: it has no counterpart: check what relied on it.'],
  ])('%s', (text, description) => expect(readDirectives(text).map(describeMapping)).toEqual([description]));

  test('a directives file holds for every source, and $SET wins over it', () => {
    const source = `      $SET SOURCEFORMAT"FREE" NOTRUNC\n${program({}).replace(/^ +/gm, '')}`;
    const migration = migrateFiles({ 'cobol.dir': '& ours\nTRUNC\nAPOST', 'main.cob': source });
    expect(migration.files[0].options).toBe('MF(ALL),BINARY(BYTE),INITVALUE(20),APOST,NOTRUNC,SRF(FREE)');
    expect(codesOf(migration)).toBe('m0105W');
  });

  test('each program of a source gets the options', () => {
    const unit = name => program({}, name) + fixed(` END PROGRAM ${name}.`);
    const migration = migrateFiles({ 'main.cob': unit('A') + unit('B') });
    expect([textOf(migration, 'main.cob').match(/@OPTIONS/g).length, codesOf(migration)]).toEqual([2, '']);
  });
});
