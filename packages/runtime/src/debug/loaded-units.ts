/** The storage of the units that have been loaded, and running the adapter's fragments against it. */
import * as runtime from '../index';
import { knownInstance } from '../objects/instances';
import { RunError } from '../run-error';
import { memory } from '../storage';
import type { AgentCode, AgentObject, AgentScope, ByteRange, Evaluation } from './messages';

/** More of an item than anyone reads at a glance. */
const PREVIEW_BYTES = 1024;

export interface LoadedUnit {
  readonly statics: number;
  readonly slots: Int32Array;
  /** By the depth of a recursive call: the slots as its caller had them. */
  readonly hiddenSlots: ReadonlyMap<number, Int32Array>;
}

type Fragment = () => unknown;
type FragmentFactory = (library: typeof runtime, statics: number, slots: Int32Array) => Fragment;

export function hexOf(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('hex');
}

export function isInStorage({ address, size }: ByteRange): boolean {
  return address > 0 && size >= 0 && address + size <= memory.length;
}

export function bytesAt({ address, size }: ByteRange): Uint8Array {
  if (!isInStorage({ address, size })) throw new RunError('it lies outside all storage');
  return memory.subarray(address, address + size);
}

export function describeObject(handle: number): AgentObject | undefined {
  const instance = knownInstance(handle);
  if (!instance) return undefined;
  const { cobolClass, side, address } = instance;
  const parts = [...cobolClass.layoutOf(side).offsets].map(([{ className }, offset]) => ({
    className,
    address: address + offset,
  }));
  return { className: cobolClass.name, side, parts };
}

export class LoadedUnits {
  private readonly units = new Map<string, LoadedUnit & { readonly fragments: Map<string, Fragment> }>();
  private readonly prepared = new WeakMap<AgentCode, Fragment>();

  add(name: string, { statics, slots, hiddenSlots }: LoadedUnit): void {
    this.units.set(name, { statics, slots, hiddenSlots, fragments: new Map() });
  }

  addresses(scope: AgentScope): { statics: number; slots: number[] } {
    const { statics, slots } = this.unitOf(scope);
    return this.within(scope, () => ({ statics, slots: [...slots] }));
  }

  run(code: AgentCode): unknown {
    const fragment = this.prepared.get(code) ?? this.prepare(code);
    return code.hiddenAt === undefined && !code.instance ? fragment() : this.within(code, fragment);
  }

  evaluate(code: AgentCode): Evaluation {
    try {
      const result = this.run(code);
      if (typeof result === 'string') return { kind: 'number', value: result };
      if (result instanceof Uint8Array) return { kind: 'text', bytes: hexOf(result) };
      if (!Array.isArray(result)) return { kind: 'truth', value: Boolean(result) };
      const [address, size] = result as [number, number];
      return { kind: 'location', address, size, bytes: hexOf(bytesAt({ address, size }).subarray(0, PREVIEW_BYTES)) };
    } catch (error) {
      return { kind: 'error', message: (error as Error).message };
    }
  }

  /** Each fragment takes some storage for good, so the same text is never prepared twice. */
  private prepare(code: AgentCode): Fragment {
    const { statics, slots, fragments } = this.unitOf(code);
    const create = () => new Function('runtime', 'statics', 'slots', `"use strict";${code.code}`) as FragmentFactory;
    const fragment = fragments.get(code.code) ?? create()(runtime, statics, slots);
    fragments.set(code.code, fragment);
    this.prepared.set(code, fragment);
    return fragment;
  }

  private within<Result>(scope: AgentScope, action: () => Result): Result {
    const { slots, hiddenSlots } = this.unitOf(scope);
    const current = slots.slice();
    slots.set(hiddenSlots.get(scope.hiddenAt ?? 0) ?? current);
    if (scope.instance) slots[scope.instance.slot] = scope.instance.address;
    try {
      return action();
    } finally {
      slots.set(current);
    }
  }

  private unitOf({ unit }: AgentScope) {
    const loaded = this.units.get(unit);
    if (!loaded) throw new RunError(`${unit} has not been called yet`);
    return loaded;
  }
}
