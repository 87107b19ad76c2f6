/** What passes between a caller and its callee. The callee takes it over before anything else can run. */
import { Decimal, type NumericType } from '@cobol-studio/data-types';

export const MAX_ARGUMENTS = 256;

const addresses = new Int32Array(MAX_ARGUMENTS);
const sizes = new Int32Array(MAX_ARGUMENTS);
const types: (NumericType | undefined)[] = [];
const numbers: (Decimal | undefined)[] = [];
let count = 0;
let result: Decimal | Uint8Array | undefined;

export function beginArguments(total: number): void {
  count = total;
  result = undefined;
  if (numbers.length > 0) numbers.length = 0;
}

/** `type` is that of a numeric item, for the built-in routines. */
export function passArgument(position: number, address: number, size: number, type?: NumericType): void {
  types[position] = type;
  addresses[position] = address;
  sizes[position] = size;
}

/** Goes with the bytes of a numeric argument, for a callee that describes it differently or not at all. */
export function passNumber(position: number, value: Decimal): void {
  numbers[position] = value;
}

export function argumentCount(): number {
  return count;
}

/** The null address for an argument that is omitted. */
export function argumentAddress(position: number): number {
  return position < count ? addresses[position] : 0;
}

export function argumentSize(position: number): number {
  return position < count ? sizes[position] : 0;
}

export function argumentType(position: number): NumericType | undefined {
  return position < count ? types[position] : undefined;
}

export function argumentNumber(position: number): Decimal | undefined {
  return numbers[position];
}

/** The value of the callee's RETURNING item. */
export function setResult(value: Decimal | Uint8Array | undefined): void {
  result = value;
}

/** A program without RETURNING gives its RETURN-CODE instead. */
export function numericResult(returnCode: number): Decimal {
  return result instanceof Decimal ? result : Decimal.of(returnCode);
}

export function textResult(): Uint8Array {
  return result instanceof Uint8Array ? result : new Uint8Array(0);
}

/** For each unfinished call, the sizes of its arguments and then their count. A program may ask at any time. */
const received = [0];
let receivedTop = 0;

export function keepArguments(): void {
  for (let position = 0; position < count; position++) received[++receivedTop] = sizes[position];
  received[++receivedTop] = count;
}

export function dropArguments(): void {
  receivedTop -= receivedCount() + 1;
}

export function receivedCount(): number {
  return received[receivedTop];
}

export function receivedSize(position: number): number {
  return position >= 0 && position < receivedCount() ? received[receivedTop - receivedCount() + position] : 0;
}
