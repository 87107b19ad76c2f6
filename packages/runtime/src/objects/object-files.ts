/** The files of objects and of methods. Each object and each invocation has its own, found by their record area. */
import { closeIfOpen } from '../file-statements';
import type { CobolFile } from '../files/cobol-file';

/** SAME RECORD AREA gives one area to several. */
const filesByArea = new Map<number, Map<string, CobolFile>>();

export function fileAt(recordArea: number, name: string, create: () => CobolFile): CobolFile {
  const known = filesByArea.get(recordArea)?.get(name);
  if (known) return known;
  const file = create();
  filesByArea.set(recordArea, (filesByArea.get(recordArea) ?? new Map<string, CobolFile>()).set(name, file));
  return file;
}

export function closeFilesAt(recordArea: number): void {
  const files = filesByArea.get(recordArea);
  filesByArea.delete(recordArea);
  files?.forEach(file => closeIfOpen(file));
}

/** For the storage of calls that will never return. */
export function closeFilesBetween(start: number, end: number): void {
  for (const area of filesByArea.keys()) if (area >= start && area < end) closeFilesAt(area);
}
