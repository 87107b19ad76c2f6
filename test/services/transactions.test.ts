import { afterAll, beforeAll, expect, test } from 'vitest';
import { PostgresServer } from '../sql/postgres-server';
import { ServiceFolder, startService } from './running-service';

const folder = new ServiceFolder({
  'connect.cob': `
IDENTIFICATION DIVISION. PROGRAM-ID. OPEN-BOOKS.
PROCEDURE DIVISION.
    EXEC SQL CONNECT TO DEFAULT END-EXEC
    EXEC SQL CREATE TABLE IF NOT EXISTS postings
      (id integer UNIQUE DEFERRABLE INITIALLY DEFERRED, amount numeric(18, 2)) END-EXEC
    GOBACK.`,
  'close.cob': `
IDENTIFICATION DIVISION. PROGRAM-ID. CLOSE-BOOKS.
PROCEDURE DIVISION.
    EXEC SQL DELETE FROM postings WHERE id = 1 END-EXEC
    GOBACK.`,
  'post.cob': `
IDENTIFICATION DIVISION. PROGRAM-ID. POST.
DATA DIVISION.
WORKING-STORAGE SECTION. 01 SQLSTATE PIC X(5).
LINKAGE SECTION.
01 POSTING. 05 NUM PIC 99. 05 AMOUNT PIC S9(16)V99 COMP-3. 05 ENDING PIC X(8).
PROCEDURE DIVISION USING POSTING.
    EXEC SQL INSERT INTO postings VALUES (:NUM, :AMOUNT) END-EXEC
    EVALUATE TRUE
      WHEN SQLSTATE NOT = "00000" MOVE 8 TO RETURN-CODE
      WHEN ENDING = "refuse" MOVE 1 TO RETURN-CODE
      WHEN ENDING = "stop" STOP RUN
      WHEN ENDING = "fail" CALL "ABSENT"
      WHEN ENDING = "garble" MOVE SPACES TO POSTING
    END-EVALUATE
    GOBACK.`,
});

let database: PostgresServer;
let service: Awaited<ReturnType<typeof startService>>;

const post = async (id: number, ending = '') => {
  const { status, body } = await service.post(
    '/POST',
    `{"POSTING":{"NUM":${id},"AMOUNT":9007199254740993.01,"ENDING":"${ending}"}}`,
  );
  return [status, body.code ?? body.returnCode];
};
const ids = async () => (await database.rows('SELECT id FROM postings ORDER BY id')).flat();

beforeAll(async () => {
  database = new PostgresServer();
  await database.start();
  const words = ['.', '--start', 'OPEN-BOOKS', '--end', 'CLOSE-BOOKS', '--workers', '1'];
  service = await startService(folder.path, words, { COBSTUDIO_DATABASE: database.url });
});

afterAll(async () => {
  await service?.stop();
  await database?.remove();
  folder.remove();
});

test('return code 0 commits before the answer, and nothing else commits', async () => {
  expect(await post(1)).toEqual([200, 0]);
  expect(await database.rows('SELECT id, amount FROM postings')).toEqual([[1, '9007199254740993.01']]);
  expect(await post(2, 'refuse')).toEqual([422, 1]);
  expect(await post(3, 'garble')).toEqual([500, 'invalid-result']);
  expect(await post(4)).toEqual([200, 0]);
  expect(await post(5, 'stop')).toEqual([500, 'stop-run']);
  expect(await post(6, 'fail')).toEqual([500, 'run-time-error']);
  expect(await post(7)).toEqual([200, 0]);
  expect(await ids()).toEqual([1, 4, 7]);
});

test('a commit that the database refuses is no success', async () => {
  expect(await post(7)).toEqual([500, 'commit-failed']);
  expect(await ids()).toEqual([1, 4, 7]);
});

test('a worker that has lost its connection gives way to one that connects again', async () => {
  const others = "backend_type = 'client backend' AND pid <> pg_backend_pid()";
  await database.rows(`SELECT pg_terminate_backend(pid, 60000) FROM pg_stat_activity WHERE ${others}`);
  expect(await post(8)).toEqual([422, 8]);
  expect(await post(9)).toEqual([200, 0]);
  // The worker that gave way had no connection for its end hook.
  expect(await ids()).toEqual([1, 4, 7, 9]);
});

test("the end hook's work is committed", async () => {
  expect((await service.stop()).status).toBe(0);
  expect(await ids()).toEqual([4, 7, 9]);
});
