/**
 * In a release build, a number that nothing else overlaps lives in a typed array instead of its bytes, which saves
 * decoding and encoding it. Reading the item alone as text does not prevent that: its bytes are written just before.
 */
import { isDeepStrictEqual } from 'node:util';
import { type Exact, type FixedPointType, isFixedPoint, readFixedPoint } from '@cobol-studio/data-types';
import { type DataItem, enclosingTables, type StorageArea } from '@cobol-studio/language';
import type { Place, Value } from '../ir/values';
import { walkValue, walkValuesIn } from '../ir/walk';
import { valueImage } from '../lower/constant-moves';
import { defaultValue, initialByteOf } from '../lower/initial-values';
import { heldRange } from '../lower/operands/numbers';
import { isSafe, isWithin } from '../lower/operands/quantity';
import type { LoweredUnit } from '../lower/unit';

export type RegisterBank = 'integers' | 'naturals' | 'doubles';

export interface Register {
  readonly bank: RegisterBank;
  readonly index: number;
  readonly item: DataItem;
  readonly type: FixedPointType;
  /** It may hold a value beyond 2^53, which is then kept apart while the register holds NaN. */
  readonly isWide: boolean;
  readonly initialValue: Exact;
}

interface Use {
  readonly start: number;
  readonly end: number;
  /** The item, when it is used as a number or only read as text. */
  readonly item?: DataItem;
}

const INTEGERS = { minimum: -(2n ** 31n), maximum: 2n ** 31n - 1n };
const NATURALS = { minimum: 0n, maximum: 2n ** 32n - 1n };

/** In the order of the programs, and within each bank in the order of the indexes. */
export function promoteItems(unit: LoweredUnit): Map<DataItem, Register> {
  const uses = collectUses(unit);
  const registers = new Map<DataItem, Register>();
  const counts: Record<RegisterBank, number> = { integers: 0, naturals: 0, doubles: 0 };
  for (const area of unit.builder.programs.flatMap(program => program.areas)) {
    if (area.lifetime !== 'static') continue;
    for (const item of isolatedItems(uses.get(area) ?? [])) {
      if (initialByteOf(item, unit.builder.programs[0].options) !== undefined) continue;
      const { type } = item;
      const initialValue = isFixedPoint(type) ? initialValueOf(item, type) : undefined;
      if (!isFixedPoint(type) || initialValue === undefined) continue;
      const bank = bankFor(type);
      registers.set(item, { bank, index: counts[bank]++, item, type, isWide: !isSafe(heldRange(type)), initialValue });
    }
  }
  return registers;
}

function collectUses({ builder, paragraphs, routines }: LoweredUnit): Map<StorageArea, Use[]> {
  const uses = new Map<StorageArea, Use[]>();
  const note = (place: Place, isCompatible: boolean, escapes = false) => {
    const { area, offset, size, item, displacement } = place;
    // An unchecked subscript or length may run on to the end of its record, and a callee may reach all of it.
    const isBounded = size !== undefined && !displacement;
    const use = escapes ? { start: 0, end: area.size } : { start: offset, end: isBounded ? offset + size : area.size };
    const isInItem =
      item !== undefined &&
      enclosingTables(item).length === 0 &&
      use.start >= item.offset &&
      use.end <= item.offset + item.size;
    const list = uses.get(area) ?? [];
    uses.set(area, list);
    list.push(isCompatible && isBounded && isInItem ? { start: item.offset, end: item.offset + item.size, item } : use);
  };
  const visit = (value: Value) => {
    if (value.kind === 'address') note(value.place, value.access === 'read', value.access === 'escape');
    else if (value.kind === 'load' || value.kind === 'store') note(value.place, hasType(value.place, value.type));
    else if (value.kind === 'transfer') [value.from, value.to].forEach(place => note(place, true));
  };
  for (const routine of [...paragraphs, ...routines]) if (routine) walkValuesIn(routine.body, visit);
  for (const { value } of builder.declarations) if (value) walkValue(value, visit);
  return uses;
}

function hasType(place: Place, type: FixedPointType): boolean {
  return place.item?.type === type || isDeepStrictEqual(place.item?.type, type);
}

/** The items whose uses overlap no use of anything else. */
function isolatedItems(uses: Use[]): DataItem[] {
  const isolated: DataItem[] = [];
  uses.sort((one, other) => one.start - other.start);
  for (let first = 0; first < uses.length;) {
    let { item, end } = uses[first];
    for (first++; first < uses.length && uses[first].start < end; first++) {
      if (uses[first].item !== item) item = undefined;
      end = Math.max(end, uses[first].end);
    }
    if (item) isolated.push(item);
  }
  return isolated;
}

/** Absent where the first bytes come from some other description, and so may not be a number at all. */
function initialValueOf(item: DataItem, type: FixedPointType): Exact | undefined {
  for (let outer: DataItem | undefined = item; outer; outer = outer.parent) {
    const isLaterRecord = !outer.parent && item.area.records[0] !== outer;
    if (outer.redefines || outer.level === 66 || isLaterRecord || (outer !== item && outer.value)) return undefined;
  }
  const value = item.value ?? defaultValue(item);
  const isNumber = value.kind === 'number' || (value.kind === 'figurative' && ['zero', 'null'].includes(value.name));
  return isNumber ? readFixedPoint(valueImage(value, type, item.size).head, 0, type) : undefined;
}

/** A signed decimal item needs a double, for its negative zero. */
function bankFor(type: FixedPointType): RegisterBank {
  if (type.kind !== 'binary' && type.signed) return 'doubles';
  return isWithin(heldRange(type), INTEGERS)
    ? 'integers'
    : isWithin(heldRange(type), NATURALS)
      ? 'naturals'
      : 'doubles';
}
