/** Data items with their layout, and the storage that they lie in. */
import type { DataType } from '@cobol-studio/data-types';
import type { Span } from '../source/span';
import type { Literal } from './expressions';
import type { ObjectType } from './objects';
import type { Printing } from './printing';

export type DataSection =
  'file' | 'working-storage' | 'local-storage' | 'linkage' | 'report' | 'screen' | 'special-register';

/** One run of bytes. A record has its own; records that redefine it, or belong to the same file, share it. */
export interface StorageArea {
  /**
   * - `static`: lives as long as the program.
   * - `local`: made anew for each call.
   * - `instance`: each object, or each factory, has its own.
   * - `external`: shared by name across the run.
   * - `pointed`: LINKAGE and BASED items, which have no address until they are given one.
   */
  readonly lifetime: 'static' | 'local' | 'instance' | 'external' | 'pointed';
  readonly size: number;
  /** The level 01 and 77 items that lie here. The first gives the area its initial contents. */
  readonly records: readonly DataItem[];
  readonly externalName?: string;
  /** BASED ON: the pointer that says where a `pointed` area is. */
  readonly basedOn?: DataItem;
  /** In the CONSTANT SECTION. */
  readonly isConstant?: boolean;
}

/** Indexes, pointers and object references have a binary type; this tells them from numbers. An index holds an occurrence number. */
export type Usage =
  'display' | 'national' | 'bit' | 'packed' | 'binary' | 'float' | 'index' | 'pointer' | 'program-pointer' | 'object';

export interface DataItem {
  readonly kind: 'data-item';
  /** Upper case. Absent for FILLER. */
  readonly name?: string;
  /** The name in its entry, or the level number of a FILLER. Absent for special registers. */
  readonly span?: Span;
  /** Index-names and special registers have level 77. */
  readonly level: number;
  readonly section: DataSection;
  readonly parent?: DataItem;
  /** Subordinate items, without levels 66 and 88. */
  readonly children: readonly DataItem[];
  readonly conditionNames: readonly ConditionName[];
  readonly area: StorageArea;
  /** From the start of the area, for the first element of every table around it. */
  readonly offset: number;
  /** The bytes of one occurrence, with slack bytes, and with any variable table in it at its largest. */
  readonly size: number;
  /** USAGE BIT. `offset` is within its first byte, and the elements of a table follow one another without a gap. */
  readonly bits?: { readonly offset: number; readonly length: number };
  readonly type: DataType;
  readonly usage: Usage;
  /** As written. */
  readonly picture?: string;
  /** The type that its TYPE clause names. */
  readonly declaredType?: { readonly name: string; readonly isStrong: boolean };
  /** Its entry lies in a type, or under the item of a SAME AS, so other items have the same `span`. */
  readonly sharesEntry?: boolean;
  readonly objectType?: ObjectType;
  /** It is an object reference, or a group with one somewhere in it. */
  readonly holdsObjects?: boolean;
  readonly occurs?: Occurs;
  /** The first table with DEPENDING ON somewhere below this group, which makes its length vary. */
  readonly variableTable?: DataItem;
  /** The tables with DEPENDING ON before it in its record. `offset` holds when all are at their largest. */
  readonly followsTables?: readonly DataItem[];
  readonly redefines?: DataItem;
  /** For a record: the level 66 items that rename parts of it. Their `parent` is the record. */
  readonly renamingItems: readonly DataItem[];
  /** For an index-name: its table. */
  readonly indexOf?: DataItem;
  readonly value?: Literal;
  readonly printing?: Printing;
  readonly global: boolean;
  /** A parameter that is as long as its argument. */
  readonly anyLength: boolean;
}

export interface Occurs {
  readonly minimum: number;
  readonly maximum: number;
  readonly dependingOn?: DataItem;
  readonly keys: readonly SortKey[];
  readonly indexes: readonly DataItem[];
}

export interface SortKey {
  readonly item: DataItem;
  readonly descending: boolean;
}

export interface ConditionName {
  readonly kind: 'condition-name';
  readonly name: string;
  readonly span: Span;
  readonly variable: DataItem;
  readonly values: readonly ValueRange[];
  readonly falseValue?: Literal;
}

export interface ValueRange {
  readonly from: Literal;
  readonly through?: Literal;
}

/** The tables that an item lies in, outermost first and itself included: one for each subscript that it needs. */
export function enclosingTables(item: DataItem): DataItem[] {
  const outer = item.parent ? enclosingTables(item.parent) : [];
  return item.occurs ? [...outer, item] : outer;
}

/** The bytes of all its occurrences. */
export function extentOf({ size, bits, occurs }: DataItem): number {
  const count = occurs?.maximum ?? 1;
  return bits ? Math.ceil((bits.offset + bits.length * count) / 8) : size * count;
}

/** All the tables that make a group's length vary. */
export function variableTablesIn({ variableTable, children }: DataItem): DataItem[] {
  if (!variableTable) return [];
  const tables = children.flatMap(child =>
    child.redefines ? [] : child.occurs?.dependingOn ? child : variableTablesIn(child),
  );
  return tables.length > 0 ? tables : [variableTable];
}

/** The item and all that lies in it, in the order of their entries. */
export function allItems(item: DataItem): DataItem[] {
  return [item, ...item.children.flatMap(allItems)];
}

/** The item whose bytes this one redefines, or else itself. */
export function firstDefinition(item: DataItem): DataItem {
  return item.redefines ? firstDefinition(item.redefines) : item;
}
