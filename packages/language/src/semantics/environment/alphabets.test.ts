import { expect, test } from 'vitest';
import { check } from '../testing/check';

function withAlphabet(definition, more = '') {
  return check({
    configuration: `OBJECT-COMPUTER. ANY-ONE PROGRAM COLLATING SEQUENCE IS AB.
      SPECIAL-NAMES. ALPHABET AB IS ${definition} ${more}.`,
    code: `DISPLAY LOW-VALUE HIGH-VALUE${more && ' THIRD'}.`,
  });
}

test.each([
  ['"C" THRU "A" "Z" ALSO "z" ALSO 49', 'CBAZz0', [0, 1, 2, 3, 3, 3]],
  ['"BA"', 'BA\0', [0, 1, 2]],
  ['EBCDIC', ' aA0\xff', [0x40, 0x81, 0xc1, 0xf0, 0xff]],
])('weighs the characters of %s', (definition, characters, weights) => {
  const { program, problems } = withAlphabet(definition);
  expect(problems).toEqual([]);
  expect([...characters].map(character => program.collatingSequence[character.charCodeAt(0)])).toEqual(weights);
});

test('a standard alphabet is the native sequence', () => {
  expect(withAlphabet('STANDARD-1').program.collatingSequence).toBeUndefined();
});

test('LOW-VALUE, HIGH-VALUE and symbolic characters follow the alphabet', () => {
  expect(withAlphabet('"F" ALSO "G" HIGH-VALUE "Q"', 'SYMBOLIC THIRD IS 3 IN AB').statements).toEqual([
    'display operands=[low-value "F", high-value x"fe", all "Q"] device=sysout advancing=true',
  ]);
});

test.each([
  ['"A" THRU "C" "B"', 'error invalid-alphabet: A character is listed twice in this alphabet.'],
  ['257', 'error invalid-character: 257 is not the position of a character, which lies between 1 and 256.'],
  ['"AB" THRU "C"', 'error invalid-character: Each end of a range must be one single-byte character.'],
])('refuses %s', (definition, problem) => {
  expect(withAlphabet(definition).problems).toEqual([problem]);
});
