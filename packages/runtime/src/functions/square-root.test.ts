import { Decimal } from '@cobol-studio/data-types';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toReal } from './approximation';
import { squareRoot } from './square-root';

test('a square root has the digits that decimal.js gives', () => {
  const squares = fc.bigInt(1n, 10n ** 20n).map(root => root * root);
  const integers = fc.oneof(fc.bigInt(0n, 1000n), fc.bigInt(1n, 10n ** 100n), squares);
  const property = fc.property(integers, fc.integer({ min: -5, max: 50 }), (unscaled, scale) => {
    const value = new Decimal(unscaled, scale);
    expect(squareRoot(value).toString()).toBe(toReal(value).sqrt().toFixed());
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
