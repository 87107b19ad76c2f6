import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { closeAllFiles } from './cobol-file';
import { buildScript, OtherProcess } from './testing/other-process';
import { scratchFolder, scratchPath } from './testing/scratch-folder';
import { key, TestFile } from './testing/test-file';

afterEach(() => vi.unstubAllEnvs());

const kinds = {
  sequential: { organization: 'sequential' },
  'line-sequential': { organization: 'line-sequential' },
  relative: { organization: 'relative' },
  indexed: { organization: 'indexed', keys: [key(0, 2)] },
};

describe.each(Object.entries(kinds))('a %s file', (organization, kind) => {
  test('refuses statements that its open mode does not allow', () => {
    const file = new TestFile(scratchPath(), kind);
    expect([file.close(), file.readNext(), file.put('a'), file.replace('a'), file.delete()]).toEqual([
      42, 47, 48, 49, 49,
    ]);
    expect([file.openFor('output'), file.readNext(), file.replace('a'), file.close()]).toEqual([0, 47, 49, 0]);
    expect([file.openFor('input'), file.put('a'), file.replace('a'), file.close()]).toEqual([0, 48, 49, 0]);
    expect([file.openFor('extend'), file.readNext(), file.close()]).toEqual([0, 47, 0]);
  });

  test('gives 10 at the end and 46 after it', () => {
    const file = new TestFile(scratchPath(), kind).create(['aaaa']);
    file.openFor('input');
    expect([file.readNext(), file.readNext(), file.readNext(), file.readNext()]).toEqual([0, 10, 46, 46]);
    file.close();
  });

  test('is extended by EXTEND and emptied by OUTPUT, and leaves nothing beside it', () => {
    const path = scratchPath();
    const file = new TestFile(path, kind).create(['aaaa', 'bbbb']);
    expect([file.openFor('extend'), file.put('cccc'), file.close()]).toEqual([0, 0, 0]);
    expect(file.contents()).toEqual(['aaaa', 'bbbb', 'cccc']);
    expect(file.create(['dddd']).contents()).toEqual(['dddd']);
    expect(readdirSync(dirname(path))).toEqual(['test.dat']);
  });

  test('must exist unless it is OPTIONAL', () => {
    const path = scratchPath();
    const required = new TestFile(path, kind);
    expect(['input', 'i-o', 'extend'].map(mode => required.openFor(mode))).toEqual([35, 35, 35]);
    expect(required.describeFailure()).toBe(`file TEST-FILE (${path}), status 35: the file does not exist`);
    expect([required.isOpen, required.mode]).toEqual([false, 'extend']);

    const optional = new TestFile(path, { ...kind, optional: true });
    expect([optional.openFor('input'), optional.readNext(), optional.readNext(), optional.close()]).toEqual([
      5, 10, 46, 0,
    ]);
    expect(existsSync(path)).toBe(false);
    expect([optional.openFor('extend'), optional.put('aaaa'), optional.close()]).toEqual([5, 0, 0]);
    expect(optional.contents()).toEqual(['aaaa']);
  });

  test('reports a missing folder, and a folder in its place', () => {
    const folder = scratchFolder();
    const lost = new TestFile(join(folder, 'missing', 'test.dat'), kind);
    expect([lost.openFor('input'), lost.openFor('output')]).toEqual([35, 30]);
    expect(lost.describeFailure()).toContain('its folder does not exist');
    expect(['input', 'output'].map(mode => new TestFile(folder, kind).openFor(mode))).toEqual([37, 37]);
  });

  test('cannot be opened again after CLOSE WITH LOCK', () => {
    const file = new TestFile(scratchPath(), kind);
    expect([file.openFor('output'), file.close('lock'), file.openFor('input')]).toEqual([0, 0, 38]);
  });

  test.each(
    Object.entries(kinds).filter(([other]) => [other, organization].some(name => !name.includes('sequential'))),
  )('opens as a %s file only if it is one, and is not altered', (other, otherKind) => {
    const path = scratchPath();
    new TestFile(path, kind).create(['aaaa', 'bbbb']);
    const before = readFileSync(path);
    const file = new TestFile(path, otherKind);
    for (const mode of ['input', 'i-o', 'extend']) {
      expect(file.openFor(mode)).toBe(other === organization ? 0 : 39);
      file.close();
    }
    expect(readFileSync(path).equals(before)).toBe(true);
    expect(readdirSync(dirname(path))).toEqual(['test.dat']);
  });

  test.skipIf(process.platform === 'win32')('reports a disk that fills, at a WRITE or at the CLOSE', async () => {
    const script = buildScript(`
      const file = new TestFile(args[0], ${JSON.stringify({ ...kind, keys: [key(0, 6)], maximumLength: 100 })});
      file.openFor('output');
      for (let number = 0; number < 20000 && file.status === 0; number++) file.put(String(number).padStart(6, '0'));
      say(file.status);
      try { closeAllFiles(); } catch (error) { say(error.message); }`);
    const writer = new OtherProcess(script, [scratchPath()], ['sh', '-c', 'ulimit -f 600; exec "$@"', 'sh']);
    expect(organization.includes('sequential') ? [34] : [0, 24]).toContain(await writer.hear());
    expect(await writer.hear()).toMatch(/TEST-FILE .* status 34: .* changes are lost/);
  });
});

test('a second OPEN selects its own mode for the USE procedure, and leaves the file as it was', () => {
  const file = new TestFile(scratchPath());
  file.openFor('output');
  expect([file.openFor('input'), file.mode]).toEqual([41, 'input']);
  expect([file.put('aaaa'), file.mode, file.close()]).toEqual([0, 'output', 0]);
});

test('tape phrases give 07, and CLOSE REEL leaves the file open', () => {
  const file = new TestFile(scratchPath());
  expect([file.openFor('output', { noRewind: true }), file.close('reel'), file.isOpen]).toEqual([7, 7, true]);
  expect([file.close('no-rewind'), file.isOpen]).toEqual([7, false]);
});

test('the end of the run writes what is still buffered', () => {
  const path = scratchPath();
  const file = new TestFile(path);
  file.openFor('output');
  file.put('last');
  closeAllFiles();
  expect([file.isOpen, readFileSync(path, 'latin1')]).toEqual([false, 'last']);
});

test.skipIf(!existsSync('/dev/full'))('a full device refuses the statement that writes to it', () => {
  const file = new TestFile('/dev/full');
  expect([file.openFor('output'), file.put('aaaa')]).toEqual([0, 34]);
  expect(file.describeFailure()).toContain('the disk is full');
  file.close();
  expect(new TestFile('/dev/full', kinds.relative).openFor('output')).toBe(34);
  expect(new TestFile('/dev/full', kinds.indexed).openFor('output')).toBe(37);
});

test('under netcobol a word names an environment variable, and other names are paths', () => {
  const path = scratchPath();
  writeFileSync(path, 'data');
  const file = new TestFile('');
  expect(file.open('input', { kind: 'word', name: 'master' })).toBe(91);
  expect(file.describeFailure()).toContain('set the environment variable MASTER');
  vi.stubEnv('MASTER', path);
  expect([file.open('input', { kind: 'word', name: 'master' }), file.readRest(), file.close()]).toEqual([
    0,
    ['data'],
    0,
  ]);
  expect(file.open('input', { kind: 'literal', name: 'MASTER' })).toBe(35);
  expect(file.open('input', { kind: 'data-item', name: '   ' })).toBe(91);
  expect([file.open('input', { kind: 'data-item', name: `${path}   ` }), file.close()]).toEqual([0, 0]);
});
