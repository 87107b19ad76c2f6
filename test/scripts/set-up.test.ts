import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { copyExamples } from '../../scripts/steps/copy-examples.mjs';
import { requireSystemPackages } from '../../scripts/steps/system-packages.mjs';
import { whenStale } from '../../scripts/steps/when-stale.mjs';

let base: string;
const at = (file: string) => path.join(base, file);

function write(file: string, text: string) {
  mkdirSync(path.dirname(at(file)), { recursive: true });
  writeFileSync(at(file), text);
}

beforeEach(() => {
  base = mkdtempSync(path.join(tmpdir(), 'cobol-studio-'));
  vi.spyOn(console, 'error').mockImplementation(() => {});
});
afterEach(() => {
  rmSync(base, { recursive: true });
  vi.restoreAllMocks();
});

describe('a build step', () => {
  function didRun(work = () => write('out.js', 'built')) {
    const watched = vi.fn(work);
    whenStale({ name: 'step', title: 'Building', inputs: ['src'], outputs: ['out.js'], base }, watched);
    return watched.mock.calls.length > 0;
  }

  beforeEach(() => {
    write('src/a.ts', 'one');
    didRun();
  });

  test('is skipped when only times and tests have changed', () => {
    utimesSync(at('src/a.ts'), new Date(2040, 0), new Date(2040, 0));
    write('src/a.test.ts', 'a test');
    expect(didRun()).toBe(false);
  });

  test.each([
    ['an input changes', () => write('src/a.ts', 'two')],
    ['an input is added', () => write('src/deep/b.ts', '')],
    ['an input is removed', () => rmSync(at('src/a.ts'))],
    ['its output is removed', () => rmSync(at('out.js'))],
  ])('runs once more when %s', (_case, change) => {
    change();
    expect([didRun(), didRun()]).toEqual([true, false]);
  });

  test('runs again after failing, even if its inputs are put back', () => {
    write('src/a.ts', 'broken');
    expect(() => didRun(() => expect.unreachable('halfway'))).toThrow('halfway');
    write('src/a.ts', 'one');
    expect(didRun()).toBe(true);
  });
});

test("copying the examples adds new ones and leaves the user's alone", () => {
  write('examples/first/main.cob', 'as shipped');
  write('examples/first/notes.txt', 'as shipped');
  copyExamples(at('examples'), at('copy'));
  write('copy/first/main.cob', 'edited');
  rmSync(at('copy/first/notes.txt'));
  write('examples/second/main.cob', 'as shipped');

  copyExamples(at('examples'), at('copy'));
  expect(readFileSync(at('copy/first/main.cob'), 'utf8')).toBe('edited');
  expect(readdirSync(at('copy/first'))).toEqual(['main.cob']);
  expect(readFileSync(at('copy/second/main.cob'), 'utf8')).toBe('as shipped');
});

test('a user who is not root is given one command for all that is missing', () => {
  if (process.getuid) vi.spyOn(process, 'getuid').mockReturnValue(1000);
  const requirement = (name: string, present: boolean) => ({
    purpose: `the tool ${name}`,
    isPresent: () => present,
    apt: [name],
    dnf: [name],
    darwin: `install ${name}`,
    win32: `install ${name}`,
  });
  expect(() =>
    requireSystemPackages([requirement('first', false), requirement('present', true), requirement('last', false)]),
  ).toThrow(/lacks:\n {2}- the tool first\n {2}- the tool last\n.*\n.*install first (&& install )?last$/);
});
