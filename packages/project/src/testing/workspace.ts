/** For tests: a folder of files on disk, with a build cache of its own. Both are removed after the test. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { BuildService } from '../building/build-service';
import type { BuildControl } from '../building/steps';
import { runSettings } from '../running/run-settings';
import type { BuildOrder, BuildReport, Problem, ProjectSettings } from '../types';

export type Files = Record<string, string | Uint8Array>;

export const runtimePath = path.resolve(__dirname, '../../../../dist/runtime.js');

export class TestWorkspace {
  readonly root: string;
  service = new BuildService(runtimePath);

  constructor(files: Files = {}) {
    const top = realpathSync(mkdtempSync(path.join(tmpdir(), 'cobol-studio-')));
    this.root = path.join(top, 'work');
    mkdirSync(this.root);
    vi.stubEnv('COBSTUDIO_CACHE', path.join(top, 'cache'));
    onTestFinished(() => {
      vi.unstubAllEnvs();
      rmSync(top, { recursive: true, force: true });
    });
    this.write(files);
  }

  path(name = '.'): string {
    return path.join(this.root, name);
  }

  name(file: string): string {
    return path.relative(this.root, file).split(path.sep).join('/');
  }

  write(files: Files): void {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(path.dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
  }

  read(name: string): string {
    return readFileSync(this.path(name), 'utf8');
  }

  build(name = '.', order: Partial<BuildOrder> = {}, control?: BuildControl): Promise<BuildReport> {
    return this.service.build({ action: 'build', paths: [this.path(name)], ...order }, control);
  }

  /** The sources that a build had to compile. */
  async compiledBy(name = '.', order: Partial<BuildOrder> = {}): Promise<string[]> {
    return (await this.build(name, order)).compiled.map(file => this.name(file));
  }

  /** Builds, runs, and gives the lines that were printed, with those of stderr last. */
  async run(name = '.', order: Partial<BuildOrder> = {}): Promise<string[]> {
    const { startup, problems } = await this.build(name, order);
    if (!startup) throw new Error(problems.map(({ file, line, message }) => `${file}:${line}: ${message}`).join('\n'));
    const settings = runSettings(startup);
    const [command, ...rest] = [...(startup.isNative ? [] : [process.execPath]), startup.file, ...settings.arguments];
    const env = { ...process.env, ...settings.environment };
    const { stdout, stderr } = spawnSync(command, rest, { cwd: settings.workingFolder, env, encoding: 'utf8' });
    return (stdout + stderr).trimEnd().split(/ *\r?\n/);
  }

  /** Each as `file:line severity code`. */
  brief(problems: readonly Problem[] = []): string[] {
    return problems.map(({ file, line, severity, code }) => `${this.name(file)}:${line} ${severity} ${code}`);
  }
}

/** In the VAR format. Its data begins on line 5, and its code on the second line after that. */
export function program(name: string, code: string, data = '', using = ''): string {
  const section = using ? 'LINKAGE' : 'WORKING-STORAGE';
  const text = `IDENTIFICATION DIVISION.\nPROGRAM-ID. ${name}.\nDATA DIVISION.\n${section} SECTION.\n${data}\nPROCEDURE DIVISION${using && ` USING ${using}`}.\n${code}`;
  return inAreaA(text);
}

export function inAreaA(text: string): string {
  return `${text.replace(/^/gm, '       ')}\n`;
}

/** One setting on a line: the kind on line 2, and the others from line 3 in their order. */
export function projectFile(kind: ProjectSettings['kind'], settings: object = {}): string {
  const lines = Object.entries({ kind, ...settings }).map(([name, value]) => `  "${name}": ${JSON.stringify(value)}`);
  return `{ "version": 1,\n${lines.join(',\n')}\n}\n`;
}
