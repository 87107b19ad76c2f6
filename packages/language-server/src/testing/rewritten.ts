/** For tests of the features that change text. */
import path from 'node:path';
import { editedFile, type FileEdit } from '../rewriting/file-edit';

/** The new texts, by file name. */
export function rewritten(edits: readonly FileEdit[]): Record<string, string> {
  return Object.fromEntries(edits.map(edit => [path.basename(edit.file.path), editedFile(edit).text]));
}

/** Lines whose first character is in column 7. */
export function cards(...lines: string[]): string {
  return lines.map(line => `      ${line}`.trimEnd()).join('\n');
}

export const HEAD = cards(' IDENTIFICATION DIVISION.', ' PROGRAM-ID. MAIN.');

/** A program in the FIX format, from whole lines. */
export function fixedProgram(data: string, code: string): string {
  return [HEAD, cards(' DATA DIVISION.', ' WORKING-STORAGE SECTION.'), data, cards(' PROCEDURE DIVISION.'), code].join(
    '\n',
  );
}
