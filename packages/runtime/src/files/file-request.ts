/** NetCOBOL's way to name a file: `path[,BSAM][,MOD][,CONCAT(path path...)][,DUMMY]`. */
import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { localPath } from '../environment/windows-paths';
import { FileError, Status } from './file-status';

export interface FileRequest {
  readonly path: string;
  /** MOD: OPEN OUTPUT keeps what is there. */
  readonly appends?: boolean;
  /** CONCAT: the files that are read as one. */
  readonly parts?: readonly string[];
  readonly isDummy?: boolean;
}

/** They choose a faster or a larger kind of access to the same bytes, or a printer's fonts. */
const WITHOUT_EFFECT = /^(BSAM|LFS|DFSM|(INF|FONT)\(.*\))?$/is;
const FILE_SYSTEMS: Readonly<Record<string, string | undefined>> = {
  BTRV: 'Btrieve files',
  EXFH: 'external file handlers',
  RDM: 'PowerRDBconnector files',
};
/** Up to a comma that is outside quotation marks and a suffix's parentheses. */
const FIELD = /(?:^|,)((?:"[^"]*"|(?<=,\s*[A-Z]+)\((?:"[^"]*"|[^)])*\)|[^,])*)/gi;

export function readFileRequest(text: string): FileRequest {
  if (isPlainPath(text)) return { path: pathOf(text) };
  // The blank in front makes an empty path a field like any other.
  const [path, ...suffixes] = [...` ${text}`.matchAll(FIELD)].map(([, field]) => field.trim());
  if (suffixes.some(suffix => /^DUMMY$/i.test(suffix))) return { path: 'DUMMY', isDummy: true };
  let request: FileRequest = { path: pathOf(path) };
  for (const suffix of suffixes) request = { ...request, ...readSuffix(suffix) };
  if (request.path === '') throw new FileError(Status.invalidName, `"${text}" names no file`);
  return request;
}

/** A comma is part of the path where it is in the name of a file or a folder that exists. */
function isPlainPath(text: string): boolean {
  return !text.includes(',') || existsSync(basename(text).includes(',') ? text : dirname(text));
}

function readSuffix(suffix: string): Partial<FileRequest> {
  if (WITHOUT_EFFECT.test(suffix)) return {};
  if (/^MOD$/i.test(suffix)) return { appends: true };
  const list = /^CONCAT\s*\((.*)\)$/is.exec(suffix)?.[1];
  if (list !== undefined) {
    const parts = (list.match(/"[^"]*"|\S+/g) ?? []).map(pathOf);
    return { path: parts.join(' '), parts };
  }
  const system = FILE_SYSTEMS[suffix.toUpperCase()];
  if (system) throw new FileError(Status.notPermitted, `COBOL Studio cannot use ${system} (${suffix})`);
  const advice = 'Put a path that has a comma in quotation marks';
  throw new FileError(Status.invalidName, `"${suffix}" is not BSAM, MOD, CONCAT(...) or DUMMY. ${advice}`);
}

function pathOf(written: string): string {
  const path = written.replace(/^"(.*)"$/s, '$1');
  if (process.platform === 'win32' || !path.includes('\\')) return path;
  const local = localPath(path, process.cwd());
  if (local !== path || existsSync(path)) return local;
  // Opened as it is, it would make a file with backslashes in its name.
  throw new FileError(Status.missing, `the folder of the Windows path ${path} is not on this machine`);
}
