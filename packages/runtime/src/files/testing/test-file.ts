/** For tests: a file whose records are strings. */
import { CobolFile } from '../cobol-file';
import type { FileDescription, KeyDescription, OpenMode, OpenOptions } from '../file-description';

/** Not 0, so that a mistake about where the record area lies shows. */
const RECORD_OFFSET = 3;

export function key(offset: number, length: number, duplicates = false): KeyDescription {
  return { parts: [{ offset, length }], duplicates };
}

export class TestFile extends CobolFile {
  private readonly recordArea: Buffer;

  /** Unless the description says otherwise, it is a sequential file of 4-byte records. */
  constructor(
    private readonly filePath: string,
    description: Partial<FileDescription> = {},
  ) {
    const maximumLength = description.maximumLength ?? 4;
    const bytes = new Uint8Array(RECORD_OFFSET + maximumLength);
    const usual: FileDescription = {
      name: 'TEST-FILE',
      organization: 'sequential',
      access: 'sequential',
      optional: false,
      isPrintFile: false,
      minimumLength: maximumLength,
      maximumLength,
      keys: [],
      locksMultipleRecords: false,
      conventions: 'netcobol',
    };
    super({ ...usual, ...description }, bytes, RECORD_OFFSET);
    this.recordArea = Buffer.from(bytes.buffer, RECORD_OFFSET);
  }

  /** The record last read. */
  get text(): string {
    return this.recordArea.toString('latin1', 0, this.recordLength);
  }

  get wholeArea(): string {
    return this.recordArea.toString('latin1');
  }

  openFor(mode: OpenMode, options?: OpenOptions): number {
    return this.open(mode, { kind: 'literal', name: this.filePath }, options);
  }

  /** Moves text to the record area, and gives the length to write. */
  move(text: string): number {
    this.recordArea.fill(' ').write(text, 'latin1');
    const { minimumLength, maximumLength } = this.description;
    return minimumLength === maximumLength ? maximumLength : text.length;
  }

  put(text: string): number {
    return this.write(this.move(text));
  }

  replace(text: string): number {
    return this.rewrite(this.move(text));
  }

  find(text: string, keyIndex = 0, lock?: boolean): number {
    this.move(text);
    return this.readByKey(keyIndex, lock);
  }

  /** Reads on until a READ does not succeed. */
  readRest(): string[] {
    const records = [];
    while (this.readNext() < 10) records.push(this.text);
    return records;
  }

  create(records: readonly string[]): this {
    const statuses = [this.openFor('output'), ...records.map(record => this.put(record)), this.close()];
    if (statuses.some(status => status >= 10)) throw new Error(`Creating the file gave ${statuses.join()}`);
    return this;
  }

  contents(): string[] {
    if (this.openFor('input') !== 0) throw new Error(this.describeFailure());
    const records = this.readRest();
    this.close();
    return records;
  }
}
