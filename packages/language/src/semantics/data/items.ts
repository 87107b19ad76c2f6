/** New data items, and those that no entry describes: special registers, index-names and work items. */
import { type BinaryType, type DataType, numericSize, type NumericType } from '@cobol-studio/data-types';
import type { DataItem, DataSection, StorageArea } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import type { Draft } from '../draft';
import { POINTER_SIZE } from '../expressions/lengths';
import { integerLiteral } from '../expressions/literals';

export type DraftItem = Omit<Draft<DataItem>, 'area'> & { area: Draft<StorageArea> };

export const TEXT_TYPE: DataType = { kind: 'alphanumeric', alphabetic: false, justified: false };
export const INDEX_TYPE = nativeBinary(4, 9, true);
export const POINTER_TYPE = nativeBinary(POINTER_SIZE, 20, false);

export function nativeBinary(size: number, digits: number, signed: boolean): BinaryType {
  return { kind: 'binary', size, digits, scale: 0, signed, littleEndian: true, range: 'storage' };
}

export function newArea(lifetime: StorageArea['lifetime'], externalName?: string): Draft<StorageArea> {
  return { lifetime, size: 0, records: [], externalName };
}

/** A group of no size, until it is laid out. */
export function newItem(level: number, section: DataSection, area: Draft<StorageArea>): DraftItem {
  return {
    kind: 'data-item',
    level,
    section,
    area,
    children: [],
    conditionNames: [],
    renamingItems: [],
    offset: 0,
    size: 0,
    type: { kind: 'group' },
    usage: 'display',
    global: false,
    anyLength: false,
  };
}

/** An elementary item with an area to itself, which the caller adds to its program. */
export function standaloneItem(
  description: Pick<DataItem, 'type' | 'size' | 'usage'> & Partial<Pick<DataItem, 'name' | 'span' | 'section'>>,
  area = newArea('static'),
): DraftItem {
  const item = Object.assign(newItem(77, 'special-register', area), description);
  area.records.push(item);
  area.size = item.size;
  return item;
}

export function numericRegister(name: string, type: NumericType, area?: Draft<StorageArea>): DraftItem {
  const register = standaloneItem({ name, type, size: numericSize(type), usage: 'binary' }, area);
  register.value = integerLiteral(0);
  return register;
}

/** That of WORKING-STORAGE and of files. A method's lasts for one invocation. */
export function ownLifetime({ program: { definition } }: Context): StorageArea['lifetime'] {
  return !definition ? 'static' : definition.kind === 'method' ? 'local' : 'instance';
}

export function workLifetime(context: Context): StorageArea['lifetime'] {
  return context.program.isRecursive ? 'local' : 'static';
}

/** Holds a value between two actions of one statement. It has no name. */
export function workItem(
  context: Context,
  description: Pick<DataItem, 'type' | 'size' | 'usage' | 'holdsObjects'>,
): DataItem {
  const item = standaloneItem(description, newArea(workLifetime(context)));
  context.program.areas.push(item.area);
  return item;
}

/** An item of a feature that cannot run. Its name resolves, and nothing more is known of it. */
export function placeholderItem(context: Context, name: string, written?: syntax.Name): DraftItem {
  const item = standaloneItem({ name, span: written?.span, type: TEXT_TYPE, size: 1, usage: 'display' });
  context.doubtfulItems.add(item);
  return item;
}
