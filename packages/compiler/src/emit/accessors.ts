/**
 * A reader and a writer for each numeric type that a unit uses, with every digit's position written out. Values that
 * need a BigInt, and rare sizes, go to the general codecs of the runtime.
 */
import {
  type BinaryType,
  firstDigitNibble,
  firstDigitOffset,
  type FixedPointType,
  MINUS,
  numericSize,
  PACKED_MINUS,
  PACKED_PLUS,
  PACKED_UNSIGNED,
  type PackedType,
  PLUS,
  SAFE_DIGITS,
  signOffset,
  type ZonedType,
} from '@cobol-studio/data-types';
import type { RuntimeName } from '../ir/values';
import { quote } from './quote';

/** Digits are taken apart in groups small enough for 32-bit division. */
const GROUP_DIGITS = 8;
/** No double below 2^53 has more. */
const DOUBLE_DIGITS = 16;

export class Accessors {
  private readonly numbers = new Map<string, number>();
  private readonly definitions = new Map<string, string>();

  constructor(private readonly runtime: (name: RuntimeName) => string) {}

  reader(type: FixedPointType): string {
    return this.define('read', type, 'at', general =>
      this.readerBody(type, `${this.runtime('readFixedPoint')}(${general})`),
    );
  }

  writer(type: FixedPointType): string {
    return this.define('write', type, 'at, value', general =>
      this.writerBody(type, `${this.runtime('writeFixedPoint')}(${general}, value)`),
    );
  }

  /** One line each. */
  lines(): string[] {
    const types = [...this.numbers].map(([description, number]) => `const type${number} = ${description};`);
    return [...types, ...this.definitions.values()];
  }

  private define(verb: string, type: FixedPointType, parameters: string, body: (general: string) => string): string {
    const description = quote({ ...type, scale: 0 });
    const number = this.numbers.get(description) ?? this.numbers.size;
    this.numbers.set(description, number);
    const name = `${verb}${number}`;
    if (!this.definitions.has(name)) {
      const general = `${this.runtime('memory')}, at, type${number}`;
      this.definitions.set(name, `function ${name}(${parameters}) { ${body(general)} }`);
    }
    return name;
  }

  private readerBody(type: FixedPointType, general: string): string {
    if (type.kind === 'binary') return binaryReader(type, this.runtime('memoryView'), general);
    const { digits, isNegative } = type.kind === 'zoned' ? zonedParts(type) : packedParts(type);
    const groups = inGroups(digits).map(group => `(${weightedSum(group, 10)})`);
    const check = type.digits > SAFE_DIGITS ? ` if (size > ${Number.MAX_SAFE_INTEGER}) return ${general};` : '';
    const result = type.signed ? `${isNegative} ? -size : size` : 'size';
    return `const size = ${weightedSum(groups, 10 ** GROUP_DIGITS)};${check} return ${result};`;
  }

  private writerBody(type: FixedPointType, general: string): string {
    if (type.kind === 'binary') return binaryWriter(type, this.runtime('memoryView'), general);
    const check = type.digits > SAFE_DIGITS ? `if (typeof value !== "number") return ${general}; ` : '';
    const sign = type.signed ? 'const isNegative = value < 0 || (value === 0 && 1 / value < 0); ' : '';
    const stores = type.kind === 'zoned' ? zonedStores(type) : packedStores(type);
    return `${check}${sign}${splitDigits(type.digits)} ${stores.map((byte, index) => `${byteAt(index)} = ${byte};`).join(' ')}`;
  }
}

function byteAt(index: number): string {
  return index === 0 ? 'memory[at]' : `memory[at + ${index}]`;
}

/** From the right, so that only the first group may be short. */
function inGroups(digits: string[]): string[][] {
  const rest = digits.slice(0, -GROUP_DIGITS);
  return [...(rest.length > 0 ? inGroups(rest) : []), digits.slice(-GROUP_DIGITS)];
}

function weightedSum(terms: string[], base: number): string {
  return terms
    .map((term, index) => (index === terms.length - 1 ? term : `${term} * ${base ** (terms.length - 1 - index)}`))
    .join(' + ');
}

function zonedParts(type: ZonedType): { digits: string[]; isNegative: string } {
  const sign = byteAt(signOffset(type));
  return {
    digits: Array.from({ length: type.digits }, (_, index) => `(${byteAt(firstDigitOffset(type) + index)} & 15)`),
    isNegative: type.signSeparate ? `${sign} === ${MINUS}` : `(${sign} & 240) === ${type.signZones.minus}`,
  };
}

function packedParts(type: PackedType): { digits: string[]; isNegative: string } {
  const nibble = (index: number) => `(${byteAt(index >> 1)} ${index & 1 ? '& 15' : '>> 4'})`;
  const first = firstDigitNibble(type);
  return {
    digits: Array.from({ length: type.digits }, (_, index) => nibble(first + index)),
    isNegative: `${nibble(first + type.digits)} === ${PACKED_MINUS}`,
  };
}

/** Declares `rest0`, `rest1`...: each is the value's magnitude from that digit up, within its group. */
function splitDigits(digits: number): string {
  const steps =
    digits > GROUP_DIGITS
      ? [
          `size = Math.abs(value)`,
          `high = Math.floor(size / ${10 ** GROUP_DIGITS})`,
          `rest0 = (size - high * ${10 ** GROUP_DIGITS}) | 0`,
        ]
      : ['rest0 = Math.abs(value) | 0'];
  for (let place = 1; place <= Math.min(digits, DOUBLE_DIGITS - 1); place++) {
    steps.push(
      `rest${place} = ${place === GROUP_DIGITS && digits > GROUP_DIGITS ? 'high | 0' : `(rest${place - 1} / 10) | 0`}`,
    );
  }
  return `const ${steps.join(', ')};`;
}

/** The digit that counts 10 to the power of `place`. */
function digitAt(place: number, digits: number): string {
  if (place >= DOUBLE_DIGITS || place >= digits) return '0';
  const endsGroup = place % GROUP_DIGITS === GROUP_DIGITS - 1 && digits > GROUP_DIGITS;
  return endsGroup ? `rest${place}` : `(rest${place} - rest${place + 1} * 10)`;
}

function zonedStores(type: ZonedType): string[] {
  const { plus, minus } = type.signZones;
  const bytes = Array.from({ length: type.digits }, (_, index) => {
    const carriesSign = type.signed && !type.signSeparate && index === signOffset(type);
    return `${digitAt(type.digits - 1 - index, type.digits)} | ${carriesSign ? `(isNegative ? ${minus} : ${plus})` : '48'}`;
  });
  if (!type.signed || !type.signSeparate) return bytes;
  const sign = `isNegative ? ${MINUS} : ${PLUS}`;
  return type.signLeading ? [sign, ...bytes] : [...bytes, sign];
}

function packedStores(type: PackedType): string[] {
  const lowest = firstDigitNibble(type) + type.digits - 1;
  const sign = type.signed ? `(isNegative ? ${PACKED_MINUS} : ${PACKED_PLUS})` : `${PACKED_UNSIGNED}`;
  const nibble = (index: number) => (index > lowest ? sign : digitAt(lowest - index, type.digits));
  return Array.from(
    { length: numericSize(type) },
    (_, index) => `${nibble(index * 2)} << 4 | ${nibble(index * 2 + 1)}`,
  );
}

function viewCall(
  view: string,
  verb: string,
  type: BinaryType,
  part: { size: number; signed: boolean; at: string },
  value?: string,
): string {
  const operands = [part.at, ...(value ? [value] : []), ...(part.size > 1 ? [type.littleEndian] : [])];
  return `${view}.${verb}${part.signed ? 'Int' : 'Uint'}${part.size * 8}(${operands.join(', ')})`;
}

function halves(type: BinaryType) {
  return {
    high: { size: 4, signed: type.signed, at: type.littleEndian ? 'at + 4' : 'at' },
    low: { size: 4, signed: false, at: type.littleEndian ? 'at' : 'at + 4' },
  };
}

function binaryReader(type: BinaryType, view: string, general: string): string {
  if ([1, 2, 4].includes(type.size)) return `return ${viewCall(view, 'get', type, { ...type, at: 'at' })};`;
  if (type.size !== 8) return `return ${general};`;
  const { high, low } = halves(type);
  const value = `high * ${2 ** 32} + ${viewCall(view, 'get', type, low)}`;
  return `const high = ${viewCall(view, 'get', type, high)}; return Math.abs(high) < ${2 ** 21} ? ${value} : ${general};`;
}

function binaryWriter(type: BinaryType, view: string, general: string): string {
  if ([1, 2, 4].includes(type.size)) return `${viewCall(view, 'set', type, { ...type, at: 'at' }, 'value')};`;
  if (type.size !== 8) return `${general};`;
  const { high, low } = halves(type);
  const stores = [
    viewCall(view, 'set', type, high, `Math.floor(value / ${2 ** 32})`),
    viewCall(view, 'set', type, low, 'value'),
  ];
  return `if (typeof value !== "number") return ${general}; ${stores.join('; ')};`;
}
