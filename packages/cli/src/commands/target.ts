/** The paths and flags that `check`, `build` and `run` share. */
import { existsSync } from 'node:fs';
import path from 'node:path';
import { type Problem, ProjectError, readOptions, type Target } from '@cobol-studio/project';
import { UsageError } from '../usage-error';

export interface TargetFlags {
  readonly include?: string[];
  readonly root?: string;
  readonly dialect?: string;
  readonly options?: string;
}

/** The bundles lie side by side. */
export const runtimePath = path.join(__dirname, 'runtime.js');

export function targetOf(paths: string[], { include = [], root, dialect, options }: TargetFlags): Target {
  const missing = [...paths, ...include, ...(root === undefined ? [] : [root])].find(each => !existsSync(each));
  if (missing !== undefined) throw new UsageError(`There is no file or folder ${missing}.`);
  try {
    return { paths, root, includeFolders: include, options: readOptions(dialect, options) };
  } catch (error) {
    throw error instanceof ProjectError ? new UsageError(error.message) : error;
  }
}

/** Names a file under the working folder by its relative path. */
export function withShortPath(problem: Problem): Problem {
  const relative = path.relative('.', problem.file);
  const isOutside = relative.split(path.sep)[0] === '..' || path.isAbsolute(relative);
  return isOutside ? problem : { ...problem, file: relative };
}
