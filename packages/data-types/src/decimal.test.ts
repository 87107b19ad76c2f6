import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal } from './decimal';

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
