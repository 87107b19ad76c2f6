/** SET, in all its forms. */
import type { Action, DataItem, Expression, Reference } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { complete } from '../draft';
import { categoryOf, isArithmetic } from '../expressions/categories';
import { isFigurative } from '../expressions/literals';
import { checkInteger, checkText, reportCategory, requireNumeric } from '../expressions/operands';
import { checkTarget, referenceTo, wholeItem } from '../expressions/references';
import { peek, resolveAs, resolveItem } from '../names';
import { isProperty } from '../objects/identifiers';
import { nameOf } from '../wording';
import { setObjects } from './invoke';
import { checkOutcomes, sequence } from './outcomes';

export function checkSet(context: Context, node: syntax.SetStatement): Action | undefined {
  switch (node.kind) {
    case 'set-to':
      return setTo(context, node);
    case 'set-by':
      return setBy(context, node);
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
  if (item.area.basedOn) {
    const message = `${nameOf(item)} is BASED ON ${nameOf(item.area.basedOn)}. Set that pointer instead.`;
    return context.error('not-based', message, node.span);
  }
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
  if (categoryOf(target) === 'object') {
    return context.error('invalid-set', `${nameOf(target.item)} can only be set to an object or to NULL.`, node.span);
  }
  return reportCategory(context, 'invalid-set', target, 'an index, a numeric item or a pointer', node);
}

/** The items and the based records among the targets, unless one of them has an error. */
function checkTargets(context: Context, nodes: readonly syntax.SetTarget[], isJudged = true) {
  const check = isJudged ? checkSettable : checkTarget;
  const targets = complete(
    nodes.map(node => (node.kind === 'address-of' ? checkPointedRecord(context, node.item) : check(context, node))),
  );
  return (
    targets && {
      items: targets.filter(target => target.kind === 'reference'),
      records: targets.filter(target => target.kind === 'data-item'),
    }
  );
}

function arithmetic(value: Expression, operator: '+' | '-' | undefined, targets: readonly Reference[]): Action {
  const receivers = targets.map(target => ({ target }));
  return { kind: 'arithmetic', computations: [{ value, operator, receivers }], sizeError: {} };
}

function namesObjectReference(context: Context, node: syntax.SetTarget): boolean {
  if (node.kind !== 'reference') return false;
  const symbol = peek(context, node);
  return symbol?.kind === 'data-item' ? symbol.usage === 'object' : isProperty(context, node);
}

function setTo(context: Context, node: Extract<syntax.SetStatement, { kind: 'set-to' }>): Action | undefined {
  const valueNode = node.value;
  const value = context.expression(valueNode);
  const isNullObject = value && isFigurative(value, 'null') && namesObjectReference(context, node.targets[0]);
  if (value && (isNullObject || categoryOf(value) === 'object')) return setObjects(context, node, value);
  const targets = checkTargets(context, node.targets, value !== undefined);
  if (!targets || !value) return undefined;
  const { items, records } = targets;
  const categories = new Set(items.map(categoryOf));
  if ((records.length > 0 || categories.has('pointer')) && !requirePointer(context, value, valueNode)) return undefined;
  if (categories.has('numeric') && !requireNumeric(context, value, valueNode)) return undefined;

  const actions = records.map((record): Action => ({ kind: 'set-address', record, address: value }));
  if (items.length > 0) {
    actions.push(
      isArithmetic(value) ? arithmetic(value, undefined, items) : { kind: 'move', source: value, targets: items },
    );
  }
  return sequence(actions);
}

function setBy(context: Context, node: syntax.SetByStatement): Action | undefined {
  const targets = checkTargets(context, node.targets);
  const right = checkInteger(context, node.amount);
  if (!targets || !right) return undefined;
  const operator = node.direction === 'UP' ? '+' : '-';
  const actions = targets.records.map((record): Action => {
    const left = { kind: 'address-of', reference: wholeItem(record) } as const;
    return { kind: 'set-address', record, address: { kind: 'operation', operator, left, right } };
  });
  if (targets.items.length > 0) actions.push(arithmetic(right, operator, targets.items));
  return sequence(actions);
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
