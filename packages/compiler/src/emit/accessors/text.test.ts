import * as runtime from '@cobol-studio/runtime';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Accessors } from './index';

const SIZE = 64;
const base = runtime.allocateStatic(SIZE);
const stored = () => [...runtime.memory.subarray(base, base + SIZE)];

// Few values and short distances, so that texts are often equal and often overlap.
const bytes = fc.array(fc.constantFrom(0x20, 0x20, 0x20, 0x20, 0x1f, 0xff), { minLength: SIZE, maxLength: SIZE });
const operand = fc.record({ at: fc.nat(30), length: fc.integer({ min: 1, max: 21 }) });

function define(choose) {
  const accessors = new Accessors(name => `runtime.${name}`);
  const name = choose(accessors);
  return new Function('runtime', `${accessors.lines().join('\n')} return ${name};`)(runtime);
}

function forAnyTexts(check) {
  const property = fc.property(bytes, operand, operand, (before, one, other) => {
    runtime.memory.set(before, base);
    const padded = length => Array.from({ length }, (_, index) => (index < one.length ? before[one.at + index] : 0x20));
    check({ before, one, other, padded });
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
}

test('a move cuts or pads, even onto itself, and touches no other byte', () =>
  forAnyTexts(({ before, one, other, padded }) => {
    define(accessors => accessors.mover(one.length, other.length))(base + one.at, base + other.at);
    expect(stored()).toEqual(before.toSpliced(other.at, other.length, ...padded(other.length)));
  }));

test('a fill touches no other byte', () =>
  forAnyTexts(({ before, one }) => {
    define(accessors => accessors.filler(one.length))(base + one.at, 0xf0);
    expect(stored()).toEqual([...before].fill(0xf0, one.at, one.at + one.length));
  }));

test("a comparison, written out or the runtime's, pads the shorter side with spaces", () =>
  forAnyTexts(({ before, one, other, padded }) => {
    const length = Math.max(one.length, other.length);
    const right = Buffer.alloc(length, ' ');
    right.set(before.slice(other.at, other.at + other.length));
    const order = Buffer.compare(Buffer.from(padded(length)), right);
    const { memory, compareText } = runtime;
    expect(define(accessors => accessors.comparer(one.length, other.length))(base + one.at, base + other.at)).toBe(
      order,
    );
    expect(Math.sign(compareText(memory, base + one.at, one.length, memory, base + other.at, other.length))).toBe(
      order,
    );
  }));
