/** Where a reference lies and how long it is: subscripts, reference modification and DEPENDING ON. */
import { type DataType, isFixedPoint } from '@cobol-studio/data-types';
import {
  type DataItem,
  enclosingTables,
  type National,
  nationalOfType,
  positionSize,
  type Reference,
  type Slice,
  variableTablesIn,
} from '@cobol-studio/language';
import { binary, call, constantNumber, minus, type Place, plus, times, toValue, type Value } from '../../ir/values';
import type { Builder } from '../builder';

/** A data item, or a part of one, with its subscripts worked out. */
export interface Field {
  readonly place: Place;
  readonly length: Value;
  readonly type: DataType;
  /** USAGE BIT: which bits of the bytes are its own. */
  readonly bits?: { readonly first: Value; readonly count: Value };
}

export const ALPHANUMERIC: DataType = { kind: 'alphanumeric', alphabetic: false, justified: false };
const BOOLEAN: DataType = { kind: 'boolean', justified: false };
export const GROUP: DataType = { kind: 'group' };

export function referenceTo(item: DataItem): Reference {
  return { kind: 'reference', item, subscripts: [] };
}

export function nameOf(item: DataItem): string {
  return item.name ?? 'FILLER';
}

/** An item at its largest. Where there are fewer subscripts than tables, the first element is meant. */
export function elementField(item: DataItem, subscripts: readonly Value[] = [], base = baseOf(item)): Field {
  const largest: Place = { area: item.area, offset: item.offset, size: item.size, item, ...(base && { base }) };
  const place = slide(largest, item.followsTables);
  const tables = enclosingTables(item);
  return subscripts.reduce(
    (field, subscript, level) => laterElement(field, tables[level], minus(subscript, 1)),
    fieldAt(place, item),
  );
}

function baseOf({ area }: DataItem): Value | undefined {
  return area.basedOn && storedInteger(elementField(area.basedOn));
}

function storedInteger({ place, type }: Field): Value {
  if (!isFixedPoint(type)) throw new Error('A pointer or a counter must be a whole number');
  return { kind: 'load', place, type };
}

/** Back by the elements that some earlier tables do not have at present. */
function slide(place: Place, tables: readonly DataItem[] = []): Place {
  return tables.reduce((moved, { occurs, size }) => {
    const counter = occurs?.dependingOn;
    if (!counter) return moved;
    const count = storedInteger(elementField(counter, [], counter.area === place.area ? place.base : undefined));
    return displace(moved, times(minus(count, occurs.maximum), size));
  }, place);
}

function fieldAt(place: Place, { size, type, bits }: DataItem): Field {
  const field = { place, length: toValue(size), type };
  return bits ? { ...field, bits: { first: toValue(bits.offset), count: toValue(bits.length) } } : field;
}

/** The same item, some elements of a table further on. */
export function laterElement(field: Field, table: DataItem, count: Value): Field {
  if (table.bits) return laterBits(field, times(count, table.bits.length), toValue(table.bits.length));
  return { ...field, place: displace(field.place, times(count, table.size)) };
}

/** Both values are used more than once. */
function laterBits({ place, type, bits }: Field, distance: Value, count: Value): Field {
  const start = plus(bits?.first ?? 0, distance);
  const known = constantNumber(start);
  const first = known === undefined ? binary(start, '&', 7) : toValue(known & 7);
  const length = wholeBytes(plus(plus(first, count), 7));
  const moved = { ...displace(place, wholeBytes(start)), size: constantNumber(length) };
  return { place: moved, length, type, bits: { first, count } };
}

function wholeBytes(bits: Value): Value {
  const known = constantNumber(bits);
  return known === undefined ? binary(bits, '>>', 3) : toValue(known >> 3);
}

/** A place further on by a distance that may be known only at run time. */
export function displace(place: Place, distance: Value): Place {
  const known = constantNumber(distance);
  if (known !== undefined) return { ...place, offset: place.offset + known };
  return { ...place, displacement: plus(place.displacement ?? 0, distance) };
}

/** An item below a group whose place is known, in the first element of any table between them. */
export function fieldWithin(group: Field, groupItem: DataItem, item: DataItem): Field {
  const place = { ...group.place, offset: group.place.offset + item.offset - groupItem.offset, size: item.size, item };
  return fieldAt(slide(place, item.followsTables?.slice(groupItem.followsTables?.length)), item);
}

/** A receiving group that holds its own DEPENDING ON item counts as being at its largest. */
export function locateField(code: Builder, reference: Reference, role: 'sending' | 'receiving' = 'sending'): Field {
  const { item, slice } = reference;
  code.unit.details?.note(code.site, reference);
  const tables = enclosingTables(item);
  const subscripts = reference.subscripts.map((subscript, level) =>
    checkedSubscript(code, tables[level], code.integer(subscript)),
  );
  const base = reference.pointer ? code.integer(reference.pointer) : baseOf(item);
  const element = elementField(
    item,
    item.bits ? subscripts.map(each => code.pin(each)) : subscripts,
    base && code.pin(base),
  );
  const { place } = element;
  if (item.bits) return locateBits(code, element, slice, item);
  const length = currentLength(code, reference, role);
  if (!slice) return pinField(code, { place, length, type: item.type });

  const national = nationalOfType(item.type);
  const part = sliceOf(
    code,
    slice,
    { length, limit: item.anyLength ? length : toValue(item.size), national },
    nameOf(item),
  );
  const size = constantNumber(part.length);
  const slicePlace = { ...displace(place, part.distance), size };
  let type: DataType = national ? { kind: 'national', encoding: national, justified: false } : ALPHANUMERIC;
  if (item.type.kind === 'boolean') type = BOOLEAN;
  return pinField(code, { place: slicePlace, length: part.length, type });
}

function locateBits(code: Builder, whole: Field, slice: Slice | undefined, item: DataItem): Field {
  const length = toValue(item.bits?.length);
  const part = slice && sliceOf(code, slice, { length, limit: length, national: false }, nameOf(item));
  const field = part ? laterBits({ ...whole, type: BOOLEAN }, part.distance, part.length) : whole;
  return { ...pinField(code, field), bits: field.bits };
}

function pinField(code: Builder, { place, length, type }: Field): Field {
  const displacement = place.displacement && code.pin(place.displacement);
  return { place: displacement ? { ...place, displacement } : place, length: code.pin(length), type };
}

/** Both lengths are in bytes: `length` is the present one, and `limit` the most that a slice may reach. */
interface Sliced {
  readonly length: Value;
  readonly limit: Value;
  readonly national: National;
}

/** In bytes: how far in the slice begins, and its length. */
export function sliceOf(code: Builder, slice: Slice, whole: Sliced, name: string): { distance: Value; length: Value } {
  const unit = positionSize(whole.national);
  const start = code.pin(code.integer(slice.start));
  const length = code.pin(
    slice.length ? code.integer(slice.length) : minus(inCharacters(whole.length, unit), minus(start, 1)),
  );
  const isKnown = [start, length, whole.limit].every(value => value.kind === 'constant');
  if (code.program.options.checkBounds && !isKnown) {
    code.evaluate(call('checkSlice', start, length, inCharacters(whole.limit, unit), name, ...wasAsked(code)));
  }
  return { distance: times(minus(start, 1), unit), length: times(length, unit) };
}

export function inCharacters(bytes: Value, unit: number): Value {
  const known = constantNumber(bytes);
  return unit === 1 ? bytes : known === undefined ? binary(bytes, '/', unit) : toValue(known / unit);
}

function checkedSubscript(code: Builder, table: DataItem, subscript: Value): Value {
  if (!code.program.options.checkBounds || subscript.kind === 'constant') return subscript;
  return call('checkSubscript', subscript, table.occurs?.maximum, nameOf(table), ...wasAsked(code));
}

/** Only a check that CHECK asked for heeds the message count. */
function wasAsked(code: Builder): boolean[] {
  return code.program.options.check ? [true] : [];
}

/** How many elements a table has at present. */
export function occurrences(code: Builder, table: DataItem, pointer?: Reference['pointer']): Value {
  const { dependingOn, minimum, maximum } = table.occurs ?? { minimum: 1, maximum: 1 };
  if (!dependingOn) return toValue(maximum);
  const count = code.integer({ ...referenceTo(dependingOn), ...(dependingOn.area === table.area && { pointer }) });
  return code.program.options.checkBounds
    ? call('checkOccurrences', count, minimum, maximum, nameOf(table), ...wasAsked(code))
    : count;
}

function currentLength(code: Builder, { item, pointer }: Reference, role: 'sending' | 'receiving'): Value {
  if (item.anyLength) return code.unit.slotOf(item.area, 1);
  return variableTablesIn(item).reduce((length, table) => {
    const { dependingOn, maximum = 1 } = table.occurs ?? {};
    if (!dependingOn || (role === 'receiving' && isInside(dependingOn, item))) return length;
    return plus(times(occurrences(code, table, pointer), table.size), minus(length, maximum * table.size));
  }, toValue(item.size));
}

export function isInside(item: DataItem, group: DataItem): boolean {
  return item.parent !== undefined && (item.parent === group || isInside(item.parent, group));
}
