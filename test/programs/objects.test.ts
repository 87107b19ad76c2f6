import { describe, expect, test } from 'vitest';
import { expectOutput, expectRunError, runBuild } from './run-cobol';

const repository = (names: string) =>
  `ENVIRONMENT DIVISION. CONFIGURATION SECTION. REPOSITORY. ${names.replace(/\S+/g, 'CLASS $&')}.`;

function main(classes: string, data: string, procedure: string): string {
  return `PROGRAM-ID. MAIN. ${repository(classes)} DATA DIVISION. WORKING-STORAGE SECTION.
${data}
PROCEDURE DIVISION.
${procedure}
`;
}

interface Parts {
  parents?: string;
  uses?: string;
  factoryData?: string;
  factory?: string;
  data?: string;
  object?: string;
}

function classOf(name: string, { parents = 'FJBASE', uses = '', factoryData, factory, data, object }: Parts = {}) {
  const side = (word: string, entries = '', methods = '') =>
    `${word}. DATA DIVISION. WORKING-STORAGE SECTION. ${entries} PROCEDURE DIVISION. ${methods} END ${word}.`;
  return `CLASS-ID. ${name} INHERITS ${parents}. ${repository(`${parents} ${uses}`)}
${side('FACTORY', factoryData, factory)}
${side('OBJECT', data, object)}
END CLASS ${name}.`;
}

function method(heading: string, statements: string, { own = '', linkage = '', header = '' } = {}): string {
  return `METHOD-ID. ${heading}. DATA DIVISION. WORKING-STORAGE SECTION. ${own} LINKAGE SECTION. ${linkage}
PROCEDURE DIVISION ${header}. ${statements} END METHOD.
`;
}

const account = classOf('ACCOUNT', {
  factoryData: '01 RATE PIC 9V99 VALUE 0.05 PROPERTY.',
  data: '01 OWNER PIC X(5) VALUE "none" PROPERTY. 01 BALANCE PIC S9(5)V99 COMP-3 PROPERTY.',
  object:
    method('DEPOSIT', 'ADD AMOUNT TO BALANCE. MOVE BALANCE TO TOTAL.', {
      linkage: '01 AMOUNT PIC 9(3)V99. 01 TOTAL PIC 9(5)V99.',
      header: 'USING AMOUNT RETURNING TOTAL',
    }) +
    method('KIND', 'MOVE "plain" TO WORD.', { linkage: '01 WORD PIC X(6).', header: 'RETURNING WORD' }) +
    method('DESCRIBE', 'SET MAKER TO SELF :: "GETCLASS". DISPLAY OWNER " " SELF :: "KIND" " " RATE OF MAKER.', {
      own: '01 MAKER OBJECT REFERENCE FACTORY OF SELF.',
    }),
});

const savings = classOf('SAVINGS', {
  parents: 'ACCOUNT',
  data: '01 BONUS PIC 9 VALUE 1.',
  object:
    method('KIND OVERRIDE', 'MOVE "saving" TO WORD.', { linkage: '01 WORD PIC X(6).', header: 'RETURNING WORD' }) +
    method('DEPOSIT OVERRIDE', 'INVOKE SUPER "DEPOSIT" USING BY CONTENT AMOUNT + BONUS RETURNING TOTAL.', {
      linkage: '01 AMOUNT PIC 9(3)V99. 01 TOTAL PIC 9(5)V99.',
      header: 'USING AMOUNT RETURNING TOTAL',
    }),
});

const bank = { files: { 'account.cob': account, 'savings.cob': savings } };

describe('classes', () => {
  test('each object has its own data, and each factory too; SELF and SUPER bind as they should', () =>
    expectOutput(
      main(
        'ACCOUNT SAVINGS',
        '01 A OBJECT REFERENCE ACCOUNT. 01 B USAGE OBJECT REFERENCE ACCOUNT. 01 N PIC 9(5)V99.',
        `INVOKE ACCOUNT "NEW" RETURNING A. SET B TO SAVINGS :: "new".
         MOVE "Ito" TO OWNER OF A. MOVE 0.09 TO RATE OF SAVINGS.
         INVOKE A "DEPOSIT" USING 10.5 RETURNING N END-INVOKE DISPLAY N.
         DISPLAY B :: "DEPOSIT" (2) " " B :: "DEPOSIT" (N * 2) " " B :: "KIND" (1:4).
         INVOKE A "DESCRIBE". INVOKE B "DESCRIBE".
         ADD 1 TO BALANCE OF A BALANCE OF B. COMPUTE N = BALANCE OF A + BALANCE OF B. DISPLAY N.
         MOVE "X" TO OWNER OF A (2:1). DISPLAY OWNER OF A.
         IF A NOT = B AND A NOT = NULL AND A :: "GETCLASS" = ACCOUNT DISPLAY "distinct".
         EVALUATE B :: "KIND" WHEN "plain" DISPLAY 1 WHEN "saving" DISPLAY 2.`,
      ),
      ['0001050', '0000300 0002500 savi', 'Ito   plain  005', 'none  saving 009', '0003750', 'IXo  ', 'distinct', '2'],
      bank,
    ));

  test('a universal reference is invoked by a name in a data item, and viewed with AS', () =>
    expectOutput(
      main(
        'ACCOUNT SAVINGS',
        '01 U OBJECT REFERENCE. 01 S OBJECT REFERENCE SAVINGS. 01 M PIC X(10) VALUE "kind". 01 W PIC X(8).',
        `SET U TO SAVINGS. INVOKE U "NEW" RETURNING U. INVOKE U M RETURNING W. DISPLAY W "|".
         SET S TO U AS SAVINGS. MOVE "Abe" TO OWNER OF U AS ACCOUNT. DISPLAY OWNER OF S U AS ACCOUNT :: "KIND".`,
      ),
      ['saving  |', 'Abe  saving'],
      bank,
    ));

  test('with two parents, a shared ancestor is there once and the first parent wins', () =>
    expectOutput(
      main('BOTH', '01 B OBJECT REFERENCE BOTH.', 'SET B TO BOTH :: "NEW". INVOKE B "WHO". INVOKE B "ALL-OF-THEM".'),
      ['left', 'right', 'left', '3'],
      {
        files: {
          'root.cob': classOf('ROOT', { data: '01 CALLS PIC 9 PROPERTY.' }),
          'left.cob': classOf('ONE', {
            parents: 'ROOT',
            object: method('WHO', 'ADD 1 TO CALLS OF SELF. DISPLAY "left".'),
          }),
          'right.cob': classOf('TWO', {
            parents: 'ROOT',
            object: method('WHO', 'ADD 1 TO CALLS OF SELF. DISPLAY "right".'),
          }),
          'both.cob': classOf('BOTH', {
            parents: 'ONE TWO',
            object: method('ALL-OF-THEM', 'INVOKE TWO OF SUPER "WHO". INVOKE SUPER "WHO". DISPLAY CALLS OF SELF.'),
          }),
        },
      },
    ));

  test('a method is recursive, starts afresh each time, and finds its own object again after invoking another', () =>
    expectOutput(
      main(
        'NODE',
        '01 HEAD OBJECT REFERENCE NODE. 01 TAIL OBJECT REFERENCE NODE. 01 I PIC 9.',
        `SET HEAD TAIL TO NODE :: "NEW". MOVE 1 TO N OF HEAD.
         PERFORM VARYING I FROM 2 BY 1 UNTIL I > 3
           SET AFTER-IT OF TAIL TAIL TO NODE :: "NEW" MOVE I TO N OF TAIL
         END-PERFORM.
         DISPLAY N OF AFTER-IT OF AFTER-IT OF HEAD. INVOKE HEAD "WALK".`,
      ),
      ['3', '3 8', '2 7', '1 6'],
      {
        files: {
          'node.cob': classOf('NODE', {
            data: '01 N PIC 9 PROPERTY. 01 AFTER-IT OBJECT REFERENCE NODE PROPERTY.',
            object: method('WALK', 'ADD N TO K. IF AFTER-IT NOT = NULL INVOKE AFTER-IT "WALK". DISPLAY N " " K.', {
              own: '01 K PIC 9 VALUE 5.',
            }),
          }),
        },
      },
    ));

  test('classes name each other, and PROTOTYPE methods are found in sources of their own', () =>
    expectOutput(
      main(
        'PERSON HOME',
        '01 P OBJECT REFERENCE PERSON.',
        'INVOKE PERSON "MAKE" RETURNING P. INVOKE P "GREET". DISPLAY AGE OF TENANT OF HOUSE OF P.',
      ),
      ['41 Kobe', '42'],
      {
        files: {
          'person.cob': classOf('PERSON', {
            uses: 'HOME',
            factory: method('MAKE PROTOTYPE', '', { linkage: '01 R OBJECT REFERENCE SELF.', header: 'RETURNING R' }),
            data: '01 AGE PIC 99 VALUE 41 PROPERTY. 01 HOUSE OBJECT REFERENCE HOME PROPERTY.',
            object: method('GREET PROTOTYPE', ''),
          }),
          'home.cob': classOf('HOME', {
            uses: 'PERSON',
            data: '01 TENANT OBJECT REFERENCE PERSON PROPERTY.',
            object: method('GET PROPERTY TOWN', 'MOVE "Kobe" TO T.', {
              linkage: '01 T PIC X(4).',
              header: 'RETURNING T',
            }),
          }),
          'a.cob': `METHOD-ID. GREET OF PERSON. ${repository('PERSON')}
            PROCEDURE DIVISION. DISPLAY AGE " " TOWN OF HOUSE. ADD 1 TO AGE. EXIT METHOD. DISPLAY "never". END METHOD GREET.`,
          'b.cob': `METHOD-ID. MAKE OF FACTORY OF PERSON. ${repository('PERSON')}
            DATA DIVISION. LINKAGE SECTION. 01 R OBJECT REFERENCE SELF. PROCEDURE DIVISION RETURNING R.
            INVOKE SELF "NEW" RETURNING R. SET HOUSE OF R TO HOME :: "NEW". SET TENANT OF HOUSE OF R TO R. END METHOD MAKE.`,
        },
      },
    ));

  test('ANY LENGTH takes the length of each argument, and of the item that receives the result', () =>
    expectOutput(
      main(
        'WORDY',
        '01 A PIC X(3) VALUE "abc". 01 R PIC X(7).',
        'INVOKE WORDY "FRAME" USING A RETURNING R. DISPLAY R. INVOKE WORDY "FRAME" USING "hello" RETURNING R. DISPLAY R.',
      ) +
        'END PROGRAM MAIN.\n' +
        classOf('WORDY', {
          factory: method(
            'FRAME',
            'STRING GIVEN "/" DELIMITED SIZE INTO MADE. MOVE "|" TO MADE (FUNCTION LENGTH (MADE):).',
            {
              linkage: '01 GIVEN PIC X ANY LENGTH. 01 MADE PIC X ANY LENGTH.',
              header: 'USING GIVEN RETURNING MADE',
            },
          ),
        }),
      ['abc/  |', 'hello/|'],
    ));

  test('each object has its own files, which are closed when it ends', () =>
    expectOutput(
      `PROGRAM-ID. MAIN. ${repository('LOG')} INPUT-OUTPUT SECTION. FILE-CONTROL.
       SELECT F ASSIGN "b" ORGANIZATION LINE SEQUENTIAL. DATA DIVISION. FILE SECTION. FD F. 01 R PIC X(3).
       WORKING-STORAGE SECTION. 01 A OBJECT REFERENCE LOG. 01 B OBJECT REFERENCE LOG. PROCEDURE DIVISION.
       SET A TO LOG :: "NEW". SET B TO LOG :: "NEW". INVOKE A "BEGIN" USING "a". INVOKE B "BEGIN" USING "b".
       INVOKE B "PUT" USING "two". INVOKE A "PUT" USING "one". SET B TO NULL. OPEN INPUT F. READ F. DISPLAY R.`,
      ['two'],
      {
        files: {
          'log.cob': `CLASS-ID. LOG INHERITS FJBASE. ${repository('FJBASE')} OBJECT.
            ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT F ASSIGN TO WHERE ORGANIZATION LINE SEQUENTIAL.
            DATA DIVISION. FILE SECTION. FD F. 01 R PIC X(3). WORKING-STORAGE SECTION. 01 WHERE PIC X. PROCEDURE DIVISION.
            ${method('BEGIN', 'MOVE P TO WHERE. OPEN OUTPUT F.', { linkage: '01 P PIC X.', header: 'USING P' })}
            ${method('PUT', 'WRITE R FROM T.', { linkage: '01 T PIC X(3).', header: 'USING T' })}
            END OBJECT. END CLASS LOG.`,
        },
      },
    ));
});

describe('the life of an object', () => {
  const files = {
    'token.cob': classOf('TOKEN', {
      factoryData: '01 MADE PIC 9(6) PROPERTY.',
      data: '01 N PIC 9(6). 01 PIC X(40). 01 OTHER-ONE OBJECT REFERENCE TOKEN PROPERTY.',
      object:
        method('INIT OVERRIDE', 'ADD 1 TO MADE OF TOKEN. MOVE MADE OF TOKEN TO N.') +
        method('_FINALIZE OVERRIDE', 'IF N < 10 DISPLAY "end " N (6:).') +
        method('BORROW', 'SET T TO TOKEN :: "NEW". DISPLAY "borrowed".', { own: '01 T OBJECT REFERENCE.' }),
    }),
    'keeper.cob': `PROGRAM-ID. KEEPER. ${repository('TOKEN')} DATA DIVISION. WORKING-STORAGE SECTION.
      01 KEPT OBJECT REFERENCE. PROCEDURE DIVISION. SET KEPT TO TOKEN :: "NEW".`,
  };

  test('_FINALIZE runs at the end of the statement that lets go of the last reference, and not at the end of the run', () =>
    expectOutput(
      main(
        'TOKEN',
        `01 A OBJECT REFERENCE TOKEN. 01 B OBJECT REFERENCE TOKEN.
         01 G. 05 ROW OCCURS 2. 10 PIC X. 10 CELL OBJECT REFERENCE.
         01 H. 05 OCCURS 2. 10 PIC X. 10 COPIED OBJECT REFERENCE.`,
        `SET A B TO TOKEN :: "NEW". SET A TO NULL. DISPLAY "B holds it". SET B TO NULL.
         INVOKE TOKEN :: "NEW" "BORROW".
         SET CELL (2) TO TOKEN :: "NEW". MOVE G TO H. INITIALIZE G. DISPLAY "H holds it". MOVE LOW-VALUE TO H.
         SET A TO TOKEN :: "NEW". SET OTHER-ONE OF A TO TOKEN :: "NEW". DISPLAY "A holds both". SET A TO NULL.
         CALL "KEEPER". DISPLAY "KEEPER holds it". CANCEL "KEEPER".
         SET A TO TOKEN :: "NEW".`,
      ),
      [
        'B holds it',
        'end 1',
        'borrowed',
        'end 3',
        'end 2',
        'H holds it',
        'end 4',
        'A holds both',
        'end 5',
        'end 6',
      ].concat(['KEEPER holds it', 'end 7']),
      { files },
    ));

  test('a long chain ends without a deep stack, and its storage is used again', () =>
    expectOutput(
      main(
        'TOKEN',
        '01 A OBJECT REFERENCE TOKEN. 01 B OBJECT REFERENCE TOKEN.',
        `MOVE 10 TO MADE OF TOKEN.
         PERFORM 3 TIMES
           PERFORM 15000 TIMES SET B TO TOKEN :: "NEW" SET OTHER-ONE OF B TO A SET A TO B END-PERFORM
           SET A B TO NULL
         END-PERFORM. DISPLAY MADE OF TOKEN.`,
      ),
      ['045010'],
      { files, env: { COBSTUDIO_STORAGE_MB: '1' } },
    ));
});

describe('exception objects', () => {
  const files = {
    'problem.cob': classOf('PROBLEM', { data: '01 WHY PIC X(5) VALUE "plain" PROPERTY.' }),
    'grave.cob': classOf('GRAVE', { parents: 'PROBLEM' }),
    'risky.cob': classOf('RISKY', {
      uses: 'GRAVE',
      factory: method('TRY', 'SET E TO GRAVE :: "NEW". MOVE "grave" TO WHY OF E. MOVE 7 TO R. EXIT METHOD RAISING E.', {
        own: '01 E OBJECT REFERENCE GRAVE.',
        linkage: '01 R PIC 9.',
        header: 'RETURNING R RAISING GRAVE',
      }),
    }),
    'sub.cob': `PROGRAM-ID. SUB. ${repository('PROBLEM')} PROCEDURE DIVISION RAISING PROBLEM.
      EXIT PROGRAM RAISING PROBLEM :: "NEW".`,
  };

  test('the first procedure that fits takes one, from RAISE, a method or a program', () =>
    expectOutput(
      main(
        'PROBLEM GRAVE RISKY FJBASE',
        '',
        `DECLARATIVES.
         FIRST-ONE SECTION. USE AFTER EXCEPTION PROBLEM. DISPLAY "caught " WHY OF EXCEPTION-OBJECT.
         SECOND-ONE SECTION. USE AFTER EXCEPTION GRAVE. DISPLAY "never".
         END DECLARATIVES.
         BODY SECTION.
         RAISE PROBLEM :: "NEW". RAISE NULL. RAISE FJBASE :: "NEW". DISPLAY "on".
         INVOKE RISKY "TRY". CALL "SUB".
         IF RISKY :: "TRY" = 7 DISPLAY "then".`,
      ),
      ['caught plain', 'on', 'caught grave', 'caught plain', 'caught grave', 'then'],
      { files },
    ));

  test('one that the caller does not take ends the run', () => {
    const { stderr, status } = runBuild(main('RISKY', '', 'INVOKE RISKY "TRY". DISPLAY "never".'), true, { files });
    expect(status).toBe(1);
    expect(stderr).toBe(
      'risky.cob:3: run-time error in RISKY::FACTORY::TRY: an object of GRAVE is raised, and MAIN has no USE AFTER ' +
        'EXCEPTION for it\n  from main.cob:4 (MAIN)\n',
    );
  });
});

describe('what only the run can find', () => {
  const data = '01 U OBJECT REFERENCE. 01 A OBJECT REFERENCE ACCOUNT. 01 N PIC 99. 01 WIDE PIC 9(9).';
  const made = 'SET U TO ACCOUNT :: "NEW".';
  test.each([
    ['INVOKE A "KIND".', 'the method KIND is invoked on NULL'],
    [`${made} INVOKE U "KIN".`, 'an object of ACCOUNT has no method KIN'],
    [`${made} INVOKE U "DEPOSIT".`, 'DEPOSIT of ACCOUNT takes 1 argument, but is given 0'],
    [`${made} INVOKE U "DEPOSIT" USING N.`, 'parameter 1 of DEPOSIT of ACCOUNT has 5 bytes, but is given 2'],
    [`${made} INVOKE U "DESCRIBE" RETURNING N.`, 'DESCRIBE of ACCOUNT returns nothing'],
    [`${made} SET A TO U AS SAVINGS.`, 'an object of ACCOUNT cannot be used AS SAVINGS'],
  ])('%s', (statements, cause) =>
    expectRunError(main('ACCOUNT SAVINGS', data, statements), `main.cob:4: run-time error in MAIN: ${cause}\n`, bank),
  );

  test('CHECK(ICONF) also refuses an argument that is too long', () => {
    const source = main('ACCOUNT', data, `${made} INVOKE U "DEPOSIT" USING WIDE.`);
    expect(runBuild(source, true, { ...bank, options: 'CHECK(ICONF)' }).stderr).toContain('JMP0810I-U PGM=MAIN LINE=4');
  });
});

test('a property has its new value before a conditional phrase runs, and keeps its old one after a failure', () => {
  const source = main(
    'ACCOUNT',
    '01 A OBJECT REFERENCE ACCOUNT.',
    `SET A TO ACCOUNT :: "NEW"
ADD 5 TO BALANCE OF A NOT ON SIZE ERROR DISPLAY BALANCE OF A MOVE 7 TO BALANCE OF A END-ADD
COMPUTE BALANCE OF A = 100000 ON SIZE ERROR DISPLAY BALANCE OF A END-COMPUTE
SUBTRACT 1 FROM BALANCE OF A ON SIZE ERROR CONTINUE END-SUBTRACT DISPLAY BALANCE OF A
CALL "ABSENT" RETURNING OWNER OF A ON EXCEPTION DISPLAY OWNER OF A "." END-CALL
STRING "too long" DELIMITED SIZE INTO OWNER OF A ON OVERFLOW GO TO LATER.
LATER. DISPLAY OWNER OF A.`,
  );
  expectOutput(source, ['+0000500', '+0000700', '+0000600', 'none .', 'too l'], { files: { 'account.cob': account } });
});
