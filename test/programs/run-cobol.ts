// Builds and runs small programs, in both kinds of build and under GnuCOBOL. `npm run setup` must have made dist/.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { build, formatProblem, readOptions } from '@cobol-studio/project';
import { expect, onTestFinished } from 'vitest';

export const runtimePath = path.resolve(import.meta.dirname, '../../dist/runtime.js');

export interface Setting {
  dialect?: string;
  options?: string;
  /** Beside the source, and in the folder that the program runs in. */
  files?: Record<string, string | Uint8Array>;
  input?: string;
  args?: string[];
  env?: Record<string, string>;
  cobcFlags?: string[];
}

/** A free-format program from its working storage and its procedure division. */
export function program(data: string, procedure: string): string {
  return `IDENTIFICATION DIVISION. PROGRAM-ID. MAIN.
DATA DIVISION. WORKING-STORAGE SECTION.
${data}
PROCEDURE DIVISION.
${procedure}
`;
}

/** A folder with these files in it, which is removed after the test. */
export function scratchFolder(files: Setting['files'] = {}): string {
  const folder = mkdtempSync(path.join(tmpdir(), 'cobol-studio-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

function execute(command: string, args: string[], folder: string, { input = '', env }: Setting) {
  const options = { cwd: folder, input, env: { ...process.env, ...env }, timeout: 100_000, maxBuffer: 2 ** 28 };
  const { status, stdout, stderr } = spawnSync(command, args, { ...options, encoding: 'utf8' });
  return { status, lines: stdout === '' ? [] : stdout.replace(/\r?\n$/, '').split(/\r?\n/), stderr, folder };
}

export function runBuild(source: string | Uint8Array, release: boolean, setting: Setting = {}) {
  const folder = scratchFolder({ ...setting.files, 'main.cob': source });
  const { output, problems } = build({
    paths: [path.join(folder, 'main.cob')],
    options: readOptions(setting.dialect, `SRF(FREE),${setting.options ?? ''}`),
    release,
    output: path.join(scratchFolder(), 'main.js'),
    runtimePath,
  });
  if (!output) throw new Error(problems.map(formatProblem).join('\n'));
  return execute(process.execPath, [output, ...(setting.args ?? [])], folder, setting);
}

export function runGnuCobol(source: string | Uint8Array, setting: Setting = {}) {
  const folder = scratchFolder({ ...setting.files, 'main.cob': source });
  const others = Object.keys(setting.files ?? {}).filter(name => name.endsWith('.cob'));
  const executable = path.join(scratchFolder(), 'main.exe');
  const flags = ['-x', '-free', '-w', ...(setting.cobcFlags ?? [])];
  const compiled = execute('cobc', [...flags, '-o', executable, 'main.cob', ...others], folder, {});
  if (compiled.status !== 0) throw new Error(`cobc refuses the program:\n${compiled.stderr}`);
  return execute(executable, setting.args ?? [], folder, setting);
}

/** The debug build and the release build both print these lines, and end normally. */
export function expectOutput(source: string | Uint8Array, lines: string[], setting: Setting = {}): void {
  for (const release of [false, true]) {
    expect(runBuild(source, release, setting), release ? 'release' : 'debug').toMatchObject({
      lines,
      stderr: '',
      status: 0,
    });
  }
}

/** GnuCOBOL prints these lines, and so do both builds in its dialect. */
export function expectAsGnuCobol(source: string | Uint8Array, lines: string[], setting: Setting = {}): void {
  expect(runGnuCobol(source, setting).lines, 'GnuCOBOL').toEqual(lines);
  expectOutput(source, lines, { ...setting, dialect: 'gnucobol' });
}

/** Both builds end with this on stderr. */
export function expectRunError(source: string, stderr: string, setting: Setting = {}): void {
  for (const release of [false, true]) {
    expect(runBuild(source, release, setting), release ? 'release' : 'debug').toMatchObject({ stderr, status: 1 });
  }
}
