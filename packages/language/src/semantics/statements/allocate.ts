/** ALLOCATE and FREE. */
import type { Action, Reference } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { categoryOf } from '../expressions/categories';
import { checkNumeric, checkText, reportCategory } from '../expressions/operands';
import { checkTarget } from '../expressions/references';
import { peek } from '../names';
import { sequence } from './outcomes';
import { checkPointedRecord } from './set';

export function checkAllocate(context: Context, node: syntax.AllocateStatement): Action | undefined {
  const record = node.item && checkPointedRecord(context, node.item);
  const size = node.characters && checkNumeric(context, node.characters);
  const returning = node.returning && checkPointerItem(context, node.returning);
  const contents = node.initializedTo && checkText(context, node.initializedTo);
  if (node.characters && !node.returning) {
    return context.error('invalid-statement', 'ALLOCATE ... CHARACTERS needs RETURNING and a pointer.', node.span);
  }
  return (record ?? size) && { kind: 'allocate', record, size, initialized: node.initialized, contents, returning };
}

export function checkFree(context: Context, node: syntax.FreeStatement): Action | undefined {
  return sequence(
    node.targets.map(targetNode => {
      const target = checkFreed(context, targetNode);
      return target && { kind: 'free', target };
    }),
  );
}

function checkFreed(context: Context, node: syntax.SetTarget) {
  if (node.kind === 'address-of') return checkPointedRecord(context, node.item);
  const item = peek(context, node);
  const isRecord = item?.kind === 'data-item' && item.area.lifetime === 'pointed' && item.usage !== 'pointer';
  return isRecord ? checkPointedRecord(context, node) : checkPointerItem(context, node);
}

function checkPointerItem(context: Context, node: syntax.Reference): Reference | undefined {
  const target = checkTarget(context, node);
  if (!target || categoryOf(target) === 'pointer') return target;
  return reportCategory(context, 'not-pointer', target, 'a pointer', node);
}
