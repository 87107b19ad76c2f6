/** A property that a statement changes. The statement works on an item of its own, which is then given to the object. */
import { type Action, nestedBlocks, type Reference } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { workLifetime } from '../data/items';
import { figurative } from '../expressions/literals';
import { checkSlice } from '../expressions/references';
import { isWritten } from '../statements/outcomes';
import { describedLike } from './described-like';
import { checkPropertyOwner, findAccessor } from './identifiers';
import { seenThrough } from './object-types';

export interface PropertyAccess {
  /** The statement replaces its receivers whole, so their old values need not be fetched. */
  readonly onlyStores: boolean;
  readonly before: Action[];
  readonly after: Action[];
}

const STORING_STATEMENTS = new Set(['move', 'set-to', 'compute', 'accept', 'invoke', 'call']);

/** Where a phrase takes a failure, the receiver must keep its value. */
function onlyStores(statement: syntax.Statement): boolean {
  if ('sizeError' in statement && isWritten(statement.sizeError)) return false;
  if ('exception' in statement && isWritten(statement.exception)) return false;
  return STORING_STATEMENTS.has(statement.kind) && !('corresponding' in statement && statement.corresponding);
}

export function checkPropertyReceiver(context: Context, node: syntax.Reference): Reference | undefined {
  const { statement } = context.position;
  if (!statement) return context.error('wrong-kind-of-name', 'A property cannot be used here.', node.span);
  const invoked = checkPropertyOwner(context, node);
  const setter = invoked && findAccessor(context, invoked, 'SET', node.name);
  const parameter = setter?.method.parameters.at(0)?.item;
  if (!invoked || !setter || !parameter) return undefined;
  if (parameter.anyLength) return context.cannotRun('setting a property of ANY LENGTH', node.span);

  const item = describedLike(parameter, workLifetime(context));
  item.name = node.name.name;
  item.objectType &&= seenThrough(invoked.type, item.objectType);
  context.program.areas.push(item.area);
  const whole: Reference = { kind: 'reference', item, subscripts: [] };
  const access = (context.position.propertyAccess ??= {
    onlyStores: onlyStores(statement),
    before: [],
    after: [],
  });
  if (!access.onlyStores || node.modifier) {
    const getter = findAccessor(context, invoked, 'GET', node.name);
    if (!getter) return undefined;
    access.before.push({ kind: 'invoke', method: getter.choice, arguments: [], returning: whole });
  }
  access.after.push({ kind: 'invoke', method: setter.choice, arguments: [{ passing: 'reference', value: whole }] });
  // Otherwise this item would keep the object alive.
  if (item.objectType) access.after.push({ kind: 'move', source: figurative(context, 'null'), targets: [whole] });
  if (!node.modifier) return whole;
  const slice = checkSlice(context, node.modifier, node.name.name);
  return slice && { ...whole, slice };
}

/** Checks a statement, or one receiver's part of it, and surrounds it with what its receiving properties need. */
export function withPropertyAccess<Node extends syntax.Statement>(
  context: Context,
  node: Node,
  check: (context: Context, node: Node) => Action | undefined,
): Action | undefined {
  const { position } = context;
  const { statement, propertyAccess } = position;
  position.statement = node;
  position.propertyAccess = undefined;
  const action = check(context, node);
  const access = context.position.propertyAccess;
  position.statement = statement;
  position.propertyAccess = propertyAccess;
  if (!access || !action) return action;
  const parts = action.kind === 'sequence' ? action.actions : [action];
  if (parts.some(({ kind }) => kind === 'perform' || kind === 'search'))
    return context.cannotRun('a property as the item of VARYING', node.span);
  const actions = [...access.before, ...parts];
  return parts.some(part => nestedBlocks(part).length > 0)
    ? { kind: 'sequence', actions, closing: access.after }
    : { kind: 'sequence', actions: [...actions, ...access.after] };
}
