import type { Action, Outcomes } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { complete } from '../draft';

/** A conditional phrase and its NOT form. */
export function checkOutcomes(context: Context, { on, notOn }: syntax.Handlers): Outcomes {
  return {
    ...(on && { onFailure: context.statements(on) }),
    ...(notOn && { onSuccess: context.statements(notOn) }),
  };
}

export function isWritten({ on, notOn }: syntax.Handlers): boolean {
  return on !== undefined || notOn !== undefined;
}

/** The actions of one statement as one. It fails if any of them has. */
export function sequence(parts: readonly (Action | undefined)[]): Action | undefined {
  const actions = complete(parts)?.flatMap(action => (action.kind === 'sequence' ? action.actions : [action]));
  if (!actions) return undefined;
  if (actions.length === 0) return { kind: 'continue' };
  return actions.length === 1 ? actions[0] : { kind: 'sequence', actions };
}
