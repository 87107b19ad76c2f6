// Chooses the PATH to give `cobstudio` for what the user pointed at. It only glances at files;
// which programs a PATH holds, and whether they are sound, is for the command to say.
import { readdir, readFile, stat } from 'node:fs/promises';
import * as path from 'node:path';
import { decodeSource, defaultOptions, hasExtension, SOURCE_EXTENSIONS, surveySource } from '@cobol-studio/language';
import { projectOf } from '../projects/catalog';
import type { LaunchAction, LaunchTarget } from '../types';

type FileRole = 'main' | 'subprogram' | 'other';

async function roleOf(file: string): Promise<FileRole> {
  if (!hasExtension(file, SOURCE_EXTENSIONS)) return 'other';
  const { text, encoding } = decodeSource(await readFile(file));
  const unit = surveySource({ path: file, text, encoding }, defaultOptions).units.find(({ kind }) => kind !== 'entry');
  if (!unit) return 'other';
  if (unit.kind !== 'program') return 'subprogram';
  const firstHeader = /\bPROCEDURE\s+DIVISION\b[^.]*/i.exec(text.replace(/^.{6}[*/].*|\*>.*/gm, ''))?.[0] ?? '';
  return /\bUSING\b/i.test(firstHeader) ? 'subprogram' : 'main';
}

async function hasMainProgram(folder: string): Promise<boolean> {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    if (entry.isFile() && (await roleOf(path.join(folder, entry.name))) === 'main') return true;
  }
  return false;
}

/** Copybooks and subprograms often lie in a folder of their own, below the program that uses them. */
async function nearestFolderWithMainProgram(folder: string, root: string): Promise<string> {
  const isBelowRoot = path.relative(root, folder) !== '' && folder !== path.dirname(folder);
  if (!isBelowRoot || (await hasMainProgram(folder))) return folder;
  return nearestFolderWithMainProgram(path.dirname(folder), root);
}

/** A subprogram can be built alone, but it cannot run without the arguments that its caller gives it. */
async function standsAlone(action: LaunchAction, file: string): Promise<boolean> {
  const role = await roleOf(file);
  return role === 'main' || (role === 'subprogram' && action === 'build');
}

export async function findLaunchTarget(action: LaunchAction, selected: string, root?: string): Promise<LaunchTarget> {
  const project = projectOf(selected);
  const target = (program: string, cwd = program) => ({
    name: path.basename(program),
    program,
    root,
    cwd,
    isInProject: project !== undefined,
  });
  const cannotRun = project?.kind === 'library' || project?.kind === 'resource';
  if (cannotRun && project.solution && (action === 'run' || action === 'debug')) return target(project.solution);
  if (project) return target(project.folder);
  if ((await stat(selected)).isDirectory()) return target(selected);
  const folder = path.dirname(selected);
  if (await standsAlone(action, selected)) return target(selected, folder);
  return target(await nearestFolderWithMainProgram(folder, root ?? folder));
}
