/** Bytes with a word view of them, so that a short record is copied four bytes at a time and without allocating. */

/** From here on, the engine's own copy repays the view that it needs. */
const LONG_COPY = 256;

export class ByteBlock {
  readonly view: DataView;

  constructor(readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  static ofSize(size: number): ByteBlock {
    return new ByteBlock(new Uint8Array(size));
  }

  /** The two ranges must not overlap. */
  copyFrom(source: ByteBlock, sourceOffset: number, offset: number, length: number): void {
    if (length >= LONG_COPY) {
      this.bytes.set(source.bytes.subarray(sourceOffset, sourceOffset + length), offset);
      return;
    }
    const from = source.view;
    const to = this.view;
    let index = 0;
    for (; index + 4 <= length; index += 4)
      to.setInt32(offset + index, from.getInt32(sourceOffset + index, true), true);
    for (; index < length; index++) to.setUint8(offset + index, from.getUint8(sourceOffset + index));
  }
}
