// A case for each conversion and severity. Every result is compiled, so a code that is missing here means that it compiles.
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { codesOf, migrateFiles, program } from '../testing/check';

const names = text => `CONFIGURATION SECTION.\nSPECIAL-NAMES.\n${text}`;
const select = text => `INPUT-OUTPUT SECTION.\nFILE-CONTROL.\nSELECT F ${text}.`;
const file = 'FILE SECTION.\nFD F.\n01 R. 02 A PIC X. 02 B PIC X. 02 C PIC X.';
const report = entries => ({
  environment: select('ASSIGN "out"'),
  sections: `FILE SECTION.\nFD F REPORT IS L.\nREPORT SECTION.\nRD L.\n${entries}\n01 TYPE DETAIL LINE PLUS 1.\n02 COLUMN 1 PIC X VALUE "-".`,
});
const data =
  '01 N PIC N(2).\n01 X PIC X(4).\n01 Y PIC X(5).\n01 Z PIC 9(4).\n01 P PIC S9(4) COMP-3.\n01 T. 02 K PIC 9(2) COMP OCCURS 3 INDEXED I.';
const doing = procedure => ({ data, procedure });

test.each([
  [
    'm0101I',
    { procedure: '$IF A DEFINED\nDISPLAY 1\n$ELSE\nDISPLAY 2\n$END' },
    '*IF A DEFINED * DISPLAY 1 *ELSE DISPLAY 2 *END',
  ],
  [
    'm0101I',
    { data: '78 A VALUE 3.', procedure: '$IF A > 2\n$IF A NOT = 3\nDISPLAY 1\n$END\nDISPLAY 2\n$END' },
    '* DISPLAY 1 *END DISPLAY 2',
  ],
  [
    'm0101I m0105W',
    { procedure: '$SET MF"10"\n$IF MF"10" SET\nDISPLAY 1\n$END\n$IF P64 SET\nDISPLAY 2\n$END' },
    'SET DISPLAY 1 *END *IF P64 SET * DISPLAY 2',
  ],
  ['m0101I m0101W', { procedure: '$IF A = 1\nDISPLAY 1\n$END' }, '* DISPLAY 1'],
  ['m0101E m0101I', { procedure: '$IF A B C D\nDISPLAY 1\n$END' }, '* DISPLAY 1'],
  ['m0101E', { procedure: '$END' }, '$END'],
  ['m0101E m0101I', { procedure: '$IF A DEFINED\nDISPLAY 1\n$ELIF B NOT DEFINED\nDISPLAY 2\n$END' }, '$ELIF B'],
  ['m0101E m0101I', { procedure: '$IF A DEFINED\nDISPLAY 1\n$ELSE-IF B NOT DEFINED\nDISPLAY 2\n$END' }, '$ELSE-IF B'],
  ['m0101I', { procedure: '$IF A DEFINED\n$REGION R\n$END-REGION\nDISPLAY 1\n$END' }, '*END-REGION * DISPLAY 1'],
  ['m0102I', { procedure: '$DISPLAY HELLO' }, '*DISPLAY HELLO'],
  ['m0105W', { procedure: '$SET BOUND IBMCOMP' }, 'INITVALUE(20),CHECK(BOUND) @OPTIONS BINARY(WORD,MLBOFF)'],
  [
    'm0107I',
    { data: '01 RESUME PIC 9.', procedure: 'MOVE 0 TO resume DISPLAY "RESUME"' },
    'MOVE 0 TO resume-rv DISPLAY "RESUME"',
  ],
  ['m0107I', { data: '01 RESUME PIC 9.\n01 RESUME-RV PIC 9.' }, '01 RESUME-RV2 PIC 9. 01 RESUME-RV PIC'],
  ['m0118E', { procedure: `DISPLAY${' "AB"'.repeat(50)}` }, 'DISPLAY "AB"'],
  ['m0305I', { environment: names('SWITCH 0 IS S0\nSWITCH\n7 IS S7.') }, 'SWITCH-0 IS S0 SWITCH-7 IS S7.'],
  ['m0306W', { environment: names('SWITCH 8 IS S8.') }, 'SWITCH-8 IS S8.'],
  [
    'm0307I',
    {
      environment: names('NUMERIC SIGN IS TRAILING SEPARATE.'),
      data: '01 A PIC S9.\n01 B PIC S9 COMP.\n01 G SIGN LEADING. 02 C PIC S9.',
    },
    '01 A PIC S9 SIGN IS TRAILING SEPARATE. 01 B PIC S9 COMP. 01 G SIGN LEADING. 02 C PIC S9.',
  ],
  ['m0310I', { environment: select('ASSIGN TO EXTERNAL OUT1'), sections: file }, 'ASSIGN TO OUT1.'],
  ['m0310E', { environment: select('ASSIGN TO EXTERNAL A'), sections: file }, 'ASSIGN TO EXTERNAL A.'],
  [
    'm0310I m0311I',
    { environment: select('ASSIGN TO DYNAMIC WHERE'), sections: file },
    'WORKING-STORAGE SECTION. 01 WHERE IS GLOBAL PIC X(65)',
  ],
  [
    'm0321I',
    {
      environment: select('ASSIGN "f" INDEXED ACCESS DYNAMIC RECORD KEY K=C\nA'),
      sections: file,
      procedure: 'START F KEY > K READ F KEY K',
    },
    'START F KEY > C A READ F KEY C A',
  ],
  [
    'm0402I',
    report('78 W VALUE 10.'),
    'DIVISION. CONFIGURATION SECTION. SPECIAL-NAMES. SYMBOLIC CONSTANT W IS 10. INPUT-OUTPUT',
  ],
  ['m0402E', report('78 W VALUE ALL ZERO.'), ' 78 W VALUE ALL ZERO.'],
  ['m0403I', { data: '01 G OCCURS 2.\n02 A PIC X.\n88 OK VALUE "Y".' }, '01 FILLER. 02 G OCCURS 2. 03 A PIC X. 88 OK'],
  ['m0403I', { data: '77 G OCCURS 2 PIC XX.', procedure: 'DISPLAY G G(2) G(1:1)' }, 'DISPLAY G(1) G(2) G(1)(1:1)'],
  ['m0403I', { data: '01 S PIC XX.\n01 G REDEFINES S OCCURS 2 PIC X.' }, '01 FILLER REDEFINES S. 02 G OCCURS 2'],
  [
    'm0403E',
    { environment: select('ASSIGN "f"'), sections: 'FILE SECTION.\nFD F.\n01 R OCCURS 2 PIC X.' },
    '01 R OCCURS 2',
  ],
  ['m0404I', { data: '01 G USAGE COMP-X.\n02 A PIC 9(5).' }, '01 G USAGE BINARY.'],
  ['m0404W', { data: '01 A PIC 9(20) COMP-X.' }, '9(20) BINARY.'],
  ['m0405I', { data: '01 A PIC X COMP-X.\n01 B PIC X(5) COMP-X.' }, '01 A PIC 9(2) BINARY. 01 B PIC 9(12) BINARY.'],
  ['m0405W size-changedW', { data: '01 A PIC X(10) COMP-X.' }, '9(28) BINARY.'],
  ['m0405E', { data: '01 A PIC X(16) COMP-X.' }, 'X(16) COMP-X.'],
  [
    'm0406I',
    { data: '01 A PIC NN VALUE ALL ZEROS.\n01 B PIC NN VALUE QUOTE.' },
    'VALUE ALL NC"０". 01 B PIC NN VALUE ALL NC"”".',
  ],
  ['m0407I', { data: '01 A PIC N(3) VALUE "Aｱ漢".\n88 B VALUE "B".' }, 'VALUE NC"Ａア漢". 88 B VALUE NC"Ｂ".'],
  [
    'm0509I',
    doing('IF X = K (I) OR SPACE CONTINUE END-IF'),
    'MOVE K (I) TO GEN--DATA--0001 IF X = GEN--DATA--0001 OR SPACE',
  ],
  ['m0509E', doing('PERFORM UNTIL P > X CONTINUE END-PERFORM'), 'UNTIL P > X'],
  [
    'm0510I',
    doing('EVALUATE P WHEN "1" CONTINUE WHEN SPACE CONTINUE END-EVALUATE'),
    'MOVE P TO GEN--DATA--0001 EVALUATE GEN--DATA--0001 WHEN',
  ],
  ['m0510E', doing('SEARCH K WHEN K (I) = "01" CONTINUE END-SEARCH'), 'WHEN K (I) = "01"'],
  ['m0511I', doing('IF N = "漢AB" CONTINUE END-IF'), 'IF FUNCTION CAST-ALPHANUMERIC(N) = "漢AB"'],
  ['m0511E', doing('IF N = "ABC" CONTINUE END-IF'), 'IF N = "ABC"'],
  ['m0512I', doing('IF Z = N CONTINUE END-IF'), 'IF Z = FUNCTION CAST-ALPHANUMERIC(N)'],
  ['m0512E', doing('IF N = Y CONTINUE END-IF'), 'IF N = Y'],
  ['m0513I', doing('IF N = ZERO OR QUOTE CONTINUE END-IF'), 'IF N = ALL NC"０" OR ALL NC"”"'],
  ['m0514I', doing('MOVE X (1:2) TO N'), 'MOVE FUNCTION NATIONAL(X (1:2)) TO N'],
  ['m0515I', doing('MOVE Z TO N'), 'MOVE FUNCTION NATIONAL(Z) TO N'],
  ['m0516I', doing('MOVE "A-" TO N'), 'MOVE NC"Ａ－" TO N'],
  ['m0517I', doing('MOVE X"81608161" TO N'), 'MOVE NX"81608161" TO N'],
  ['m0518I', doing('MOVE N TO X'), 'MOVE FUNCTION CAST-ALPHANUMERIC(N) TO X'],
  ['m0519I', doing('MOVE ALL ZERO TO N'), 'MOVE ALL NC"０" TO N'],
  ['m0520E', doing('MOVE FUNCTION UPPER-CASE (X) TO N'), 'MOVE FUNCTION UPPER-CASE (X) TO N'],
  ['m0521E', doing('MOVE ZERO TO N X'), 'MOVE ZERO TO N X'],
  ['m0522I', doing('MOVE -0.4 TO N'), 'MOVE NC"０４" TO N'],
  ['m0539I', doing('INITIALIZE N REPLACING JAPANESE BY "あ"'), 'REPLACING NATIONAL BY NC"あ"'],
  ['m0546E', doing('IF P = X OR ZERO CONTINUE END-IF'), 'IF P = X OR ZERO'],
  ['m0404I m0607W', { data: 'REPLACE ==W== BY ==8==.\n01 A PIC 9(W) COMP-X.\nREPLACE OFF.' }, '9(W) BINARY.'],
  ['m0404E m0607W', { data: 'REPLACE ==U== BY ==COMP-X==.\n01 A PIC 9 U.' }, 'BY ==COMP-X==. 01 A PIC 9 U.'],
  ['does-not-compileE', { procedure: 'MOVE 1 TO NOTHING-KNOWN' }, 'NOTHING-KNOWN'],
])('%s: %#', (codes, parts, text) => {
  const migration = migrateFiles(
    { 'main.cob': iconv.encode(program(parts), 'shift_jis') },
    { format: 'VAR', encoding: 'shift_jis' },
  );
  expect(migration.files[0].text.replace(/\s+/g, ' ')).toContain(text);
  expect(codesOf(migration)).toBe(codes);
});

test('where national items are Unicode, their characters are compared and moved, not their bytes', () => {
  const { files } = migrateFiles({ 'main.cob': program(doing('IF N = Y MOVE N TO X END-IF')) }, { format: 'VAR' });
  expect(files[0].text).toContain('IF FUNCTION DISPLAY-OF(N) = Y MOVE FUNCTION DISPLAY-OF(N) TO X');
});

test('a name in ASSIGN is declared, though another program of the source has an item of that name', () => {
  const user = program({ environment: select('ASSIGN PLACE'), sections: file });
  const text = `${user}       END PROGRAM MAIN.\n${program({ data: '01 PLACE PIC X.' }, 'OTHER-ONE')}`;
  expect(codesOf(migrateFiles({ 'main.cob': text }, { format: 'VAR' }))).toBe('m0311I');
});
