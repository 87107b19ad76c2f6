import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { cards, messages, parse, procedureHead, programText, type Setting } from '../syntax/testing/check';
import { decodeSource } from './decode';
import { locate, tokenSpan } from './span';

/** A line from column 7, with text in columns 73-80. */
const card = (code: string, identifier: string) => code.padEnd(66) + identifier;
const head = ` ${procedureHead.trim()}`;
const fix: Setting = { sourceFormat: 'FIX' };

describe('decoding', () => {
  test.each([
    ['utf8', 'MOVE "給与" TO 社員名.'],
    ['shift_jis', 'MOVE "給与" TO 社員名.'],
    ['shift_jis', 'DISPLAY "ｷﾕｳﾖ ﾒｲｻｲ".'],
    ['shift_jis', 'DISPLAY "円".'],
    ['euc-jp', '* これは給与の計算です'],
    ['euc-jp', 'MOVE "給与" TO 社員名.'],
    ['windows-1252', 'DISPLAY "Prénom, Größe, l’été".'],
    ['windows-1252', 'DISPLAY "£".'],
    ['windows-1252', '* the user’s file'],
    ['utf16le', 'DISPLAY "給与".'],
    ['utf16be', 'DISPLAY "給与".'],
  ])('finds %s in %s', (encoding, text) =>
    expect(decodeSource(iconv.encode(text, encoding))).toMatchObject({ text, encoding, hasByteOrderMark: false }),
  );

  test.each(['utf8', 'utf16le', 'utf16be'])('obeys and drops the byte-order mark of %s', encoding =>
    expect(decodeSource(iconv.encode('給与', encoding, { addBOM: true }), 'shift_jis')).toEqual({
      text: '給与',
      encoding,
      hasByteOrderMark: true,
    }),
  );
});

describe('lines', () => {
  test.each<[string, string, string, Setting?]>([
    ['CRLF, CR and Ctrl-Z', '       A\r\n       B\r       C\r\n\x1a', 'A B C'],
    ['comment lines', cards(' A', '* B', '/ C', '   *> D', ' E *> F', ' "*>"'), 'A E "*>"'],
    ['sequence areas of any content', 'CHG-01 A\n000020 B', 'A B'],
    [
      'columns 73-80 inside a picture clause',
      cards(card(' 01 A PIC', 'PAY00010'), card('  X(5).', 'PAY00020')),
      '01 A PIC X(5) .',
      fix,
    ],
    ['columns 73-80 touching a word', cards(`${' '.repeat(62)}MOVEPAY00010`), 'MOVE', fix],
    ['a continued word and number', cards(' MO  ', '* between', '', '-   VE 12', '-   3.4', '-   5'), 'MOVE 123.45'],
    ['a continued picture', cards(' PIC X(1', '-    0).'), 'PIC X(10) .'],
    ['a continued literal, to the margin', cards(`${' '.repeat(60)}"AB`, '-    "CD".'), '"AB   CD" .'],
    [
      'a continued literal with identifiers',
      cards(card(`${' '.repeat(62)}"ABC`, 'PAY"0010'), '-    "D"'),
      '"ABCD"',
      fix,
    ],
    ['a continued literal in VAR', cards(' "AB ', '-    "CD"'), '"AB CD"', { sourceFormat: 'VAR' }],
    ['a doubled quote split at the margin', cards(`${' '.repeat(62)}"AB"`, '-    ""CD"'), '"AB""CD"'],
    ['tabs', '\tMOVE\t"A\tB"\n000020\tTO C', 'MOVE "A\tB" TO C'],
    ['tabs that reach the margin', `${'\t'.repeat(8)}ABCDEFGHIJ`, 'ABCDEFGH', fix],
    ['tabs of four', `${'\t'.repeat(17)}ABCDEF`, 'ABCD', { ...fix, tabWidth: 4 }],
    ['wide characters at the margin', cards(`${' '.repeat(60)}社員名PAY00010`), '社員名', fix],
    ['half-width kana at the margin', cards(`${' '.repeat(63)}ｼﾔｲPAY00010`), 'ｼﾔｲ', fix],
    ['bytes as columns', cards(`${' '.repeat(57)}社員名PAY00010`), '社員名', { ...fix, columnUnit: 'bytes' }],
    ['Shift_JIS signs as wide', cards(`${' '.repeat(60)}"○※"PAY00010`), '"○※"', { ...fix, encoding: 'shift_jis' }],
    ['a wide literal continued', cards(`${' '.repeat(60)}"給与`, '-    "明細"'), '"給与 明細"'],
    ['full-width spaces', cards(' MOVE　社員名　TO　Ａ－１.'), 'MOVE 社員名 TO Ａ－１ .'],
    ['debugging lines, off', cards(' A', "D B don't", ' >>D C'), 'A'],
    ['debugging lines, on', cards(' DEBUGGING MODE', 'D B', ' >>D C'), 'DEBUGGING MODE B C'],
    [
      'comment-entries',
      cards(
        ' PROGRAM-ID. P.',
        " AUTHOR. O'NEIL, COPY",
        '     DATA DIVISION. "',
        ' SECURITY.',
        ' PROCEDURE DIVISION.',
        ' REMARKS.',
      ),
      'PROGRAM-ID . P . PROCEDURE DIVISION . REMARKS .',
    ],
    ['listing statements', cards(' A', ' EJECT', ' SKIP2.', " TITLE 'B'", ' C'), 'A C'],
    ['a paragraph called EJECT', cards(' PERFORM EJECT.', ' EJECT.'), 'PERFORM EJECT . EJECT .'],
  ])('reads %s', (_name, source, expected, setting) => expect(programText(source, setting)).toBe(expected));

  test('places a continued word on both its lines', () => {
    const [word] = parse(cards(' AB', '-   CDE')).tokens;
    expect(locate(tokenSpan(word))).toEqual({ file: 'main', line: 1, column: 8, endLine: 2, endColumn: 14 });
  });
});

describe('text words', () => {
  test.each([
    ['A, B; C,D;E (1,2)', 'A B C D E ( 1 2 )'],
    ['PIC $$,$$9.99-. PIC IS 9(5).99, PIC 99,. PIC 9..', 'PIC $$,$$9.99- . PIC IS 9(5).99 PIC 99, . PIC 9. .'],
    ['PIC **,**9.99CR PIC +9.9E+99 PIC 99/99', 'PIC **,**9.99CR PIC +9.9E+99 PIC 99/99'],
    ['100-MAIN 100 1.5. .5 -1.5E-3 (I+1) (I +1) A - 1', '100-MAIN 100 1.5 . .5 -1.5E-3 ( I + 1 ) ( I +1 ) A - 1'],
    ['X"0A" nc"名" "a""b" \'it\'\'s\' TO"A"', 'X"0A" nc"名" "a""b" \'it\'\'s\' TO "A"'],
    [
      'DECIMAL-POINT COMMA 1,5 -,5 1, 5 (I,1) (1,5;2) 1,5E+3 PIC 9.999,99.',
      'DECIMAL-POINT COMMA 1,5 -,5 1 5 ( I 1 ) ( 1,5 2 ) 1,5E+3 PIC 9.999,99 .',
    ],
    ["EXEC SQL A, B -- it's\nEND-EXEC", 'EXEC SQL A , B END-EXEC'],
  ])('%s', (source, expected) => expect(programText(source, { sourceFormat: 'FREE' })).toBe(expected));
});

describe('format detection', () => {
  test.each([
    ['FIX', cards(head, '     DISPLAY 1.')],
    ['FREE', `${procedureHead}    DISPLAY 1.`],
    ['FREE', '*> Totals\n01 A.\n    05 B PIC X.\n    05 C PIC X.\n    05 D PIC X.\n    05 E PIC X.'],
    ['FREE', '01  AB PIC X.'],
    ['VAR', cards(head, `     DISPLAY "${'A'.repeat(80)}".`)],
    ['VAR', cards(head, card('     MOVE 1', 'TO A.'))],
    ['FIX', cards(head, card('     MOVE 1 TO A.', '00000020'))],
    ['FIX', cards(head, `     MOVE 1 TO A. *> ${'A'.repeat(80)}`, `* ${'A'.repeat(90)}`)],
    ['FIX', `CBL APOST\n${cards(head)}`],
  ])('%s: %s', (format, source) => {
    const { formats, diagnostics } = parse(source);
    expect(formats.get('main')).toBe(format);
    expect(diagnostics.map(({ code }) => code)).not.toContain('ambiguous-format');
  });

  test('prefers FIX on a tie, with a warning', () =>
    expect(messages(parse(cards(head, card('     MOVE 1 TO A', 'B'), '     .')))).toEqual([
      expect.stringMatching(/^2:73 warning: This text in columns 73-80 is ignored/),
    ]));

  test('decides for each copybook by itself', () => {
    const copybooks = { CODE: cards(card('     MOVE 1', 'TO A.')), FREE: 'MOVE 2 TO B.' };
    const parsed = parse(cards(card(head, '00000010'), ' COPY CODE. COPY FREE.'), { copybooks });
    expect([...parsed.formats.values(), ...messages(parsed)]).toEqual(['FIX', 'VAR', 'FREE']);
  });

  test('is not turned by one slip in column 7', () =>
    expect(messages(parse(cards('* A', '* B', head, 'MAIN.', '     STOP RUN.')))).toEqual([
      expect.stringMatching(/^4:7 error: Column 7 holds "M"/),
    ]));
});

describe('directives', () => {
  test.each([
    ['       >>SOURCE FORMAT IS FREE\nA\n>>SOURCE FIXED\n000100 B', 'A B'],
    ['      $SET SOURCEFORMAT"FREE"\nA', 'A'],
    ['000100 @OPTIONS MAIN,SRF(FREE)\nA', 'A'],
    [`       @OPTIONS SRF(FIX),TAB(4)\n${'\t'.repeat(17)}ABCDEF`, 'ABCD'],
    ['>>DEFINE V AS 2\n>>IF V = 1\nA\n>>ELIF V >= 2\nB\n>>ELSE\nC\n>>END-IF', 'B'],
    ['>>IF V IS DEFINED\n>>IF 1 = 1\nCOPY NONE. "\n>>ELSE\nA\n>>END-IF\n>>ELSE\nB\n>>END-IF', 'B'],
    ['>>DEFINE V "A"\n>>DEFINE V OFF\n>>IF V NOT DEFINED\nA\n>>END-IF', 'A'],
    [
      '>>DEFINE CONSTANT N AS 5\n>>SET CONSTANT M "X"\n>>DEFINE V 7\nMOVE N M V CONSTANT FROM V',
      'MOVE 5 "X" V CONSTANT FROM 7',
    ],
  ])('%s', (source, expected) => expect(programText(source)).toBe(expected));

  test('hands options up', () =>
    expect(parse(cards(' PROCESS APOST,TRUNC(BIN)', ' @OPTIONS MAIN,CHECK', head)).optionsDirectives).toMatchObject([
      { kind: 'CBL', text: 'APOST,TRUNC(BIN)' },
      { kind: '@OPTIONS', text: 'MAIN,CHECK' },
    ]));

  test.each([
    [' >>IF A DEFINED', '2:8 error: This >>IF has no >>END-IF in its file.'],
    [' >>ELSE', '2:8 error: This ELSE has no >>IF to belong to.'],
    [' >>SOURCE WIDE', '2:8 error: Expected the format FIXED, VARIABLE or FREE.'],
    ['$SET NOBOUND', '2:12 warning: The directive NOBOUND has no effect here.'],
    [' DISPLAY "A.', '2:16 error: This literal has no closing quote.'],
    [' DISPLAY "A\n      -    B".', '3:12 error: This line continues a literal, so its text must begin with ".'],
  ])('reports %s', (line, expected) => expect(messages(parse(cards(head, line)))).toEqual([expected]));
});
