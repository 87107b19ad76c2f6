/** The bridge to decimal.js, for results that no fraction can hold. The library is loaded by the first such call. */
import { Decimal } from '@cobol-studio/data-types';
import type { Decimal as Real } from 'decimal.js';

export const SIGNIFICANT_DIGITS = 40;
/** Beyond 10 to this power a result is too large, and below its inverse it is zero. */
export const LARGEST_EXPONENT = 1000;

let library: typeof Real | undefined;

export function toReal(value: Decimal): Real {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- an import would run at every program's start
  library ??= (require('decimal.js') as { Decimal: typeof Real }).Decimal.clone({
    precision: SIGNIFICANT_DIGITS,
    maxE: LARGEST_EXPONENT,
    minE: -LARGEST_EXPONENT,
  });
  return new library(`${value.unscaled}e${-value.scale}`);
}

/** Undefined for what is too large or not a number. */
export function fromReal(value: Real): Decimal | undefined {
  return Decimal.parse(value.toFixed());
}
