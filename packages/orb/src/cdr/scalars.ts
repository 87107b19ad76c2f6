/** Values that hold no others. */
import { raise } from '../outcome';
import type { Type, Value } from '../types';
import { decodeNarrow, encodeNarrow } from './code-sets';
import type { Reader } from './reader';
import { readWide, writeWide } from './wide-text';
import type { Writer } from './writer';

const LONG_DOUBLE_BYTES = 16;

export function readScalar(reader: Reader, type: Type): Value {
  switch (type.kind) {
    case 'null':
    case 'void':
      return null;
    case 'boolean':
      return reader.boolean();
    case 'octet':
      return reader.octet();
    case 'short':
      return (reader.ushort() << 16) >> 16;
    case 'unsigned short':
      return reader.ushort();
    case 'long':
      return reader.ulong() | 0;
    case 'unsigned long':
      return reader.ulong();
    case 'long long':
      return BigInt.asIntN(64, reader.ulonglong());
    case 'unsigned long long':
      return reader.ulonglong();
    case 'float':
      return reader.float();
    case 'double':
      return reader.double();
    case 'long double': {
      reader.align(8);
      const bytes = new Uint8Array(reader.view(LONG_DOUBLE_BYTES));
      return reader.littleEndian ? bytes.reverse() : bytes;
    }
    case 'char':
      return decodeNarrow(reader.view(1), reader.codeSets.narrow);
    case 'wchar':
      return readWide(reader, 'wchar');
    case 'string':
    case 'wstring': {
      const text = type.kind === 'string' ? reader.string() : readWide(reader, 'wstring');
      return exceeds(text, type.bound) ? raise('MARSHAL', `a string is longer than its bound of ${type.bound}`) : text;
    }
    case 'enum': {
      const ordinal = reader.ulong();
      return ordinal < type.enumerators.length ? ordinal : raise('MARSHAL', `${type.name} has no value ${ordinal}`);
    }
    case 'fixed':
      return readFixed(reader, type.digits);
    default:
      return raise('BAD_TYPECODE', `${type.kind} cannot be used here`);
  }
}

export function writeScalar(writer: Writer, type: Type, value: Value): void {
  switch (type.kind) {
    case 'null':
    case 'void':
      return;
    case 'boolean':
      return writer.octet(typeof value === 'boolean' ? Number(value) : misfit(type, value));
    case 'octet':
      return writer.octet(integer(type, value, 0, 0xff));
    case 'short':
      return writer.ushort(integer(type, value, -0x8000, 0x7fff));
    case 'unsigned short':
      return writer.ushort(integer(type, value, 0, 0xffff));
    case 'long':
      return writer.ulong(integer(type, value, -0x8000_0000, 0x7fff_ffff));
    case 'unsigned long':
      return writer.ulong(integer(type, value, 0, 0xffff_ffff));
    case 'enum':
      return writer.ulong(integer(type, value, 0, type.enumerators.length - 1));
    case 'long long':
    case 'unsigned long long': {
      const whole = bigInteger(type, value);
      const wrapped = type.kind === 'long long' ? BigInt.asIntN(64, whole) : BigInt.asUintN(64, whole);
      return writer.ulonglong(wrapped === whole ? whole : misfit(type, value));
    }
    case 'float':
      return writer.float(typeof value === 'number' ? value : misfit(type, value));
    case 'double':
      return writer.double(typeof value === 'number' ? value : misfit(type, value));
    case 'long double':
      if (!(value instanceof Uint8Array) || value.length !== LONG_DOUBLE_BYTES) misfit(type, value);
      writer.align(8);
      return writer.bytes(writer.littleEndian ? value.toReversed() : value);
    case 'char':
    case 'wchar': {
      if (typeof value !== 'string' || value.length !== 1) misfit(type, value);
      if (type.kind === 'wchar') return writeWide(writer, 'wchar', value);
      const bytes = encodeNarrow(value, writer.codeSets.narrow);
      return bytes.length === 1 ? writer.bytes(bytes) : raise('DATA_CONVERSION', `"${value}" is more than one byte`);
    }
    case 'string':
    case 'wstring':
      if (typeof value !== 'string' || value.includes('\0') || exceeds(value, type.bound)) misfit(type, value);
      return type.kind === 'string' ? writer.string(value) : writeWide(writer, 'wstring', value);
    case 'fixed':
      return writeFixed(writer, type, bigInteger(type, value));
    default:
      return raise('BAD_TYPECODE', `${type.kind} cannot be used here`);
  }
}

export function misfit(type: Type, value: Value): never {
  const shown = typeof value === 'object' ? 'the value' : String(value).slice(0, 40);
  const bound = 'bound' in type && type.bound > 0 ? ` of at most ${type.bound}` : '';
  return raise('BAD_PARAM', `${shown} does not fit ${'name' in type ? type.name : type.kind}${bound}`);
}

function exceeds(text: string, bound: number): boolean {
  return bound > 0 && text.length > bound;
}

function integer(type: Type, value: Value, least: number, most: number): number {
  const fits = typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most;
  return fits ? value : misfit(type, value);
}

function bigInteger(type: Type, value: Value): bigint {
  if (typeof value === 'bigint') return value;
  return typeof value === 'number' && Number.isSafeInteger(value) ? BigInt(value) : misfit(type, value);
}

/** Packed decimal, whose hexadecimal form is its digits and then its sign. */
function readFixed(reader: Reader, digits: number): bigint {
  const packed = reader.view((digits >> 1) + 1).toString('hex');
  if (!/^\d+[cd]$/.test(packed) || (digits % 2 === 0 && packed[0] !== '0')) {
    raise('MARSHAL', `${packed} is not a fixed of ${digits} digits`);
  }
  const magnitude = BigInt(packed.slice(0, -1));
  return packed.endsWith('d') ? -magnitude : magnitude;
}

function writeFixed(writer: Writer, type: Type & { kind: 'fixed' }, value: bigint): void {
  const digits = String(value < 0n ? -value : value);
  if (digits.length > type.digits) misfit(type, value);
  writer.bytes(Buffer.from(digits.padStart(type.digits | 1, '0') + (value < 0n ? 'd' : 'c'), 'hex'));
}
