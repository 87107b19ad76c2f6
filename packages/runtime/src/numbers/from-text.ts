import { addExact, type Exact, MINUS, multiplyExact, PLUS } from '@cobol-studio/data-types';
import { SPACE } from '../text/move';

const POINT = 0x2e;
const COMMA = 0x2c;
const ZERO = 0x30;

/**
 * The stored integer, at the given scale, for text that is moved to a number. The standard expects only digits; like
 * other compilers we also take blanks, a leading sign, a decimal point and grouping. Anything else makes it zero.
 */
export function numberFromText(
  text: Uint8Array,
  offset: number,
  length: number,
  scale: number,
  decimalPointIsComma: boolean,
): Exact {
  const point = decimalPointIsComma ? COMMA : POINT;
  const grouping = decimalPointIsComma ? POINT : COMMA;
  const end = offset + length;
  let at = offset;
  while (at < end && text[at] === SPACE) at++;
  const negative = at < end && text[at] === MINUS;
  if (negative || (at < end && text[at] === PLUS)) at++;

  let value: Exact = 0;
  let decimals = -1;
  for (; at < end && decimals < scale; at++) {
    const byte = text[at];
    if (byte >= ZERO && byte <= ZERO + 9) {
      value = addExact(multiplyExact(value, 10), byte - ZERO);
      if (decimals >= 0) decimals++;
    } else if (byte === point && decimals < 0) {
      decimals = 0;
    } else if (byte !== SPACE && byte !== grouping) {
      return 0;
    }
  }
  for (let missing = scale - Math.max(decimals, 0); missing > 0; missing--) value = multiplyExact(value, 10);
  return negative ? -value : value;
}
