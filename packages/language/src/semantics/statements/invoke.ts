/** INVOKE, RAISE, and SET of object references. */
import type { Action, Expression, Invoke, Reference } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { POINTER_TYPE, workItem } from '../data/items';
import { figurative } from '../expressions/literals';
import { canMove } from './move';
import { checkTarget, wholeItem } from '../expressions/references';
import { checkInvoked, checkSelector } from '../objects/identifiers';
import { checkMethodArguments, findMethod, resultOf, uncheckedArguments } from '../objects/invocations';
import { checkConformance, isNull, objectTypeOf, requireObject } from '../objects/object-types';
import { withPropertyAccess } from '../objects/property-receivers';
import { nameOf } from '../wording';
import { sequence } from './outcomes';

export function checkInvoke(context: Context, node: syntax.InvokeStatement): Invoke | undefined {
  const invoked = checkInvoked(context, node.object);
  const selector = checkSelector(context, node.method);
  const returning = node.returning && checkTarget(context, node.returning);
  const isKnown = invoked?.type.className !== undefined && typeof selector === 'string';
  const found = isKnown ? findMethod(context, invoked, selector, node.method) : undefined;
  const values = found
    ? checkMethodArguments(context, found, node.using, node)
    : uncheckedArguments(context, node.using);
  if (!invoked || selector === undefined || !values || (node.returning && !returning)) return undefined;

  if (!isKnown) {
    if (invoked.parents)
      return context.error('invalid-invocation', 'A method of SUPER needs a literal.', node.method.span);
    return {
      kind: 'invoke',
      method: { object: invoked.object, selector, isChecked: false },
      arguments: values,
      returning,
    };
  }
  if (!found) return undefined;
  if (node.returning && returning) {
    const result = resultOf(context, found, values, node.returning);
    if (!result || !canReceive(context, result, returning, node.method)) return undefined;
  }
  return { kind: 'invoke', method: found.choice, arguments: values, returning };
}

function canReceive(context: Context, value: Expression, target: Reference, node: syntax.Node): boolean {
  const wanted = objectTypeOf(target);
  if (wanted) return checkConformance(context, value, node, wanted, nameOf(target.item));
  return canMove(context, value, target, node, node);
}

export function checkRaise(context: Context, node: syntax.Operand, inCaller: boolean): Action | undefined {
  const object = context.expression(node);
  if (!object || (!isNull(object) && !requireObject(context, object, node))) return undefined;
  return { kind: 'raise', object, inCaller };
}

/** The receivers are set from left to right, and each is found only then, as `SET NEXT OF LAST LAST TO NEW` needs. */
export function setObjects(
  context: Context,
  node: Extract<syntax.SetStatement, { kind: 'set-to' }>,
  value: Expression,
): Action | undefined {
  const needsKeeping = node.targets.length > 1 && !isNull(value);
  const kept = needsKeeping
    ? wholeItem(workItem(context, { type: POINTER_TYPE, size: POINTER_TYPE.size, usage: 'object', holdsObjects: true }))
    : undefined;
  const moves = node.targets.map(written =>
    withPropertyAccess(context, node, () => {
      if (written.kind !== 'reference')
        return context.error('invalid-set', 'An address cannot be an object.', written.span);
      const target = checkTarget(context, written);
      const wanted = target && requireObject(context, target, written);
      if (!target || !wanted || !checkConformance(context, value, node.value, wanted, nameOf(target.item)))
        return undefined;
      return { kind: 'move', source: kept ?? value, targets: [target] };
    }),
  );
  if (!kept) return sequence(moves);
  const keep = (source: Expression): Action => ({ kind: 'move', source, targets: [kept] });
  return sequence([keep(value), ...moves, keep(figurative(context, 'null'))]);
}
