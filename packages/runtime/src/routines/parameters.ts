/** The arguments of a built-in routine, as text and as numbers. */
import { Decimal, isFixedPoint, readFixedPoint, readFloat, writeFixedPoint } from '@cobol-studio/data-types';
import { argumentAddress, argumentNumber, argumentSize, argumentType } from '../control/arguments';
import { runningProgram } from '../control/program';
import { fail } from '../run-error';
import { memory } from '../storage';
import { decodeName, encodeText, type TextEncoding } from '../text/encoding';
import { moveText } from '../text/move';

/** Each gives the caller's RETURN-CODE. */
export type Routines = Readonly<Record<string, () => number>>;

export function isPassed(position: number): boolean {
  return argumentAddress(position) !== 0;
}

/** A view of the caller's storage, which must be at least `needed` bytes long. */
export function bytesAt(position: number, needed = 0): Uint8Array {
  if (!isPassed(position)) fail(`argument ${position + 1} of this CALL is missing`);
  const [address, size] = [argumentAddress(position), argumentSize(position)];
  if (size < needed) fail(`argument ${position + 1} of this CALL needs ${needed} bytes, but has ${size}`);
  return memory.subarray(address, address + size);
}

/** For an area whose length is given by another argument, since it is often named by its first element. */
export function areaAt(position: number, length: number): Uint8Array {
  const { byteOffset } = bytesAt(position);
  return memory.subarray(byteOffset, byteOffset + Math.max(length, 0));
}

export function viewAt(position: number, needed: number): DataView {
  return new DataView(memory.buffer, bytesAt(position, needed).byteOffset, needed);
}

function callerEncoding(): TextEncoding {
  return runningProgram()?.description.encoding ?? 'utf-8';
}

export function textAt(position: number): string {
  const bytes = bytesAt(position);
  return decodeName(bytes, 0, bytes.length, callerEncoding());
}

/** False when the text had to be cut. */
export function storeText(target: Uint8Array, text: string): boolean {
  const bytes = encodeText(text, callerEncoding());
  moveText(bytes, 0, bytes.length, target, 0, target.length);
  return bytes.length <= target.length;
}

export function numberAt(position: number): number {
  const bytes = bytesAt(position);
  const type = argumentType(position);
  const passed = argumentNumber(position);
  if (passed) return passed.toNumber();
  if (type?.kind === 'float') return readFloat(bytes, 0, type);
  if (type && isFixedPoint(type)) return Decimal.of(readFixedPoint(bytes, 0, type), type.scale).toNumber();
  return Decimal.parse(textAt(position))?.toNumber() ?? fail(`argument ${position + 1} of this CALL is not a number`);
}

/** A flag or a mode: a number, or one byte of any description. */
export function codeAt(position: number): number {
  return argumentType(position) || argumentNumber(position) ? numberAt(position) : bytesAt(position, 1)[0];
}

export function storeInteger(position: number, value: number): void {
  const bytes = bytesAt(position);
  const type = argumentType(position);
  if (!type || !isFixedPoint(type)) fail(`argument ${position + 1} of this CALL must be a fixed-point numeric item`);
  writeFixedPoint(bytes, 0, type, Decimal.of(value).atScale(type.scale));
}
