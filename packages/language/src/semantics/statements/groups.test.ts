// The statements that work on the parts of a group: INITIALIZE and CORRESPONDING.
import { expect, test } from 'vitest';
import { check } from '../testing/check';

const record = `01 R. 05 A PIC X VALUE "a". 05 FILLER PIC X. 05 N PIC 9 VALUE 7. 05 O REDEFINES N PIC X.
  05 FILLER. 10 E PIC Z9 OCCURS 2. 05 P POINTER. 05 I INDEX.`;

test.each([
  ['R', 'A=space N=zero E=zero P=null'],
  ['R WITH FILLER', 'A=space FILLER=space N=zero E=zero P=null'],
  ['O', 'O=space'],
  ['R REPLACING NUMERIC BY 1 NUMERIC-EDITED BY 2', 'N=1 E=2'],
  ['R REPLACING NUMERIC BY 1 THEN TO DEFAULT', 'A=space N=1 E=zero P=null'],
  ['R ALL TO VALUE', 'A="a" N=7'],
  ['R NUMERIC TO VALUE THEN TO DEFAULT', 'A=space N=7 E=zero P=null'],
  ['R (2:2)', 'move space to R(2:2)'],
])('INITIALIZE %s', (phrases, fields) => {
  expect(check({ data: record, code: `INITIALIZE ${phrases}.` })).toMatchObject({ problems: [], statements: [fields] });
});

const groups = `01 TBL. 05 S OCCURS 2. 10 A PIC 9. 10 G. 15 B PIC X. 15 C PIC 9. 10 H. 15 Z PIC X.
    10 D PIC 9. 10 K PIC 9 OCCURS 2. 10 FILLER PIC X. 10 U PIC 9.
  01 T. 05 G. 10 C PIC 9. 10 B PIC X. 10 U PIC 9. 05 A PIC Z9. 05 D REDEFINES A PIC 9. 05 H PIC X.
    05 K PIC 9. 05 FILLER PIC X.`;

test.each([
  ['MOVE CORR S (2) TO T.', 'move A(2) to A; move B(2) to B; move C(2) to C; move H(2) to H'],
  ['ADD CORR S (2) TO T.', 'arithmetic computations=[{value=C(2) operator=+ receivers=[{target=C}]}]'],
])('%s', (code, model) => {
  expect(check({ data: groups, code })).toMatchObject({ problems: [], statements: [model] });
});
