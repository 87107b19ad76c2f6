/** Binary items: two's complement, in either byte order. */
import type { BinaryType } from './data-type';
import { type Exact, toExact } from './exact';

function byteOffset(type: BinaryType, significance: number): number {
  return type.littleEndian ? significance : type.size - 1 - significance;
}

export function readBinary(bytes: Uint8Array, offset: number, type: BinaryType): Exact {
  const top = bytes[offset + byteOffset(type, type.size - 1)];
  const start = type.signed ? (top << 24) >> 24 : top;
  let value = start;
  for (let place = type.size - 2; place >= 0; place--) value = value * 256 + bytes[offset + byteOffset(type, place)];
  // The margin covers a negative value that was rounded on its way to just below 2^53.
  if (Math.abs(value) < 2 ** 52) return value;
  let large = BigInt(start);
  for (let place = type.size - 2; place >= 0; place--) {
    large = (large << 8n) + BigInt(bytes[offset + byteOffset(type, place)]);
  }
  return toExact(large);
}

/** Keeps the low-order bytes of a value that is too large. */
export function writeBinary(bytes: Uint8Array, offset: number, type: BinaryType, value: Exact): void {
  let rest = value;
  for (let place = 0; place < type.size; place++) {
    bytes[offset + byteOffset(type, place)] = typeof rest === 'number' ? rest : Number(rest & 255n);
    rest = typeof rest === 'number' ? Math.floor(rest / 256) : rest >> 8n;
  }
}
