// Japanese text in each encoding. The source is UTF-8 unless a test encodes it.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { encodeText } from '@cobol-studio/data-types';
import { expect, test } from 'vitest';
import { expectOutput, program, runBuild } from './run-cobol';

const ALPHABETS = `ALPHABET U8 FOR ALPHANUMERIC IS UTF8 U16L FOR NATIONAL IS UTF16LE U16B FOR NATIONAL IS UTF16BE
  U32L FOR NATIONAL IS UTF32LE U32B FOR NATIONAL IS UTF32BE`;

function withSpecialNames(names, data, procedure) {
  const environment = `ENVIRONMENT DIVISION. CONFIGURATION SECTION. SPECIAL-NAMES. ${names}.`;
  return program(data, procedure).replace('DATA DIVISION.', `${environment}\nDATA DIVISION.`);
}

function withFiles(selects, descriptions, data, procedure) {
  const environment = `ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL. ${selects}`;
  return program(data, procedure).replace(
    'DATA DIVISION.',
    `${environment}\nDATA DIVISION. FILE SECTION. ${descriptions}`,
  );
}

const hex = bytes => Buffer.from(bytes).toString('hex').toUpperCase();

test.each([
  ['ENCODE(SJIS,SJIS)', 'shift_jis', '8E529363'],
  ['RCS(UTF16),NSP', 'utf-16le', '715C3075'],
  ['RCS(UCS2,BE),NSP', 'utf-16be', '5C717530'],
  ['ENCODE(UTF8,UTF32),NSP', 'utf-32le', '715C000030750000'],
  ['ENCODE(UTF8,UTF32,BE),NSP', 'utf-32be', '00005C7100007530'],
])('statements go by characters under %s', (options, encoding, stored) =>
  expectOutput(
    withSpecialNames(
      `CLASS ひらがな IS NC"ぁ" THRU NC"ん"`,
      `01 氏名 PIC N(5) VALUE NC"山田". 88 山田さん VALUE NC"山田". 88 空欄 VALUE SPACE.
       01 右寄せ PIC N(4) JUSTIFIED. 01 姓 PIC N(2). 01 名 PIC N(2). 01 数 PIC 99. 01 位置 PIC 99.
       01 伝票. 02 番号 PIC 9 VALUE 7. 02 品名 PIC N(2) OCCURS 2 VALUE ALL NC"＊". 02 間隔 PIC NBN/N.
       01 一覧. 02 字 PIC N OCCURS 4 ASCENDING 字 INDEXED BY I.`,
      `主処理.
       DISPLAY FUNCTION HEX-OF(氏名(1:2)) " " FUNCTION LENGTH(氏名) " " FUNCTION STORED-CHAR-LENGTH(氏名).
       IF 山田さん　AND NOT 空欄 AND 氏名(3:) = SPACES AND 氏名 < HIGH-VALUE AND 氏名 > LOW-VALUE DISPLAY "等しい".
       MOVE N"花子" TO 氏名(3:2). MOVE 氏名(1:2) TO 右寄せ. DISPLAY "[" 氏名 "][" 右寄せ "]".
       DISPLAY FUNCTION REVERSE(FUNCTION TRIM(氏名)) FUNCTION UPPER-CASE(N"ａち") FUNCTION LOWER-CASE(N"Ｚ").
       UNSTRING 氏名 DELIMITED BY N"田" OR SPACE INTO 姓 COUNT 数 名. DISPLAY 姓 "|" 名 "|" 数.
       MOVE 1 TO 位置. STRING 名 姓 DELIMITED BY SPACE INTO 氏名 POINTER 位置. DISPLAY 氏名 "|" 位置.
       MOVE 0 TO 数. INSPECT 氏名 TALLYING 数 FOR ALL N"子" REPLACING FIRST N"子" BY N"江" ALL SPACE BY N"・".
       INSPECT 氏名 CONVERTING N"山花" TO N"川草". DISPLAY 氏名 数.
       MOVE NC"年月日" TO 間隔. DISPLAY 伝票.
       INITIALIZE 伝票 REPLACING NATIONAL BY N"品" NATIONAL-EDITED BY ALL N"－". DISPLAY 伝票.
       INITIALIZE 伝票. DISPLAY 伝票 "|".
       MOVE N"んアあ一" TO 一覧. SORT 字 ASCENDING. DISPLAY 一覧 FUNCTION MAX(字(ALL)).
       SEARCH ALL 字 WHEN 字(I) = N"ア" SET 数 TO I DISPLAY 数.
       IF 字(1) IS ひらがな AND 字(3) NOT ひらがな AND 氏名 IS JAPANESE AND 氏名 NOT NUMERIC DISPLAY "種類".
       MOVE FUNCTION NATIONAL("12") TO 姓. IF 姓 IS NUMERIC DISPLAY 姓 FUNCTION NUMVAL(姓).
       ACCEPT 氏名. SET 山田さん TO TRUE. ACCEPT 名. DISPLAY 名 FUNCTION DISPLAY-OF(氏名) "|".`,
    ),
    [
      `${stored} 5 2`,
      '等しい',
      '[山田花子　][　　山田]',
      '子花田山Ａちｚ',
      '山　|花子|01',
      '花子山子　|04',
      '草江川子・02',
      '7＊＊＊＊年　月/日',
      '7品　品　－　－/－',
      '0　　　　　　　/　|',
      'あんア一一',
      '03',
      '種類',
      '１２12',
      '太郎山田|',
    ].map(line => (encoding === 'shift_jis' ? line.replace('/', '／') : line)),
    { options, input: '捨てる\n太郎冠者\n' },
  ),
);

test('a source in Shift_JIS has its data in Shift_JIS, and is readable on the console', () => {
  const source = program(
    `01 X PIC X(4) VALUE "日本". 01 N REDEFINES X PIC N(2). 01 W PIC N(3). COPY 明細.`,
    `DISPLAY X N FUNCTION HEX-OF(X). IF N = NX"93FA967B" AND X IS JAPANESE DISPLAY 表題.
     MOVE "ｱ1" TO W. DISPLAY W "|". MOVE ZERO TO W. DISPLAY W.
     DISPLAY FUNCTION HEX-OF(FUNCTION UTF8-OF(N)) " " FUNCTION HEX-OF(FUNCTION UNICODE-OF(X)).
     CALL NC"計算－税" RETURNING N. CALL "計算－税" RETURNING W. DISPLAY W "|". STOP RUN.
     IDENTIFICATION DIVISION. PROGRAM-ID. 計算－税. DATA DIVISION. LINKAGE SECTION. 01 R PIC N.
     PROCEDURE DIVISION RETURNING R. DISPLAY "ソ表能". MOVE NC"円" TO R. END PROGRAM 計算－税.
     END PROGRAM MAIN.`,
  );
  expectOutput(
    encodeText(source, 'shift_jis'),
    ['日本日本93FA967B', '①髙', 'ア１　|', '０００', 'E697A5E69CAC E5652C67', 'ソ表能', 'ソ表能', '円　　|'],
    { files: { '明細.cbl': encodeText('01 表題 PIC N(2) VALUE NC"①髙".', 'shift_jis') } },
  );
});

test('a source that is all ASCII takes Shift_JIS from its copybook', () =>
  expectOutput(program('COPY TITLES.', 'DISPLAY HEAD FUNCTION HEX-OF(HEAD).'), ['日本語93FA967B8CEA'], {
    files: { 'TITLES.cbl': encodeText('01 HEAD PIC X(6) VALUE "日本語".', 'shift_jis') },
  }));

test('national text in a Western program is not lost on its way through the console', () =>
  expectOutput(Buffer.from(program('01 N PIC N(2).', 'ACCEPT N. DISPLAY "café " N.'), 'latin1'), ['café 珈琲'], {
    input: '珈琲\n',
  }));

test('items of several encodings in one program', () =>
  expectOutput(
    withSpecialNames(
      ALPHABETS,
      `01 A ENCODING IS U8 OR U32L. 02 A1 PIC X(10). 02 A2 PIC N(10) ENCODING IS U16L. 02 A3 PIC N(10).
       01 N16 PIC N(3) ENCODING U16L VALUE NC"ABC". 01 N32 PIC N(3) ENCODING U32L VALUE NC"ABC".
       01 BIG PIC N(2) ENCODING U16B VALUE NX"30423044".
       01 GRP. 02 SMALL PIC N VALUE NC"ぢ". 01 LARGE PIC N VALUE NC"一".
       01 I PIC 99. 01 CHARS PIC 99 VALUE 0. 01 SHORT PIC X(7).`,
      `DISPLAY FUNCTION LENG(A) " " FUNCTION LENG(A3) " " FUNCTION LENGTH(A3).
       IF N16 = NX"004100420043" AND N32 = NX"000000410000004200000043" DISPLAY "codes " BIG.
       MOVE NC"A" TO N16 N32. DISPLAY FUNCTION HEX-OF(N16) " " FUNCTION HEX-OF(N32).
       MOVE NC"A" & NX"0000" TO BIG. DISPLAY FUNCTION HEX-OF(BIG).
       IF SMALL < LARGE AND GRP > LARGE DISPLAY "a group is bytes".
       MOVE NC"𠮷野家" TO A2.
       PERFORM VARYING I FROM 1 BY 1 UNTIL I > 10
         IF A2(I:1) IS NOT BMP ADD 1 TO I END-IF ADD 1 TO CHARS
       END-PERFORM.
       DISPLAY CHARS FUNCTION REVERSE(A2(1:4)). IF A2 NOT UNICODE1 AND A2(3:) UNICODE1 DISPLAY "1.1".
       MOVE CONV A2 TO A3. DISPLAY FUNCTION STORED-CHAR-LENGTH(A2) FUNCTION STORED-CHAR-LENGTH(A3) CONV-STATUS CONV-SIZE.
       MOVE CONVERSION A3(2:) TO A1 SHORT. MOVE CONV A3 TO A1(1:9). DISPLAY A1 "|" SHORT "|" CONV-SIZE.
       MOVE CONV A2(2:2) TO A1. DISPLAY A1 CONV-STATUS.
       DISPLAY FUNCTION HEX-OF(FUNCTION ACP-OF(A3(1:2))) " " FUNCTION HEX-OF(FUNCTION ACP-OF(A3(1:2) "*")).
       MOVE FUNCTION UCS2-OF("家") TO N32. DISPLAY FUNCTION CONCATENATE(N32 "-" A2(3:1)).
       DISPLAY FUNCTION LENGTH(FUNCTION CAST-ALPHANUMERIC(N32)) FUNCTION NATIONAL-OF(X"41FF" N"？").
       CALL "#NATLETOBE" USING GRP. DISPLAY FUNCTION HEX-OF(GRP).`,
    ),
    [
      '70 40 10',
      'codes あい',
      '410020002000 410000002000000020000000',
      '00410000',
      'a group is bytes',
      '09家野𠮷',
      '1.1',
      '43+000000000+000000012',
      '𠮷野   |野家 |+000000010',
      '_野      +000000001',
      '5F96EC 2A96EC',
      '家  -野',
      '12A？',
      '3062',
    ],
  ));

test.each([
  ['', 'ＦＵＪＩ―‘－～'],
  ['MODE2,MODE3', 'ＦＵＪＩー｀−〜'],
])('FUNCTION NATIONAL in mode "%s"', (mode, line) => {
  const env = { '@CBR_FUNCTION_NATIONAL': mode };
  expect(runBuild(program('', 'DISPLAY FUNCTION NATIONAL("FUJIｰ`-~").'), true, { env }).lines).toEqual([line]);
});

test.each([
  ['ENCODE(SJIS)', ['-', '-', '-', 'あ|']],
  ['ENCODE(SJIS),NSPCOMP(ASP),DNTB', ['item', 'group', 'groups', 'あ　|']],
  ['NSP', ['-', '-', '-', 'あ|']],
  ['ENCODE(UTF8,UTF32),NSP,NSPCOMP(ASP)', ['item', 'group', 'groups', 'あ|']],
])('spaces under %s', (options, lines) => {
  const source = program(
    `01 G. 02 N PIC N(2). 01 H. 02 M PIC N(2).`,
    `MOVE SPACE TO G M.
     IF N = SPACE DISPLAY "item" ELSE DISPLAY "-".
     IF H = SPACE DISPLAY "group" ELSE DISPLAY "-".
     IF G = H DISPLAY "groups" ELSE DISPLAY "-".
     MOVE N"あ" TO N. DISPLAY FUNCTION DISPLAY-OF(N) "|".`,
  );
  expect(runBuild(source, true, { options }).lines).toEqual(lines);
});

test.each([
  ['ENCODE(SJIS)', 'shift_jis', ''],
  ['NSP', 'utf-16le', '\ufeff'],
  ['ENCODE(UTF8,UTF32,BE),NSP', 'utf-32be', '\ufeff'],
])('files of national records under %s', (options, encoding, mark) => {
  const source = withFiles(
    `SELECT 入力 ASSIGN TO ファイル名 LINE SEQUENTIAL. SELECT 出力 ASSIGN TO "出力.txt" LINE SEQUENTIAL.
     SELECT 台帳 ASSIGN TO "master" INDEXED ACCESS DYNAMIC RECORD KEY 見出し.
     SELECT 帳票 ASSIGN TO "print.txt". SELECT 整列 ASSIGN TO "work".`,
    `FD 入力. 01 入力行 PIC N(3). FD 出力. 01 出力行 PIC N(3). FD 台帳. 01 見出し PIC N(3).
     FD 帳票. 01 帳票行 PIC X(30). SD 整列. 01 整列行 PIC N(3).`,
    `01 ファイル名 PIC N(4) VALUE NC"名簿". 01 明細. 02 PIC XX VALUE "1:". 02 品名 PIC N(3). 02 PIC X VALUE "!".`,
    `OPEN INPUT 入力 OUTPUT 台帳.
     PERFORM 4 TIMES READ 入力 DISPLAY "[" 入力行 "]" WRITE 見出し FROM 入力行 END-PERFORM.
     READ 入力 AT END DISPLAY "終". CLOSE 入力 台帳.
     OPEN INPUT 台帳 OUTPUT 帳票. MOVE N"ん" TO 見出し. START 台帳 KEY > 見出し.
     PERFORM 2 TIMES READ 台帳 NEXT INTO 品名 WRITE 帳票行 FROM 明細 AFTER 1 END-PERFORM. CLOSE 台帳 帳票.
     SORT 整列 DESCENDING 整列行 USING 台帳 GIVING 出力.
     OPEN EXTEND 出力. WRITE 出力行 FROM N"追". CLOSE 出力.`,
  );
  // In UTF-16, 上 has the byte of a line feed and 不 that of a carriage return.
  const files = { 名簿: encodeText(`${mark}上\r\nんんんあ\n不`, encoding) };
  const { lines, stderr, folder } = runBuild(source, true, {
    options,
    files,
    env: { CBR_TRAILING_BLANK_RECORD: 'REMOVE' },
  });
  expect({ lines, stderr }).toEqual({ lines: ['[上　　]', '[んんん]', '[あ　　]', '[不　　]', '終'], stderr: '' });
  const written = name => hex(readFileSync(path.join(folder, name)));
  expect(written('出力.txt')).toBe(hex(encodeText(`${mark}不\n上\nんんん\nあ\n追\n`, encoding)));
  expect(written('print.txt')).toBe(hex(encodeText('\n1:んんん!\n1:上　　!\n', mark ? 'utf-8' : encoding)));
});

test('a text file in another encoding is not misread as national records', () => {
  const source = withFiles(
    'SELECT F ASSIGN TO NAME LINE SEQUENTIAL STATUS S.',
    'FD F. 01 R PIC N(3).',
    '01 S PIC XX. 01 NAME PIC X.',
    'MOVE "a" TO NAME. OPEN INPUT F. DISPLAY S. MOVE "b" TO NAME. OPEN INPUT F. DISPLAY S.',
  );
  const files = { a: '名\n', b: encodeText('\ufeff名\n', 'utf-16be') };
  expect(runBuild(source, true, { files }).lines).toEqual(['39', '39']);
});
