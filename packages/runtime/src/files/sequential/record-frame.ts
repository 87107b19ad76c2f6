/** How a record of a record sequential file is marked off from the next. */
import type { OpenRequest } from '../open-request';
import type { ByteBlock } from '../byte-block';
import { FileError, Status } from '../file-status';
import type { WriteBuffer } from './write-buffer';

export type RecordFrame = 'fixed' | 'both-ends' | 'header';

export const LENGTH_SIZE = 4;
/** A header holds the length in its first two bytes. */
const LARGEST_HEADER_LENGTH = 0xffff;

export function recordFrameOf({ description, conventions }: OpenRequest): RecordFrame {
  return description.minimumLength === description.maximumLength ? 'fixed' : conventions.recordLengths;
}

export function readLength(frame: RecordFrame, block: ByteBlock, offset: number): number {
  return frame === 'header' ? block.view.getUint16(offset) : block.view.getUint32(offset, true);
}

export function appendFramed(output: WriteBuffer, frame: RecordFrame, record: ByteBlock, length: number): void {
  if (frame === 'header') {
    if (length > LARGEST_HEADER_LENGTH) {
      throw new FileError(Status.lengthOutOfRange, `a variable record has at most ${LARGEST_HEADER_LENGTH} bytes`);
    }
    output.appendWord(length * 0x10000, false);
  }
  if (frame === 'both-ends') output.appendWord(length, true);
  output.append(record, length);
  if (frame === 'both-ends') output.appendWord(length, true);
}
