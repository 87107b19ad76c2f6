/** Reading and writing whole text files. */
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { type DecodedSource, decodeSource, fileLimits, loadIconv, type SourceEncoding } from '@cobol-studio/language';
import { type DraftOptions, writeWhole } from '@cobol-studio/runtime/draft';
import { ProjectError } from './project-error';

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR']);

export class FileTooLarge extends ProjectError {}

/** Undefined when there is no such file. */
export function readBytes(file: string, limit?: number): Buffer | undefined {
  try {
    if (limit !== undefined) requireAtMost(file, limit);
    return readFileSync(file);
  } catch (error) {
    if (error instanceof ProjectError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    if (code && ABSENT.has(code)) return undefined;
    throw new ProjectError(`Cannot read ${file}: ${code === 'EACCES' ? 'permission denied' : message}.`);
  }
}

function requireAtMost(file: string, limit: number): void {
  const status = statSync(file);
  // Reading a pipe or a device might never end.
  if (!status.isFile() && !status.isDirectory())
    throw new ProjectError(`Cannot read ${file}: it is not an ordinary file.`);
  if (status.size > limit)
    throw new FileTooLarge(`Cannot read ${file}: it is larger than the limit of ${limit / 2 ** 20} MiB.`);
}

/** The expected encoding applies unless the bytes are plainly in another. */
export function readText(file: string, expected?: SourceEncoding): DecodedSource | undefined {
  const bytes = readBytes(file, fileLimits.bytes);
  if (!bytes) return undefined;
  const detected = decodeSource(bytes);
  const isPlainlyUnicode = detected.encoding.startsWith('utf') && detected.text.length !== bytes.length;
  if (expected === undefined || (!detected.doubt && (expected === detected.encoding || isPlainlyUnicode)))
    return detected;
  const declared = decodeSource(bytes, expected);
  return declared.text.includes('\ufffd') && expected !== detected.encoding ? detected : declared;
}

/** Undefined when the encoding lacks one of the characters. */
export function encodeText(text: string, encoding: SourceEncoding, hasByteOrderMark = false): Buffer | undefined {
  const iconv = loadIconv();
  const bytes = iconv.encode(text, encoding, { addBOM: hasByteOrderMark });
  return iconv.decode(bytes, encoding) === text ? bytes : undefined;
}

/** For a user's file: it keeps its encoding. */
export function rewriteText(file: string, { text, encoding, hasByteOrderMark }: DecodedSource): void {
  const bytes = encodeText(text, encoding, hasByteOrderMark);
  if (!bytes) throw new ProjectError(`${file} is in ${encoding}, which lacks a character of the new text.`);
  const status = statSync(file, { throwIfNoEntry: false });
  if (status && (status.mode & 0o200) === 0) throw new ProjectError(`${file} is read-only.`);
  saveFile(file, bytes);
}

/** For what a build can make again. */
export function writeDerived(file: string, content: string | Uint8Array, mode?: number): void {
  saveFile(file, content, { mode, isDerived: true });
}

/** In one step, so that nobody ever reads half of it. */
export function saveFile(file: string, content: string | Uint8Array, options?: DraftOptions): void {
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    writeWhole(file, draft => writeFileSync(draft, content), options);
  } catch (error) {
    throw new ProjectError(`Cannot write ${file} (${(error as NodeJS.ErrnoException).code}).`);
  }
}
