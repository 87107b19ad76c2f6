/** National text, which is UTF-16LE. */
import { decodeText, encodeText, type TextEncoding } from './encoding';
import { copyBytes, SPACE, viewOf } from './move';

export function toNational(text: Uint8Array, offset: number, length: number, encoding: TextEncoding): Uint8Array {
  return new Uint8Array(Buffer.from(decodeText(text, offset, length, encoding), 'utf16le'));
}

export function fromNational(text: Uint8Array, offset: number, length: number, encoding: TextEncoding): Uint8Array {
  return encodeText(Buffer.from(viewOf(text, offset, length)).toString('utf16le'), encoding);
}

export function moveNational(
  source: Uint8Array,
  from: number,
  sourceLength: number,
  target: Uint8Array,
  to: number,
  targetLength: number,
  justified: boolean,
): void {
  const length = Math.min(sourceLength, targetLength);
  const padding = targetLength - length;
  if (justified) copyBytes(source, from + sourceLength - length, target, to + padding, length);
  else copyBytes(source, from, target, to, length);
  const paddingStart = justified ? to : to + length;
  for (let index = 0; index < padding; index++) target[paddingStart + index] = index & 1 ? 0 : SPACE;
}

export function compareNational(
  left: Uint8Array,
  leftOffset: number,
  leftLength: number,
  right: Uint8Array,
  rightOffset: number,
  rightLength: number,
  rightRepeats: boolean,
): number {
  const length = rightRepeats ? leftLength : Math.max(leftLength, rightLength);
  for (let index = 0; index < length; index += 2) {
    const inRight = rightRepeats ? index % rightLength : index;
    const one = index < leftLength ? characterAt(left, leftOffset + index) : SPACE;
    const other = inRight < rightLength ? characterAt(right, rightOffset + inRight) : SPACE;
    if (one !== other) return one - other;
  }
  return 0;
}

function characterAt(text: Uint8Array, offset: number): number {
  return text[offset] | (text[offset + 1] << 8);
}
