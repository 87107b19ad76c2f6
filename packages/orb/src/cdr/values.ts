/** Values of any type. `enclosing` lists the types around a value, in which a recursive one is found. */
import { NESTING } from '../limits';
import { raise } from '../outcome';
import { readIor, writeIor } from '../references/ior';
import { type AnyValue, type Ior, toLabel, type Type, type UnionType, type UnionValue, type Value } from '../types';
import type { Reader } from './reader';
import { misfit, readScalar, writeScalar } from './scalars';
import { readTypeCode, writeTypeCode } from './type-codes';
import type { Writer } from './writer';

interface Enclosing {
  readonly type: Type;
  readonly outer?: Enclosing;
  readonly depth: number;
}

function enter(type: Type, outer?: Enclosing): Enclosing {
  const depth = (outer?.depth ?? 0) + 1;
  return depth > NESTING ? raise('IMP_LIMIT', `a value is nested more than ${NESTING} deep`) : { type, outer, depth };
}

function findEnclosing(id: string, enclosing?: Enclosing): Type {
  for (let level = enclosing; level; level = level.outer) {
    if ('name' in level.type && level.type.id === id) return level.type;
  }
  return raise('BAD_TYPECODE', `${id} does not enclose its own use`);
}

const casesByLabel = new WeakMap<UnionType, Map<unknown, Type>>();

/** By a table, since a peer chooses both the number of cases and the number of values. */
function selectedType(type: UnionType, discriminator: Value): Type {
  let cases = casesByLabel.get(type);
  if (!cases) casesByLabel.set(type, (cases = new Map(type.cases.map(each => [each.label, each.type]))));
  const isLong = typeof discriminator === 'number' && !cases.has(discriminator);
  return cases.get(isLong ? String(discriminator) : toLabel(discriminator)) ?? cases.get(undefined) ?? { kind: 'null' };
}

function isOctet(type: Type, depth = 0): boolean {
  return type.kind === 'octet' || (type.kind === 'alias' && depth < NESTING && isOctet(type.type, depth + 1));
}

export function readValue(reader: Reader, type: Type, enclosing?: Enclosing): Value {
  reader.spend(1);
  switch (type.kind) {
    case 'alias':
      return readValue(reader, type.type, enter(type, enclosing));
    case 'recursive':
      return readValue(reader, findEnclosing(type.id, enclosing), enclosing);
    case 'struct':
    case 'exception': {
      const inner = enter(type, enclosing);
      return type.members.map(member => readValue(reader, member.type, inner));
    }
    case 'union': {
      const inner = enter(type, enclosing);
      const discriminator = readValue(reader, type.discriminator, inner);
      return { discriminator, value: readValue(reader, selectedType(type, discriminator), inner) };
    }
    case 'sequence':
    case 'array': {
      const length = type.kind === 'array' ? type.length : reader.ulong();
      if (type.kind === 'sequence' && (length > reader.remaining || (type.bound > 0 && length > type.bound))) {
        raise('MARSHAL', `a sequence claims ${length} elements`);
      }
      if (isOctet(type.element)) return new Uint8Array(reader.view(length));
      const inner = enter(type, enclosing);
      const elements: Value[] = [];
      while (elements.length < length) elements.push(readValue(reader, type.element, inner));
      return elements;
    }
    case 'any': {
      const held = readTypeCode(reader);
      return { type: held, value: readValue(reader, held, enter(type, enclosing)) };
    }
    case 'TypeCode':
      return readTypeCode(reader);
    case 'object':
      return readIor(reader);
    default:
      return readScalar(reader, type);
  }
}

function has<Shape extends Value>(value: Value, key: keyof Shape): value is Shape {
  return typeof value === 'object' && value !== null && key in value;
}

export function writeValue(writer: Writer, type: Type, value: Value, enclosing?: Enclosing): void {
  switch (type.kind) {
    case 'alias':
      return writeValue(writer, type.type, value, enter(type, enclosing));
    case 'recursive':
      return writeValue(writer, findEnclosing(type.id, enclosing), value, enclosing);
    case 'struct':
    case 'exception': {
      if (!Array.isArray(value) || value.length !== type.members.length) misfit(type, value);
      const inner = enter(type, enclosing);
      return type.members.forEach((member, index) => writeValue(writer, member.type, value[index], inner));
    }
    case 'union': {
      if (!has<UnionValue>(value, 'discriminator')) misfit(type, value);
      const inner = enter(type, enclosing);
      writeValue(writer, type.discriminator, value.discriminator, inner);
      return writeValue(writer, selectedType(type, value.discriminator), value.value, inner);
    }
    case 'sequence':
    case 'array': {
      if (!Array.isArray(value) && !(value instanceof Uint8Array)) misfit(type, value);
      const fits =
        type.kind === 'array' ? value.length === type.length : type.bound === 0 || value.length <= type.bound;
      if (!fits) misfit(type, value);
      if (type.kind === 'sequence') writer.ulong(value.length);
      if (value instanceof Uint8Array && isOctet(type.element)) return writer.bytes(value);
      const inner = enter(type, enclosing);
      for (const element of value) writeValue(writer, type.element, element, inner);
      return;
    }
    case 'any':
      if (!has<AnyValue>(value, 'type')) misfit(type, value);
      writeTypeCode(writer, value.type);
      return writeValue(writer, value.type, value.value, enter(type, enclosing));
    case 'TypeCode':
      return writeTypeCode(writer, has<Type>(value, 'kind') ? value : misfit(type, value));
    case 'object':
      return writeIor(writer, value === null || has<Ior>(value, 'profiles') ? value : misfit(type, value));
    default:
      return writeScalar(writer, type, value);
  }
}
