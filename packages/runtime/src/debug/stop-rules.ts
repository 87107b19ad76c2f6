/** Conditions and hit counts, which breakpoints and watches share. */
import type { LoadedUnits } from './loaded-units';
import type { AgentCode, HitRule } from './messages';

/** A condition that fails to evaluate gives the reason, and counts as met so that the user hears of it. */
export function testCondition(units: LoadedUnits, condition: AgentCode | undefined): boolean | string {
  try {
    return !condition || Boolean(units.run(condition));
  } catch (error) {
    return `its condition could not be evaluated: ${(error as Error).message}`;
  }
}

export function meetsHitRule(rule: HitRule | undefined, hits: number): boolean {
  if (!rule) return true;
  switch (rule.operator) {
    case '=':
      return hits === rule.count;
    case '>':
      return hits > rule.count;
    case '>=':
      return hits >= rule.count;
    case '<':
      return hits < rule.count;
    case '<=':
      return hits <= rule.count;
    case '%':
      return hits % rule.count === 0;
  }
}
