/** What ends the lines of a file that exists, for those who add to it. */
import { peek } from '@cobol-studio/runtime/data-access';
import type { FileShape } from './record-file';
import { lineEndsOf, type StreamReader } from './stream-reader';

export type Extent = Readonly<Pick<StreamReader, 'start' | 'end' | 'storedLength'>>;

export function extentOf({ start, end, storedLength }: StreamReader): Extent {
  return { start, end, storedLength };
}

/** Undefined for a last line without one, and for a record that is no line. */
export function lineEndOf(shape: FileShape, extent: Extent | undefined): Buffer | undefined {
  if (!extent || shape.format !== 'line') return undefined;
  const position = extent.start + extent.storedLength;
  const bytes = peek(shape.path, position, extent.end - position);
  return lineEndsOf(shape).includes(bytes.at(-1) ?? 0) ? bytes : undefined;
}
