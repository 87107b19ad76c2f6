import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NumericEditor } from './numeric-editing';
import { parsePicture } from './picture';

function editorFor(text: string, blankWhenZero = false) {
  const result = parsePicture(text);
  if ('problem' in result) throw new Error(result.problem);
  const { picture } = result;
  const type = {
    ...picture,
    kind: 'numeric-edited',
    blankWhenZero,
    decimalPointIsComma: false,
    currencySign: 0x24,
  } as const;
  return { editor: new NumericEditor(type), bytes: new Uint8Array(picture.length), picture };
}

function edit(text: string, stored: number, blankWhenZero = false): string {
  const { editor, bytes } = editorFor(text, blankWhenZero);
  editor.write(bytes, 0, stored);
  return Buffer.from(bytes).toString();
}

test.each([
  ['ZZ,ZZ9.99', 123456, ' 1,234.56'],
  ['ZZ,ZZ9.99', 5, '     0.05'],
  ['ZZZ.ZZ', 5, '   .05'],
  ['ZZZ.ZZ', 0, '      '],
  ['$$,$$9.99CR', -12345, '  $123.45CR'],
  ['$$,$$9.99DB', 123456, '$1,234.56  '],
  ['$**,**9.99', 1200, '$****12.00'],
  ['$**.**CR', 0, '***.****'],
  ['+++9', -5, '  -5'],
  ['---.--', 1, '   .01'],
  ['-$$$9', -7, '-  $7'],
  ['99/99/99', 10203, '01/02/03'],
  ['9B900-', -12, '1 200-'],
  ['+9', -0, '+0'],
])('%s shows %d as "%s"', (picture, stored, shown) => expect(edit(picture, stored)).toBe(shown));

test('BLANK WHEN ZERO looks at the digits that are kept', () =>
  expect([0, 1000, 1].map(stored => edit('+9.99', stored, true))).toEqual(['     ', '     ', '+0.01']));

test('de-editing gives back what was edited', () => {
  const repeated = (symbol: string, min: number) => fc.integer({ min, max: 5 }).map(count => symbol.repeat(count));
  const text = fc
    .tuple(
      fc.constantFrom(...'Z*$+-').chain(symbol => repeated(symbol, 2)),
      fc.constantFrom('', ',', 'B', '/'),
      repeated('9', 1),
      fc.constantFrom('', '.9', '.999'),
      fc.constantFrom('', '+', '-', 'CR', 'DB'),
    )
    .map(parts => (/[+-]/.test(parts[0]) ? parts.slice(0, -1) : parts).join(''));
  const property = fc.property(text, fc.maxSafeInteger(), (pictureText, anyNumber) => {
    const { editor, bytes, picture } = editorFor(pictureText);
    const value = (picture.signed ? anyNumber : Math.abs(anyNumber)) % 10 ** picture.digits || 0;
    editor.write(bytes, 0, value);
    expect(editor.read(bytes, 0)).toBe(value);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
