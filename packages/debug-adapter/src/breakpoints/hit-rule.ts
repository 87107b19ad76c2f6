import type { HitRule } from '@cobol-studio/runtime';
import { refuse } from '../refusal';

/** A bare number means that hit and no other. */
export function parseHitRule(text: string | undefined): HitRule | undefined {
  if (!text?.trim()) return undefined;
  const match = /^(==?|>=?|<=?|%)?\s*([1-9]\d*)$/.exec(text.trim());
  if (!match)
    refuse(`${text} is not a hit count. Write 5 for the fifth hit, >= 5 from then on, or % 5 for every fifth.`);
  const [, operator = '=', count] = match;
  return { operator: operator.replace('==', '=') as HitRule['operator'], count: Number(count) };
}
