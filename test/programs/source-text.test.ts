// Source that other tools misread, followed all the way to what the program prints.
import { test } from 'vitest';
import { expectAsGnuCobol, program } from './run-cobol';

test('card identifiers, continuations and tabs fall in the middle of statements', () => {
  const cards = [
    '       PROGRAM-ID. MAIN.',
    '       DATA DIVISION. WORKING-STORAGE SECTION.',
    '       01 LONG-NAME PIC',
    `           X(4) VALUE ${'"ab'.padStart(50)}`,
    '      -    "cd".',
    '       PROCEDURE DIVISION.',
    '           DISPLAY LONG-',
    '      -    NAME',
  ].map(line => `${line.padEnd(72)}"ID. 01(`);
  expectAsGnuCobol([...cards, '\t   "!".', ''].join('\n'), ['abcd!'], { options: 'SRF(FIX)', cobcFlags: ['-fixed'] });
});

test('a paragraph name in two sections means the nearer one', () =>
  expectAsGnuCobol(
    program(
      '',
      `ONE SECTION. PERFORM WORK. PERFORM WORK OF TWO. PERFORM TWO. STOP RUN.
       WORK. DISPLAY "one".
       TWO SECTION. GO TO WORK.
       WORK. DISPLAY "two".`,
    ),
    ['one', 'two', 'two'],
  ));

test('REPLACING changes parts of words, but not what a nested copybook has already changed', () =>
  expectAsGnuCobol(
    program('COPY OUTER REPLACING LEADING ==ROW== BY ==IN== ==:N:==BY==7==.', 'DISPLAY IN-KEY ROW-COUNT.'),
    ['k7'],
    {
      files: {
        'OUTER.cpy': '01 ROW-KEY PIC X VALUE "k".\nCOPY INNER REPLACING LEADING ==TAG== BY ==ROW==.\n',
        'INNER.cpy': '01 TAG-COUNT PIC 9 VALUE :N:.\n',
      },
    },
  ));

test('a compile option gives a variable to >>IF', () =>
  expectAsGnuCobol(program('', '>>IF LEVEL < 10\nDISPLAY "low".\n>>ELSE\nDISPLAY "high".\n>>END-IF'), ['low'], {
    options: 'DEFINE(LEVEL=9)',
    cobcFlags: ['-DLEVEL=9'],
  }));
