import { expect, test } from 'vitest';
import { clipboardText } from './clipboard-text';

test('a copied field stays one cell, and text stays text', () => {
  const views = [{ fields: [{ isNumeric: true }, { isNumeric: false }, { isNumeric: false }] }];
  const row = (...texts) => ({ view: 0, cells: texts.map(text => (text === null ? null : { text })) });
  expect(clipboardText([row('-1.5', '=A1', 'a\t"b"'), row('2', ' -x', null)], views)).toBe(
    `-1.5\t'=A1\t"a\t""b"""\n2\t' -x\t\n`,
  );
});
