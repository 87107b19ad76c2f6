import { chmodSync, chownSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { buildScript, OtherProcess } from '../testing/other-process';
import { scratchFolder, scratchPath } from '../testing/scratch-folder';
import { key, TestFile } from '../testing/test-file';
import { isRunning, thisProcess } from './lock-owner';

afterEach(() => vi.unstubAllEnvs());

const indexed = { organization: 'indexed', access: 'dynamic', keys: [key(0, 1)] };
const kinds = [{ organization: 'sequential' }, { organization: 'relative' }, { ...indexed, access: 'sequential' }];

test.runIf(process.getuid?.() === 0)(
  'two accounts share an indexed file, whatever the umask of the first',
  async () => {
    const [path, locks] = [scratchPath(), scratchFolder()];
    vi.stubEnv('COBSTUDIO_LOCK_FOLDER', locks);
    const shared = { ...indexed, lockMode: 'automatic' };
    new TestFile(path, shared).create(['1aaa']);
    chmodSync(path, 0o660);
    chmodSync(dirname(path), 0o770);
    chmodSync(locks, 0o1777);
    for (const each of [path, dirname(path)]) chownSync(each, 0, 60_000);
    const script = buildScript(`
    new TestFile(args[0], ${JSON.stringify(shared)}).contents();
    process.umask(0o077);
    process.setgroups([60_000]);
    process.setgid(Number(args[1]));
    process.setuid(Number(args[1]));
    const file = new TestFile(args[0], ${JSON.stringify(shared)});
    say(file.openFor('i-o') && file.describeFailure());
    waitForTest();`);
    expect(await new OtherProcess(script, [path, '60001']).hear()).toBe(0);
    expect(await new OtherProcess(script, [path, '60002']).hear()).toBe(0);
  },
);

describe.each(kinds)('a $organization file', kind => {
  test('that another process is changing cannot be opened until that process is killed', async () => {
    const locks = scratchFolder();
    vi.stubEnv('COBSTUDIO_LOCK_FOLDER', locks);
    const path = scratchPath();
    const file = new TestFile(path, kind).create(['1aaa']);
    const holder = new OtherProcess(
      buildScript(`say(new TestFile(args[0], ${JSON.stringify(kind)}).openFor('i-o')); waitForTest();`),
      [path],
    );
    expect(await holder.hear()).toBe(0);
    expect(['input', 'i-o', 'extend', 'output'].map(mode => file.openFor(mode))).toEqual([93, 93, 93, 93]);
    expect(file.describeFailure()).toMatch(/in use by process \d+/);
    expect(new TestFile(path, { ...kind, conventions: 'gnucobol' }).openFor('input')).toBe(61);
    await holder.kill();
    expect(file.contents()).toEqual(['1aaa']);
    expect([readdirSync(dirname(path)), readdirSync(locks)]).toEqual([['test.dat'], []]);
  });

  test('has a record locked by another process until that one reads on or is killed', async () => {
    const path = scratchPath();
    const shared = { ...kind, lockMode: 'automatic' };
    const file = new TestFile(path, shared).create(['1aaa', '2bbb']);
    const script = buildScript(`
      const file = new TestFile(args[0], ${JSON.stringify(shared)});
      say([file.openFor('i-o'), file.readNext()]);
      waitForTest();
      say([file.replace('1new'), file.readNext()]);
      waitForTest();`);
    const holder = new OtherProcess(script, [path]);
    expect(await holder.hear()).toEqual([0, 0]);
    expect([file.openFor('i-o'), file.readNext(), file.readNext()]).toEqual([0, 99, 99]);
    holder.resume();
    expect(await holder.hear()).toEqual([0, 0]);
    expect([file.readNext(), file.text, file.readNext()]).toEqual([0, '1new', 99]);
    await holder.kill();
    expect([file.readNext(), file.text, file.close()]).toEqual([0, '2bbb', 0]);
  });

  test('loses no update when three processes count in one record', async () => {
    const path = scratchPath();
    const shared = { ...kind, lockMode: 'automatic' };
    const file = new TestFile(path, shared).create(['1000']);
    const script = buildScript(`
      const file = new TestFile(args[0], ${JSON.stringify(shared)});
      const check = status => { if (status !== 0) throw new Error(file.describeFailure()); };
      say('ready');
      waitForTest();
      for (let count = 0; count < 100; count++) {
        check(file.openFor('i-o'));
        while (file.readNext() === 99);
        check(file.replace(String(Number(file.text) + 1)));
        check(file.close());
      }
      say('done');`);
    const counters = [1, 2, 3].map(() => new OtherProcess(script, [path]));
    for (const counter of counters) await counter.hear();
    for (const counter of counters) counter.resume();
    for (const counter of counters) await counter.hear();
    expect(readdirSync(dirname(path))).toEqual(['test.dat']);
    expect(file.contents()).toEqual(['1300']);
  });

  test.skipIf(process.platform === 'win32')('can be read in a folder that cannot be written', async () => {
    const path = scratchPath();
    new TestFile(path, kind).create(['1aaa']);
    const script = buildScript(`
      const file = new TestFile(args[0], ${JSON.stringify(kind)});
      file.contents();
      if (process.getuid() === 0) process.setuid(65534);
      say([file.contents(), file.openFor('i-o')]);`);
    chmodSync(path, 0o444);
    chmodSync(dirname(path), 0o555);
    const heard = await new OtherProcess(script, [path]).hear().finally(() => chmodSync(dirname(path), 0o700));
    expect(heard).toEqual([['1aaa'], 37]);
  });
});

test.each([
  ['input', {}, 'input', {}, 0],
  ['input', {}, 'i-o', {}, 93],
  ['input', {}, 'i-o', { lockMode: 'manual' }, 0],
  ['input', { conventions: 'gnucobol' }, 'i-o', { lockMode: 'manual' }, 93],
  ['input', { lockMode: 'exclusive' }, 'input', {}, 93],
  ['i-o', { sharing: 'read-only' }, 'input', {}, 0],
  ['i-o', { sharing: 'read-only' }, 'i-o', { sharing: 'all' }, 93],
  ['output', { lockMode: 'automatic' }, 'input', { lockMode: 'automatic' }, 93],
])('after OPEN %s with %j, OPEN %s with %j gives %i', (firstMode, first, secondMode, second, status) => {
  const path = scratchPath();
  const files = [
    new TestFile(path, { ...indexed, ...first }).create([]),
    new TestFile(path, { ...indexed, ...second }),
  ];
  expect([files[0].openFor(firstMode), files[1].openFor(secondMode)]).toEqual([0, status]);
  files.forEach(file => file.close());
});

test('manual locks are taken only when asked for, and last until UNLOCK', () => {
  const path = scratchPath();
  const holder = new TestFile(path, { ...indexed, lockMode: 'manual' }).create(['1', '2', '3']);
  const other = new TestFile(path, { ...indexed, lockMode: 'automatic', conventions: 'gnucobol' });
  for (const file of [holder, other]) file.openFor('i-o');
  expect([holder.find('1', 0, true), holder.find('2', 0, true), holder.find('3')]).toEqual([0, 0, 0]);
  expect([other.find('1'), other.replace('2'), other.delete(), other.find('2', 0, false), other.find('3')]).toEqual([
    51, 51, 51, 0, 0,
  ]);
  expect([holder.unlock(), other.find('1'), holder.close(), other.close()]).toEqual([0, 0, 0, 0]);
});

test('a reader that shares a file sees each change that another process makes', async () => {
  const path = scratchPath();
  const shared = { ...indexed, lockMode: 'automatic' };
  new TestFile(path, shared).create(['1old']);
  const script = buildScript(`
    const file = new TestFile(args[0], ${JSON.stringify(shared)});
    file.openFor('input');
    for (;;) { file.find('1'); say(file.text); waitForTest(); }`);
  const reader = new OtherProcess(script, [path]);
  expect(await reader.hear()).toBe('1old');
  const writer = new TestFile(path, shared);
  expect([writer.openFor('i-o'), writer.replace('1new')]).toEqual([0, 0]);
  reader.resume();
  expect(await reader.hear()).toBe('1new');
  writer.close();
});

test('a program goes on with a shared file when others are killed in the middle of their statements', async () => {
  const path = scratchPath();
  const shared = { ...indexed, lockMode: 'automatic' };
  new TestFile(path, shared).create(['1aaa']);
  const script = buildScript(`
    const file = new TestFile(args[0], ${JSON.stringify(shared)});
    file.openFor('i-o');
    for (;;) {
      say(file.replace('1bbb'));
      if (args[1] === 'survivor') waitForTest();
      else for (;;) file.replace('1ccc');
    }`);
  const survivor = new OtherProcess(script, [path, 'survivor']);
  await survivor.hear();
  for (let delay = 1; delay <= 20; delay++) {
    const victim = new OtherProcess(script, [path]);
    await victim.hear();
    await setTimeout(delay);
    await victim.kill();
    survivor.resume();
    expect(await survivor.hear()).toBe(0);
  }
});

test('programs that extend a shared file overwrite nothing', () => {
  for (const kind of kinds) {
    const path = scratchPath();
    const [one, other] = [1, 2].map(() => new TestFile(path, { ...kind, sharing: 'all' }).create([]));
    const statuses = [
      one.openFor('extend'),
      other.openFor('extend'),
      one.put('1aaa'),
      other.put('2bbb'),
      one.put('3ccc'),
    ];
    expect([...statuses, one.close(), other.close()]).toEqual([0, 0, 0, 0, 0, 0, 0]);
    expect(one.contents()).toEqual(['1aaa', '2bbb', '3ccc']);
  }
});

test.skipIf(process.platform === 'win32')('a lock holds under every name of the file', () => {
  const path = scratchPath();
  const file = new TestFile(path);
  file.openFor('output');
  symlinkSync(path, `${path}.link`);
  expect([new TestFile(`${path}.link`).openFor('input'), file.close()]).toEqual([93, 0]);
});

test('without a usable lock folder, files can be read but not written', () => {
  const path = scratchPath();
  const file = new TestFile(path, indexed).create(['1aaa']);
  writeFileSync(`${path}.plain`, '');
  vi.stubEnv('COBSTUDIO_LOCK_FOLDER', join(`${path}.plain`, 'locks'));
  expect(file.openFor('output')).toBe(30);
  expect(file.describeFailure()).toContain('COBSTUDIO_LOCK_FOLDER');
  expect(file.contents()).toEqual(['1aaa']);
});

test.runIf(process.platform === 'linux')('a later process with the same id does not inherit locks', () => {
  expect([isRunning(thisProcess()), isRunning(`${process.pid}-1`)]).toEqual([true, false]);
});
