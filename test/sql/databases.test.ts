// One file, so that a server is started, and a PGlite database made, only once.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import path from 'node:path';
import { encodeText } from '@cobol-studio/data-types';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { checkout, cobstudio } from '../ide/running-ide';
import { program, scratchFolder } from '../programs/run-cobol';
import { stoppedAt } from '../protocols/debug/debug-session';
import { cases, data, setUp } from './cases';
import { PASSWORD, PostgresServer, USER } from './postgres-server';
import { buildProgram, sqlProgram, start, WAIT } from './sql-programs';

const OK = '00000 0';
const workingFolder = mkdtempSync(path.join(tmpdir(), 'cobol-pglite-'));
const localDatabases = path.join(workingFolder, '.cobol-databases');
let server: PostgresServer;

beforeAll(async () => {
  server = new PostgresServer();
  await server.start();
});

afterAll(async () => {
  await server?.remove();
  rmSync(workingFolder, { recursive: true, force: true });
});

const onServer = (built: string, env = {}) => start(built, { COBSTUDIO_DATABASE: server.url, ...env });
const onPglite = (built: string, env = {}) => start(built, env, workingFolder);
const newTable = (name: string) => `{DROP TABLE IF EXISTS ${name}} {CREATE TABLE ${name} (n integer)} {COMMIT}`;
const count = (table: string) => `{SELECT count(*) INTO :N FROM ${table}} DISPLAY N`;
const simple = (code: string, options = {}) => buildProgram(sqlProgram('01 N PIC 9.', code), options);

describe.each([
  ['PGlite', onPglite],
  ['PostgreSQL', onServer],
])('on %s', (_name, run) => {
  test.each(['debug', 'release'])('the cases hold in a %s build', async kind => {
    const code = cases.map(([, text], index) => `DISPLAY "case ${index}"\n${text}\n{ROLLBACK}.`).join('\n');
    const built = buildProgram(sqlProgram(data, setUp + code), { release: kind === 'release' });
    const { lines, ...ending } = await run(built).finish();
    const printed = lines
      .join('\n')
      .split(/^case \d+$/m)
      .slice(1);
    cases.forEach(([name, , expected], index) =>
      expect.soft(printed[index]?.trim().split('\n'), name).toEqual(expected),
    );
    expect(ending).toEqual({ status: 0, stderr: '' });
  });

  test('what is not committed is rolled back at DISCONNECT, at STOP RUN and at a run-time error', async () => {
    const notice = (occasion: string) =>
      `warning: changes to the database were rolled back at ${occasion}, without a COMMIT\n`;
    const stopping = simple(`{CONNECT TO DEFAULT} ${newTable('ending')} {INSERT INTO ending VALUES (1)} {COMMIT}
      {INSERT INTO ending VALUES (2)} {DISCONNECT ALL} {CONNECT TO DEFAULT} {INSERT INTO ending VALUES (3)}`);
    const stderr = notice('DISCONNECT') + notice('the end of the run');
    expect(await run(stopping).finish()).toEqual({ lines: [], stderr, status: 0 });
    const failing = simple(`{CONNECT TO DEFAULT} ${count('ending')} {DELETE FROM ending} CALL "ABSENT"`);
    expect(await run(failing).finish()).toEqual({
      lines: ['1'],
      stderr: expect.stringContaining(notice('the end of the run')),
      status: 1,
    });
    expect(await run(simple(count('ending'), { dialect: 'ibm' })).finish()).toEqual({
      lines: ['1'],
      stderr: '',
      status: 0,
    });
  });
});

describe('PGlite', () => {
  test('serves one process at a time, and keeps just what a killed one had committed', async () => {
    const first = onPglite(
      simple(`{CONNECT TO DEFAULT} ${newTable('killed')} {INSERT INTO killed VALUES (1)} {COMMIT}
        {INSERT INTO killed VALUES (2)} {CONNECT TO DEFAULT AS 'SECOND'}? {CONNECT TO '../up'}? ${WAIT}`),
    );
    expect(await first.untilWaiting()).toEqual(['08004 -30081', '08001 -30081']);
    const second = simple(`{CONNECT TO DEFAULT}? DISPLAY SQLMSG ${count('killed')}`);
    const { lines } = await onPglite(second, { '@SQL_QUERY_TIMEOUT': '1' }).finish();
    expect(lines.slice(0, 2)).toEqual(['55006 -904', expect.stringContaining(`in use by process ${first.child.pid}`)]);
    const waiting = onPglite(second, { '@SQL_QUERY_TIMEOUT': '100' });
    first.child.kill('SIGKILL');
    expect((await waiting.finish()).lines).toEqual([OK, '', '1']);
    // Users' databases are in this format. A PGlite with another must come with a way to convert them.
    expect(readFileSync(path.join(localDatabases, 'default/data/PG_VERSION'), 'utf8').trim()).toBe('19');
  });

  test('refuses a database of another version of PostgreSQL', async () => {
    const folder = scratchFolder({ 'default/data/PG_VERSION': '99\n' });
    const { lines } = await start(simple('{CONNECT TO DEFAULT}? DISPLAY SQLMSG'), {
      COBSTUDIO_DATABASE: folder,
    }).finish();
    expect(lines).toEqual(['08001 -30081', expect.stringContaining('it is of PostgreSQL 99')]);
  });

  test('runs the example', () => {
    const env = { ...process.env, COBSTUDIO_DATABASE: localDatabases };
    const command = [cobstudio, 'run', path.join(checkout, 'examples/stock')];
    const { stdout, stderr } = spawnSync(process.execPath, command, { env, encoding: 'utf8' });
    expect((stderr + stdout).split(/\s*\n/)).toEqual([
      'Part 102 is already in stock.',
      'Part  Name           On hand       Value',
      ' 101  Hinge              120      414.00',
      ' 102  Bracket             95    1,216.00',
      ' 103  Castor               8    no price',
      '',
    ]);
  });
});

describe('a PostgreSQL server', () => {
  test('is named by the ODBC information file, or by CONNECT itself', async () => {
    const address = `127.0.0.1:${server.port}`;
    const folder = scratchFolder({
      'servers.inf': `; comment\r\n[SV1]\r\n@SQL_DATASRC=postgres://${address}/postgres\r\n@SQL_ACCESS_MODE=READ_ONLY\r
        [sv2]\n@SQL_DATASRC=postgres@${address}\n@SQL_COMMIT_MODE=AUTO\n@SQL_USERID=nobody\n@SQL_QUERY_TIMEOUT=1
        [SQL_DEFAULT_INF]\n@SQL_SERVER=SV2\n@SQL_USERID=${USER}\n@SQL_PASSWORD=${PASSWORD}`,
    });
    const built = buildProgram(
      sqlProgram(
        `01 N PIC 9. 01 WHO PIC X(20) VALUE "${USER}". 01 SECRET PIC X(20) VALUE "${PASSWORD}".
         01 PLACE PIC X(40) VALUE "postgres@${address}".`,
        `{CONNECT TO DEFAULT}? {CREATE TABLE shared (n integer)} {INSERT INTO shared VALUES (1)} {ROLLBACK}
         {SELECT 1 INTO :N FROM pg_sleep(60)}?
         {CONNECT TO 'SV1' AS 'READER' USER '${USER}/wrong'}? {CONNECT TO 'SV3'}?
         {CONNECT TO 'SV1' AS 'READER' USER '${USER}/${PASSWORD}'}? ${count('shared')} {DELETE FROM shared}?
         {CONNECT :WHO IDENTIFIED BY :SECRET USING :PLACE}? {INSERT INTO shared VALUES (2)} ${count('shared')}
         {SET CONNECTION 'READER'} ${count('shared')}
         {SET CONNECTION :PLACE} {COMMIT} {SET CONNECTION DEFAULT} ${count('shared')} {DISCONNECT ALL}?`,
      ),
    );
    expect(await start(built, { '@ODBC_Inf': '.\\servers.inf' }, folder).finish()).toEqual({
      lines: [OK, '57014 -952', '28P01 -30082', '08001 -30081', OK, '1', '25006 -817', OK, '2', '1', '2', OK],
      stderr: '',
      status: 0,
    });
  });

  test('reaches a database with $ in its name, and says when a password is lacking', async () => {
    await server.rows('CREATE DATABASE "PAY$DB"');
    const built = simple(`{CONNECT TO 'PAY$DB' USER '${USER}'}? {CONNECT TO 'PAY$DB' USER '${USER}/${PASSWORD}'}?`);
    const env = { COBSTUDIO_DATABASE: `postgres://127.0.0.1:${server.port}`, PGPASSWORD: '', PGPASSFILE: devNull };
    expect((await start(built, env).finish()).lines).toEqual(['28P01 -30082', OK]);
  });

  test('takes Shift_JIS text and names, with SQL from a copybook and from REPLACE', async () => {
    const source = sqlProgram(
      '01 名前 PIC X(5). 01 N PIC 99. 01 漢字 PIC N(3).',
      `REPLACE ==PAIR== BY ==名前, 7==.
       {CONNECT TO DEFAULT} {CREATE TEMPORARY TABLE 社員 (
         COPY COLUMNS.
       )} MOVE "ｱ表" TO 名前 {INSERT INTO 社員 VALUES (:PAIR)}
       {SELECT 名前 || '示', length(名前) + 番号 INTO :名前, :N FROM 社員}? DISPLAY 名前 N {SELECT chr(8364) INTO :名前}?
       {SELECT 'A表' INTO :漢字} DISPLAY 漢字 "|" {SELECT length(:漢字) INTO :N} DISPLAY N {ROLLBACK}`,
    );
    const files = { 'COLUMNS.cpy': encodeText('名前 text,\n番号 integer', 'shift_jis') };
    const { lines } = await onServer(buildProgram(encodeText(source, 'shift_jis'), { files })).finish();
    expect(lines).toEqual([OK, 'ｱ表示09', '01517 0', 'Ａ表　|', '02']);
  });

  test('the methods of a class share cursors and statements, and a nested program sees those around it', async () => {
    const source = `IDENTIFICATION DIVISION. PROGRAM-ID. MAIN.
      ENVIRONMENT DIVISION. CONFIGURATION SECTION. REPOSITORY. CLASS LISTER.
      DATA DIVISION. WORKING-STORAGE SECTION. 01 LIST OBJECT REFERENCE LISTER.
      EXEC SQL DECLARE C CURSOR FOR SELECT 7 END-EXEC.
      PROCEDURE DIVISION.
        EXEC SQL CONNECT TO DEFAULT END-EXEC EXEC SQL OPEN C END-EXEC
        INVOKE LISTER "NEW" RETURNING LIST INVOKE LIST "BEGIN-LIST"
        INVOKE LIST "SHOW-ROW" CALL "INNER" INVOKE LIST "SHOW-ROW".
      IDENTIFICATION DIVISION. PROGRAM-ID. INNER. DATA DIVISION. WORKING-STORAGE SECTION. 01 N PIC 9.
      PROCEDURE DIVISION. EXEC SQL FETCH C INTO :N END-EXEC DISPLAY N.
      END PROGRAM INNER. END PROGRAM MAIN.
      CLASS-ID. LISTER INHERITS FJBASE. ENVIRONMENT DIVISION. CONFIGURATION SECTION. REPOSITORY. CLASS FJBASE.
      OBJECT. DATA DIVISION. WORKING-STORAGE SECTION. 01 LOWEST PIC 9 VALUE 3. PROCEDURE DIVISION.
      METHOD-ID. BEGIN-LIST. PROCEDURE DIVISION.
        EXEC SQL PREPARE S FROM 'SELECT generate_series(?, 9)' END-EXEC EXEC SQL OPEN C USING :LOWEST END-EXEC.
      END METHOD BEGIN-LIST.
      METHOD-ID. SHOW-ROW. DATA DIVISION. WORKING-STORAGE SECTION. 01 N PIC 9. PROCEDURE DIVISION.
        EXEC SQL DECLARE C CURSOR FOR S END-EXEC EXEC SQL FETCH C INTO :N END-EXEC DISPLAY N.
      END METHOD SHOW-ROW. END OBJECT. END CLASS LISTER.`;
    expect(await onServer(buildProgram(source)).finish()).toEqual({ lines: ['3', '7', '4'], stderr: '', status: 0 });
  });

  test('CANCEL closes the cursors of that program alone', async () => {
    const source = `${sqlProgram(
      '01 N PIC 9. {DECLARE C CURSOR FOR SELECT 7}.',
      '{CONNECT TO DEFAULT} {OPEN C} CALL "SUB" CALL "SUB" CANCEL "SUB" CALL "SUB" {FETCH C INTO :N} DISPLAY N',
    )} END PROGRAM MAIN.
      PROGRAM-ID. SUB. DATA DIVISION. WORKING-STORAGE SECTION. 01 SQLSTATE PIC X(5). PROCEDURE DIVISION.
      EXEC SQL DECLARE C CURSOR FOR SELECT 1 END-EXEC EXEC SQL OPEN C END-EXEC DISPLAY SQLSTATE. END PROGRAM SUB.`;
    expect((await onServer(buildProgram(source)).finish()).lines).toEqual(['00000', '999SC', '00000', '7']);
  });

  test('an error ends a run that has no way to learn of it', async () => {
    const built = buildProgram(program('', 'EXEC SQL DELETE FROM absent END-EXEC DISPLAY "on".'), { dialect: 'ibm' });
    expect(await onServer(built).finish()).toEqual({
      lines: [],
      stderr: expect.stringMatching(/main\.cob:5.*SQLSTATE 42P01.*"absent" does not exist/s),
      status: 1,
    });
  });

  test('WHENEVER ... STOP ends the run as an error', async () => {
    const built = simple('{CONNECT TO DEFAULT} {WHENEVER NOT FOUND STOP} {SELECT 1 INTO :N WHERE false}?');
    const stderr = expect.stringContaining('the SQL statement gave SQLSTATE 02000: No data');
    expect(await onServer(built).finish()).toEqual({ lines: [], stderr, status: 1 });
  });

  test("a deadlock rolls back all of its victim's transaction", async () => {
    await server.rows('CREATE TABLE locked AS SELECT generate_series(1, 2) AS n, 0 AS changes');
    const change = (row: number) => `{UPDATE locked SET changes = changes + 1 WHERE n = ${row}}`;
    const runs = [1, 2].map(row =>
      onServer(simple(`{CONNECT TO DEFAULT} ${change(row)} ${WAIT} ${change(3 - row)}? {COMMIT}`)),
    );
    for (const run of runs) await run.untilWaiting();
    const endings = await Promise.all(runs.map(run => run.finish()));
    expect(endings.flatMap(({ lines }) => lines).sort()).toEqual([OK, '40P01 -911']);
    expect(await server.rows('SELECT changes FROM locked')).toEqual([[1], [1]]);
  });

  test('stepping back undoes host variables, and repeats no statement', async () => {
    const source = sqlProgram(
      '01 N PIC 9.',
      `{CONNECT TO DEFAULT} ${newTable('steps')}
       {WHENEVER NOT FOUND GO TO DONE}
       {INSERT INTO steps VALUES (5)
          RETURNING n INTO :N}
       {DELETE FROM steps WHERE n = 0}
       DISPLAY "skipped".
       DONE. {COMMIT}`,
    );
    const session = await stoppedAt(`>>SOURCE FREE\n${source}`, 'RETURNING', {
      env: { COBSTUDIO_DATABASE: server.url },
    });
    expect(await session.go('next')).toMatchObject({ at: expect.stringContaining('EXEC SQL DELETE') });
    expect(await session.go('next')).toMatchObject({ at: 'EXEC SQL COMMIT END-EXEC' });
    expect([await session.valueOf('N'), await session.valueOf('SQLCODE')]).toEqual(['5', '100']);
    await session.go('stepBack');
    expect(await session.go('stepBack')).toMatchObject({ at: 'EXEC SQL INSERT INTO steps VALUES (5)' });
    expect([await session.valueOf('N'), await session.valueOf('SQLCODE')]).toEqual(['0', '0']);
    expect(await session.go('continue')).toEqual({ reason: 'terminated', exitCode: 0 });
    expect(await server.rows('SELECT n FROM steps')).toEqual([[5]]);
  });

  test('the runtime ends the transactions of all connections together', async () => {
    await server.rows('CREATE TABLE together (n integer UNIQUE DEFERRABLE INITIALLY DEFERRED)');
    const built = simple(`ACCEPT N FROM ENVIRONMENT "SECOND"
      {CONNECT TO DEFAULT} {INSERT INTO together VALUES (1)}
      {CONNECT TO DEFAULT AS 'B'} {INSERT INTO together VALUES (2), (:N)} GOBACK.`);
    const host = path.join(path.dirname(built), 'host.js');
    const text = readFileSync(built, 'utf8').replace(
      /runtime\.runMain\(.*\n$/,
      `runtime.requireProgram("MAIN").call();
       console.log(runtime.endSqlTransactions(process.env.ENDING)?.state ?? "done"); runtime.stopRun(0);`,
    );
    writeFileSync(host, text);
    const end = async (ENDING: string, SECOND: string) => {
      const { lines, stderr } = await onServer(host, { ENDING, SECOND }).finish();
      return [...lines, stderr, ...(await server.rows('SELECT n FROM together ORDER BY n')).flat()];
    };
    expect(await end('rollback', '3')).toEqual(['done', '']);
    expect(await end('commit', '2')).toEqual(['23505', '']);
    expect(await end('commit', '3')).toEqual(['done', '', 1, 2, 3]);
  });

  test('that is killed in a transaction sets SQLSTATE, and has committed none of it', async () => {
    const begin = (row: number) => `{CONNECT TO DEFAULT} {INSERT INTO crash VALUES (${row})}`;
    await server.rows('CREATE TABLE crash (n integer)');
    const idle = onServer(
      simple(`${begin(1)} {COMMIT} {INSERT INTO crash VALUES (2)} ${WAIT} {COMMIT}? {DISCONNECT ALL}?`),
    );
    const busy = onServer(
      simple(`${begin(3)} {SELECT 1 INTO :N FROM pg_sleep(100)}? {INSERT INTO crash VALUES (4)}? {COMMIT}?
        ${WAIT} {CONNECT TO DEFAULT}?`),
    );
    await idle.untilWaiting();
    const sleepers = () => server.rows(`SELECT 1 FROM pg_stat_activity WHERE wait_event = 'PgSleep'`);
    await expect.poll(sleepers, { timeout: 60_000 }).toHaveLength(1);
    await server.kill();
    const LOST = '08006 -30081';
    expect(await idle.finish()).toEqual({ lines: [LOST, OK], stderr: '', status: 0 });
    expect(await busy.untilWaiting()).toEqual([LOST, LOST, LOST]);
    expect(await busy.finish()).toEqual({ lines: ['08001 -30081'], stderr: '', status: 0 });
    await server.start();
    expect(await server.rows('SELECT n FROM crash')).toEqual([[1]]);
  });
});

test('a program without SQL does not hold the service', () => {
  const holdsService = (code: string) => readFileSync(buildProgram(program('', code)), 'utf8').includes('pglite');
  expect([holdsService('STOP RUN.'), holdsService('EXEC SQL COMMIT END-EXEC.')]).toEqual([false, true]);
});
