import { describe, expect, test } from 'vitest';
import { spanText } from '../source/span';
import { check } from './testing/check';

describe('data names', () => {
  const data = '01 CUSTOMER. 05 PLACE. 10 CITY PIC X(3).\n01 SUPPLIER. 05 CITY PIC X(5). 05 CUST-NAME PIC X.';

  test('a qualifier may skip levels', () => {
    const { statements } = check({ data, code: 'MOVE LENGTH OF CITY OF CUSTOMER TO TALLY.' });
    expect(statements).toEqual(['move 3 to TALLY']);
  });

  test.each([
    [
      'DISPLAY CITY.',
      'error ambiguous-name: CITY is ambiguous: it could be CITY OF PLACE OF CUSTOMER (main.cob:2) or CITY OF SUPPLIER (main.cob:3).',
    ],
    [
      'ADD CUST-NAM TO TALLY. IF CUST-NAM = 1 OR 2 EXIT.',
      'error undefined-name: CUST-NAM is not defined. Did you mean CUST-NAME (main.cob:3)?',
    ],
    ['DISPLAY CITY OF SUPLIER.', 'error undefined-name: SUPLIER is not defined. Did you mean SUPPLIER (main.cob:3)?'],
    [
      'DISPLAY CUST-NAME OF CUSTOMER.',
      'error undefined-name: CUST-NAME OF CUSTOMER is not defined. Did you mean CUST-NAME OF SUPPLIER (main.cob:3)?',
    ],
    ['DISPLAY TOTAL.', 'error undefined-name: TOTAL is not defined.'],
    ['PERFORM SUPPLIER.', 'error undefined-name: SUPPLIER is not defined. A paragraph or a section is needed here.'],
  ])('%s', (code, problem) => {
    expect(check({ data, code }).problems).toEqual([problem]);
  });

  test('a file is a qualifier', () => {
    const select = 'SELECT F ASSIGN "f". SELECT G ASSIGN "g".';
    const files = 'FD F. 01 R PIC X(2). FD G. 01 R PIC X(4).';
    expect(check({ select, files, code: 'WRITE R OF G.' })).toMatchObject({
      problems: [],
      statements: ['write file=G record=R'],
    });
  });

  test('a missing copybook is the only error', () => {
    const { analysis } = check({ data: '01 R.\nCOPY GONE.', code: 'MOVE A TO B. PERFORM P. READ F.' });
    expect(analysis.diagnostics.map(({ code }) => code)).toEqual(['missing-copybook']);
  });

  test('the names that a translator supplies are known, but only beside an EXEC block', () => {
    const code = 'IF EIBRESP = DFHRESP (NORMAL) EXIT.';
    expect(check({ code: `EXEC CICS RETURN END-EXEC. ${code}` }).problems).toEqual(['unsupported: EXEC CICS']);
    expect(check({ code }).places).toEqual(['EIBRESP', 'DFHRESP', 'NORMAL']);
  });

  test('each use is recorded as a read or a write', () => {
    const { analysis } = check({
      data: '01 R. 05 A PIC 9 OCCURS 2. 88 ONE VALUE 1. 01 N PIC 9.',
      code: 'P. MOVE N TO A OF R (N). SET ONE (1) TO TRUE. IF ONE (1) CALL "sub" GO TO P.',
    });
    expect(analysis.uses.map(({ span, access, target }) => `${spanText(span)} ${access} ${target.kind}`)).toEqual([
      'N read data-item',
      'A write data-item',
      'R read data-item',
      'N read data-item',
      'ONE write condition-name',
      'ONE read condition-name',
      '"sub" read called-program',
      'P read paragraph',
    ]);
  });
});

describe('procedure names', () => {
  test('a paragraph of the current section needs no qualifier', () => {
    const code = 'S1 SECTION. P. GO TO P. S2 SECTION. P. GO TO P. GO TO P OF S1. PERFORM S1.';
    expect(check({ code })).toMatchObject({
      problems: [],
      statements: [
        'go-to targets=[#1]',
        'go-to targets=[#3]',
        'go-to targets=[#1]',
        'perform range={first=#0 last=#1} repetition=once',
      ],
    });
  });

  test('from a third section, it does', () => {
    expect(check({ code: 'S1 SECTION. P. EXIT.\nS2 SECTION. P. EXIT.\nS3 SECTION. GO TO P.' }).problems).toEqual([
      'error ambiguous-name: P is ambiguous: it could be P OF S1 (main.cob:4) or P OF S2 (main.cob:5).',
    ]);
  });

  test('an ENTRY begins a paragraph, which a PERFORM of the one around it still covers', () => {
    const { program, statements } = check({ code: 'P. EXIT. ENTRY "e". EXIT. Q. PERFORM P.' });
    expect(program.paragraphs.map(paragraph => paragraph.name)).toEqual(['P', undefined, 'Q']);
    expect(statements.at(-1)).toBe('perform range={first=#0 last=#1} repetition=once');
  });

  test('a debugging section is a comment without WITH DEBUGGING MODE', () => {
    const code = `DECLARATIVES. D SECTION. USE FOR DEBUGGING ON P. DISPLAY DEBUG-NAME OF DEBUG-ITEM. END DECLARATIVES.
      S SECTION. P. EXIT.`;
    expect(check({ code })).toMatchObject({ problems: [], statements: ['continue'] });
    expect(check({ code, configuration: 'SOURCE-COMPUTER. ANY-ONE WITH DEBUGGING MODE.' }).problems).toEqual([]);
  });
});

describe('several programs', () => {
  const nested = code => `IDENTIFICATION DIVISION. PROGRAM-ID. OUTER. DATA DIVISION. WORKING-STORAGE SECTION.
    01 SHARED GLOBAL. 05 PART PIC X(2). 05 HIDDEN PIC X(3). 01 OWN PIC X.
    PROCEDURE DIVISION. EXIT.
    IDENTIFICATION DIVISION. PROGRAM-ID. INNER. DATA DIVISION. WORKING-STORAGE SECTION. 01 HIDDEN PIC X(9).
    PROCEDURE DIVISION. ${code}
    END PROGRAM INNER. END PROGRAM OUTER.`;

  test('a GLOBAL name is seen within, unless a nearer one hides it', () => {
    const { analysis, problems } = check({ source: nested('DISPLAY PART HIDDEN HIDDEN OF SHARED.') });
    expect(problems).toEqual([]);
    const [display] = analysis.programs[0].nestedPrograms[0].paragraphs[0].sentences[0];
    expect(display.operands.map(operand => operand.item.size)).toEqual([2, 9, 3]);
  });

  test('any other name is not', () => {
    expect(check({ source: nested('DISPLAY OWN.') }).problems).toEqual(['error undefined-name: OWN is not defined.']);
  });

  const withFunction = code => `IDENTIFICATION DIVISION. PROGRAM-ID. MAIN.
    ENVIRONMENT DIVISION. CONFIGURATION SECTION. REPOSITORY. FUNCTION TWICE FUNCTION ALL INTRINSIC.
    PROCEDURE DIVISION. ${code} END PROGRAM MAIN.
    IDENTIFICATION DIVISION. FUNCTION-ID. TWICE. DATA DIVISION. LINKAGE SECTION. 01 N PIC 9. 01 R PIC 99.
    PROCEDURE DIVISION USING N RETURNING R. COMPUTE R = N * 2. END FUNCTION TWICE.`;

  test('a function may follow its caller, and REPOSITORY frees it of the word FUNCTION', () => {
    expect(check({ source: withFunction('MOVE TWICE (ABS (TALLY)) TO TALLY.') })).toMatchObject({
      problems: [],
      statements: ['move TWICE[{passing=content value=integer ABS(TALLY)}] to TALLY'],
    });
  });

  test('its arguments are counted', () => {
    expect(check({ source: withFunction('DISPLAY TWICE (1 2).') }).problems).toEqual([
      'error wrong-argument-count: FUNCTION TWICE takes 1 argument, but has 2.',
    ]);
  });

  test('an item of CHAINING may be tested for OMITTED', () => {
    const source = `IDENTIFICATION DIVISION. PROGRAM-ID. P. DATA DIVISION. WORKING-STORAGE SECTION. 01 A PIC X.
      PROCEDURE DIVISION CHAINING A. IF A IS OMITTED EXIT.`;
    expect(check({ source }).problems).toEqual(['unsupported: CHAINING']);
  });

  test.each([
    ['W', 'W must be in the LINKAGE SECTION to be a parameter.'],
    ['PART', 'PART must be a level 01 or 77 item.'],
    ['L L', 'L has the same storage as a parameter before it.'],
  ])('refuses USING %s', (using, message) => {
    const data = '01 W PIC X. LINKAGE SECTION. 01 L. 05 PART PIC X.';
    expect(check({ data, using }).problems).toEqual([`error invalid-parameter: ${message}`]);
  });
});

test('the names of a report resolve', () => {
  const { problems } = check({
    select: 'SELECT F ASSIGN "f".',
    files: 'FD F REPORT IS SALES.',
    data: `01 AMOUNT PIC 99. REPORT SECTION. RD SALES CONTROL FINAL.
      01 ROW TYPE DETAIL LINE PLUS 1. 05 COLUMN 1 PIC Z9 SOURCE AMOUNT. 05 COLUMN 5 PIC 9 SOURCE PAGE-COUNTER.
      01 TYPE CONTROL FOOTING FINAL LINE PLUS 1. 05 TOTAL COLUMN 1 PIC ZZ9 SUM AMOUNT.`,
    code: 'GENERATE ROW. ADD TOTAL LINE-COUNTER OF SALES TO AMOUNT.',
  });
  expect(problems).toEqual([]);
});
