/** From the name in ASSIGN to a path. */
import { isAbsolute, sep } from 'node:path';
import type { Conventions } from './conventions';
import type { Assignment } from './file-description';
import { type FileRequest, readFileRequest } from './file-request';
import { FileError } from './file-status';

export function resolveAssignment(assignment: Assignment, conventions: Conventions): FileRequest {
  const name = assignment.name.replace(/[ \0]+$/, '');
  if (name === '') throw new FileError(conventions.unassignedStatus, 'the name that it is assigned to is blank');
  if (conventions.mappedNames === 'any') return { path: mapAsGnuCobol(name) };
  if (assignment.kind !== 'word') return readFileRequest(name);

  const variable = name.toUpperCase();
  const path = (process.env[variable] ?? process.env[name])?.trim();
  if (path) return readFileRequest(path);
  throw new FileError(conventions.unassignedStatus, `set the environment variable ${variable} to the file's path`);
}

export function mapAsGnuCobol(name: string): string {
  const [first, ...rest] = name.split(/[/\\]/);
  if (rest.length === 0) return underFilePath(lookUp(first) ?? name);

  // A `$variable` that is not set drops out of the path.
  const start = lookUp(first) ?? (first.startsWith('$') ? undefined : first);
  const others = rest.map(part => (part.startsWith('$') ? lookUp(part) : part));
  return underFilePath([start, ...others].filter(part => part !== undefined).join(sep));
}

function lookUp(part: string): string | undefined {
  if (/^($|[-.\d])/.test(part)) return undefined;
  const mangles = /^(1|y|yes|on|true)$/i.test(process.env.COB_ENV_MANGLE ?? '');
  const variable = part.replace(/^\$/, '').replace(mangles ? /[^a-z\d]/gi : /\./g, '_');
  return process.env[`DD_${variable}`] || process.env[`dd_${variable}`] || process.env[variable] || undefined;
}

function underFilePath(path: string): string {
  const folder = process.env.COB_FILE_PATH;
  return folder && !isAbsolute(path) ? folder + sep + path : path;
}
