import { copyBytes } from './move';

/** One sending item of STRING. Returns the position after it, which is beyond `targetLength` on overflow. */
export function appendText(
  source: Uint8Array,
  from: number,
  length: number,
  target: Uint8Array,
  to: number,
  targetLength: number,
  position: number,
): number {
  copyBytes(source, from, target, to + position, Math.min(length, targetLength - position));
  return position + length;
}
