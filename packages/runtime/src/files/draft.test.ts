import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { type DraftOptions, writeWhole } from './draft';

/** A folder with `old`, which its group may write, and `link`, which leads to it. */
function scratch(): (name?: string) => string {
  const folder = fs.mkdtempSync(path.join(tmpdir(), 'cobol-studio-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const at = (name = '.') => path.join(folder, name);
  fs.writeFileSync(at('old'), 'old');
  fs.chmodSync(at('old'), 0o662);
  fs.symlinkSync('old', at('link'));
  return at;
}

const write = (file: string, options?: DraftOptions) =>
  writeWhole(file, draft => fs.writeFileSync(draft, 'new'), options);
const read = (file: string) => fs.readFileSync(file, 'utf8');
const modeOf = (file: string) => fs.statSync(file).mode & 0o777;

test("a user's file keeps its permissions and the links to it", () => {
  const at = scratch();
  write(at('link'));
  expect([read(at('old')), modeOf(at('old')), fs.readlinkSync(at('link'))]).toEqual(['new', 0o662, 'old']);
});

test("a build's output takes the place of a link", () => {
  const at = scratch();
  write(at('link'), { isDerived: true, mode: 0o755 });
  expect([read(at('old')), read(at('link')), modeOf(at('link'))]).toEqual(['old', 'new', 0o755]);
});

test('a draft is private, and a failure leaves nothing of it', () => {
  const at = scratch();
  const fill = (draft: string) => {
    throw new Error(modeOf(draft).toString(8));
  };
  expect(() => writeWhole(at('old'), fill)).toThrow('600');
  expect([read(at('old')), fs.readdirSync(at()).sort()]).toEqual(['old', ['link', 'old']]);
});

test('the longest name can be written', () => {
  const file = scratch()('𠮷'.repeat(63));
  write(file);
  expect(read(file)).toBe('new');
});

test.each([false, true])('a pipe is written to and not replaced (derived: %s)', isDerived => {
  const pipe = scratch()('pipe');
  execFileSync('mkfifo', [pipe]);
  const reader = fs.openSync(pipe, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  onTestFinished(() => fs.closeSync(reader));
  write(pipe, { isDerived });
  expect([fs.readFileSync(reader, 'utf8'), fs.statSync(pipe).isFIFO()]).toEqual(['new', true]);
});
