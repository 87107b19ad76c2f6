/** The paths and flags that `check`, `build`, `run` and `clean` share. */
import { existsSync } from 'node:fs';
import path from 'node:path';
import { setFlagsFromString } from 'node:v8';
import {
  type BuildControl,
  type BuildOrder,
  type BuildReport,
  BuildService,
  type Problem,
  ProjectError,
  readOptions,
} from '@cobol-studio/project';
import { UsageError } from '../usage-error';

export interface TargetFlags {
  readonly include?: string[];
  readonly root?: string;
  readonly dialect?: string;
  readonly options?: string;
  readonly trust?: boolean;
  readonly release?: boolean;
  readonly debug?: boolean;
}

/** The bundles lie side by side. */
export const runtimePath = path.join(__dirname, 'runtime.js');
export const buildService = new BuildService(runtimePath);

/**
 * A command is too short to wait for V8's first compiler, or for inlined code to repay its making. The flags are put
 * back, because V8 refuses a code cache that was made under others.
 */
export async function carryOut(order: BuildOrder, control?: BuildControl): Promise<BuildReport> {
  setFlagsFromString('--always-sparkplug --no-turbo-inlining');
  try {
    return await buildService.build(order, control);
  } finally {
    setFlagsFromString('--no-always-sparkplug --turbo-inlining');
  }
}

export function orderOf(action: BuildOrder['action'], paths: string[], flags: TargetFlags): BuildOrder {
  const { include = [], root, dialect, options, trust, release, debug } = flags;
  requireExisting([...paths, ...include, root]);
  try {
    readOptions(dialect, options);
  } catch (error) {
    throw error instanceof ProjectError ? new UsageError(error.message) : error;
  }
  const mode = release ? 'release' : debug ? 'debug' : undefined;
  return {
    action,
    paths,
    root,
    includeFolders: include,
    dialect,
    optionText: options,
    mode,
    trusted: trust,
  };
}

export function requireExisting(paths: readonly (string | undefined)[]): void {
  const missing = paths.find(each => each !== undefined && !existsSync(each));
  if (missing !== undefined) throw new UsageError(`There is no file or folder ${missing}.`);
}

/** Names a file under the working folder by its relative path. */
export function shortPath(file: string): string {
  const relative = path.relative('.', file);
  return relative.split(path.sep)[0] === '..' || path.isAbsolute(relative) ? file : relative;
}

export function withShortPath({ file, line, column, severity, code, message }: Problem): Problem {
  return { file: shortPath(file), line, column, severity, code, message };
}
