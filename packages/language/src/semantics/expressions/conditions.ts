/** Conditions, with abbreviations written out and condition-names replaced by what they test. */
import type { Condition, Expression, RelationalOperator } from '../../model';
import { spanText } from '../../source/span';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { complete } from '../draft';
import { peek, resolve, resolveAs } from '../names';
import { hasOnePosition } from './booleans';
import { categoryOf, isArithmetic } from './categories';
import { namedClassTest, nationalClassTest } from './character-classes';
import { booleanLiteral, figurative, isLiteral } from './literals';
import { reportCategory } from './operands';
import { referenceTo } from './references';
import { checkRelation, combine, hasValueOf, negatedIf } from './relations';

/** What an abbreviated relation takes from the one before it. A subject with an error has no value. */
export interface Abbreviation {
  subject?: { readonly value: Expression | undefined };
  operator?: RelationalOperator;
}

const UPPER_CASE = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ALPHABETIC_CLASSES = {
  ALPHABETIC: classOf(` ${UPPER_CASE}${UPPER_CASE.toLowerCase()}`),
  'ALPHABETIC-UPPER': classOf(` ${UPPER_CASE}`),
  'ALPHABETIC-LOWER': classOf(` ${UPPER_CASE.toLowerCase()}`),
};
const DIGITS = classOf('0123456789');
const SIGN_OPERATORS = { POSITIVE: '>', NEGATIVE: '<', ZERO: '=' } as const;

/** Stands for a condition with an error, so that the statements under it stay in the model. */
export const FAILED_CONDITION: Condition = { kind: 'constant', value: false };

function classOf(characters: string): Uint8Array {
  const members = new Uint8Array(256);
  for (const character of characters) members[character.charCodeAt(0)] = 1;
  return members;
}

export function checkCondition(
  context: Context,
  node: syntax.Condition,
  previous: Abbreviation = {},
): Condition | undefined {
  switch (node.kind) {
    case 'and':
    case 'or': {
      const operands = complete(chainedOperands(node).map(operand => checkCondition(context, operand, previous)));
      return operands && combine(node.kind, operands);
    }
    case 'not': {
      const operand = checkCondition(context, node.condition, previous);
      return operand && { kind: 'not', operand };
    }
    case 'relation': {
      const subject = checkSubject(context, node, previous);
      const object = context.expression(node.object);
      previous.operator = node.operator;
      return subject && object && checkRelation(context, subject, node.operator, object, node.span);
    }
    case 'class':
    case 'sign': {
      const subject = checkSubject(context, node, previous);
      if (!subject) return undefined;
      const test = node.kind === 'sign' ? checkSign(context, subject, node) : checkClass(context, subject, node);
      return test && negatedIf(node.negated, test);
    }
    case 'bare-operand':
      return checkBareOperand(context, node.operand, previous);
  }
}

/** Whether an operand that stands alone is a condition rather than a value. */
export function namesCondition(context: Context, node: syntax.Expression): boolean {
  const kind = node.kind === 'reference' ? peek(context, node)?.kind : undefined;
  return kind === 'condition-name' || kind === 'switch-status';
}

/** `A OR B OR C` leans left, and may be thousands long. */
function chainedOperands(node: syntax.LogicalCondition): syntax.Condition[] {
  const operands: syntax.Condition[] = [];
  let rest: syntax.Condition = node;
  for (; rest.kind === node.kind; rest = rest.left) operands.push(rest.right);
  return [rest, ...operands.reverse()];
}

function checkSubject(
  context: Context,
  node: syntax.RelationCondition | syntax.ClassCondition | syntax.SignCondition,
  previous: Abbreviation,
): Expression | undefined {
  if (node.subject) previous.subject = { value: context.expression(node.subject) };
  if (previous.subject) return previous.subject.value;
  previous.subject = { value: undefined };
  return context.error('invalid-condition', 'This condition does not say what is tested.', node.span);
}

function checkSign(context: Context, subject: Expression, node: syntax.SignCondition): Condition | undefined {
  if (node.sign !== 'ZERO' && categoryOf(subject) !== 'numeric') {
    context.warning('not-numeric', `What is tested for ${node.sign} is not a number.`, node.span);
  }
  return checkRelation(context, subject, SIGN_OPERATORS[node.sign], figurative(context, 'zero'), node.span);
}

function checkClass(
  context: Context,
  operand: Expression,
  node: Pick<syntax.ClassCondition, 'class' | 'span' | 'subject'>,
): Condition | undefined {
  if (node.class === 'OMITTED') {
    const item = operand.kind === 'reference' ? operand.item : undefined;
    // The parameters of CHAINING lie in WORKING-STORAGE.
    const isChained = context.program.parameters.some(parameter => parameter.item === item);
    if (item && (isChained || (item.section === 'linkage' && !item.parent)))
      return { kind: 'is-omitted', parameter: item };
    return context.error('invalid-condition', 'Only a parameter can be tested for OMITTED.', node.span);
  }
  if (isLiteral(operand) || isArithmetic(operand)) {
    return context.error('invalid-condition', 'Only a data item or a function can be tested for its class.', node.span);
  }
  if (categoryOf(operand) === 'pointer') {
    return reportCategory(context, 'not-text', operand, 'text', node.subject ?? node);
  }
  const isNational = categoryOf(operand) === 'national';
  if (node.class === 'NUMERIC')
    return isNational ? nationalClassTest(operand, DIGITS) : { kind: 'is-numeric', operand };
  if (typeof node.class !== 'string') return checkNamedClass(context, operand, node.class);
  const members = ALPHABETIC_CLASSES[node.class];
  return isNational ? nationalClassTest(operand, members) : { kind: 'is-in-class', operand, members };
}

function checkNamedClass(context: Context, operand: Expression, name: syntax.Name): Condition | undefined {
  if (name.name === 'BOOLEAN' && !peek(context, name)) return { kind: 'is-in-class', operand, members: classOf('01') };
  const builtIn = peek(context, name)?.kind === 'class' ? undefined : namedClassTest(context, operand, name.name);
  const declared = builtIn ? undefined : resolveAs(context, name, 'class');
  if (!declared) return builtIn;
  const { members, nationalMembers } = declared;
  const goesByBytes = categoryOf(operand) !== 'national' && nationalMembers.length === 0;
  return goesByBytes ? { kind: 'is-in-class', operand, members } : nationalClassTest(operand, members, nationalMembers);
}

function checkBareOperand(context: Context, node: syntax.Expression, previous: Abbreviation): Condition | undefined {
  if (node.kind === 'reference' && namesCondition(context, node)) return checkConditionName(context, node);
  const { subject, operator } = previous;
  if (node.kind === 'reference' && subject && peek(context, node)?.kind === 'class') {
    return subject.value && checkClass(context, subject.value, { class: node.name, span: node.span });
  }
  const object = context.expression(node);
  if (!object) return undefined;
  if (subject && node.kind === 'figurative' && node.value === 'ZERO' && !operator) {
    return subject.value && checkRelation(context, subject.value, '=', object, node.span);
  }
  // A boolean item of one position is a condition by itself, and never the rest of an abbreviated comparison.
  const isFlag = object.kind === 'reference' && categoryOf(object) === 'boolean' && hasOnePosition(object);
  if (isFlag) {
    return checkRelation(context, object, '=', booleanLiteral('1'), node.span);
  }
  if (subject && operator) return subject.value && checkRelation(context, subject.value, operator, object, node.span);
  const message = `${spanText(node.span)} is not a condition. Compare it with something, or name a level 88 item.`;
  return context.error('invalid-condition', message, node.span);
}

function checkConditionName(context: Context, node: syntax.Reference): Condition | undefined {
  const symbol = resolve(context, node, 'read', ({ kind }) => kind === 'condition-name' || kind === 'switch-status');
  if (symbol?.kind === 'switch-status') {
    return negatedIf(!symbol.on, { kind: 'switch-is-on', switchNumber: symbol.switchNumber });
  }
  if (symbol?.kind !== 'condition-name') return undefined;
  const variable = referenceTo(context, symbol.variable, node);
  return variable && hasValueOf(variable, symbol);
}
