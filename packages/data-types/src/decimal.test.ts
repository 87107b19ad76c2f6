import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal } from './decimal';
import { floatToDecimal } from './float';

const settings = { seed: 1, numRuns: 3000 };
const nearTheLimit = fc.bigInt(-3n, 3n).map(step => 2n ** 53n + step);
const integers = fc.oneof(fc.bigInt(-999n, 999n), fc.bigInt(-(10n ** 20n), 10n ** 20n), nearTheLimit);
const decimals = fc.tuple(integers, fc.nat(24));

test('arithmetic is exact on both sides of 2^53', () =>
  fc.assert(
    fc.property(decimals, decimals, ([left, leftScale], [right, rightScale]) => {
      const [one, other] = [new Decimal(left, leftScale), new Decimal(right, rightScale)];
      const widened = (value, scale) => value * 10n ** BigInt(48 - scale);
      expect(BigInt(one.add(other).atScale(48))).toBe(widened(left, leftScale) + widened(right, rightScale));
      expect(one.multiply(other).unscaled).toBe(left * right);
      expect(BigInt(one.atScale(0))).toBe(left / 10n ** BigInt(leftScale));
      expect(one.toNumber()).toBe(Number(`${left}e-${leftScale}`));
    }),
    settings,
  ));

test('a double becomes its shortest decimal', () =>
  fc.assert(
    fc.property(
      fc.oneof(
        fc.double({ noNaN: true, noDefaultInfinity: true }),
        fc.integer().map(n => n / 7),
      ),
      value => {
        expect(Decimal.ofDouble(value)).toEqual(Decimal.parse(String(value)));
      },
    ),
    settings,
  ));

test('a single becomes the shortest decimal that is stored as it', () =>
  fc.assert(
    fc.property(
      fc.oneof(
        fc.float({ noNaN: true, noDefaultInfinity: true }),
        fc.integer().map(n => Math.fround(n / 1000)),
      ),
      value => {
        const candidates = [1, 2, 3, 4, 5, 6, 7, 8, 9].map(digits => value.toPrecision(digits));
        const shortest = candidates.find(text => Math.fround(Number(text)) === value);
        expect(floatToDecimal(value, { kind: 'float', size: 4 }).compare(Decimal.parse(shortest))).toBe(0);
      },
    ),
    settings,
  ));

test('trimming takes off every zero after the point, and none before it', () =>
  fc.assert(
    fc.property(integers, fc.nat(70), fc.nat(70), (digits, zeros, scale) => {
      const value = new Decimal(digits * 10n ** BigInt(zeros), scale);
      expect(value.trimmed().toString()).toBe(scale > 0 ? value.toString().replace(/\.?0*$/, '') : value.toString());
    }),
    settings,
  ));
