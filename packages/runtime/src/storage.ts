/**
 * All data of a run lies in one array, so an address is an index, and a pointer or a parameter is a plain integer.
 * Lasting storage is taken from the low end, and what lives only for a call from the high end.
 */
import { fail } from './run-error';

const MEBIBYTE = 2 ** 20;
const DEFAULT_MEBIBYTES = 1024;
/** Addresses must stay below 2^31. */
const MAX_MEBIBYTES = 2047;
/** Nothing lies this close to the null address. */
const FIRST_ADDRESS = 4096;

function storageSize(): number {
  const wanted = Number(process.env.COBSTUDIO_STORAGE_MB);
  return (wanted >= 1 ? Math.min(Math.floor(wanted), MAX_MEBIBYTES) : DEFAULT_MEBIBYTES) * MEBIBYTE;
}

/** The system supplies pages only as they are touched. */
export const memory = new Uint8Array(storageSize());
export const memoryView = new DataView(memory.buffer);

let lastingEnd = FIRST_ADDRESS;
let stackStart = memory.length;
/** 0 for a block that has been freed. Deleting a key that is soon added again makes a large map slow. */
const blockSizes = new Map<number, number>();
const freeBlocks = new Map<number, number[]>();
const externalAreas = new Map<string, { address: number; size: number }>();

function aligned(size: number): number {
  return Math.ceil(size / 8) * 8;
}

function requireRoom(size: number): void {
  if (size <= stackStart - lastingEnd) return;
  fail(`all ${memory.length / MEBIBYTE} MiB of storage are in use. COBSTUDIO_STORAGE_MB sets the size`);
}

export function allocateStatic(size: number): number {
  requireRoom(aligned(size));
  const address = lastingEnd;
  lastingEnd += aligned(size);
  return address;
}

export function stackMark(): number {
  return stackStart;
}

export function allocateOnStack(size: number): number {
  requireRoom(aligned(size));
  stackStart -= aligned(size);
  return stackStart;
}

export function releaseStack(mark: number): void {
  stackStart = mark;
}

/** ALLOCATE: zeroed storage, or the null address. Sizes are rounded up so that freed blocks find new users. */
export function allocateBlock(wanted: number): number {
  if (wanted <= 0) return 0;
  const step = Math.max(8, 2 ** (Math.floor(Math.log2(wanted)) - 3));
  const size = Math.ceil(wanted / step) * step;
  const reused = freeBlocks.get(size)?.pop();
  if (reused === undefined && size > stackStart - lastingEnd) return 0;
  const address = reused ?? allocateStatic(size);
  if (reused !== undefined) memory.fill(0, address, address + size);
  blockSizes.set(address, size);
  return address;
}

/** FREE. Gives the pointer's new value: null, unless ALLOCATE did not supply the address. */
export function freeBlock(address: number): number {
  const size = blockSizes.get(address);
  if (!size) return address;
  blockSizes.set(address, 0);
  const sameSize = freeBlocks.get(size) ?? [];
  sameSize.push(address);
  freeBlocks.set(size, sameSize);
  return 0;
}

export function hasExternalArea(name: string): boolean {
  return externalAreas.has(name);
}

export function externalArea(name: string, size: number): number {
  const area = externalAreas.get(name) ?? { address: allocateStatic(size), size };
  if (size > area.size) fail(`EXTERNAL item ${name} has ${size} bytes here, but ${area.size} in an earlier program`);
  externalAreas.set(name, area);
  return area.address;
}

export function failWithoutAddress(name: string): never {
  return fail(`${name} has no storage: it was not passed by the caller, allocated, or given an address`);
}
