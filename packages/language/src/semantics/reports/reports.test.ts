import { describe, expect, test } from 'vitest';
import { check } from '../testing/check';

function problemsOf(report: string, code = '', files = 'FD F REPORT IS R.'): string[] {
  const data = `01 K PIC 9. 01 J PIC 9. 01 T PIC X. 01 G. 05 CELL PIC 9 OCCURS 2. REPORT SECTION. ${report}`;
  return check({ select: 'SELECT F ASSIGN "f".', files, data, code }).problems;
}

const D = '01 D TYPE DE LINE PLUS 1.';
const detail = (entries: string) => `RD R. 01 D TYPE DE. ${entries}`;
const footing = (entries: string) => `RD R CONTROLS K J. ${D} 01 TYPE CF K LINE PLUS 1. ${entries}`;

describe('a wrong description', () => {
  test.each([
    ['RD R.', 'R has no report group.'],
    [`RD R. ${D} RD S. 01 TYPE DE.`, 'No FD names S in its REPORT clause.'],
    [`RD R CONTROLS K FINAL. ${D}`, 'FINAL must be the first control.'],
    [`RD R CONTROLS K K. ${D}`, 'K cannot be a control: it is one already.'],
    [`RD R CONTROL CELL. ${D}`, 'CELL cannot be a control: it is in a table.'],
    [`RD R PAGE 9 LAST DETAIL 8 FOOTING 7. ${D}`, 'LAST DETAIL 8 cannot be greater than FOOTING 7.'],
    ['RD R. 01 LINE PLUS 1.', 'A report group needs level 01 and a TYPE clause.'],
    ['RD R. 01 TYPE RH. 01 TYPE RH.', 'R already has a REPORT HEADING (main.cob:2).'],
    ['RD R CONTROL K. 01 TYPE CH J.', 'J is not in the CONTROL clause of R.'],
    ['RD R CONTROLS K J. 01 TYPE CF.', 'R has several controls, so this group must name one, or FINAL.'],
    ['RD R. 01 TYPE PH.', 'A PAGE HEADING needs a PAGE clause in the RD of R.'],
    [detail('05 LINE 3.'), 'An absolute LINE needs a PAGE clause in the RD of R.'],
    ['RD R PAGE 9. 01 TYPE DE. 05 LINE 3. 05 LINE 3.', 'LINE 3 must be below the line before it, which is 3.'],
    ['RD R PAGE 9. 01 TYPE DE. 05 LINE + 1. 05 LINE 3.', 'An absolute LINE cannot follow a relative one in its group.'],
    ['RD R PAGE 9 LAST DETAIL 5. 01 TYPE DE LINE 6.', 'This DETAIL ends on line 6, but must lie within lines 1 to 5.'],
    [
      'RD R PAGE 9. 01 TYPE PH LINE 1.',
      'The PAGE clause leaves no line for this PAGE HEADING. Give FIRST DETAIL a later line.',
    ],
    [
      'RD R PAGE 9 FIRST DETAIL 5. 01 TYPE RH LINE 2. 01 TYPE PH LINE 2.',
      'This PAGE HEADING begins on line 2, but must lie within lines 3 to 4.',
    ],
    [
      'RD R PAGE 9 FOOTING 7. 01 TYPE DE LINE 1 NEXT GROUP 8.',
      'NEXT GROUP leads to line 8, but must stay within lines 1 to 7.',
    ],
    [detail('05 COLUMN 1 VALUE "a".'), 'COLUMN needs a LINE clause, in this entry or before it in the group.'],
    [
      detail('05 LINE PLUS 1 COLUMN 1 VALUE "abc". 05 COLUMN 3 VALUE "d".'),
      'COLUMN 3 is not to the right of the item before, which ends at 3.',
    ],
    [detail('05 PIC 9 SOURCE K VALUE 1.'), 'A report item takes only one of SOURCE, SUM and VALUE.'],
    [detail('05 LINE PLUS 1 COLUMN 1 PIC 9 COMP SOURCE K.'), 'An item that is printed must have USAGE DISPLAY.'],
    [footing('05 PIC 9 SOURCE K GROUP INDICATE.'), 'GROUP INDICATE is only for a DETAIL group.'],
    [footing('05 PIC 9 SUM K UPON J.'), 'UPON needs a DETAIL group of R, which J is not.'],
    [
      footing('05 PIC 9 SUM K RESET J.'),
      'RESET cannot name a control that is more minor than that of its own footing.',
    ],
    [
      footing('05 S PIC 9 SUM K. 01 TYPE CF J. 05 PIC 9 SUM S.'),
      'S cannot be summed here: its footing is for a more major control.',
    ],
  ])('%s', (report, message) => expect(problemsOf(report)).toEqual([`error invalid-report: ${message}`]));

  test('operands are checked as in a MOVE or an ADD', () =>
    expect(problemsOf(footing('05 PIC 9 SUM T. 05 PIC A SOURCE K. 05 SOURCE K.'))).toEqual([
      'error missing-picture: This report item needs a PICTURE.',
      'error invalid-move: K is numeric, so it cannot be moved to FILLER, which is alphabetic.',
      'error not-numeric: T is alphanumeric, but a number is needed here.',
    ]));

  test('a line must fit the stated record', () =>
    expect(problemsOf(detail('05 LINE PLUS 1 COLUMN 9 VALUE "abc".'), '', 'FD F RECORD 10 REPORT IS R.')).toEqual([
      'error invalid-report: The widest line of R needs 11 bytes, but a record of F holds 10.',
    ]));
});

test.each([
  ['GENERATE K.', 'K is not a report group.'],
  ['GENERATE H.', 'H is not a DETAIL group. Headings and footings are printed without GENERATE.'],
  ['GENERATE R.', 'R has several DETAIL groups, so GENERATE must name one of them.'],
  ['SUPPRESS.', 'SUPPRESS belongs in a USE BEFORE REPORTING section.'],
  [
    'DECLARATIVES. U SECTION. USE BEFORE REPORTING H. GENERATE D. END DECLARATIVES. S SECTION. EXIT.',
    'GENERATE is not allowed in a USE BEFORE REPORTING section.',
  ],
])('a wrong statement: %s', (code, message) =>
  expect(problemsOf(`RD R. 01 H TYPE RH. ${D} 01 E TYPE DE.`, code)).toEqual([expect.stringContaining(message)]),
);

test.each([
  ['05 PIC 9 OCCURS 2 VALUE 1.', 'OCCURS in a report group'],
  ['05 PIC 9 SOURCE K PRESENT WHEN K = 1.', 'PRESENT in a report group'],
  ['05 PIC 9 SUM K.', 'SUM outside a CONTROL FOOTING'],
  ['05 LINE PLUS 0.', 'LINE PLUS 0 as the first line of a group'],
])('%s is named as unsupported', (entries, construct) =>
  expect(problemsOf(detail(entries))).toEqual([`unsupported: ${construct}`]),
);
