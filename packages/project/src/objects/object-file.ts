/** The files of separate compiling: objects, `ar` archives of them, and the first line of a library. */
import type { CompiledUnit } from '@cobol-studio/compiler';
import {
  LIBRARY_MARK,
  LIBRARY_VERSION,
  type LibraryHeader,
  type LibraryOrigin,
} from '@cobol-studio/runtime/library-format';
import type { RequiredCall } from '../building/required-calls';
import { ProjectError } from '../project-error';
import { readBytes, writeDerived } from '../text-files';

export interface ObjectProgram {
  readonly name: string;
  readonly isMain: boolean;
  readonly hasParameters: boolean;
  readonly requiredCalls: readonly RequiredCall[];
  readonly unit: CompiledUnit;
  /** With absolute paths. */
  readonly origin: LibraryOrigin;
}

interface ObjectContent {
  readonly version: number;
  /** The digest of the runtime that its code was compiled for. */
  readonly runtime: string;
  readonly programs: readonly ObjectProgram[];
}

export type LinkInput =
  | { readonly kind: 'object' | 'archive'; readonly programs: readonly ObjectProgram[] }
  | { readonly kind: 'library'; readonly names: readonly string[] };

const OBJECT_MARK = 'COBOL Studio object\n';
const OBJECT_VERSION = 1;
const ARCHIVE_MARK = '!<arch>\n';
const MEMBER_HEADER = 60;

export function writeObject(file: string, programs: readonly ObjectProgram[], runtime: string): void {
  const content: ObjectContent = { version: OBJECT_VERSION, runtime, programs };
  writeDerived(file, `${OBJECT_MARK}${JSON.stringify(content)}\n`);
}

/** It is known by its content, whatever its name. */
export function readLinkInput(file: string, runtime: string): LinkInput {
  const bytes = readBytes(file);
  if (!bytes) throw new ProjectError(`There is no file ${file}.`);
  if (begins(bytes, LIBRARY_MARK)) {
    const line = bytes.toString('utf8', LIBRARY_MARK.length, bytes.indexOf('\n'));
    return { kind: 'library', names: parse<LibraryHeader>(file, line, LIBRARY_VERSION, runtime).names };
  }
  if (!begins(bytes, ARCHIVE_MARK)) return { kind: 'object', programs: programsIn(file, bytes, runtime) };
  return { kind: 'archive', programs: membersOf(file, bytes).flatMap(member => programsIn(file, member, runtime)) };
}

function programsIn(file: string, bytes: Buffer, runtime: string): readonly ObjectProgram[] {
  if (!begins(bytes, OBJECT_MARK)) {
    throw new ProjectError(`${file} was not made by COBOL Studio, which cannot link machine code, such as that of C.`);
  }
  return parse<ObjectContent>(file, bytes.toString('utf8', OBJECT_MARK.length), OBJECT_VERSION, runtime).programs;
}

function parse<Content extends { version: number; runtime: string }>(
  file: string,
  json: string,
  version: number,
  runtime: string,
): Content {
  let content: Content | null;
  try {
    content = JSON.parse(json) as Content | null;
  } catch {
    throw new ProjectError(`${file} is damaged. Compile it again.`);
  }
  if (content?.version === version && content.runtime === runtime) return content;
  throw new ProjectError(`${file} was made by another release of COBOL Studio. Compile it again.`);
}

/** Without the archive's own tables of symbols and of long names. */
function membersOf(file: string, archive: Buffer): Buffer[] {
  const members: Buffer[] = [];
  for (let at = ARCHIVE_MARK.length; at < archive.length;) {
    const name = archive.toString('latin1', at, at + 16).trim();
    const size = Number(archive.toString('latin1', at + 48, at + 58));
    const start = at + MEMBER_HEADER;
    if (!(size >= 0 && start + size <= archive.length)) throw new ProjectError(`${file} is damaged. Make it again.`);
    // BSD puts a long name before the content.
    const nameEnd = start + Number(/^#1\/(\d+)/.exec(name)?.[1] ?? 0);
    const isTable = /^(\/|\/\/|\/SYM64\/)$|__\.SYMDEF/.test(name + archive.toString('latin1', start, nameEnd));
    if (!isTable) members.push(archive.subarray(nameEnd, start + size));
    at = start + size + (size % 2);
  }
  return members;
}

function begins(bytes: Buffer, mark: string): boolean {
  return bytes.toString('latin1', 0, mark.length) === mark;
}
