/** ACCEPT and DISPLAY. */
import type { Accept, AcceptSource, Action } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { complete } from '../draft';
import { checkDevice } from '../environment/devices';
import { checkText, requireText } from '../expressions/operands';
import { checkTarget } from '../expressions/references';
import { checkOutcomes, sequence } from './outcomes';
import { checkScreenAccept, checkScreenDisplay, isScreenItem } from './screens';

const CLOCKS: Readonly<Record<Extract<syntax.AcceptSource, { kind: 'clock' }>['value'], AcceptSource>> = {
  DATE: 'date',
  'DATE YYYYMMDD': 'date-yyyymmdd',
  DAY: 'day',
  'DAY YYYYDDD': 'day-yyyyddd',
  'DAY-OF-WEEK': 'day-of-week',
  TIME: 'time',
};

export function checkAccept(context: Context, node: syntax.AcceptStatement): Action | undefined {
  const target = node.target && checkTarget(context, node.target);
  if (target?.item.bits) return context.cannotRun('ACCEPT into a BIT item', node.span);
  if (node.screenClauses || isScreenItem(target)) return checkScreenAccept(context, node, target);
  const origin = checkOrigin(context, node.from);
  const exception = checkOutcomes(context, node.exception);
  if (node.target && !(target && requireText(context, target, node.target))) return undefined;
  return origin && { kind: 'accept', target, ...origin, exception };
}

function checkOrigin(context: Context, from?: syntax.AcceptSource): Pick<Accept, 'source' | 'variable'> | undefined {
  switch (from?.kind) {
    case undefined:
      return { source: 'sysin' };
    case 'clock':
      return { source: CLOCKS[from.value] };
    case 'screen':
      return { source: from.value };
    case 'environment': {
      const variable = checkText(context, from.name);
      return variable && { source: 'environment-value', variable };
    }
    case 'device': {
      const source = checkDevice(context, from.name, 'accept');
      return source && { source };
    }
  }
}

export function checkDisplay(context: Context, node: syntax.DisplayStatement): Action | undefined {
  const checked = node.operands.map(operand => context.expression(operand));
  if (node.screenParts || checked.some(isScreenItem)) return checkScreenDisplay(context, node, checked);
  const operands = complete(checked);
  const device = node.upon ? checkDevice(context, node.upon, 'display') : 'sysout';
  const exception = checkOutcomes(context, node.exception);
  return operands && device && { kind: 'display', operands, device, advancing: !node.noAdvancing, exception };
}

/** Shows the literal, and waits for the operator to press Enter. */
export function checkStopLiteral(context: Context, node: syntax.StopLiteralStatement): Action | undefined {
  const message = context.expression(node.message);
  if (!message) return undefined;
  return sequence([
    { kind: 'display', operands: [message], device: 'console', advancing: true, exception: {} },
    { kind: 'accept', source: 'console', exception: {} },
  ]);
}
