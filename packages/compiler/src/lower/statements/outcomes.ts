import type { Outcomes } from '@cobol-studio/language';
import type { Value } from '../../ir/values';
import type { Builder } from '../builder';

export function hasOutcomes(outcomes: Outcomes): boolean {
  return outcomes.onFailure !== undefined || outcomes.onSuccess !== undefined;
}

/** `failed` is not worked out when neither phrase was written. */
export function lowerOutcomes(code: Builder, outcomes: Outcomes, failed: Value): void {
  if (!hasOutcomes(outcomes)) return;
  code.when(
    failed,
    () => code.statements(outcomes.onFailure),
    () => code.statements(outcomes.onSuccess),
  );
}
