/** Runs a project's precompiler on one source. */
import { mkdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { kindOfPath } from '../paths';
import { errorAt, hasErrors, startOf } from '../problems';
import type { Precompiler, Problem, Project } from '../types';
import { buildFolderOf, digest } from './build-cache';
import { runCommand, type Steps } from './steps';
import { excerptOf, problemsInOutput } from './tool-messages';

export interface Precompiled {
  /** Absent when it failed. */
  readonly generated?: string;
  readonly problems: readonly Problem[];
}

export function precompilerOf(file: string, project: Project | undefined): Precompiler | undefined {
  const precompiler = project?.effective.precompiler;
  return path.extname(file).slice(1).toUpperCase() === precompiler?.extension.toUpperCase() ? precompiler : undefined;
}

export function generatedFileOf(file: string, project: Project): string {
  return path.join(buildFolderOf(project.folder), 'precompiled', digest(file), `${path.parse(file).name}.cob`);
}

export function precompilerArguments({ arguments: written }: Precompiler, input: string, output: string): string[] {
  const base = input.slice(0, input.length - path.extname(input).length);
  const macros: Record<string, string> = { INFILE: input, INFILE_BASE: base, OUTFILE: output };
  return written.map(word => word.replace(/%(INFILE|INFILE_BASE|OUTFILE)%/g, (_text, macro: string) => macros[macro]));
}

export function* precompile(
  file: string,
  project: Project,
  precompiler: Precompiler,
  trusted: boolean,
): Steps<Precompiled> {
  const { command } = precompiler;
  if (!trusted) {
    const message = `This source needs the precompiler ${command}, which is not run until you trust the workspace (--trust on the command line).`;
    return { problems: [errorAt(startOf(file), 'untrusted', message)] };
  }
  const generated = generatedFileOf(file, project);
  mkdirSync(path.dirname(generated), { recursive: true });
  rmSync(generated, { force: true });
  const result = yield* runCommand(command, precompilerArguments(precompiler, file, generated), project.folder);
  const failure = result.failure ?? (kindOfPath(generated) === 'file' ? undefined : 'did not write %OUTFILE%');
  const problems = problemsInOutput(result.output, project.folder, 'precompiler', failure ? 'error' : 'warning');
  if (failure === undefined) return { generated, problems };
  if (hasErrors(problems)) return { problems };
  const message = `The precompiler ${command} ${failure}. ${excerptOf(result.output)}`.trim();
  return { problems: [...problems, errorAt(startOf(file), 'precompiler', message)] };
}
