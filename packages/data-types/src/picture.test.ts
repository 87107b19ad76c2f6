import { expect, test } from 'vitest';
import { parsePicture } from './picture';

test.each([
  ['X(10)', { category: 'alphanumeric', length: 10 }],
  ['a(3)', { category: 'alphabetic', length: 3 }],
  ['N(4)', { category: 'national', length: 4 }],
  ['XXB9/A0', { category: 'alphanumeric-edited', mask: 'XXBX/X0', length: 7 }],
  ['S9(5)V99', { category: 'numeric', digits: 7, scale: 2, signed: true, length: 7 }],
  ['99PPP', { category: 'numeric', digits: 2, scale: -3, length: 2 }],
  ['VPP99', { category: 'numeric', digits: 2, scale: 4, length: 2 }],
  ['$$,$$9.99CR', { category: 'numeric-edited', digits: 6, scale: 2, signed: true, length: 11 }],
  ['+++.++', { category: 'numeric-edited', digits: 4, scale: 2, length: 6 }],
  ['ZZZPP', { category: 'numeric-edited', digits: 3, scale: -2, length: 3 }],
])('%s', (text, picture) => expect(parsePicture(text)).toMatchObject({ picture }));

test('follows the CURRENCY and DECIMAL-POINT clauses', () =>
  expect(parsePicture('WW.WW9,99', { currencySymbol: 'W', decimalPointIsComma: true })).toMatchObject({
    picture: { mask: '$$,$$9.99', digits: 6, scale: 2 },
  }));

test.each([
  ['9(0)', 'a repeat count must be at least 1'],
  ['X(', 'parentheses must follow a symbol and hold a whole number, as in X(10)'],
  ['9Q', 'Q is not a PICTURE symbol'],
  ['9S', 'S may appear only once, as the first symbol'],
  ['9V9.9', 'it has more than one decimal point'],
  ['9Z', 'Z cannot follow a 9'],
  ['Z*9', 'Z and * cannot both replace leading zeros'],
  ['ZZ.Z9', 'with Z after the decimal point, every digit must be Z'],
  ['+99CR', 'it has two kinds of sign, + and CR'],
  ['9P9', 'P must stand at one end of the digits, with any V beyond it'],
  ['9(39)', 'it has more than 38 digits'],
  ['X(999999999999)', 'it describes more than 268435456 characters'],
  ['XZ', 'A and X can be mixed only with 9, B, 0 and /'],
])('refuses %s', (text, problem) => expect(parsePicture(text)).toEqual({ problem }));
