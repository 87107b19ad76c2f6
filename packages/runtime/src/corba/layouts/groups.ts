/** Structures, unions and arrays, whose parts follow one another with no gaps. */
import { toLabel, type UnionType, type UnionValue, type Value } from '@cobol-studio/orb';
import { memory, type ReferenceLayout } from '../../extensions/host';
import type { Layout } from './layout';
import { PLAIN_LAYOUTS } from './numbers';

function shifted(references: ReferenceLayout, distance: number): ReferenceLayout {
  return references.map(entry =>
    typeof entry === 'number' ? entry + distance : { ...entry, cells: shifted(entry.cells, distance) },
  );
}

export function structure(parts: readonly Layout[]): Layout & { readonly offsets: readonly number[] } {
  let size = 0;
  const offsets = parts.map(part => (size += part.size) - part.size);
  return {
    size,
    offsets,
    references: parts.flatMap((part, at) => shifted(part.references, offsets[at])),
    read: address => parts.map((part, at) => part.read(address + offsets[at])),
    write: (address, value) => parts.forEach((part, at) => part.write(address + offsets[at], (value as Value[])[at])),
    initialize: address => parts.forEach((part, at) => part.initialize?.(address + offsets[at])),
    free: address => parts.forEach((part, at) => part.free?.(address + offsets[at])),
  };
}

/** The discriminator, and then every member, each in storage of its own. */
export function union({ cases }: UnionType, discriminator: Layout, members: ReadonlyMap<string, Layout>): Layout {
  const parts = [discriminator, ...members.values()];
  const whole = structure(parts);
  const names = [...members.keys()];
  const selected = (value: Value) => {
    const chosen =
      cases.find(({ label }) => label === toLabel(value)) ?? cases.find(({ label }) => label === undefined);
    return chosen && names.indexOf(chosen.name) + 1;
  };
  return {
    ...whole,
    read(address): UnionValue {
      const value = discriminator.read(address);
      const at = selected(value);
      return { discriminator: value, value: at ? parts[at].read(address + whole.offsets[at]) : null };
    },
    write(address, given) {
      const { discriminator: label, value } = given as UnionValue;
      const at = selected(label);
      discriminator.write(address, label);
      if (at) parts[at].write(address + whole.offsets[at], value);
    },
  };
}

export function array(element: Layout, count: number): Layout {
  const { size: stride, references } = element;
  const isOctets = element === PLAIN_LAYOUTS.octet;
  const forEach = (address: number, visit: (cell: number, index: number) => void) => {
    for (let index = 0; index < count; index++) visit(address + index * stride, index);
  };
  return {
    size: stride * count,
    references: references.length > 0 ? [{ count, stride, cells: references }] : [],
    read: address =>
      isOctets
        ? memory.slice(address, address + count)
        : Array.from({ length: count }, (_, index) => element.read(address + index * stride)),
    write(address, value) {
      if (isOctets) memory.set(value as Uint8Array, address);
      else forEach(address, (cell, index) => element.write(cell, (value as Value[])[index]));
    },
    initialize: address => element.initialize && forEach(address, cell => element.initialize?.(cell)),
    free: address => element.free && forEach(address, cell => element.free?.(cell)),
  };
}
