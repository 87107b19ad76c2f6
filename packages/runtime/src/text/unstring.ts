/** UNSTRING: finds one field after another. The compiled code moves them, since it knows the receivers' types. */
import { leadingRun, matchesAt } from './compare';
import { FirstBytes } from './first-bytes';

interface Delimiter {
  bytes: Uint8Array;
  offset: number;
  length: number;
  all: boolean;
}

export class Unstringer {
  /** Bytes of the source that have been examined. */
  position = 0;
  fieldOffset = 0;
  fieldLength = 0;
  /** The delimiter follows the field in the source. 0 when the source ended instead. */
  delimiterLength = 0;
  fieldCount = 0;

  private source: Uint8Array = new Uint8Array(0);
  private offset = 0;
  private length = 0;
  private readonly delimiters: Delimiter[] = [];
  private delimiterCount = 0;
  private readonly firstBytes = new FirstBytes();

  /** `unit` is the size of a character. */
  constructor(private readonly unit: number) {}

  begin(source: Uint8Array, offset: number, length: number, position: number): void {
    this.source = source;
    this.offset = offset;
    this.length = length;
    this.position = position;
    this.delimiterCount = 0;
    this.firstBytes.clear();
    this.fieldCount = 0;
  }

  addDelimiter(bytes: Uint8Array, offset: number, length: number, all: boolean): void {
    const delimiter = (this.delimiters[this.delimiterCount++] ??= { bytes, offset, length, all });
    delimiter.bytes = bytes;
    delimiter.offset = offset;
    delimiter.length = length;
    delimiter.all = all;
    this.firstBytes.add(bytes[offset]);
  }

  hasMore(): boolean {
    return this.position >= 0 && this.position < this.length;
  }

  /** Without delimiters, a field is as long as its receiver. */
  nextField(receiverLength: number): void {
    const start = this.position;
    this.fieldOffset = this.offset + start;
    this.fieldLength = this.length - start;
    this.delimiterLength = 0;
    this.fieldCount++;
    if (this.delimiterCount === 0) this.fieldLength = Math.min(this.fieldLength, receiverLength);
    this.position = start + this.fieldLength;
    if (this.delimiterCount > 0) this.findDelimiter(start);
  }

  private findDelimiter(start: number): void {
    for (let at = this.nextCandidate(start); at < this.length; at = this.nextCandidate(at + this.unit)) {
      for (let index = 0; index < this.delimiterCount; index++) {
        const delimiter = this.delimiters[index];
        if (!this.standsAt(delimiter, at)) continue;
        this.fieldLength = at - start;
        this.delimiterLength = delimiter.length;
        this.position = at + delimiter.length;
        if (delimiter.all) this.position = this.afterRepeats(delimiter, this.position);
        return;
      }
    }
  }

  private nextCandidate(from: number): number {
    const { offset } = this;
    return this.firstBytes.find(this.source, offset + from, offset + this.length, this.unit) - offset;
  }

  /** ALL: the position after the delimiters that follow one another from here. */
  private afterRepeats({ length }: Delimiter, from: number): number {
    const { source } = this;
    const start = this.offset + from;
    const end = this.offset + this.length;
    let at = length === 1 ? start + leadingRun(source, start, end - start, source[start - 1]) : start;
    // Each byte is the same as that of the delimiter before it.
    while (at < end && source[at] === source[at - length]) at++;
    return from + (at - start) - ((at - start) % length);
  }

  private standsAt({ bytes, offset, length }: Delimiter, at: number): boolean {
    return length > 0 && at + length <= this.length && matchesAt(this.source, this.offset + at, bytes, offset, length);
  }
}
