/** Types on the wire. One that recurs or repeats is an offset back to where it began. */
import { NESTING, VALUES_IN_MESSAGE } from '../limits';
import { raise } from '../outcome';
import { type Label, toLabel, type Type, unaliased, type UnionType, type Value } from '../types';
import type { Reader } from './reader';
import { readScalar, writeScalar } from './scalars';
import type { Writer } from './writer';

/** By TCKind. Number 13 is Principal, which the standard has withdrawn. */
const KINDS = [
  'null',
  'void',
  'short',
  'long',
  'unsigned short',
  'unsigned long',
  'float',
  'double',
  'boolean',
  'char',
  'octet',
  'any',
  'TypeCode',
  undefined,
  'object',
  'struct',
  'union',
  'enum',
  'string',
  'sequence',
  'array',
  'alias',
  'exception',
  'long long',
  'unsigned long long',
  'long double',
  'wchar',
  'wstring',
  'fixed',
] as const;
const INDIRECTION = 0xffff_ffff;
const FIXED_DIGITS = 31;

/** `seen` holds the types met so far, by position. */
export function readTypeCode(reader: Reader, depth = 0, seen = new Map<number, Type>()): Type {
  if (depth > NESTING) raise('IMP_LIMIT', `a TypeCode is nested more than ${NESTING} deep`);
  reader.spend(1);
  const number = reader.ulong();
  const after = reader.base + reader.position;
  if (number === INDIRECTION) {
    return seen.get(after + (reader.ulong() | 0)) ?? raise('MARSHAL', 'a TypeCode points to no other');
  }
  const start = after - 4;
  const nested = (inner: Reader) => readTypeCode(inner, depth + 1, seen);
  const type = readParameters(reader, number, nested, id => seen.set(start, { kind: 'recursive', id }));
  seen.set(start, type);
  return type;
}

function readParameters(
  reader: Reader,
  number: number,
  nested: (inner: Reader) => Type,
  open: (id: string) => void,
): Type {
  const kind = KINDS[number] ?? raise('BAD_TYPECODE', `TypeCodes of kind ${number} are not supported`);
  switch (kind) {
    case 'string':
    case 'wstring':
      return { kind, bound: reader.ulong() };
    case 'fixed': {
      const [digits, scale] = [reader.ushort(), reader.ushort()];
      if (digits < 1 || digits > FIXED_DIGITS || scale > digits) raise('BAD_TYPECODE', `fixed<${digits},${scale}>`);
      return { kind, digits, scale };
    }
    case 'sequence':
    case 'array': {
      const inner = reader.encapsulation();
      const element = nested(inner);
      return kind === 'array' ? { kind, element, length: inner.ulong() } : { kind, element, bound: inner.ulong() };
    }
    case 'object':
    case 'enum':
    case 'alias':
    case 'struct':
    case 'exception':
    case 'union': {
      const inner = reader.encapsulation();
      const named = { id: inner.name(), name: inner.name() };
      if (kind === 'object') return { kind, ...named };
      if (kind === 'enum') return { kind, ...named, enumerators: inner.list(() => inner.name(), VALUES_IN_MESSAGE) };
      open(named.id);
      if (kind === 'alias') return { kind, ...named, type: nested(inner) };
      if (kind === 'union') return { kind, ...named, ...readCases(inner, nested) };
      const members = inner.list(() => ({ name: inner.name(), type: nested(inner) }), VALUES_IN_MESSAGE);
      return { kind, ...named, members };
    }
    default:
      return { kind };
  }
}

function readCases(reader: Reader, nested: (inner: Reader) => Type): Pick<UnionType, 'discriminator' | 'cases'> {
  const discriminator = nested(reader);
  const labelType = labelTypeOf(discriminator);
  const defaultIndex = reader.ulong() | 0;
  let index = 0;
  const cases = reader.list(() => {
    // The default case's label is there, but may hold anything.
    const isDefault = index++ === defaultIndex;
    const label = toLabel(readScalar(reader, isDefault && labelType.kind === 'enum' ? { kind: 'long' } : labelType));
    return { ...(!isDefault && { label }), name: reader.name(), type: nested(reader) };
  }, VALUES_IN_MESSAGE);
  return { discriminator, cases };
}

function labelTypeOf(discriminator: Type): Type {
  let type = discriminator;
  for (let depth = 0; type.kind === 'alias' && depth < NESTING; depth++) type = type.type;
  const isDiscrete = /(short|long|char|boolean|enum|octet)$/.test(type.kind);
  return isDiscrete ? type : raise('BAD_TYPECODE', `a union cannot switch on ${type.kind}`);
}

/** `enclosing` holds where each type that is being written began. */
export function writeTypeCode(writer: Writer, type: Type, depth = 0, enclosing = new Map<string, number>()): void {
  if (depth > NESTING) raise('IMP_LIMIT', `a TypeCode is nested more than ${NESTING} deep`);
  if (type.kind === 'recursive') {
    const start = enclosing.get(type.id) ?? raise('BAD_TYPECODE', `${type.id} does not enclose its own use`);
    writer.ulong(INDIRECTION);
    return writer.ulong(start - writer.position);
  }
  const number = type.kind ? KINDS.indexOf(type.kind) : -1;
  writer.ulong(number < 0 ? raise('BAD_PARAM', 'the value is not a type') : number);
  const start = writer.position - 4;
  const nested = (inner: Type) => writeTypeCode(writer, inner, depth + 1, enclosing);
  if (type.kind === 'string' || type.kind === 'wstring') {
    writer.ulong(type.bound);
  } else if (type.kind === 'fixed') {
    writer.ushort(type.digits);
    writer.ushort(type.scale);
  } else if (type.kind === 'sequence' || type.kind === 'array') {
    writer.encapsulation(() => {
      nested(type.element);
      writer.ulong(type.kind === 'array' ? type.length : type.bound);
    });
  } else if ('id' in type) {
    const outer = enclosing.get(type.id);
    enclosing.set(type.id, start);
    writer.encapsulation(() => writeNamed(writer, type, nested));
    if (outer === undefined) enclosing.delete(type.id);
    else enclosing.set(type.id, outer);
  }
}

function writeNamed(writer: Writer, type: Extract<Type, { name: string }>, nested: (type: Type) => void): void {
  writer.name(type.id);
  writer.name(type.name);
  if (type.kind === 'alias') {
    nested(type.type);
  } else if (type.kind === 'enum') {
    writer.list(type.enumerators, name => writer.name(name));
  } else if (type.kind === 'union') {
    nested(type.discriminator);
    writer.ulong(type.cases.findIndex(({ label }) => label === undefined));
    const labelType = unaliased(type.discriminator);
    writer.list(type.cases, each => {
      writeScalar(writer, labelType, labelValue(labelType, each.label));
      writer.name(each.name);
      nested(each.type);
    });
  } else if (type.kind !== 'object') {
    writer.list(type.members, member => {
      writer.name(member.name);
      nested(member.type);
    });
  }
}

function labelValue({ kind }: Type, label: Label | undefined): Value {
  if (kind.endsWith('long long')) return BigInt(label ?? 0);
  return label ?? (kind === 'boolean' ? false : kind.endsWith('char') ? '\0' : 0);
}
