/** EVALUATE, with each WHEN turned into a condition. */
import { numericSize, type PackedType } from '@cobol-studio/data-types';
import type { Action, AllElements, Branch, Condition, Expression } from '../../model';
import { joinSpans, spanText } from '../../source/span';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { workItem } from '../data/items';
import { complete } from '../draft';
import { categoryOf } from '../expressions/categories';
import { checkCondition, FAILED_CONDITION, namesCondition } from '../expressions/conditions';
import { wholeItem } from '../expressions/references';
import { checkRelation, combine, negatedIf } from '../expressions/relations';
import { counted } from '../wording';
import { sequence } from './outcomes';

/** One with an error has neither a value nor a condition. */
type Subject =
  | { readonly kind: 'value'; readonly value: Expression | undefined }
  | { readonly kind: 'truth'; readonly condition: Condition | undefined };

const KEPT_NUMBER: PackedType = { kind: 'packed', digits: 38, scale: 18, signed: true, hasSignNibble: true };

export function checkEvaluate(context: Context, node: syntax.EvaluateStatement): Action | undefined {
  const preparations: Action[] = [];
  const subjects = node.subjects.map(subject => checkSubject(context, subject, preparations));
  const branches = node.branches.map(branch => checkBranch(context, branch, subjects));
  // WHEN phrases that run straight into WHEN OTHER share its statements.
  if (node.other && node.branches.at(-1)?.statements.length === 0) branches.pop();
  return sequence([...preparations, { kind: 'choice', branches, otherwise: context.statements(node.other) }]);
}

function checkSubject(context: Context, node: syntax.EvaluateSubject, preparations: Action[]): Subject {
  if (node.kind !== 'bare-operand' || namesCondition(context, node.operand)) {
    return { kind: 'truth', condition: checkTruth(context, node) };
  }
  const value = context.expression(node.operand);
  return { kind: 'value', value: value && canChange(value) ? keep(context, value, preparations) : value };
}

function checkTruth(context: Context, node: syntax.EvaluateSubject): Condition | undefined {
  return node.kind === 'truth-value' ? { kind: 'constant', value: node.value } : checkCondition(context, node);
}

/** Whether working it out for each WHEN could differ from working it out once. */
function canChange(value: Expression | AllElements): boolean {
  switch (value.kind) {
    case 'user-function':
      return true;
    case 'intrinsic':
      return value.name === 'RANDOM' || value.name === 'SECONDS-PAST-MIDNIGHT' || value.arguments.some(canChange);
    case 'operation':
      return canChange(value.left) || canChange(value.right);
    case 'negation':
      return canChange(value.operand);
    default:
      return false;
  }
}

/** Text whose length is known only at run time has no item to be kept in. */
function keep(context: Context, value: Expression, preparations: Action[]): Expression {
  if (value.kind === 'user-function' && !value.slice) {
    const target = wholeItem(workItem(context, { usage: 'display', ...value.result }));
    preparations.push({ kind: 'move', source: value, targets: [target] });
    return target;
  }
  if (categoryOf(value) !== 'numeric') return value;
  const target = wholeItem(workItem(context, { type: KEPT_NUMBER, size: numericSize(KEPT_NUMBER), usage: 'packed' }));
  preparations.push({ kind: 'arithmetic', computations: [{ value, receivers: [{ target }] }], sizeError: {} });
  return target;
}

function checkBranch(context: Context, node: syntax.EvaluateBranch, subjects: readonly Subject[]): Branch {
  const alternatives = node.whens.map(when => checkWhen(context, when, subjects) ?? FAILED_CONDITION);
  return {
    span: joinSpans(node.whens[0].span, node.whens[node.whens.length - 1].span),
    condition: combine('or', alternatives),
    body: context.statements(node.statements),
  };
}

function checkWhen(context: Context, { objects, span }: syntax.WhenPhrase, subjects: readonly Subject[]) {
  if (objects.length !== subjects.length) {
    const message = `This WHEN has ${counted(objects.length, 'part')}, but its EVALUATE has ${subjects.length}.`;
    return context.error('invalid-when', message, span);
  }
  const tests = objects.flatMap((object, index) => {
    const subject = subjects[index];
    if (object.kind === 'any') return [];
    return subject.kind === 'value'
      ? [matchValue(context, subject.value, object)]
      : [matchTruth(context, subject.condition, object)];
  });
  const conditions = complete(tests);
  return conditions && combine('and', conditions);
}

type SelectionObject = Exclude<syntax.EvaluateObject, { kind: 'any' }>;

function matchValue(context: Context, value: Expression | undefined, node: SelectionObject): Condition | undefined {
  if (node.kind === 'truth-value') {
    const message = `${spanText(node.span)} cannot be compared with a value. The subject must be a condition.`;
    return value && context.error('invalid-when', message, node.span);
  }
  if (node.kind !== 'range') return checkCondition(context, node, { subject: { value }, operator: '=' });
  const from = context.expression(node.from);
  const through = context.expression(node.through);
  if (!value || !from || !through) return undefined;
  const lower = checkRelation(context, value, '>=', from, node.from.span);
  const upper = lower && checkRelation(context, value, '<=', through, node.through.span);
  return lower && upper && negatedIf(node.negated, combine('and', [lower, upper]));
}

function matchTruth(context: Context, subject: Condition | undefined, node: SelectionObject): Condition | undefined {
  if (node.kind === 'range') {
    return context.error('invalid-when', 'A range needs a value as its subject, not a condition.', node.span);
  }
  const object = checkTruth(context, node);
  if (!subject || !object) return undefined;
  if (subject.kind === 'constant') return negatedIf(!subject.value, object);
  if (object.kind === 'constant') return negatedIf(!object.value, subject);
  const neither = combine('and', [negatedIf(true, subject), negatedIf(true, object)]);
  return combine('or', [combine('and', [subject, object]), neither]);
}
