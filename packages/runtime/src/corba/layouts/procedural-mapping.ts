/** The types that the procedural mapping holds behind pointers, and the blocks that those lead to. */
import { type Ior, raise, type Value } from '@cobol-studio/orb';
import { allocateBlock, attachedDebugger, fail, freeBlock, memory, memoryView } from '../../extensions/host';
import { Remote } from '../orb';
import { array } from './groups';
import { type Layout, POINTER_SIZE } from './layout';
import { lazily, Mapping, type Place } from './mapping';
import { bytesOfText } from './text';

/** What a pointer that the ORB gave out leads to. */
export interface Block {
  /** Of a string, an any or a TypeCode. */
  readonly value?: Value;
  readonly remote?: Remote;
  /** Of a sequence's buffer, or an exception's members. */
  readonly contents?: { readonly element: Layout; readonly count: number };
}

const blocks = new Map<number, Block>();

export function allocate(block: Block, size = 1): number {
  const address = allocateBlock(Math.max(size, 1)) || raise('NO_MEMORY', `there is no room for ${size} bytes`);
  blocks.set(address, block);
  return address;
}

export function allocateElements(element: Layout, count: number): number {
  const all = array(element, count);
  const address = allocate({ contents: { element, count } }, all.size);
  all.initialize?.(address);
  return address;
}

export function pointerAt(address: number): number {
  return memoryView.getUint32(address, true);
}

export function setPointer(address: number, pointer: number): void {
  attachedDebugger()?.recordOwnWrite(address, POINTER_SIZE);
  memoryView.setBigUint64(address, BigInt(pointer), true);
}

/** Nothing for NULL. */
export function blockAt(address: number): Block | undefined {
  const pointer = pointerAt(address);
  if (pointer === 0) return undefined;
  return blocks.get(pointer) ?? fail('this pointer has been freed, or was not given out by a CORBA routine');
}

/** Frees what the pointer at this address leads to, and all that is inside that. */
export function freeAt(address: number): void {
  const pointer = pointerAt(address);
  const block = blocks.get(pointer);
  if (!block) return;
  blocks.delete(pointer);
  if (block.contents) array(block.contents.element, block.contents.count).free?.(pointer);
  block.remote?.release();
  freeBlock(pointer);
  setPointer(address, 0);
}

/** Its bytes are there too, ending in NULs, for a program that looks at them. */
export function allocateText(text: string, bytes: Uint8Array): number {
  const address = allocate({ value: text }, bytes.length + 4);
  memory.set(bytes, address);
  return address;
}

function behindPointer(read: (block: Block | undefined) => Value, make: (value: Value) => number): Layout {
  return {
    size: POINTER_SIZE,
    references: [],
    read: address => read(blockAt(address)),
    write: (address, value) => setPointer(address, make(value)),
    free: freeAt,
  };
}

export const SEQUENCE = { maximum: 0, length: 4, buffer: 8, size: 16 };

function sequence(element: () => Layout, bound: number): Layout {
  return {
    size: SEQUENCE.size,
    references: [],
    read(address) {
      const length = memoryView.getUint32(address + SEQUENCE.length, true);
      const { contents } = (length > 0 && blockAt(address + SEQUENCE.buffer)) || {};
      if (length > (contents?.count ?? 0))
        raise('BAD_PARAM', `SEQ-LENGTH is ${length}, which is more than the buffer has`);
      if (contents && contents.element.size !== element().size) raise('BAD_PARAM', 'SEQ-BUFFER is for another type');
      return array(element(), length).read(pointerAt(address + SEQUENCE.buffer));
    },
    write(address, value) {
      const { length } = value as Value[];
      const buffer = allocateElements(element(), bound || length);
      array(element(), length).write(buffer, value);
      memoryView.setUint32(address + SEQUENCE.maximum, bound || length, true);
      memoryView.setUint32(address + SEQUENCE.length, length, true);
      setPointer(address + SEQUENCE.buffer, buffer);
    },
    free: address => freeAt(address + SEQUENCE.buffer),
  };
}

export const objectPointer = behindPointer(
  block => (block ? (block.remote?.ior ?? raise('BAD_PARAM', 'this pointer leads to no object')) : null),
  value => (value ? allocate({ remote: new Remote(value as Ior) }) : 0),
);

export function textPointer({ encodings }: Pick<Place, 'encodings'>, isWide: boolean): Layout {
  return behindPointer(
    block => block?.value ?? '',
    value => allocateText(value as string, bytesOfText(value as string, encodings, isWide)),
  );
}

export const proceduralMapping = new Mapping((type, place) => {
  switch (type.kind) {
    case 'string':
    case 'wstring':
      return type.bound > 0 ? undefined : textPointer(place, type.kind === 'wstring');
    case 'sequence':
      return sequence(
        lazily(() => place.layoutOf(type.element)),
        type.bound,
      );
    case 'object':
      return objectPointer;
    case 'any':
    case 'TypeCode':
      return behindPointer(
        block => block?.value ?? raise('BAD_PARAM', `an ${type.kind} is NULL`),
        value => allocate({ value }),
      );
    default:
      return undefined;
  }
});
