import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { checkout } from '../ide/running-ide';
import { launch, ServiceFolder, startService } from './running-service';

const hook = (name: string, word: string) => `
IDENTIFICATION DIVISION. PROGRAM-ID. ${name}.
DATA DIVISION. WORKING-STORAGE SECTION. 01 WORD PIC X(8) VALUE "${word}". 01 CALLS PIC 99.
PROCEDURE DIVISION. CALL "JOURNAL" USING WORD CALLS. GOBACK.`;

const sources = {
  'work.cob': `
IDENTIFICATION DIVISION. PROGRAM-ID. WORK.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 OWN-CALLS PIC 99 VALUE 0.
01 ROWS. 05 ROW PIC X OCCURS 3.
01 DETAILS PIC X(16).
LINKAGE SECTION.
01 ACTION PIC X(8).
01 N PIC 99.
01 RESULT. 05 CALLS PIC 99. 05 JOURNAL-CALLS PIC 99. 05 PID PIC 9(9) COMP-5.
PROCEDURE DIVISION USING ACTION N RESULT.
    ADD 1 TO OWN-CALLS
    MOVE OWN-CALLS TO CALLS
    CALL "C$GETPID" RETURNING PID
    EVALUATE ACTION
      WHEN "note" CALL "JOURNAL" USING ACTION JOURNAL-CALLS
      WHEN "refuse" MOVE N TO RETURN-CODE
      WHEN "overrun" MOVE "x" TO ROW (N)
      WHEN "stop" STOP RUN
      WHEN "garble" MOVE SPACES TO RESULT
      WHEN "loop" PERFORM UNTIL N > 0 CONTINUE END-PERFORM
      WHEN "hold"
        DISPLAY "holding " PID
        PERFORM TEST AFTER UNTIL RETURN-CODE = 0
          CALL "C$SLEEP" USING 0.02
          CALL "CBL_CHECK_FILE_EXIST" USING "go" DETAILS
        END-PERFORM
    END-EVALUATE
    GOBACK.`,
  'sum.cob': `
IDENTIFICATION DIVISION. PROGRAM-ID. 合計.
DATA DIVISION. LINKAGE SECTION.
01 金額 PIC S9(16)V99 COMP-3. 01 手数料 PIC S9(4) COMP-5. 01 氏名 PIC N(4). 01 結果 PIC S9(16)V99.
PROCEDURE DIVISION USING 金額 BY VALUE 手数料 BY REFERENCE 氏名 RETURNING 結果.
    COMPUTE 結果 = 金額 + 手数料 / 100
    MOVE N"様" TO 氏名 (3:1)
    GOBACK.`,
  // It never closes its file.
  'journal.cob': `
IDENTIFICATION DIVISION. PROGRAM-ID. JOURNAL.
ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
SELECT OPTIONAL NOTES ASSIGN TO "journal.txt" ORGANIZATION LINE SEQUENTIAL.
DATA DIVISION. FILE SECTION. FD NOTES. 01 NOTE-LINE PIC X(8).
WORKING-STORAGE SECTION. 01 OWN-CALLS PIC 99 VALUE 0.
LINKAGE SECTION. 01 WORD PIC X(8). 01 CALLS PIC 99.
PROCEDURE DIVISION USING WORD CALLS.
    IF OWN-CALLS = 0 OPEN EXTEND NOTES END-IF
    ADD 1 TO OWN-CALLS
    MOVE OWN-CALLS TO CALLS
    WRITE NOTE-LINE FROM WORD
    GOBACK.`,
  'begin.cob': hook('BEGIN-DAY', 'start'),
  'finish.cob': hook('FINISH-DAY', 'end'),
  'decline.cob': 'IDENTIFICATION DIVISION. PROGRAM-ID. DECLINE. PROCEDURE DIVISION. MOVE 8 TO RETURN-CODE. GOBACK.',
};

const WORK = ['.', '--program', 'WORK'];
const HOOKS = ['--start', 'begin-day', '--end', 'finish-day'];
const HEAD = 'POST /WORK HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n';
const patiently = { timeout: 60_000, interval: 20 };

function newFolder(files: Record<string, string> = sources) {
  const folder = new ServiceFolder(files);
  onTestFinished(() => folder.remove());
  return folder;
}

async function serviceIn(folder: ServiceFolder, words: string[]) {
  const service = await startService(folder.path, words);
  onTestFinished(async () => {
    writeFileSync(path.join(folder.path, 'go'), '');
    await service.stop();
  });
  return service;
}

async function holders(service, count: number): Promise<number[]> {
  const ids = () => [...service.output.stderr.matchAll(/holding \+?(\d+)\n/g)].map(match => Number(match[1]));
  await expect.poll(ids, patiently).toHaveLength(count);
  return ids();
}

describe('a service', () => {
  const folder = new ServiceFolder(sources);
  let service: Awaited<ReturnType<typeof startService>>;
  const work = (ACTION: string, N = 0) => service.post('/WORK', { ACTION, N });
  beforeAll(async () => {
    service = await startService(folder.path, [...WORK, '--program', '合計', ...HOOKS, '--max-body', '100000']);
  });
  afterAll(async () => {
    await service?.stop();
    folder.remove();
  });

  test('listens on loopback, and describes its programs alone', async () => {
    expect(service.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    const { paths } = (await service.request('/openapi.json')).body;
    expect(Object.keys(paths).map(decodeURI)).toEqual(['/WORK', '/合計']);
    expect((await service.post('/JOURNAL', {})).status).toBe(404);
  });

  test('passes values, references and a result, with every digit', async () =>
    expect(await service.post('/合計', '{"金額":9007199254740993.07,"手数料":1,"氏名":"山田"}')).toMatchObject({
      status: 200,
      text: '{"returnCode":0,"data":{"金額":9007199254740993.07,"氏名":"山田様","結果":9007199254740993.08}}\n',
    }));

  test('starts each request afresh, but for the programs that the start hook ran', async () => {
    expect(await work('refuse', 12)).toMatchObject({ status: 422, body: { returnCode: 12, data: { N: 12 } } });
    const results = [await work('note'), await work('note')].map(({ body }) => [body.returnCode, body.data.RESULT]);
    expect(results).toMatchObject([
      [0, { CALLS: 1, 'JOURNAL-CALLS': 2 }],
      [0, { CALLS: 1, 'JOURNAL-CALLS': 3 }],
    ]);
  });

  test('names the field that does not fit', async () => {
    const { status, headers, body } = await work('note', 100);
    expect([status, headers.get('content-type')]).toEqual([400, 'application/problem+json']);
    expect(body).toMatchObject({ code: 'invalid-field', field: 'N', detail: 'N: 100 overflows PIC 99' });
  });

  test.each([
    ['an unknown field', '{"ACTOIN":"note"}', 400, 'unknown-field'],
    ['a field given twice', '{"N":1,"N":2}', 400, 'invalid-json'],
    ['half an object', '{"N":', 400, 'invalid-json'],
    ['nothing', '', 400, 'invalid-json'],
    ['deep nesting', '['.repeat(99_000), 400, 'invalid-json'],
    ['Shift_JIS', Buffer.from('{"ACTION":"\x89\x7e"}', 'latin1'), 400, 'invalid-json'],
    ['too much', ' '.repeat(2_000_000), 413, 'too-large'],
  ])('refuses %s', async (_, text, status, code) =>
    expect(await service.post('/WORK', text)).toMatchObject({ status, body: { code } }),
  );

  test.each([
    ['no HTTP', 'HELLO\r\n\r\n', 400],
    ['a huge header', `${HEAD}X-Filler: ${'x'.repeat(20_000)}\r\n\r\n`, 431],
    ['a huge length', `${HEAD}Content-Length: 99999999999\r\n\r\n`, 413],
    ['endless chunks', `${HEAD}Transfer-Encoding: chunked\r\n\r\n${`1000\r\n${' '.repeat(4096)}\r\n`.repeat(25)}`, 413],
    ['a form', `${HEAD.replace('application/json', 'text/plain')}Content-Length: 2\r\n\r\n{}`, 415],
    ["another site's name", `${HEAD.replace('localhost', 'shop.example')}Content-Length: 2\r\n\r\n{}`, 403],
    ['a query', `${HEAD.replace('/WORK', '/WORK?N=1')}Content-Length: 2\r\n\r\n{}`, 400],
    ['a bad escape', `${HEAD.replace('/WORK', '/%E0')}\r\n`, 404],
    ['a GET', `${HEAD.replace('POST', 'GET')}\r\n`, 405],
  ])('answers %s', async (_, text, status) => expect(await service.raw(text)).toContain(`HTTP/1.1 ${status} `));

  test('answers a body that is cut off', async () =>
    expect(await service.raw(`${HEAD}Content-Length: 50\r\n\r\n{}`, { endsEarly: true })).toContain(' 400 '));

  test('fails only the request whose program fails, and loses no earlier record', async () => {
    expect((await work('garble')).body).toMatchObject({ status: 500, code: 'invalid-result', field: 'RESULT.CALLS' });
    expect((await work('overrun', 4)).body).toMatchObject({ status: 500, code: 'run-time-error' });
    await expect.poll(() => service.output.stderr, patiently).toMatch(/work\.cob:\d+: run-time error in WORK: .*ROW/);
    expect((await work('stop')).body).toMatchObject({ status: 500, code: 'stop-run' });
    expect((await work('note')).status).toBe(200);
    const [held, behind] = [work('hold'), holders(service, 1).then(() => work('note'))];
    await expect.poll(service.health, patiently).toMatchObject({ waiting: 1 });
    process.kill((await holders(service, 1))[0], 'SIGKILL');
    expect((await held).body).toMatchObject({ status: 500, code: 'worker-lost' });
    expect((await behind).status).toBe(200);
    expect(folder.lines('journal.txt').join(' ')).toBe('start note note start start note start note');
  });

  test('on a signal, finishes its requests and then runs the end hook', async () => {
    const held = work('hold');
    await holders(service, 2);
    const queued = work('note');
    await expect.poll(service.health, patiently).toMatchObject({ waiting: 1 });
    const ended = service.stop('SIGINT');
    await expect.poll(() => service.health().catch(() => 'refused'), patiently).toBe('refused');
    writeFileSync(path.join(folder.path, 'go'), '');
    expect([(await held).status, (await queued).status]).toEqual([200, 200]);
    expect(await ended).toMatchObject({ status: 0, stdout: `${service.url}\n` });
    expect(folder.lines('journal.txt').slice(-2)).toEqual(['note', 'end']);
  });
});

test('workers run side by side, behind a queue with an end', async () => {
  const folder = newFolder();
  const service = await serviceIn(folder, [...WORK, '--workers', '2', '--queue', '1', '--release', '--keep-storage']);
  const held = [0, 1].map(() => service.post('/WORK', { ACTION: 'hold' }));
  expect(new Set(await holders(service, 2)).size).toBe(2);

  const impatient = new AbortController();
  const abandoned = service.post('/WORK', { ACTION: 'note' }, { signal: impatient.signal }).catch(() => {});
  await expect.poll(service.health, patiently).toEqual({ workers: 2, idle: 0, waiting: 1 });
  const refused = await service.post('/WORK', {});
  expect([refused.status, refused.body.code, refused.headers.get('retry-after')]).toEqual([503, 'busy', '1']);
  impatient.abort();
  await abandoned;
  await expect.poll(service.health, patiently).toMatchObject({ waiting: 0 });

  writeFileSync(path.join(folder.path, 'go'), '');
  expect((await Promise.all(held)).map(({ status }) => status)).toEqual([200, 200]);
  expect((await service.post('/WORK', {})).body.data.RESULT.CALLS).toBe(2);
  expect(existsSync(path.join(folder.path, 'journal.txt'))).toBe(false);
});

describe('a service with a short time limit', () => {
  const folder = new ServiceFolder(sources);
  let service: Awaited<ReturnType<typeof startService>>;
  beforeAll(async () => {
    // A killed server cannot remove its temporary files.
    service = await startService(folder.path, [...WORK, ...HOOKS, '--timeout', '1'], { TMPDIR: folder.path });
  });
  afterAll(async () => {
    await service?.stop();
    folder.remove();
  });

  test('ends an endless loop, and a request that never arrives', async () => {
    const [looped, stalled] = await Promise.all([
      service.post('/WORK', { ACTION: 'loop' }),
      service.raw(`${HEAD}Content-Length: 50\r\n\r\n{`),
    ]);
    expect(looped.body).toMatchObject({ status: 504, code: 'time-limit' });
    expect(stalled).toContain(' 408 ');
    await expect.poll(async () => (await service.post('/WORK', {})).status, patiently).toBe(200);
  });

  test('leaves workers that run the end hook if it is killed', async () => {
    await service.stop('SIGKILL');
    expect(folder.lines('journal.txt').slice(-2)).toEqual(['start', 'end']);
  });
});

test('nothing is served on a guess, with a failing hook, or on an empty host', async () => {
  const { path: folder } = newFolder();
  const ends = await Promise.all(
    [
      launch(folder, ['.']),
      launch(folder, [...WORK, '--start', 'DECLINE']),
      launch(folder, [...WORK, '--host', '']),
    ].map(({ ended }) => ended),
  );
  expect(ends).toMatchObject([
    { status: 2, stdout: '', stderr: expect.stringContaining('Choose with --program from WORK, 合計.') },
    { status: 1, stdout: '', stderr: expect.stringContaining('the start hook DECLINE gave return code 8') },
    { status: 2, stdout: '', stderr: expect.stringContaining('It is an address or a name.') },
  ]);
});

test('the example prices its order, and --openapi prints what is served', async () => {
  const example = path.join(checkout, 'examples', 'order-service');
  const printed = launch(example, ['.', '--openapi', '--numbers-as-strings']).ended;
  const service = await startService(example, ['.', '--workers', '1', '--numbers-as-strings']);
  onTestFinished(async () => void (await service.stop()));
  const { body } = await service.post('/PRICE-ORDER', readFileSync(path.join(example, 'order.json')));
  expect(body.data.INVOICE).toEqual({ GOODS: '200.20', TAX: '15.02', 'AMOUNT-DUE': '215.22', REFUSAL: '' });
  expect(await printed).toEqual({ status: 0, stderr: '', stdout: (await service.request('/openapi.json')).text });
});
