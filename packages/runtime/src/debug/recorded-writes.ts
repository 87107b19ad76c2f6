/** The runtime's functions that write where the compiler cannot say, each announcing its bytes first. */
import { argumentAddress, argumentCount, argumentSize } from '../control/arguments';
import type { Callable, Program } from '../control/program';
import * as units from '../control/units';
import * as storage from '../storage';
import * as move from '../text/move';
import * as strings from '../text/string';
import { agent } from './running-agent';

const { memory } = storage;
const blockSizes = new Map<number, number>();

export function copyBytes(source: Uint8Array, from: number, target: Uint8Array, to: number, length: number): void {
  if (target === memory) agent.recordOwnWrite(to, length);
  move.copyBytes(source, from, target, to, length);
}

export function replicate(target: Uint8Array, to: number, unit: number, length: number): void {
  if (target === memory) agent.recordOwnWrite(to + unit, length - unit);
  move.replicate(target, to, unit, length);
}

export function appendText(
  source: Uint8Array,
  from: number,
  length: number,
  target: Uint8Array,
  to: number,
  targetLength: number,
  position: number,
): number {
  if (target === memory) agent.recordOwnWrite(to + position, Math.min(length, targetLength - position));
  return strings.appendText(source, from, length, target, to, targetLength, position);
}

export function allocateBlock(size: number): number {
  const address = storage.allocateBlock(size);
  blockSizes.set(address, size);
  return address;
}

/** The block is cleared when it is next allocated, so this is the last chance to keep its contents. */
export function freeBlock(address: number): number {
  agent.recordOwnWrite(address, blockSizes.get(address) ?? 0);
  blockSizes.delete(address);
  return storage.freeBlock(address);
}

/** A built-in routine may write to any of its arguments. */
function recorded(callable: Callable): Callable {
  if (callable.program) return callable;
  return {
    call() {
      for (let position = 0; position < argumentCount(); position++)
        agent.recordOwnWrite(argumentAddress(position), argumentSize(position));
      return callable.call();
    },
  };
}

export function requireProgram(name: string, caller?: Program): Callable {
  return recorded(units.requireProgram(name, caller));
}

export function findProgram(name: string, caller?: Program): Callable | undefined {
  const callable = units.findProgram(name, caller);
  return callable && recorded(callable);
}

export function pointedProgram(pointer: number): Callable | undefined {
  const callable = units.pointedProgram(pointer);
  return callable && recorded(callable);
}
