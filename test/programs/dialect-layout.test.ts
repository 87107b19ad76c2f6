import { expect, test } from 'vitest';
import { expectOutput, program, runGnuCobol } from './run-cobol';

// A COMP-5 item of one or two digits is left out: IBM's compiler gives it two bytes, and `cobc -std=ibm` one.
const source = program(
  `01 SIZES. 05 A PIC 99 COMP. 05 B PIC S9(5) COMP. 05 C PIC 9(7) COMP. 05 D PIC S9(7) COMP. 05 E PIC 9(12) COMP.
     05 G PIC 9(5) COMP-5. 05 H PIC 9(5) COMP-X. 05 I USAGE INDEX. 05 J PIC 9(4) COMP-3.
   01 SPACED. 05 PIC X. 05 PIC 9(4) COMP SYNC. 05 PIC X. 05 PIC 9(9) COMP SYNC. 05 PIC X. 05 COMP-2 SYNC.
   01 TABLED. 05 PIC X. 05 ROW OCCURS 2. 10 PIC X. 10 PIC 9(9) COMP SYNC. 10 PIC X.`,
  `DISPLAY LENGTH OF A LENGTH OF B LENGTH OF C LENGTH OF D LENGTH OF E.
   DISPLAY LENGTH OF G LENGTH OF H LENGTH OF I LENGTH OF J.
   DISPLAY LENGTH OF SPACED " " LENGTH OF ROW " " LENGTH OF TABLED.`,
);

test.each([
  ['gnucobol', 'default', ['14448', '4343', '24 8 17']],
  ['ibm', 'ibm', ['24448', '4343', '24 8 17']],
  ['microfocus', 'mf', ['13345', '3343', '24 8 17']],
])('%s lays items out as cobc -std=%s does', (dialect, standard, lines) => {
  expect(runGnuCobol(source, { cobcFlags: [`-std=${standard}`] }).lines).toEqual(lines);
  expectOutput(source, lines, { dialect });
});
