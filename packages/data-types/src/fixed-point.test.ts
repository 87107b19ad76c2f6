import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type FixedPointType, numericSize } from './data-type';
import { toExact } from './exact';
import { isValidNumber, readFixedPoint, validRange, writeFixedPoint } from './fixed-point';

const signZones = { plus: 0x40, minus: 0x50 };
const zoned = {
  kind: 'zoned',
  digits: 4,
  scale: 0,
  signed: true,
  signLeading: false,
  signSeparate: false,
  signZones,
} as const;
const packed = { kind: 'packed', digits: 4, scale: 0, signed: true, hasSignNibble: true } as const;
const binary = {
  kind: 'binary',
  digits: 4,
  scale: 0,
  signed: true,
  size: 2,
  littleEndian: false,
  range: 'picture',
} as const;

function hexOf(type: FixedPointType, value: number): string {
  const bytes = new Uint8Array(numericSize(type));
  writeFixedPoint(bytes, 0, type, value);
  return Buffer.from(bytes).toString('hex');
}

test.each([
  [zoned, -1234, '31323354'],
  [zoned, -0, '30303050'],
  [zoned, 98765, '38373645'],
  [{ ...zoned, signLeading: true }, -1234, '51323334'],
  [{ ...zoned, signLeading: true, signSeparate: true }, 12, '2b30303132'],
  [{ ...zoned, signed: false }, -12, '30303132'],
  [packed, -1234, '01234d'],
  [{ ...packed, signed: false }, 1234, '01234f'],
  [{ ...packed, signed: false, hasSignNibble: false }, 1234, '1234'],
  [binary, -2, 'fffe'],
  [binary, 10001, '0001'],
  [{ ...binary, range: 'storage', littleEndian: true }, 10001, '1127'],
] as const)('%j holds %d as %s', (type, value, hex) => expect(hexOf(type, value)).toBe(hex));

const anyType = fc
  .record({ digits: fc.integer({ min: 1, max: 38 }), signed: fc.boolean(), one: fc.boolean(), other: fc.boolean() })
  .chain(({ digits, signed, one, other }) =>
    fc.constantFrom<FixedPointType>(
      { ...zoned, digits, signed, signLeading: one, signSeparate: other },
      { ...packed, digits, signed, hasSignNibble: signed || one },
      { ...binary, signed, size: (digits % 16) + 1, littleEndian: one, range: 'storage' },
    ),
  );

test('every value in range comes back, and touches no other byte', () => {
  const typeAndValue = anyType.chain(type => {
    const { minimum, maximum } = validRange(type);
    const nearLimit = fc.bigInt(2n ** 53n - 300n, 2n ** 53n + 300n).chain(size => fc.constantFrom(size, -size));
    const value = fc.oneof(
      fc.bigInt(minimum, maximum),
      nearLimit.map(each => (each < minimum || each > maximum ? 0n : each)),
    );
    return fc.tuple(fc.constant(type), value.map(toExact));
  });
  const property = fc.property(typeAndValue, ([type, value]) => {
    const bytes = new Uint8Array(numericSize(type) + 2).fill(0xee);
    writeFixedPoint(bytes, 1, type, value);
    expect(readFixedPoint(bytes, 1, type)).toBe(value);
    expect(isValidNumber(bytes, 1, type)).toBe(true);
    expect([bytes[0], bytes.at(-1)]).toEqual([0xee, 0xee]);
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

test.each([
  [zoned, '31203354'],
  [zoned, '31323374'],
  [packed, '0123af'],
  [packed, '012344'],
])('%j does not take %s for a number', (type, hex) =>
  expect(isValidNumber(Buffer.from(hex, 'hex'), 0, type)).toBe(false),
);
