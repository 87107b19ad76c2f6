import { appendFileSync, readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildScript, OtherProcess } from '../testing/other-process';
import { scratchPath } from '../testing/scratch-folder';
import { key, TestFile } from '../testing/test-file';

const description = {
  organization: 'indexed',
  access: 'dynamic',
  maximumLength: 24,
  keys: [key(0, 8), key(8, 8), key(16, 1, true)],
};
const numbered = count => Array.from({ length: count }, (_, number) => String(number).padStart(8, '0').repeat(3));

function expectRefusal(path, cause, changes = {}) {
  const before = readFileSync(path);
  const file = new TestFile(path, { ...description, ...changes });
  for (const mode of ['input', 'i-o']) {
    expect(file.openFor(mode)).toBe(39);
    expect(file.describeFailure()).toContain(cause);
  }
  expect(readFileSync(path).equals(before)).toBe(true);
  expect(readdirSync(dirname(path))).toEqual(['test.dat']);
}

test('OPEN reports another record length or other keys', () => {
  const path = scratchPath();
  new TestFile(path, description).create(numbered(3));
  expectRefusal(path, "its record length is 24, but the program's is 30", { maximumLength: 30 });
  expectRefusal(path, "its record key is bytes 1-8, but the program's is bytes 1-4", { keys: [key(0, 4)] });
  expectRefusal(path, 'no alternate key that is bytes 9-16 with duplicates', { keys: [key(0, 8), key(8, 8, true)] });
});

test.each([
  ['"version":1', '"version":3', 'version 3'],
  ['cobol-studio', 'other-vendor', 'not an indexed file of COBOL Studio'],
])('OPEN reports a layout in which %s has become %s', (from, to, cause) => {
  const path = scratchPath();
  new TestFile(path, description).create(numbered(3));
  writeFileSync(path, readFileSync(path, 'latin1').replaceAll(from, to), 'latin1');
  expectRefusal(path, cause);
});

test('OPEN reports a file that is cut short anywhere', () => {
  const path = scratchPath();
  new TestFile(path, description).create(numbered(3000));
  for (const size of [statSync(path).size - 1, 100_000, 8192, 4100, 200]) {
    truncateSync(path, size);
    expectRefusal(path, 'cut short');
  }
});

test('a file that lacks only pages that are not in use still opens', () => {
  const path = scratchPath();
  const records = numbered(3000).map((record, number) => record.padEnd(number % 100 === 0 ? 9000 : 24));
  const file = new TestFile(path, { ...description, minimumLength: 24, maximumLength: 9000 }).create(records);
  const bytes = readFileSync(path);
  const pageSize = bytes.readUInt32LE(48);
  for (const lastPage of [144, pageSize + 144]) bytes.writeUInt32LE(bytes.length / pageSize + 5, lastPage);
  writeFileSync(path, bytes);
  expect(file.contents()).toEqual(records);
});

test("a user's file with the name of the reader table is left alone", () => {
  const path = scratchPath();
  const file = new TestFile(path, description).create(numbered(1));
  appendFileSync(`${path}-lock`, 'precious');
  expect([file.openFor('input'), readFileSync(`${path}-lock`, 'utf8')]).toEqual([37, 'precious']);
});

test('a writer that is killed at 50 random moments leaves all keys in agreement, and all that it had closed', async () => {
  // Each session adds 40 numbered records, then changes both alternate keys of some and deletes others.
  const script = buildScript(`
    const [path, first] = [args[0], Number(args[1])];
    const field = (prefix, number) => prefix + String(number).padStart(7, '0');
    const record = (number, tag) => field('P', number) + field(tag, number) + (tag === 'A' ? number % 7 : tag);
    for (let session = first; ; session++) {
      const file = new TestFile(path, { ...${JSON.stringify(description)}, lockMode: session % 3 ? undefined : 'automatic' });
      const check = status => { if (status >= 10) throw new Error(file.describeFailure()); };
      check(file.openFor('i-o'));
      if (session === first) say('open');
      const numbers = Array.from({ length: 40 }, (_, index) => session * 40 + index);
      for (const number of numbers) check(file.put(record(number, 'A')));
      for (const number of numbers) check(number % 2 ? file.replace(record(number, 'B')) : (file.move(record(number, 'A')), file.delete()));
      check(file.close());
      say(session);
    }`);
  const path = scratchPath();
  const file = new TestFile(path, description).create([]);
  const closedSessions = [];
  const fractions = fc.sample(fc.noBias(fc.nat(1000)), { seed: 5, numRuns: 50 }).map(value => value / 1000);
  for (const [round, fraction] of fractions.entries()) {
    const writer = new OtherProcess(script, [path, String(round * 2001)]);
    await writer.hear();
    // The moment is drawn from the length of a session, which depends on the machine.
    const started = performance.now();
    closedSessions.push(await writer.hear());
    await setTimeout(fraction * 2 * (performance.now() - started));
    await writer.kill();
    expect(await writer.ended).toEqual([null, 'SIGKILL']);
    closedSessions.push(...(await writer.hearRest()));

    expect(file.openFor('input')).toBe(0);
    const [byPrime, ...byAlternates] = [0, 1, 2].map(
      keyIndex => (file.start('first', keyIndex, 0), file.readRest().sort()),
    );
    file.close();
    expect(byAlternates).toEqual([byPrime, byPrime]);
    const tags = new Map(byPrime.map(record => [Number(record.slice(1, 8)), record[8]]));
    const closed = closedSessions.flatMap(session => Array.from({ length: 40 }, (_, index) => session * 40 + index));
    expect(closed.filter(number => tags.get(number) !== (number % 2 ? 'B' : undefined))).toEqual([]);
  }
  expect(readdirSync(dirname(path))).toEqual(['test.dat']);
});

test('what a writer leaves when it is killed during OPEN OUTPUT is an empty file', () => {
  const path = scratchPath();
  const file = new TestFile(path, description).create([]);
  const bytes = readFileSync(path);
  for (const size of [0, bytes.readUInt32LE(48)]) {
    writeFileSync(path, bytes.subarray(0, size));
    expect(file.contents()).toEqual([]);
    expect([file.openFor('i-o'), file.put(numbered(1)[0]), file.close(), file.contents()]).toEqual([
      0,
      0,
      0,
      numbered(1),
    ]);
  }
});

test('a file grows through many commits, and a scan goes on across them', () => {
  const file = new TestFile(scratchPath(), { ...description, maximumLength: 50_000 }).create(numbered(1500));
  file.openFor('i-o');
  while (file.readNext() === 0) file.replace(`${file.text.slice(0, 8)}X${file.text.slice(9)}`);
  expect([file.status, file.close()]).toEqual([10, 0]);
  expect(file.contents().filter(record => record[8] === 'X').length).toBe(1500);
});

test.skipIf(process.platform === 'win32')('a disk that fills stops all use, and keeps what was closed', async () => {
  const path = scratchPath();
  const large = { ...description, maximumLength: 50_000 };
  const file = new TestFile(path, large).create(numbered(3));
  const script = buildScript(`
    const file = new TestFile(args[0], ${JSON.stringify(large)});
    file.openFor('i-o');
    for (let number = 10000000; file.status < 10; number++) file.put(String(number).repeat(3));
    say([file.status, file.readNext(), file.close()]);`);
  const writer = new OtherProcess(script, [path], ['sh', '-c', 'ulimit -f 2000; exec "$@"', 'sh']);
  expect(await writer.hear()).toEqual([24, 34, 34]);
  expect(file.contents().map(record => record.trim())).toEqual(numbered(3));
});
