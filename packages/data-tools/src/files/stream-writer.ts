/** Writes fixed, variable and line sequential files. */
import { EOL } from 'node:os';
import { LENGTH_SIZE } from '@cobol-studio/runtime/data-access';
import { hexOf, RecordFault } from '../data-error';
import type { OutputBuffer } from './output-buffer';
import { type FileShape, type RecordWriter, spaceOf, stageRecord } from './record-file';
import { CARRIAGE_RETURN, lineEndsOf } from './stream-reader';

const LONGEST_IN_HEADER = 0xffff;

export class StreamWriter implements RecordWriter {
  private readonly record: Buffer;
  private readonly word = Buffer.alloc(LENGTH_SIZE);

  constructor(
    private readonly shape: FileShape,
    private readonly output: OutputBuffer,
    private readonly lineEnd = usualLineEnd(shape),
  ) {
    this.record = Buffer.alloc(shape.recordLength);
  }

  write(bytes: Buffer, givenLength: number): void {
    const { shape, record, output } = this;
    const length = stageRecord(bytes, givenLength, record, spaceOf(shape));
    if (shape.format === 'fixed') return output.append(record);
    if (shape.format === 'variable') return this.writeVariable(record.subarray(0, length));
    output.append(lineOf(shape, record, length, shape.trimsLines ? 0 : length));
    output.append(this.lineEnd);
  }

  close(): void {
    this.output.close();
  }

  private writeVariable(record: Buffer): void {
    const { word, output } = this;
    const { framing } = this.shape;
    const stated = record.length + (framing === 'rdw' ? LENGTH_SIZE : 0);
    if (framing === 'netcobol') word.writeUInt32LE(stated);
    else if (stated <= LONGEST_IN_HEADER) word.writeUInt16BE(stated);
    else throw new RecordFault(`it has ${record.length} bytes, which is too many for the framing ${framing}`);
    output.append(word);
    output.append(record);
    if (framing === 'netcobol') output.append(word);
  }
}

export function usualLineEnd(shape: FileShape): Uint8Array {
  return shape.isEbcdic ? Uint8Array.of(lineEndsOf(shape)[0]) : Buffer.from(EOL);
}

/** The record as a line, with its trailing blanks up to `shortest` bytes. */
export function lineOf(shape: FileShape, record: Buffer, length: number, shortest: number): Buffer {
  const space = spaceOf(shape);
  let end = length;
  while (end > shortest && record[end - 1] === space) end--;
  const line = record.subarray(0, end);
  for (const byte of [...lineEndsOf(shape), CARRIAGE_RETURN]) {
    const at = line.indexOf(byte);
    if (at < 0) continue;
    throw new RecordFault(
      `byte ${at + 1} would be taken for the end of the line`,
      undefined,
      hexOf(Uint8Array.of(byte)),
    );
  }
  return line;
}
