import { expect, test } from 'vitest';
import { controlFlow } from '../../flow/control-flow';
import { check } from '../testing/check';

const data = `01 N PIC 9(4). 01 X PIC X(9). 01 FLAG PIC S9(4) COMP-5. 01 P USAGE POINTER.
01 PAIR. 05 ONE PIC 9. 05 TWO PIC X.
01 TABLES. 05 KEYS PIC 9 OCCURS 3. 05 FLAGS PIC S9 OCCURS 2. 05 GRID OCCURS 2. 10 CELL PIC 9 OCCURS 2.
01 BACKWARDS. 49 B-TEXT PIC X. 49 B-LENGTH PIC S9(4) COMP-5.
EXEC SQL DECLARE ORDERS NO SCROLL CURSOR FOR SELECT A FROM T END-EXEC.`;

const checkSql = (sql: string) => check({ data, code: `EXEC SQL ${sql} END-EXEC.` });

test.each([
  ['OPEN ORDER', 'ORDER', 'undefined-cursor: The cursor ORDER is not declared. Did you mean ORDERS?'],
  ['DELETE FROM T WHERE CURRENT OF C', 'C', 'undefined-cursor: The cursor C is not declared.'],
  [
    'DECLARE ORDERS CURSOR FOR SELECT 1',
    'ORDERS',
    'duplicate-name: The cursor ORDERS is already declared (main.cob:6).',
  ],
  ['EXECUTE S', 'S', 'undefined-sql-statement: This program has no PREPARE for the statement S.'],
  ['DELETE FROM T WHERE A = :FLAGG', 'FLAGG', 'undefined-name: FLAGG is not defined. Did you mean FLAG (main.cob:2)?'],
  ['WHENEVER SQLERROR GO TO :NOWHERE', 'NOWHERE', 'undefined-name: NOWHERE is not defined.'],
  ['FETCH ORDERS INTO :X :N', 'N', 'invalid-indicator-variable: N cannot be an indicator variable, which is a signed'],
  ['FETCH ORDERS INTO :N INDICATOR :X', 'X', 'invalid-indicator-variable: X cannot be an indicator variable'],
  ['FETCH ORDERS INTO :KEYS :FLAGS', 'FLAGS', 'invalid-indicator-variable: FLAGS does not have one indicator for each'],
  ['FETCH ORDERS INTO :P', 'P', 'invalid-host-variable: P is a pointer, so it cannot be a host variable.'],
  ['FETCH ORDERS INTO :BACKWARDS', 'BACKWARDS', 'invalid-host-variable: As a VARCHAR, BACKWARDS must hold two items'],
  ['FETCH ORDERS INTO :CELL', 'CELL', 'invalid-host-variable: CELL lies in a table within a table'],
  ['FETCH ORDERS INTO :KEYS (4)', 'KEYS (4)', 'subscript-out-of-range: The subscript 4 is outside KEYS'],
  ['FETCH ORDERS INTO :N (1)', 'N (1)', 'wrong-subscripts: N takes 0 subscripts, but has 1.'],
  ['FETCH ORDERS INTO :N :FLAG :X', ':', 'invalid-sql: Expected END-EXEC, but found :.'],
  ['FETCH PRIOR ORDERS INTO :N', 'ORDERS', 'invalid-sql: ORDERS is NO SCROLL, so it can only fetch the NEXT row.'],
  ['OPEN ORDERS USING :N', 'N', 'invalid-sql: USING is for the cursor of a prepared statement.'],
  ['PREPARE S FROM :N', 'N', 'invalid-host-variable: N must be alphanumeric here.'],
  ['FOR :X FETCH ORDERS INTO :KEYS', 'X', 'invalid-host-variable: X must be an integer here.'],
  ['SELECT A INTO N FROM T', 'N', 'invalid-sql: Expected a host variable, which begins with a colon, but found N.'],
  ['SELECT A FROM T', 'END-EXEC', 'invalid-sql: Expected INTO (a SELECT without it needs a cursor)'],
  ['DELETE FROM T; DELETE FROM U', ';', 'invalid-sql: An EXEC SQL block may hold only one statement.'],
  ['DELETE /* FROM T', '/', 'invalid-sql: This comment is not closed.'],
  ['DO $BODY$ BEGIN', '$', 'invalid-sql: This $BODY$ is not closed.'],
  ['WHENEVER SQLERROR RETRY', 'RETRY', 'invalid-sql: Expected CONTINUE or GO TO or PERFORM or STOP, but found RETRY.'],
  ['', 'END-EXEC', 'invalid-sql: Expected an SQL statement, but found END-EXEC.'],
])('%s', (sql, place, problem) =>
  expect(checkSql(sql)).toMatchObject({ problems: [expect.stringContaining(`error ${problem}`)], places: [place] }),
);

test.each([
  ['FOR 4 FETCH ORDERS INTO :KEYS', 'FOR must give 1 to 3 rows here, not 4.'],
  ['FOR 2 FETCH ORDERS INTO :N', 'FOR needs a host variable that is a table.'],
  ['FETCH ORDERS INTO :KEYS, :N', 'KEYS is a table but N is not.'],
  ['SELECT A INTO :N FROM T WHERE B = :KEYS', 'KEYS is a table, so it needs a subscript in a query or a CALL.'],
  ['FETCH ORDERS USING DESCRIPTOR :N', 'unsupported: an SQL descriptor area'],
])('%s', (sql, problem) => expect(checkSql(sql).problems).toEqual([expect.stringContaining(problem)]));

test.each([
  ['EXEC SQL COMMIT END-EXEC.', 'This SQL statement is executed, so it belongs in the PROCEDURE DIVISION.'],
  ['01 SQLCODE PIC 9(9).', 'SQLCODE receives the outcome of SQL, so it must be a signed integer'],
])('among the data entries, %s', (entry, problem) =>
  expect(check({ data: entry, code: 'EXEC SQL COMMIT END-EXEC.' }).problems).toEqual([
    expect.stringContaining(problem),
  ]),
);

test.each([
  ['INSERT INTO T VALUES (:PAIR,:N)', 'INSERT INTO T VALUES (?, ?,?)'],
  ['DELETE FROM T WHERE A = :PAIR', 'DELETE FROM T WHERE A = ?'],
  ["update t set a=1,\n b = \"Mixed\" *> note\n , c = 'it''s'", `update t set a=1 , b = "Mixed" , c = 'it''s'`],
  ['DELETE FROM T -- EXEC, END-EXEC\n WHERE A IN (1, 2)', 'DELETE FROM T WHERE A IN (1 , 2)'],
  ['DELETE FROM T--note :X\n WHERE A/* */OR B', 'DELETE FROM T WHERE A OR B'],
])('the database is sent %j as it is meant', (sql, sent) => {
  const { program, problems } = checkSql(sql);
  expect(problems).toEqual([]);
  expect(program.paragraphs[0].sentences[0][0].command.text.join('?')).toBe(sent);
});

test('a handler can be reached only through a statement that its WHENEVER comes before', () => {
  const reached = (code: string) => {
    const { program } = check({ code: `${code} GOBACK. EARLY. GOBACK. LATE. GOBACK.` });
    return [...controlFlow(program).reachable].flatMap(({ name }) => name ?? []);
  };
  const whenever = (target: string) => `EXEC SQL WHENEVER SQLERROR GO TO ${target} END-EXEC`;
  expect(reached(`${whenever('EARLY')} EXEC SQL COMMIT END-EXEC ${whenever('LATE')}`)).toEqual(['EARLY']);
  expect(reached(`${whenever('EARLY')} ${whenever('LATE')} EXEC SQL COMMIT END-EXEC`)).toEqual(['LATE']);
});

test("a method cannot open a cursor that needs another method's data", () => {
  const source = `CLASS-ID. ROWS. OBJECT. PROCEDURE DIVISION.
    METHOD-ID. OPENING. PROCEDURE DIVISION. EXEC SQL OPEN C END-EXEC. END METHOD OPENING.
    METHOD-ID. DECLARING. DATA DIVISION. WORKING-STORAGE SECTION. 01 N PIC 9.
    PROCEDURE DIVISION. EXEC SQL DECLARE C CURSOR FOR SELECT :N END-EXEC. END METHOD DECLARING.
    END OBJECT. END CLASS ROWS.`;
  expect(check({ source }).problems).toEqual([expect.stringContaining('C uses N, which belongs to another method')]);
});
