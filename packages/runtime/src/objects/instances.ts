/**
 * Objects and their storage. An object reference holds a number that is never given to a second object, so one that
 * has been copied as bytes and has outlived its object is an error, and never some other object.
 */
import { attachedDebugger } from '../debug/probe';
import { fail } from '../run-error';
import { allocateBlock, freeBlock } from '../storage';
import { type CobolClass, type Part, requireClass, type Side } from './cobol-class';

export interface Instance {
  readonly handle: number;
  readonly cobolClass: CobolClass;
  readonly side: Side;
  readonly address: number;
  /** The data items, results and exceptions that hold it. */
  holders: number;
  state: 'alive' | 'finalized' | 'gone';
}

const instances = new Map<number, Instance>();
const factories = new Map<CobolClass, Instance>();
let lastHandle = 0;
let entering: { handle: number; address: number; part?: Part } = { handle: 0, address: 0 };

/** Says whose data the method or the initialisation that comes next works on. */
export function enterPart(instance: Instance, part: Part, offset: number): void {
  entering = { handle: instance.handle, address: instance.address + offset, part };
}

export function selfHandle(): number {
  return entering.handle;
}

/** A method that was compiled apart from its class says what size it expects. */
export function selfAddress(size?: number): number {
  if (size !== undefined && size !== entering.part?.size) {
    fail(`the data of ${entering.part?.className} has changed since one of its methods was compiled. Build both again`);
  }
  return entering.address;
}

export function createInstance(cobolClass: CobolClass, side: Side): Instance {
  const { size, offsets } = cobolClass.layoutOf(side);
  const address = allocateBlock(size);
  if (size > 0 && address === 0) fail(`there is no storage left for another object of ${cobolClass.name}`);
  const instance: Instance = { handle: ++lastHandle, cobolClass, side, address, holders: 0, state: 'alive' };
  instances.set(instance.handle, instance);
  for (const [part, offset] of offsets) {
    enterPart(instance, part, offset);
    part.initialize?.();
  }
  return instance;
}

export function removeInstance(instance: Instance): void {
  const debugging = attachedDebugger();
  instance.state = 'gone';
  debugging?.recordOwnWrite(instance.address, instance.cobolClass.layoutOf(instance.side).size);
  freeBlock(instance.address);
  // A debugger that steps back shows the object again.
  if (!debugging) instances.delete(instance.handle);
}

/** It is made when it is first needed, and lasts to the end of the run. */
export function factoryOf(cobolClass: CobolClass): Instance {
  let factory = factories.get(cobolClass);
  if (!factory) {
    factory = createInstance(cobolClass, 'factory');
    factory.holders++;
    factories.set(cobolClass, factory);
  }
  return factory;
}

export function factoryHandle(className: string): number {
  return factoryOf(requireClass(className)).handle;
}

/** Under a debugger, also an object that is gone. */
export function knownInstance(handle: number): Instance | undefined {
  return instances.get(handle);
}

export function findInstance(handle: number): Instance | undefined {
  const instance = instances.get(handle);
  return instance?.state === 'gone' ? undefined : instance;
}

export function requireInstance(handle: number): Instance {
  return findInstance(handle) ?? fail('this object reference has been overwritten, or has outlived its object');
}

export function describeInstance({ cobolClass, side }: Instance): string {
  return `${side === 'factory' ? 'the factory' : 'an object'} of ${cobolClass.name}`;
}

/** AS. Gives the handle back. */
export function viewObject(handle: number, side: Side, className: string, only: boolean): number {
  if (handle === 0) return handle;
  const instance = requireInstance(handle);
  const { cobolClass } = instance;
  if (instance.side === side && (only ? cobolClass.name === className : cobolClass.inherits(className))) return handle;
  const wanted = `${side === 'factory' ? 'FACTORY OF ' : ''}${className}${only ? ' ONLY' : ''}`;
  return fail(`${describeInstance(instance)} cannot be used AS ${wanted}`);
}

export function classNameOf(handle: number): string {
  return requireInstance(handle).cobolClass.name;
}
