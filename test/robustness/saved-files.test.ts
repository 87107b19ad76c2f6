// Files as people save them give the same result, or a message that names the cause.
import { spawnSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import path from 'node:path';
import { decodeSource } from '@cobol-studio/language';
import { migrate } from '@cobol-studio/migrate';
import { discoverProjects } from '@cobol-studio/project';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { ebcdicCharacters } from '../../packages/data-types/src';
import { readEntries } from '../../packages/runtime/src/environment/runtime-file';
import { findDestination } from '../../packages/runtime/src/sql/service/destination';
import { scratchFolder } from '../programs/run-cobol';

const cobstudio = path.resolve(import.meta.dirname, '../../bin/cobstudio.js');
const STRAY = Buffer.from([0xe9]);

const joined = (...parts) => Buffer.concat(parts.map(part => Buffer.from(part)));
const displaying = (text, name = 'MAIN') =>
  `       PROGRAM-ID. ${name}.\n       PROCEDURE DIVISION.\n           DISPLAY "${text}".\n`;
const run = (cwd, ...args) => spawnSync(process.execPath, [cobstudio, ...args], { cwd, encoding: 'utf8' });

describe('a guess at an encoding', () => {
  test.each([
    ['cp1251', 'Иван Петров'],
    ['cp1251', 'Вуну Мивиги'],
    ['cp1251', 'да'],
    ['koi8-r', 'Зарплата за месяц'],
    ['cp1253', 'Μισθός'],
    ['cp1250', 'Wrocław'],
    ['gbk', '员工工资'],
    ['gbk', '呵畸各祷呵'],
    ['big5', '員工薪資'],
    ['cp949', '급여 명세서'],
    ['cp949', '쉽돈굅 롱깅'],
    ['cp874', 'เงินเดือน'],
  ])('is in doubt for %s: %s', (encoding, text) =>
    expect(decodeSource(iconv.encode(displaying(text), encoding)).doubt?.kind).toBe('unlikely-encoding'),
  );

  test.each([
    ['shift_jis', '給与', undefined],
    ['shift_jis', 'ｷﾞﾝｺｳ ｺｰﾄﾞ', undefined],
    ['shift_jis', 'ｷﾑｱﾖｳﾏｽﾘ', 'assumed-encoding'],
    ['shift_jis', '髙橋さん', undefined],
    ['euc-jp', '給与の計算', undefined],
    ['utf8', 'a real \ufffd', undefined],
    ['windows-1252', 'Größe, créée, 5 °C', 'assumed-encoding'],
    ['windows-1252', '£', 'assumed-encoding'],
  ])('is fair for %s: %s', (encoding, text, kind) => {
    const decoded = decodeSource(iconv.encode(displaying(text), encoding));
    expect([decoded.encoding, decoded.doubt?.kind]).toEqual([encoding, kind]);
  });

  test.each(['給与の計算', 'Müller'])('stays UTF-8 for %s with one stray byte', text => {
    expect(decodeSource(joined(displaying(text), '      * caf', STRAY, '\n'))).toMatchObject({
      text: `${displaying(text)}      * caf\ufffd\n`,
      doubt: { kind: 'invalid-bytes' },
    });
  });
});

test('check says where a file may be misread, and why another is not read at all', () => {
  const ebcdic = ebcdicCharacters('cp037');
  const folder = scratchFolder({
    'a-russian.cob': iconv.encode(displaying('Иван Петров', 'A'), 'cp1251'),
    'b-comment.cob': joined(displaying('給与の計算', 'B'), '      * ', STRAY, '\n'),
    'c-copies.cob': '       PROGRAM-ID. C.\n       PROCEDURE DIVISION.\n           COPY DAMAGED.\n',
    'DAMAGED.cpy': joined('\n           DISPLAY "給与の計算', STRAY, '".\n'),
    'd-ebcdic.cob': Buffer.from([...displaying('A', 'D')].map(character => ebcdic.indexOf(character))),
    'e-utf32.cob': iconv.encode(displaying('A', 'E'), 'utf32le', { addBOM: true }),
    'f-jis.cob': displaying('\x1b$B5kM?\x1b(B', 'F'),
    'g-huge.cob': '',
    'h-western.cob': iconv.encode(displaying('Müller', 'H'), 'latin1'),
    'i-western-comment.cob': iconv.encode(`${displaying('A', 'I')}      * Müller\n`, 'latin1'),
    'declared/cobol-project.json': '{"version":1,"kind":"executable","sources":["j.cob"],"encoding":"euc-jp"}',
    'declared/j.cob': iconv.encode(displaying('給与', 'J'), 'euc-jp'),
    'k.idl': iconv.encode('// Иван\nconst wstring WHO = L"Иван Петров";\n', 'cp1251'),
  });
  truncateSync(path.join(folder, 'g-huge.cob'), 65 * 2 ** 20);
  const problems = JSON.parse(run(folder, 'check', '.', 'declared', 'k.idl', '--json').stdout);
  const shown = problems.map(each => `${path.basename(each.file)}:${each.line} ${each.severity} ${each.code}`);
  expect(shown.sort()).toEqual([
    'DAMAGED.cpy:2 error invalid-bytes',
    'a-russian.cob:3 warning unlikely-encoding',
    'b-comment.cob:4 warning invalid-bytes',
    'd-ebcdic.cob:1 error unreadable',
    'e-utf32.cob:1 error unreadable',
    'f-jis.cob:1 error unreadable',
    'g-huge.cob:1 error unreadable',
    'h-western.cob:3 info assumed-encoding',
    'k.idl:2 warning unlikely-encoding',
  ]);
  const refusals = problems.filter(({ code }) => code === 'unreadable');
  expect(refusals.map(({ message }) => message).join()).toMatch(/EBCDIC.*UTF-32.*ISO-2022-JP.*64 MiB/);
});

test('a project runs from a path with spaces and Japanese, with each file saved another way', () => {
  const forDos = text => `${text.replaceAll('\n', '\r\n')}\x1a`;
  const settings =
    '{\n"version": 1, "kind": "executable", "sources": ["給与 計算.cob"], "copybookFolders": ["共通 部品"]\n}\n';
  const source = [
    '\tprogram-id. main.',
    '\tenvironment division. configuration section. special-names.',
    '\t    environment-name is en environment-value is ev.',
    '\tdata division. working-storage section. copy "社員 台帳".',
    '\tprocedure division.',
    '\t    display "WHO" upon en accept who from ev display 題 who.',
  ].join('\r');
  const folder = scratchFolder({
    '経理 部/cobol-project.json': iconv.encode(forDos(settings), 'shift_jis'),
    '経理 部/給与 計算.cob': iconv.encode(source, 'utf16be'),
    '経理 部/共通 部品/社員 台帳.CPY': forDos('\ufeff01 題 PIC X(7) VALUE "氏名".\n01 WHO PIC X(12).\n'),
    '経理 部/cobol85.cbr': iconv.encode(forDos('WHO=Иван\n'), 'cp1251'),
  });
  expect(run(folder, 'run', '経理 部')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^氏名 /),
    stderr: expect.stringMatching(/^経理 部.cobol85.cbr:1:5: warning unlikely-encoding: .*\n$/),
  });
});

test.each([
  ['latin1', 'Müller'],
  ['shift_jis', '給与の計算'],
  ['euc-jp', '給与の計算'],
  ['utf16le', '給与'],
  ['utf16be', '給与'],
])('a running program reads its settings in %s', (encoding, value) => {
  const folder = scratchFolder({ 'COBOL85.CBR': iconv.encode(`[MAIN]\r\nWHO=${value}\r\n\x1a`, encoding) });
  expect(readEntries(path.join(folder, 'COBOL85.CBR'))).toMatchObject([{ section: 'MAIN', name: 'WHO', value }]);
});

test.each([
  ['unlikely-encoding', 3, iconv.encode(displaying('员工工资'), 'gbk')],
  ['invalid-bytes', 4, joined(displaying('給与の計算'), '      * ', STRAY, '\n')],
])('migration warns of %s, and keeps the bytes', (code, line, bytes) => {
  const { findings, files } = migrate({
    files: ['a.cob'],
    settings: {},
    read: () => bytes,
    locateCopybook: () => undefined,
  });
  expect(findings).toMatchObject([{ code, line, severity: 'W' }]);
  expect(Buffer.from(files[0].bytes).subarray(-bytes.length)).toEqual(bytes);
});

describe('an ODBC information file', () => {
  const destination = (bytes, server = 'PAY') =>
    findDestination({ server }, { '@ODBC_INF': path.join(scratchFolder({ 'a.inf': bytes }), 'a.inf') });

  test.each([
    ['shift_jis', '[PAY]\n@SQL_DATASRC=給与の計算', '給与の計算'],
    ['latin1', '[PAY]\n@SQL_DATASRC=größe', 'größe'],
    ['cp1251', '; Иван Петров\n[PAY]\n@SQL_DATASRC=pay\n[OLD]\n@SQL_DATASRC=зарплата', 'pay'],
  ])('in %s is read where nothing that it uses is in doubt', (encoding, text, name) =>
    expect(path.basename(destination(iconv.encode(text, encoding)).place)).toBe(name),
  );

  test.each([
    ['cp1251', '[PAY]\n@SQL_DATASRC=pay\n@SQL_PASSWORD=Иван Петров', 'PAY', /a\.inf:3: .*read as .*Save it as UTF-8/],
    ['cp1251', '[Зарплата]\n@SQL_DATASRC=pay', 'Зарплата', /no @SQL_DATASRC.*read as .*Save it as UTF-8/],
    ['utf32le', '[PAY]\n@SQL_DATASRC=pay', 'PAY', /a\.inf: This file is in UTF-32/],
  ])('in %s is refused for its encoding (%#)', (encoding, text, server, message) =>
    expect(() => destination(iconv.encode(text, encoding), server)).toThrow(message),
  );
});

test.each([
  ['', 'cp1251', 'Иван Петров', ['2 unlikely-encoding']],
  ['', 'utf32le', 'pay', ['1 unreadable']],
  ['', 'shift_jis', 'ｷﾑｱﾖｳﾏｽﾘ', ['2 assumed-encoding']],
  ['[Encoding]\nEncoding=SJIS', 'shift_jis', 'ｷﾑｱﾖｳﾏｽﾘ', []],
])('a .CobolOptions that states %j and is in %s says where it may be misread', (stated, encoding, name, problems) => {
  const bytes = iconv.encode(`[TargetOptions]\nTargetName=${name}\n${stated}`, encoding);
  const [project] = discoverProjects(scratchFolder({ '.CobolOptions': bytes }));
  expect(project.problems.map(({ line, code }) => `${line} ${code}`)).toEqual(problems);
});
