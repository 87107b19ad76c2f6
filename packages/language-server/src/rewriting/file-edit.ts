/** Changes to files, as plain data. */
import type { SourceFile } from '@cobol-studio/language';

/** By line number, the lines that take its place: none to delete it. */
export type LineChanges = Map<number, readonly string[]>;

export interface FileEdit {
  /** As it was. */
  readonly file: SourceFile;
  readonly lines: LineChanges;
  /** It is to be created. Its text is empty, and line 1 is all that it will hold. */
  readonly isNew?: boolean;
}

/** A change that is not made, with the reason in the user's words. */
export class Refusal extends Error {}

export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

export function editedFile({ file, lines }: FileEdit): SourceFile {
  const lineEnd = lineEndOf(file.text);
  const parts = file.text.split(/(\r\n?|\n)/);
  for (const [number, texts] of lines) {
    parts[2 * (number - 1)] = texts.join(lineEnd);
    if (texts.length === 0) parts[2 * number - 1] = '';
  }
  return { ...file, text: parts.join('') };
}
