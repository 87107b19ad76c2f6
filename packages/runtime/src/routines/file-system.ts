/** Routines on whole files and folders. */
import { copyFileSync, mkdirSync, renameSync, rmdirSync, statSync, unlinkSync } from 'node:fs';
import { mapAsGnuCobol } from '../files/assignment';
import { Status, systemErrorCode } from '../files/file-status';
import { areaAt, numberAt, type Routines, storeInteger, storeText, textAt, viewAt } from './parameters';

const FAILED = 128;
const WRONG_FLAGS = 129;
const DETAILS_SIZE = 16;

/** Quotes protect the spaces in a name. */
function nameAt(position: number): string {
  return textAt(position).replaceAll('"', '');
}

/** The name of a file goes through the environment, as it does in ASSIGN. */
export function pathAt(position: number): string {
  return mapAsGnuCobol(nameAt(position));
}

/** The action's own result or 0, and `failure` when the system refuses it. */
export function attempt(failure: number, action: () => unknown): number {
  try {
    const result = action();
    return typeof result === 'number' ? result : 0;
  } catch (error) {
    if (systemErrorCode(error) === undefined) throw error;
    return failure;
  }
}

/** The details are the size in eight bytes, and the time of the last change in eight more. */
function describeFile(path: string, storeTime: (details: DataView, time: Date) => void): number {
  const details = viewAt(1, DETAILS_SIZE);
  return attempt(Status.missing, () => {
    const { size, mtime } = statSync(path);
    details.setBigUint64(0, BigInt(size));
    storeTime(details, mtime);
  });
}

function storeTimeInParts(details: DataView, time: Date): void {
  details.setUint8(8, time.getDate());
  details.setUint8(9, time.getMonth() + 1);
  details.setUint16(10, time.getFullYear());
  [time.getHours(), time.getMinutes(), time.getSeconds(), 0].forEach((part, at) => details.setUint8(12 + at, part));
}

function storeTimeAsNumbers(details: DataView, time: Date): void {
  details.setUint32(8, (time.getFullYear() * 100 + time.getMonth() + 1) * 100 + time.getDate());
  details.setUint32(12, ((time.getHours() * 100 + time.getMinutes()) * 100 + time.getSeconds()) * 100);
}

function currentFolder(): number {
  if (numberAt(0) !== 0) return WRONG_FLAGS;
  const target = areaAt(2, numberAt(1));
  return attempt(FAILED, () => {
    const folder = process.cwd();
    if (storeText(target, folder.includes(' ') ? `"${folder}"` : folder)) return 0;
    storeText(target, '');
    return FAILED;
  });
}

const deleteFile = () => attempt(FAILED, () => unlinkSync(pathAt(0)));
const copyFile = (failure: number) => attempt(failure, () => copyFileSync(pathAt(0), pathAt(1)));
const createFolder = () => attempt(FAILED, () => mkdirSync(nameAt(0), 0o770));
const changeFolder = () => attempt(FAILED, () => process.chdir(nameAt(0)));

export const fileSystemRoutines: Routines = {
  CBL_CHECK_FILE_EXIST: () => describeFile(pathAt(0), storeTimeInParts),
  C$FILEINFO: () => describeFile(nameAt(0), storeTimeAsNumbers),
  CBL_DELETE_FILE: deleteFile,
  C$DELETE: deleteFile,
  CBL_RENAME_FILE: () => attempt(FAILED, () => renameSync(pathAt(0), pathAt(1))),
  CBL_COPY_FILE: () => copyFile(-1),
  C$COPY: () => copyFile(FAILED),
  CBL_CREATE_DIR: createFolder,
  C$MAKEDIR: createFolder,
  CBL_DELETE_DIR: () => attempt(FAILED, () => rmdirSync(nameAt(0))),
  CBL_CHANGE_DIR: changeFolder,
  C$CHDIR: () => {
    const result = changeFolder();
    storeInteger(1, result);
    return result;
  },
  CBL_GET_CURRENT_DIR: currentFolder,
};
