import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addExact, divideExact, divideRounded, multiplyExact, remainderExact, toExact } from './exact';

const integer = fc.oneof(...[8n, 27n, 53n, 54n, 120n].map(bits => fc.bigInt(-(2n ** bits), 2n ** bits)));

test('the operations agree with BigInt on both sides of 2^53', () => {
  const property = fc.property(integer, integer, (left, right) => {
    const [one, other] = [toExact(left), toExact(right)];
    expect(addExact(one, other) === toExact(left + right)).toBe(true);
    expect(multiplyExact(one, other) === toExact(left * right)).toBe(true);
    if (right === 0n) return;
    expect(divideExact(one, other) === toExact(left / right)).toBe(true);
    expect(remainderExact(one, other) === toExact(left % right)).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

test.each([
  ['truncation', [2, 2, 2, 3, -2, -2]],
  ['nearest-away-from-zero', [2, 3, 3, 4, -3, -2]],
  ['nearest-even', [2, 2, 3, 4, -2, -2]],
  ['nearest-toward-zero', [2, 2, 3, 3, -2, -2]],
  ['away-from-zero', [3, 3, 3, 4, -3, -3]],
  ['toward-greater', [3, 3, 3, 4, -2, -2]],
  ['toward-lesser', [2, 2, 2, 3, -3, -3]],
] as const)('rounds 2.1, 2.5, 2.6, 3.5, -2.5 and -2.1 by %s', (mode, results) =>
  expect([21, 25, 26, 35, -25, -21].map(tenths => divideRounded(tenths, 10, mode))).toEqual(results),
);
