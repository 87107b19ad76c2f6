/** SET, in all its forms. */
import type { Action, DataItem, Expression } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { categoryOf, isArithmetic } from '../expressions/categories';
import { isFigurative } from '../expressions/literals';
import { checkInteger, checkText, reportCategory, requireNumeric } from '../expressions/operands';
import { checkTarget, referenceTo, wholeItem } from '../expressions/references';
import { resolveAs, resolveItem } from '../names';
import { nameOf } from '../wording';
import { checkOutcomes, sequence } from './outcomes';

export function checkSet(context: Context, node: syntax.SetStatement): Action | undefined {
  switch (node.kind) {
    case 'set-to': {
      const value = context.expression(node.value);
      return sequence(node.targets.map(target => setTo(context, target, value, node.value)));
    }
    case 'set-by': {
      const amount = checkInteger(context, node.amount);
      return sequence(node.targets.map(target => setBy(context, target, node.direction === 'UP' ? '+' : '-', amount)));
    }
    case 'set-condition':
      return sequence(node.conditions.map(condition => setCondition(context, condition, node.value)));
    case 'set-switches':
      return sequence(node.settings.flatMap(({ switches, on }) => switches.map(name => setSwitch(context, name, on))));
    case 'set-environment': {
      const name = checkText(context, node.name);
      const value = context.expression(node.value);
      const exception = checkOutcomes(context, node.exception);
      return sequence([
        name && { kind: 'display', operands: [name], device: 'environment-name', advancing: true, exception: {} },
        value && { kind: 'display', operands: [value], device: 'environment-value', advancing: true, exception },
      ]);
    }
  }
}

/** A record that has no storage of its own, and so can be given an address. */
export function checkPointedRecord(context: Context, node: syntax.Reference): DataItem | undefined {
  const item = resolveItem(context, node, 'write');
  if (!item) return undefined;
  if (item.area.lifetime === 'pointed' && !item.parent && !node.modifier && node.subscripts.length === 0) return item;
  const message = `${nameOf(item)} must be a whole level 01 or 77 item that is BASED or in the LINKAGE SECTION.`;
  return context.error('not-based', message, node.span);
}

function requirePointer(context: Context, value: Expression, node: syntax.Node): Expression | undefined {
  if (categoryOf(value) === 'pointer' || isFigurative(value, 'zero')) return value;
  return reportCategory(context, 'not-pointer', value, 'a pointer', node);
}

function checkSettable(context: Context, node: syntax.Reference) {
  const target = checkTarget(context, node);
  if (!target || categoryOf(target) === 'numeric' || categoryOf(target) === 'pointer') return target;
  return reportCategory(context, 'invalid-set', target, 'an index, a numeric item or a pointer', node);
}

function setTo(
  context: Context,
  node: syntax.SetTarget,
  value: Expression | undefined,
  valueNode: syntax.Node,
): Action | undefined {
  if (node.kind === 'address-of') {
    const record = checkPointedRecord(context, node.item);
    const address = record && value && requirePointer(context, value, valueNode);
    return record && address && { kind: 'set-address', record, address };
  }
  const target = checkSettable(context, node);
  if (!target || !value) return undefined;
  const source = (categoryOf(target) === 'pointer' ? requirePointer : requireNumeric)(context, value, valueNode);
  if (!source) return undefined;
  if (!isArithmetic(source)) return { kind: 'move', source, targets: [target] };
  return { kind: 'arithmetic', computations: [{ value: source, receivers: [{ target }] }], sizeError: {} };
}

function setBy(context: Context, node: syntax.SetTarget, operator: '+' | '-', value?: Expression): Action | undefined {
  if (node.kind === 'address-of') {
    const record = checkPointedRecord(context, node.item);
    if (!record || !value) return undefined;
    const left = { kind: 'address-of', reference: wholeItem(record) } as const;
    return { kind: 'set-address', record, address: { kind: 'operation', operator, left, right: value } };
  }
  const target = checkSettable(context, node);
  if (!target || !value) return undefined;
  return { kind: 'arithmetic', computations: [{ value, operator, receivers: [{ target }] }], sizeError: {} };
}

function setCondition(context: Context, node: syntax.Reference, truth: boolean): Action | undefined {
  const condition = resolveAs(context, node, 'condition-name', 'write');
  const target = referenceTo(context, condition?.variable, node);
  if (!condition || !target) return undefined;
  if (!truth && !condition.falseValue) {
    const message = `${condition.name} cannot be set to FALSE: its VALUE clause has no WHEN SET TO FALSE phrase.`;
    return context.error('invalid-set', message, node.span);
  }
  const source = truth ? condition.values.at(0)?.from : condition.falseValue;
  return source && { kind: 'move', source, targets: [target] };
}

function setSwitch(context: Context, node: syntax.Reference, on: boolean): Action | undefined {
  const symbol = resolveAs(context, node, 'switch');
  return symbol && { kind: 'set-switch', switchNumber: symbol.switchNumber, on };
}
