/** Bytes on their way to the end of a file. A writer may fill `bytes` itself, after `reserve`. */
import { closeSync, openSync } from 'node:fs';
import { writeSome } from '@cobol-studio/runtime/data-access';
import { explaining } from './connect';
import { type DraftFile, STANDARD_OUTPUT } from './draft-file';

const BUFFER_SIZE = 256 * 1024;

export class OutputBuffer {
  bytes = Buffer.allocUnsafe(BUFFER_SIZE);
  length = 0;
  private readonly descriptor: number;

  constructor(private readonly draft: DraftFile) {
    this.descriptor = draft.path === STANDARD_OUTPUT ? 1 : explaining(draft.target, () => openSync(draft.path, 'a'));
  }

  reserve(count: number): void {
    if (this.length + count > this.bytes.length) this.flush();
    if (count > this.bytes.length) this.bytes = Buffer.allocUnsafe(count);
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  close(): void {
    try {
      this.flush();
    } finally {
      if (this.draft.path !== STANDARD_OUTPUT) closeSync(this.descriptor);
    }
  }

  private flush(): void {
    const { descriptor, bytes, length } = this;
    this.length = 0;
    explaining(this.draft.target, () => {
      for (let done = 0; done < length;) done += writeSome(descriptor, bytes, done, length, null);
    });
  }
}
