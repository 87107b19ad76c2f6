import { expect, test } from 'vitest';
import { entryPoints } from '../../flow/calls';
import { checkCallArguments } from '../../lint/call-arguments';
import { check } from '../testing/check';

const repository = (names: string) =>
  `ENVIRONMENT DIVISION. CONFIGURATION SECTION. REPOSITORY. ${names.replace(/\S+/g, 'CLASS $&')}.`;

const staff = `CLASS-ID. EMPLOYEE INHERITS FJBASE. ${repository('FJBASE')}
  OBJECT. DATA DIVISION. WORKING-STORAGE SECTION. 01 GRADE PIC 9 PROPERTY. 01 CODED PIC X PROPERTY WITH NO SET.
  PROCEDURE DIVISION.
  METHOD-ID. PAY. DATA DIVISION. LINKAGE SECTION. 01 HOURS PIC 99. 01 AMOUNT PIC 9(8).
  PROCEDURE DIVISION USING HOURS RETURNING AMOUNT. END METHOD PAY.
  METHOD-ID. LEAVE PROTOTYPE. END METHOD LEAVE.
  END OBJECT. END CLASS EMPLOYEE.
  CLASS-ID. MANAGER INHERITS EMPLOYEE. ${repository('EMPLOYEE')} END CLASS MANAGER.`;

function problemsOfUse(code: string): string[] {
  const source = `PROGRAM-ID. MAIN. ${repository('EMPLOYEE MANAGER')} DATA DIVISION. WORKING-STORAGE SECTION.
    01 ANY-ONE OBJECT REFERENCE. 01 E OBJECT REFERENCE EMPLOYEE. 01 E-ONLY OBJECT REFERENCE EMPLOYEE ONLY.
    01 M OBJECT REFERENCE MANAGER. 01 M-ONLY OBJECT REFERENCE MANAGER ONLY. 01 F OBJECT REFERENCE FACTORY OF EMPLOYEE.
    01 H PIC 99. 01 WIDE PIC 999. 01 T PIC A.
    PROCEDURE DIVISION. ${code}. END PROGRAM MAIN. ${staff}`;
  return check({ source }).problems;
}

function problemsOfChild(methods: string, further = ''): string[] {
  const child = `CLASS-ID. CHILD INHERITS EMPLOYEE. ${repository('EMPLOYEE')}
    OBJECT. PROCEDURE DIVISION. ${methods} END OBJECT. END CLASS CHILD.`;
  return check({ source: `${staff}\n${child} ${further}` }).problems;
}

test('a reference takes only what conforms to it', () => {
  const allowed = (target: string) =>
    ['ANY-ONE', 'E', 'E-ONLY', 'M', 'M-ONLY', 'F', 'MANAGER', 'NULL'].filter(
      source => problemsOfUse(`SET ${target} TO ${source}`).length === 0,
    );
  expect(allowed('ANY-ONE')).toHaveLength(8);
  expect(allowed('E')).toEqual(['E', 'E-ONLY', 'M', 'M-ONLY', 'NULL']);
  expect(allowed('E-ONLY')).toEqual(['E-ONLY', 'NULL']);
  expect(allowed('F')).toEqual(['F', 'MANAGER', 'NULL']);
});

test('NEW gives an object of the class that it is invoked on', () => {
  expect(problemsOfUse('INVOKE MANAGER "NEW" RETURNING M-ONLY. SET E TO F :: "NEW"')).toEqual([]);
  expect(problemsOfUse('INVOKE EMPLOYEE "NEW" RETURNING M')).toEqual([
    'error nonconforming-object: This is an object of EMPLOYEE ONLY, but M must be an object of MANAGER.',
  ]);
});

test.each([
  [
    'SET M TO E',
    'nonconforming-object: This is an object of EMPLOYEE, but M must be an object of MANAGER. If it is right when the program runs, say so with AS.',
  ],
  ['INVOKE E "PAYS" USING H', 'undefined-method: An object of EMPLOYEE has no method PAYS. Did you mean PAY?'],
  ['INVOKE E "NEW"', 'undefined-method: An object of EMPLOYEE has no method NEW. It is a method of the factory.'],
  ['INVOKE E "PAY"', 'wrong-argument-count: PAY takes 1 argument, but has 0.'],
  [
    'INVOKE E "PAY" USING WIDE',
    'invalid-argument: WIDE is PIC 999, but HOURS of PAY is PIC 99. Describe the two alike, or pass it BY CONTENT.',
  ],
  ['INVOKE E "PAY" USING OMITTED', 'invalid-argument: HOURS of PAY is not OPTIONAL.'],
  ['INVOKE E "LEAVE" RETURNING H', 'invalid-invocation: LEAVE returns nothing.'],
  ['INVOKE H "PAY"', 'not-object: H is numeric, but an object is needed here.'],
  ['DISPLAY GRADES OF E', 'undefined-method: An object of EMPLOYEE has no property GRADES. Did you mean GRADE?'],
  ['MOVE "A" TO CODED OF E', 'undefined-method: The property CODED cannot be set.'],
  [
    'DISPLAY GRADE OF ANY-ONE',
    'invalid-invocation: A property needs an object whose class is known. Say which it is with AS.',
  ],
  ['MOVE 1 TO E :: "PAY" (H)', 'wrong-kind-of-name: A data item is needed here, without AS or ::.'],
  ['MOVE M TO E', 'invalid-move: M is an object, so it cannot be moved to E, which is an object. Objects need SET.'],
  ['SET E TO 1', 'invalid-set: E can only be set to an object or to NULL.'],
  ['IF E > M CONTINUE', 'invalid-comparison: Objects can only be equal or not equal.'],
  ['INVOKE SELF "PAY"', 'misplaced-self: SELF has a meaning only inside a method.'],
  ['EXIT METHOD', 'misplaced-exit: EXIT METHOD must be inside a method.'],
  ['SET E TO M AS BOSS', 'undefined-name: BOSS is not a class here. Name it in the REPOSITORY paragraph: CLASS BOSS.'],
])('%s', (code, problem) => expect(problemsOfUse(code)).toEqual([`error ${problem}`]));

test('a property cannot be the counter of a loop', () =>
  expect(problemsOfUse('PERFORM VARYING GRADE OF E FROM 1 BY 1 UNTIL E = NULL CONTINUE END-PERFORM')).toEqual([
    'unsupported: a property as the item of VARYING',
  ]));

test.each([
  ['METHOD-ID. LEAVE. END METHOD.', 'invalid-class: LEAVE is inherited from EMPLOYEE. Add OVERRIDE to replace it.'],
  [
    'METHOD-ID. STAY OVERRIDE. END METHOD.',
    'invalid-class: STAY has OVERRIDE, but no method of that name is inherited.',
  ],
  [
    `METHOD-ID. PAY OVERRIDE. DATA DIVISION. LINKAGE SECTION. 01 HOURS PIC 999. 01 AMOUNT PIC 9(8).
     PROCEDURE DIVISION USING HOURS RETURNING AMOUNT. END METHOD.`,
    'nonconforming-method: PAY differs from the method of EMPLOYEE (main.cob:4): HOURS is PIC 999, but must be PIC 99.',
  ],
  ['METHOD-ID. PEEK. PROCEDURE DIVISION. DISPLAY GRADE. END METHOD.', 'undefined-name: GRADE is not defined.'],
  ['METHOD-ID. GET PROPERTY P. END METHOD.', 'invalid-class: GET PROPERTY needs a RETURNING item and no parameter.'],
  ['DISPLAY 1.', 'invalid-class: Statements must be inside a method, after its METHOD-ID.'],
  ['METHOD-ID. A. METHOD-ID. B. END METHOD B.', 'missing-end-program: This method has no END METHOD.'],
  ['METHOD-ID. A. END METHOD B.', 'end-program-mismatch: Expected A, the name of the method that ends here.'],
])('in a subclass: %s', (methods, problem) => expect(problemsOfChild(methods)).toEqual([`error ${problem}`]));

test('a method apart from its class sees its data, and needs a prototype there', () => {
  const apart = (name: string) => `METHOD-ID. ${name} OF EMPLOYEE. PROCEDURE DIVISION. DISPLAY GRADE. END METHOD.`;
  expect(problemsOfChild('', apart('LEAVE'))).toEqual([]);
  expect(problemsOfChild('', apart('RETIRE'))).toEqual([
    'error invalid-class: The object of EMPLOYEE has no PROTOTYPE method RETIRE.',
  ]);
});

test('a missing class is one error, and COM is named', () => {
  const using = (entry: string) =>
    check({
      configuration: `REPOSITORY. CLASS ${entry}.`,
      data: '01 A OBJECT REFERENCE LOST.',
      code: 'INVOKE LOST "NEW" RETURNING A. DISPLAY P OF A A :: "M".',
    }).problems;
  expect(using('LOST')).toEqual(['error undefined-class: No source defines the class LOST.']);
  expect(using('LOST AS "*COM"')).toEqual(['unsupported: COM (the class *COM)']);
});

test('a class cannot inherit from itself', () => {
  const inheriting = (name: string, parent: string) =>
    `CLASS-ID. ${name} INHERITS ${parent}. ${repository(parent)} END CLASS ${name}.`;
  expect(check({ source: inheriting('A', 'B') + ' ' + inheriting('B', 'A') }).problems).toEqual([
    'error invalid-class: A inherits from itself.',
    'error invalid-class: B inherits from itself.',
  ]);
});

test('an argument of a STRONG type goes only to a parameter of that type', () => {
  const type = '01 POINT TYPEDEF STRONG. 02 X PIC 9. 02 Y PIC 9.';
  const heading = `DATA DIVISION. LINKAGE SECTION. ${type} 01 P TYPE POINT. PROCEDURE DIVISION USING P.`;
  const source = `PROGRAM-ID. MAIN. ${repository('PEN')} DATA DIVISION. WORKING-STORAGE SECTION.
    ${type} 01 A TYPE POINT. 01 B PIC XX. 01 O OBJECT REFERENCE PEN.
    PROCEDURE DIVISION. INVOKE O "DRAW" USING A. INVOKE O "DRAW" USING B. CALL "PLOT" USING A. CALL "PLOT" USING B.
    END PROGRAM MAIN.
    CLASS-ID. PEN. OBJECT. PROCEDURE DIVISION. METHOD-ID. DRAW. ${heading} END METHOD. END OBJECT. END CLASS PEN.`;
  const { problems, analysis } = check({ source });
  expect(problems).toEqual([expect.stringContaining('B is PIC XX, but P of DRAW is of the STRONG type POINT.')]);
  const [{ callee }] = entryPoints(check({ source: `PROGRAM-ID. PLOT. ${heading}` }).program);
  expect(checkCallArguments(analysis, () => callee)).toMatchObject([
    { message: 'B has no STRONG type, but P in PLOT has the STRONG type POINT.' },
  ]);
});
