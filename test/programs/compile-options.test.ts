import { readFileSync } from 'node:fs';
import path from 'node:path';
import { optionChoices, optionTable } from '@cobol-studio/language';
import { expect, test } from 'vitest';
import { expectOutput, expectRunError, program, runBuild } from './run-cobol';

/** One source of several programs, each under an @OPTIONS line of its own, and a main program that calls them all. */
function underEach(options: string[], data: string, procedure: string): string {
  const calls = options.map((_, index) => `CALL "P${index}"`).join('\n');
  const units = options.map(
    (text, index) =>
      (text && `@OPTIONS ${text}\n`) +
      `${program(data, procedure).replace('MAIN', `P${index}`)}END PROGRAM P${index}.\n`,
  );
  return `${program('', `${calls} STOP RUN.`)}END PROGRAM MAIN.\n${units.join('')}`;
}

test('the manual has a row for every option', () => {
  const manual = readFileSync(path.resolve(import.meta.dirname, '../../docs/compile-options.md'), 'utf8');
  expect(optionTable.map(row => row.name).filter(name => !new RegExp(`\`${name}\\b`).test(manual))).toEqual([]);
  expect(optionTable.filter(row => !row.isInert).flatMap(optionChoices)).toContain('BINARY(BYTE)');
});

test('BINARY gives the sizes of words or of bytes, for the program that follows its @OPTIONS', () => {
  const digits = [2, 4, 6, 7, 9, 11, 12, 14, 16, 18];
  const data = digits.map(count => `01 S${count} PIC S9(${count}) COMP. 01 U${count} PIC 9(${count}) COMP-5.`);
  const show = (prefix: string) => `DISPLAY ${digits.map(count => `FUNCTION LENGTH (${prefix}${count})`).join(' ')}`;
  expectOutput(underEach(['BINARY(BYTE)', '', 'BINARY(WORD,MLBOFF)'], data.join('\n'), `${show('S')} ${show('U')}.`), [
    ...['1234456678', '1233455678'],
    ...['2244488888', '2244488888'],
    ...['2244488888', '2244488888'],
  ]);
});

test('ASCOMP5 turns round the bytes of the usages that it names', () =>
  expectOutput(
    underEach(
      ['ASCOMP5(NONE)', 'ASCOMP5(ALL)', 'ASCOMP5(BINARY)', 'ASCOMP5(COMP)'],
      '01 PAIR. 05 PIC 9(5) USAGE IS BINARY VALUE 65. 05 PIC 9(5) COMPUTATIONAL VALUE 66.',
      'INSPECT PAIR REPLACING ALL LOW-VALUE BY "." DISPLAY PAIR.',
    ),
    ['...A...B', 'A...B...', 'A......B', '...AB...'],
  ));

test('INITVALUE fills what has no VALUE, in WORKING-STORAGE only', () =>
  expectOutput(
    underEach(
      ['INITVALUE(37)', 'NOINITVALUE'],
      `01 ROW. 05 PIC XX. 05 PIC X VALUE "v". 05 PIC 9 OCCURS 2 INDEXED BY AT-DIGIT.
       01 ALONE PIC 999. 01 NOWHERE USAGE POINTER. LOCAL-STORAGE SECTION. 01 OWN PIC 9.`,
      'ADD 1 TO ALONE IF NOWHERE = NULL AND AT-DIGIT = 1 DISPLAY ROW " " ALONE " " OWN.',
    ),
    ['77v77 778 0', '  v00 001 0'],
  ));

test('NOSDS makes a negative zero positive, and NOZWB compares the sign', () =>
  expectOutput(
    underEach(
      ['', 'NOSDS', 'NOZWB'],
      `01 SMALL PIC S9V9 VALUE -0.1. 01 TEN PIC S99 COMP-3 VALUE -10. 01 A PIC S9. 01 B PIC S9 COMP-3. 01 C PIC S99.
       01 SIGNED-NUMBER PIC S999 VALUE +123. 01 WORDING PIC XXX VALUE "123".`,
      `MOVE SMALL TO A MOVE TEN TO B C DISPLAY A B C WITH NO ADVANCING
       IF SIGNED-NUMBER = WORDING DISPLAY " equal" ELSE DISPLAY " unequal".`,
    ),
    ['-0-0-10 equal', '+0+0-10 equal', '-0-0-10 unequal'],
  ));

test('CURRENCY names the symbol of pictures', () =>
  expectOutput(program('01 PRICE PIC \\\\\\,\\\\9.', 'MOVE 1250 TO PRICE DISPLAY PRICE.'), [' \\1,250'], {
    options: 'CURRENCY(\\)',
  }));

test('ALPHAL says which names keep their letter case', () => {
  const unit = (name: string) => `PROGRAM-ID. ${name}. PROCEDURE DIVISION. DISPLAY '${name}'.\nEND PROGRAM ${name}.\n`;
  const tries = ['Word', 'WORD', 'Text', 'TEXT'].map(name => `CALL "${name}" ON EXCEPTION DISPLAY "-" END-CALL`);
  const source = `${program('', `${tries.join('\n')} STOP RUN.`)}END PROGRAM MAIN.\n${unit('Word')}${unit('"Text"')}`;
  const linesUnder = (options: string) => runBuild(source, true, { options }).lines.join(' ');
  expect(linesUnder('ALPHAL(ALL)')).toBe('Word Word "Text" "Text"');
  expect(linesUnder('ALPHAL(WORD)')).toBe('- Word "Text" -');
  expect(linesUnder('NOALPHAL')).toBe('Word - "Text" -');
  const twins = program('01 Total PIC 9 VALUE 1. 01 TOTAL PIC 9 VALUE 2.', 'DISPLAY Total TOTAL.');
  expect(runBuild(twins, true, { options: 'NOALPHAL' }).lines).toEqual(['12']);
});

test('MODE(CCVS) accepts a number as characters from the left', () =>
  expectOutput(
    underEach(['MODE(STD)', 'MODE(CCVS)'], '01 G. 05 N PIC 9(4).', 'ACCEPT N DISPLAY "[" G "]".'),
    ['[0012]', '[12  ]'],
    { input: '12\n12\n' },
  ));

test('FILELIT(ENV) reads a literal as the name of a variable', () =>
  expectOutput(
    `PROGRAM-ID. MAIN. ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
     SELECT CARDS ASSIGN TO "DECK" LINE SEQUENTIAL. DATA DIVISION. FILE SECTION. FD CARDS. 01 CARD PIC XXX.
     PROCEDURE DIVISION. OPEN INPUT CARDS READ CARDS DISPLAY CARD.`,
    ['ace'],
    { options: 'FILELIT(ENV)', env: { DECK: 'cards.txt' }, files: { DECK: 'not\n', 'cards.txt': 'ace\n' } },
  ));

test('EQUALS holds whatever is asked, and a later reserved word is a name under RSV', () =>
  expectOutput(
    program(
      '01 T VALUE "2a1b2c1d". 05 ROW OCCURS 4. 10 K PIC 9. 10 PIC X. 01 FACTORY PIC X VALUE "!".',
      'SORT ROW ASCENDING K DISPLAY T FACTORY.',
    ),
    ['1b1d2a2c!'],
    { options: 'NOEQUALS,RSV(V30)' },
  ));

const callee = `END PROGRAM MAIN. PROGRAM-ID. SHOW. DATA DIVISION. LINKAGE SECTION. 01 N PIC S9(18) COMP-5.
  PROCEDURE DIVISION USING N. DISPLAY N. END PROGRAM SHOW.`;

test('an expression that may pass 32 bits is an argument of eight bytes', () =>
  expectOutput(
    program(
      '01 A PIC S9(12) VALUE 3000000000.',
      'CALL "SHOW" USING BY CONTENT A + A CALL "SHOW" USING BY CONTENT 1 - A.',
    ) + callee,
    ['+000000006000000000', '-000000002999999999'],
  ));

test.each(['A * A', 'A / 7'])('the argument %s would be cut, which ends the run', expression =>
  expectRunError(
    program('01 A PIC S9(12) VALUE 4000000000.', `CALL "SHOW" USING BY CONTENT ${expression}.`) + callee,
    'main.cob:5: run-time error in MAIN: an argument of this CALL is not a whole number that fits 8 bytes. ' +
      'Compute it into an item, and pass that\n',
  ),
);
