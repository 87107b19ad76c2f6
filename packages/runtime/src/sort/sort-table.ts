/** SORT of a table, in place. Elements with equal keys keep their order. */
import { ByteBlock } from '../files/byte-block';
import { KeyEncoder, type SortKey } from './key-encoder';
import { RadixSort } from './radix-sort';

/** The offsets of the keys count from the start of an element. */
export function sortTable(
  bytes: Uint8Array,
  offset: number,
  count: number,
  elementSize: number,
  keys: readonly SortKey[],
  collatingSequence?: Uint8Array,
): void {
  const encoder = new KeyEncoder(keys, collatingSequence);
  if (count < 2 || encoder.size === 0) return;
  const encodedKeys = ByteBlock.ofSize(count * encoder.size);
  const keyOffsets = new Uint32Array(count);
  for (let element = 0; element < count; element++) {
    keyOffsets[element] = element * encoder.size;
    encoder.encode(bytes, offset + element * elementSize, encodedKeys.bytes, keyOffsets[element]);
  }
  new RadixSort(encoder.size).sort(encodedKeys.view, keyOffsets, count);

  const table = new ByteBlock(bytes.subarray(offset, offset + count * elementSize));
  const original = new ByteBlock(Uint8Array.from(table.bytes));
  for (let place = 0; place < count; place++) {
    table.copyFrom(original, (keyOffsets[place] / encoder.size) * elementSize, place * elementSize, elementSize);
  }
}
