import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allocateStatic, memory } from '../storage';
import { History, PLACE_SHIFT } from './history';

const SIZE = 48;
const start = allocateStatic(SIZE);
const ignore = () => {};

const write = fc.record({ offset: fc.nat(SIZE - 1), length: fc.nat(20), byte: fc.nat(255) });
const statement = fc.record({ deeper: fc.integer({ min: -2, max: 1 }), writes: fc.array(write, { maxLength: 4 }) });

function stateOf(history: History) {
  return { bytes: memory.slice(start, start + SIZE), places: history.places.slice(1, history.depth + 1) };
}

test('restores each remembered state in both directions, with overlapping writes and a ring that wraps', () => {
  const sizes = fc.constantFrom(16, 64, 256, 65536);
  const property = fc.property(fc.array(statement, { minLength: 1, size: 'medium' }), sizes, (statements, bytes) => {
    const history = new History(bytes);
    const states = [];
    statements.forEach(({ deeper, writes }, number) => {
      for (const { offset, length, byte } of writes) {
        const size = Math.min(length, SIZE - offset);
        history.save(start + offset, size, number);
        memory.fill(byte, start + offset, start + offset + size);
      }
      history.step(Math.max(1, history.depth + deeper), number << PLACE_SHIFT);
      states.unshift(stateOf(history));
    });

    while (history.canGoBack) {
      history.back(ignore);
      expect(stateOf(history)).toEqual(states[history.stepsBack]);
    }
    if (bytes === 65536) expect(history.stepsBack).toBe(statements.length - 1);
    while (history.stepsBack > 0) {
      history.forward(ignore);
      expect(stateOf(history)).toEqual(states[history.stepsBack]);
    }
  });
  fc.assert(property, { seed: 1985, numRuns: 60 });
});
