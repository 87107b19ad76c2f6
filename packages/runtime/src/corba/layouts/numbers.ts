import type { PackedType } from '@cobol-studio/data-types';
import { raise, type Type, type Value } from '@cobol-studio/orb';
import {
  Decimal,
  floatToDecimal,
  isValidNumber,
  memory,
  memoryView as view,
  readFixedPoint,
  writeFixedPoint,
} from '../../extensions/host';
import type { Layout } from './layout';

function integer(size: number, signed: boolean): Layout {
  const bytes = Buffer.from(memory.buffer);
  let read: (address: number) => number | bigint;
  if (size === 8) read = address => (signed ? view.getBigInt64(address, true) : view.getBigUint64(address, true));
  else read = address => (signed ? bytes.readIntLE(address, size) : bytes.readUIntLE(address, size));
  const write = (address: number, value: Value) => {
    if (size === 8) view.setBigUint64(address, BigInt(value as bigint), true);
    else if (size === 4) view.setUint32(address, Number(value), true);
    else view.setUint16(address, Number(value), true);
  };
  const number: Layout['number'] = {
    read: address => Decimal.of(read(address)),
    write: (address, value) => write(address, value.atScale(0)),
  };
  return { size, references: [], read, write, number };
}

function float(size: 4 | 8): Layout {
  const read = (address: number) => (size === 4 ? view.getFloat32(address, true) : view.getFloat64(address, true));
  const write = (address: number, value: Value) => {
    if (!Number.isFinite(value)) raise('DATA_CONVERSION', 'COBOL has no infinite number, and no NaN');
    if (size === 4) view.setFloat32(address, value as number, true);
    else view.setFloat64(address, value as number, true);
  };
  const number: Layout['number'] = {
    read: address => floatToDecimal(read(address), { kind: 'float', size }),
    write: (address, value) => write(address, value.toNumber()),
  };
  return { size, references: [], read, write, number };
}

export function fixed(digits: number, scale: number): Layout {
  const type: PackedType = { kind: 'packed', digits, scale, signed: true, hasSignNibble: true };
  return {
    size: Math.floor(digits / 2) + 1,
    references: [],
    read(address) {
      if (!isValidNumber(memory, address, type)) raise('BAD_PARAM', 'a PACKED-DECIMAL item holds no number');
      return BigInt(readFixedPoint(memory, address, type));
    },
    write: (address, value) => writeFixedPoint(memory, address, type, Decimal.of(value as bigint).atScale(0)),
    initialize: address => writeFixedPoint(memory, address, type, 0),
    number: {
      read: address => Decimal.of(readFixedPoint(memory, address, type), scale),
      write: (address, value) => writeFixedPoint(memory, address, type, value.atScale(scale)),
    },
  };
}

const unsignedLongLong = integer(8, false);
const [FALSE, TRUE] = [0x30, 0x31];

/** Those that need no encoding. */
export const PLAIN_LAYOUTS: Partial<Record<Type['kind'], Layout>> = {
  short: integer(2, true),
  'unsigned short': integer(2, false),
  long: integer(4, true),
  'unsigned long': integer(4, false),
  'long long': integer(8, true),
  'unsigned long long': unsignedLongLong,
  enum: { ...unsignedLongLong, read: address => Number(unsignedLongLong.read(address)) },
  float: float(4),
  double: float(8),
  'long double': {
    size: 16,
    references: [],
    read: address => memory.slice(address, address + 16),
    write: (address, value) => memory.set(value as Uint8Array, address),
  },
  octet: {
    size: 1,
    references: [],
    read: address => memory[address],
    write: (address, value) => void (memory[address] = value as number),
  },
  boolean: {
    size: 1,
    references: [],
    read: address => memory[address] === TRUE,
    write: (address, value) => void (memory[address] = value ? TRUE : FALSE),
    initialize: address => void (memory[address] = FALSE),
  },
};
