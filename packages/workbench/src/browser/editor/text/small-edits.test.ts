import fc from 'fast-check';
import { expect, test } from 'vitest';
import { smallEdits } from './small-edits';

function applied(before, after) {
  const lines = before.split('\n');
  const offset = (line, column) => lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, column - 1);
  return smallEdits(lines, after).reduceRight(
    (text, { range, text: inserted }) =>
      text.slice(0, offset(range.startLineNumber, range.startColumn)) +
      inserted +
      text.slice(offset(range.endLineNumber, range.endColumn)),
    before,
  );
}

test('the edits give exactly the wanted text', () => {
  const text = fc.string({ unit: fc.constantFrom('\n', '\n', ' ', 'MOVE', 'A', '.', '給'), maxLength: 30 });
  fc.assert(
    fc.property(text, text, (before, after) => applied(before, after) === after),
    { numRuns: 500 },
  );
});

test('lines that stay are not touched', () =>
  expect(smallEdits(['ONE.', 'TWO.', 'THREE.'], 'ONE.\nTHREE.')).toMatchObject([
    { range: { startLineNumber: 2, endLineNumber: 3, endColumn: 1 }, text: '' },
  ]));
