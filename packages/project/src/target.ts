/** What the paths of a command mean. */
import { statSync } from 'node:fs';
import path from 'node:path';
import type { CompileOptions } from '@cobol-studio/language';
import type { FileAccess } from './file-access';
import { checkProblems, type Problem } from './problems';
import { ProjectError } from './project-error';
import { SourceFolder } from './source-folder';

export interface Target {
  /** Source files and folders of sources. */
  readonly paths: readonly string[];
  /** How far to look for copybooks and called programs. By default, the folder of each path. */
  readonly root?: string;
  readonly includeFolders?: readonly string[];
  readonly options: CompileOptions;
}

export interface TargetSource {
  readonly file: string;
  readonly folder: SourceFolder;
}

/** The sources that the paths name, each once and in their order. */
export function sourcesOf(target: Target, access?: FileAccess): TargetSource[] {
  const folders = new Map<string, SourceFolder>();
  const sources = new Map<string, TargetSource>();
  const includeFolders = target.includeFolders?.map(folder => path.resolve(folder));
  for (const written of target.paths) {
    const absolute = path.resolve(written);
    const isFolder = isExistingFolder(written);
    const root = path.resolve(target.root ?? (isFolder ? absolute : path.dirname(absolute)));
    const folder = folders.get(root) ?? new SourceFolder({ root, options: target.options, includeFolders, access });
    folders.set(root, folder);
    const files = isFolder ? folder.sourcesUnder(absolute) : [absolute];
    if (files.length === 0)
      throw new ProjectError(`${written} holds no COBOL source: no .cob, .cbl or .cobol file with a PROGRAM-ID.`);
    for (const file of files) if (!sources.has(file)) sources.set(file, { file, folder });
  }
  return [...sources.values()];
}

export function isExistingFolder(written: string): boolean {
  const status = statSync(written, { throwIfNoEntry: false });
  if (!status) throw new ProjectError(`Cannot read ${written}: there is no such file or folder.`);
  return status.isDirectory();
}

export function check(target: Target): Problem[] {
  return sourcesOf(target).flatMap(({ file, folder }) => checkProblems(folder.analyse(file)));
}
