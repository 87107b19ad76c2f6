/** From the JSON of a request to the bytes of the program's parameters. */
import { RecordFault } from '@cobol-studio/data-tools';
import { allItems, type DataItem, extentOf, firstDefinition, type StorageArea } from '@cobol-studio/language';
import { RequestError } from '../request-error';
import { clearValue, kindOf, storeValue } from './elementary';
import { areRivals, type Member, memberPath } from './members';
import type { Operation } from './operation';
import { closeGaps } from './sliding';

const LONGEST_NAME_SHOWN = 100;
const NAMES_SHOWN = 20;

const blankParameters = new WeakMap<Operation, readonly Buffer[]>();

/** `body` is as lossless-json parses it. What it leaves out is blank or zero. */
export function readRequest(operation: Operation, body: unknown): Buffer[] {
  const blanks = blankParameters.get(operation) ?? operation.parameters.map(record => blankRecord(operation, record));
  blankParameters.set(operation, blanks);
  const parameters = blanks.map(blank => Buffer.from(blank));
  new RequestReader(operation, parameters).read(body);
  return parameters;
}

function blankRecord(operation: Operation, record: DataItem): Buffer {
  const bytes = Buffer.alloc(record.area.size, ' ');
  clearItem(operation, record, bytes, 0);
  return bytes;
}

/** `distance` is from the first element of the tables around the item to the one that is meant. */
function clearItem(operation: Operation, item: DataItem, bytes: Buffer, distance: number): void {
  const start = item.offset + distance;
  if (item.children.length === 0) clearValue(item, operation.codec(item), bytes.subarray(start));
  for (const child of item.children) if (!child.redefines) clearItem(operation, child, bytes, distance);
  if (item.occurs) bytes.fill(Buffer.from(bytes.subarray(start, start + item.size)), start, start + extentOf(item));
}

class RequestReader {
  private readonly areas = new Map<StorageArea, Buffer>();
  /** Where each elementary item was given. */
  private readonly paths = new Map<DataItem, string>();
  /** For each DEPENDING ON item, the first array that was given for it. */
  private readonly arrays = new Map<DataItem, { path: string; length: number }>();

  constructor(
    private readonly operation: Operation,
    parameters: readonly Buffer[],
  ) {
    operation.parameters.forEach((record, position) => this.areas.set(record.area, parameters[position]));
  }

  read(body: unknown): void {
    this.readObject(this.operation.inputs, body, '', 0);
    for (const [counter, { path, length }] of this.arrays) {
      const given = this.paths.get(counter);
      if (given === undefined) this.store(counter, String(length), path, 0);
      else if (this.valueOf(counter) !== length) {
        throw invalid(given, `it is ${this.valueOf(counter)}, but ${path} has ${length} elements`);
      }
    }
    const { parameters } = this.operation;
    const tables = parameters.flatMap(record => (record.variableTable ? allItems(record) : []));
    const counts = new Map(tables.map(table => [table, this.countOf(table)]));
    for (const record of parameters) closeGaps(record, this.bytesOf(record), table => counts.get(table) ?? 0);
  }

  private readObject(members: readonly Member[], value: unknown, path: string, distance: number): void {
    if (kindOf(value) !== 'an object') {
      throw invalid(path, `${path ? 'it' : 'the request'} must be an object, not ${kindOf(value)}`);
    }
    const given: Member[] = [];
    const chosen = new Set<DataItem>();
    for (const [name, inner] of Object.entries(value as object)) {
      const member = members.find(each => each.name === name);
      if (!member) throw unknownField(path, name, members);
      const rival = given.find(other => areRivals(member, other));
      if (rival) throw invalid(memberPath(path, name), `it shares its bytes with ${rival.name}. Give only one of them`);
      given.push(member);
      for (const alternative of member.alternatives.filter(each => each.redefines && !chosen.has(each))) {
        chosen.add(alternative);
        this.choose(alternative, distance);
      }
      const read = member.item.occurs ? this.readArray : this.readElement;
      read.call(this, member, inner, memberPath(path, name), distance);
    }
  }

  /** Replaces the blank value of the first definition by that of a later one. */
  private choose(alternative: DataItem, distance: number): void {
    const bytes = this.bytesOf(alternative);
    const start = alternative.offset + distance;
    bytes.fill(' ', start, start + extentOf(firstDefinition(alternative)));
    clearItem(this.operation, alternative, bytes, distance);
  }

  private readArray(member: Member, value: unknown, path: string, distance: number): void {
    const { maximum = 1, minimum = 0, dependingOn } = member.item.occurs ?? {};
    if (!Array.isArray(value)) throw invalid(path, `it must be an array, not ${kindOf(value)}`);
    const { length } = value;
    if (length > maximum) throw invalid(path, `it has ${length} elements, but may have at most ${maximum}`);
    if (dependingOn) {
      if (length < minimum) throw invalid(path, `it has ${length} elements, but must have at least ${minimum}`);
      const first = this.arrays.get(dependingOn) ?? { path, length };
      this.arrays.set(dependingOn, first);
      if (first.length !== length) {
        throw invalid(path, `it must be as long as ${first.path}, since ${dependingOn.name} counts both`);
      }
    }
    value.forEach((element, index) =>
      this.readElement(member, element, `${path}[${index}]`, distance + index * member.item.size),
    );
  }

  private readElement({ item, members }: Member, value: unknown, path: string, distance: number): void {
    if (members) this.readObject(members, value, path, distance);
    else this.store(item, value, path, distance);
  }

  private store(item: DataItem, value: unknown, path: string, distance: number): void {
    this.paths.set(item, path);
    try {
      storeValue(item, this.operation.codec(item), this.bytesOf(item).subarray(item.offset + distance), value);
    } catch (error) {
      throw error instanceof RecordFault ? invalid(path, error.message) : error;
    }
  }

  /** A count that was given without its table must not lead the program beyond the table. */
  private countOf({ name, occurs }: DataItem): number {
    const path = occurs?.dependingOn && this.paths.get(occurs.dependingOn);
    if (!occurs?.dependingOn || path === undefined) return 0;
    const count = this.valueOf(occurs.dependingOn);
    if (count >= 0 && count <= occurs.maximum) return count;
    throw invalid(path, `it counts ${count} elements, but ${name ?? 'its table'} has room for ${occurs.maximum}`);
  }

  private valueOf(counter: DataItem): number {
    return Number(this.operation.codec(counter).read(this.bytesOf(counter).subarray(counter.offset), counter.size));
  }

  private bytesOf({ area, name }: DataItem): Buffer {
    const bytes = this.areas.get(area);
    if (!bytes) throw new Error(`${name} is not in a parameter`);
    return bytes;
  }
}

function invalid(path: string, cause: string): RequestError {
  return new RequestError('invalid-field', cause, path || undefined);
}

function unknownField(path: string, name: string, members: readonly Member[]): RequestError {
  const names = members.map(member => member.name);
  const meant = names.find(each => each === name.toUpperCase().replaceAll('_', '-'));
  const listed = names.slice(0, NAMES_SHOWN).join(', ') + (names.length > NAMES_SHOWN ? ' and more' : '');
  const hint = meant ? `Did you mean ${meant}?` : `Here there are: ${listed || 'none'}`;
  const field = memberPath(path, name.slice(0, LONGEST_NAME_SHOWN));
  return new RequestError('unknown-field', `there is no such field. ${hint}`, field);
}
