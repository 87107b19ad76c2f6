/** What the accessor bodies have in common. Each takes the address `at`, and a writer also `value`. */
import type { RuntimeName } from '../../ir/values';

/** Gives the name by which the generated code reaches something of the runtime. */
export type Import = (name: RuntimeName) => string;

export function at(offset: number): string {
  return offset === 0 ? 'at' : `at ${offset < 0 ? '-' : '+'} ${Math.abs(offset)}`;
}

/** How a number is read: statements, then the terms of its magnitude, lowest first. */
export interface Reading {
  readonly steps: readonly string[];
  readonly terms: readonly { readonly value: string; readonly digits: number }[];
  readonly isNegative: string;
}

/** The sizes of the groups that make up `digits`, lowest first. */
export function groupSizes(digits: number, first: number, others: number): number[] {
  return digits <= first ? [digits] : [first, ...groupSizes(digits - first, others, others)];
}

/** Up to this many digits fit a 32-bit integer. */
const INTEGER_DIGITS = 9;

/**
 * Declares `group0`, `group1`... with the digits of the value's magnitude, lowest first. One division of doubles
 * takes off the two lowest groups; all else is done in integers.
 */
export function splitIntoGroups(sizes: readonly number[]): string {
  const isLong = sizes.reduce((sum, size) => sum + size) > INTEGER_DIGITS;
  const low = 10 ** (sizes[0] + sizes[1]);
  const steps = isLong
    ? ['size = Math.abs(value)', `high = (size / ${low}) | 0`, `rest0 = (size - high * ${low}) | 0`]
    : ['rest0 = Math.abs(value) | 0'];
  sizes.forEach((size, index) => {
    const rest = isLong && index === 2 ? 'high' : `rest${index}`;
    if (isLong && index === 1) return steps.push('group1 = rest1');
    const next = `rest${index + 1}`;
    return steps.push(`${next} = (${rest} / ${10 ** size}) | 0`, `group${index} = ${rest} - ${next} * ${10 ** size}`);
  });
  return `const ${steps.join(', ')};`;
}
