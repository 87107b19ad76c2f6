/** RANDOM. An additive lagged generator with the GNU C library's parameters, so a seed gives what it does under cobc. */
import { Decimal } from '@cobol-studio/data-types';
import { integerOf, type Value } from './intrinsic';

const LONG_LAG = 31;
const SHORT_LAG = 3;
const WARM_UP = 10 * LONG_LAG;
const MODULUS = 2 ** 31 - 1;
const SEEDING_MULTIPLIER = 16807;

let state: Uint32Array | undefined;
let position = 0;

export function random([seed]: Value[]): Decimal {
  if (seed !== undefined || !state) state = seeded(seed === undefined ? 0 : integerOf(seed));
  // The remainder keeps the largest draw from giving 1.
  return Decimal.ofDouble((draw(state) % MODULUS) / MODULUS);
}

function seeded(seed: number): Uint32Array {
  const words = new Uint32Array(LONG_LAG);
  words[0] = Math.max(seed, 0) % MODULUS || 1;
  for (let index = 1; index < LONG_LAG; index++) words[index] = (words[index - 1] * SEEDING_MULTIPLIER) % MODULUS;
  position = 0;
  for (let step = 0; step < WARM_UP; step++) draw(words);
  return words;
}

function draw(words: Uint32Array): number {
  const ahead = (position + SHORT_LAG) % LONG_LAG;
  words[ahead] += words[position];
  position = (position + 1) % LONG_LAG;
  return words[ahead] >>> 1;
}
