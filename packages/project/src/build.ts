/** A target to one JavaScript file. The file is replaced in one step, and only by a build without errors. */
import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { type Compilation, type CompileSettings, link } from '@cobol-studio/compiler';
import { digest, isUpToDate, RecordingAccess } from './build-record';
import { compileTarget } from './compile-target';
import type { Problem } from './problems';
import { ProjectError } from './project-error';
import type { Target } from './target';

export interface BuildRequest extends Target, CompileSettings {
  /** By default, a file in the user's cache folder. */
  readonly output?: string;
  /** The bundled runtime. */
  readonly runtimePath: string;
}

export interface BuildResult {
  readonly problems: readonly Problem[];
  /** Absent when there are errors. */
  readonly output?: string;
  /** Empty when there are errors, or the last build was reused. */
  readonly compilations: readonly Compilation[];
}

export function build(request: BuildRequest, access = new RecordingAccess()): BuildResult {
  const { problems, mainProgram, compilations } = compileTarget(request, request, access);
  if (mainProgram === undefined) return { problems, compilations };
  const { runtimePath } = request;
  const output = outputOf(request);
  if (access.hasRead(output)) throw new ProjectError(`The output would overwrite ${output}, which the build reads.`);
  const units = compilations.map(compilation => compilation.unit);
  replaceFile(output, link(units, { mainProgram, runtimePath, runtimeText: readFileSync(runtimePath, 'utf8') }));
  return { problems, output, compilations };
}

/** Reuses the last build of the same request when nothing that it read has changed. */
export function buildIfNeeded(request: Omit<BuildRequest, 'output'>): BuildResult {
  const output = outputOf(request);
  const recordFile = path.join(path.dirname(output), 'build.json');
  // Bundled, this file is the compiler too.
  const settings = () => digest([__filename, request.runtimePath, output].map(stampOf));
  if (isUpToDate(recordFile, settings())) return { problems: [], output, compilations: [] };
  const access = new RecordingAccess();
  const result = build(request, access);
  if (result.output) replaceFile(recordFile, JSON.stringify(access.record(settings())));
  return result;
}

function stampOf(file: string): unknown {
  const status = statSync(file, { throwIfNoEntry: false });
  return status && [status.size, status.mtimeMs];
}

function outputOf({ output, paths, root, includeFolders = [], options, release }: BuildRequest): string {
  if (output !== undefined) return path.resolve(output);
  const places = [paths, root === undefined ? [] : [root], includeFolders].map(list =>
    list.map(each => path.resolve(each)),
  );
  const name = path.parse(places[0][0]).name || 'program';
  return path.join(cacheFolder(), 'builds', digest([places, options, release]), `${name}.js`);
}

function cacheFolder(): string {
  const { COBSTUDIO_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return COBSTUDIO_CACHE || path.join(XDG_CACHE_HOME || LOCALAPPDATA || path.join(homedir(), '.cache'), 'cobol-studio');
}

function replaceFile(file: string, text: string): void {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    try {
      writeFileSync(draft, text);
      renameSync(draft, file);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (error) {
    throw new ProjectError(`Cannot write ${file} (${(error as NodeJS.ErrnoException).code}).`);
  }
}
