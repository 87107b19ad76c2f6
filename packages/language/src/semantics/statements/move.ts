/** MOVE, and the rules for every move that another statement implies. */
import type { Action, Expression, Reference } from '../../model';
import { spanText } from '../../source/span';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { complete } from '../draft';
import { type Category, categoryOf, describeCategory, isInteger, strongTypeOf } from '../expressions/categories';
import { encodingsAgree } from '../expressions/encoding';
import { isFigurative } from '../expressions/literals';
import { reportCategory } from '../expressions/operands';
import { checkTarget, wholeItem } from '../expressions/references';
import { nameOf } from '../wording';
import { checkGroup, correspondingPairs } from './corresponding';
import { sequence } from './outcomes';

/** The receivers that each kind of sender cannot be moved to. A group is bytes, and goes with anything. */
const FORBIDDEN: Partial<Record<Category, readonly Category[]>> = {
  alphabetic: ['numeric', 'numeric-edited', 'boolean'],
  boolean: ['alphabetic', 'numeric', 'numeric-edited'],
  'alphanumeric-edited': ['numeric', 'numeric-edited', 'boolean'],
  numeric: ['alphabetic', 'boolean'],
  'numeric-edited': ['alphabetic', 'boolean'],
  national: ['alphabetic', 'alphanumeric', 'alphanumeric-edited', 'numeric', 'numeric-edited', 'boolean'],
};

const CONVERTIBLE: readonly Category[] = ['alphabetic', 'alphanumeric', 'alphanumeric-edited', 'national'];

export function checkMove(context: Context, node: syntax.MoveStatement): Action | undefined {
  if (node.converts) return checkMoveConversion(context, node);
  if (node.corresponding) return checkMoveCorresponding(context, node);
  const source = context.expression(node.source);
  const targets = complete(
    node.targets.map(targetNode => {
      const target = checkTarget(context, targetNode);
      return source && target && canMove(context, source, target, node.source, targetNode) ? target : undefined;
    }),
  );
  return source && targets && { kind: 'move', source, targets };
}

/** The move of a FROM or RETURNING phrase. */
export function checkImpliedMove(
  context: Context,
  node: syntax.Expression,
  target: Reference | undefined,
): Action | undefined {
  const source = context.expression(node);
  return source && target && canMove(context, source, target, node, node)
    ? { kind: 'move', source, targets: [target] }
    : undefined;
}

export function canMove(
  context: Context,
  source: Expression,
  target: Reference,
  sourceNode: syntax.Node,
  place: syntax.Node,
): boolean {
  const sender = findUnfitSender(source, target);
  const receiver = () => `${nameOf(target.item)}, which is ${describeCategory(categoryOf(target))}`;
  if (sender) {
    const advice = categoryOf(target) === 'object' ? ' Objects need SET.' : '';
    const message = `${spanText(sourceNode.span)} ${sender}, so it cannot be moved to ${receiver()}.${advice}`;
    context.error('invalid-move', message, place.span);
  } else if (isFigurative(source, 'space') && categoryOf(target) === 'numeric') {
    context.warning('invalid-move', `Spaces are not a valid value for ${receiver()}.`, place.span);
  }
  return !sender && encodingsAgree(context, source, target, place.span);
}

/** What is wrong with the sender, to follow its name. */
function findUnfitSender(source: Expression, target: Reference): string | undefined {
  const from = categoryOf(source);
  const to = categoryOf(target);
  const strongType = strongTypeOf(target);
  if (strongType && strongTypeOf(source) !== strongType) return `does not have the STRONG type ${strongType}`;
  if (from === 'object' || to === 'object') return `is ${describeCategory(from)}`;
  if (to === 'boolean' && source.kind === 'figurative' && source.name !== 'all') {
    return source.name === 'zero' ? undefined : 'is not a boolean value';
  }
  if (isFigurative(source, 'null') || (to === 'pointer' && isFigurative(source, 'zero'))) return undefined;
  if ((from === 'pointer') !== (to === 'pointer') || FORBIDDEN[from]?.includes(to))
    return `is ${describeCategory(from)}`;
  const isText = to === 'alphanumeric' || to === 'alphanumeric-edited' || to === 'national';
  return from === 'numeric' && isText && source.kind !== 'intrinsic' && !isInteger(source) ? 'has decimals' : undefined;
}

function checkMoveCorresponding(context: Context, node: syntax.MoveStatement): Action | undefined {
  const source = checkGroup(context, node.source, 'read');
  const moves = node.targets.map(targetNode => {
    const target = checkGroup(context, targetNode, 'write');
    if (!source || !target) return undefined;
    const pairs = correspondingPairs(context, source, target, targetNode, (from, to) => !findUnfitSender(from, to));
    return sequence(pairs.map(({ from, to }) => ({ kind: 'move', source: from, targets: [to] })));
  });
  return sequence(moves);
}

/** Text of either class and any encoding is converted for its receiver. */
function checkMoveConversion(context: Context, node: syntax.MoveStatement): Action | undefined {
  if (node.corresponding) return context.cannotRun('MOVE CONVERSION CORRESPONDING', node.span);
  const asText = <Operand extends Expression>(operand: Operand | undefined, written: syntax.Node) =>
    !operand || (operand.kind !== 'figurative' && CONVERTIBLE.includes(categoryOf(operand)))
      ? operand
      : reportCategory(context, 'invalid-move', operand, 'an elementary alphanumeric or national item', written);
  const source = asText(context.expression(node.source), node.source);
  const targets = complete(node.targets.map(target => asText(checkTarget(context, target), target)));
  // They are not looked up by name, and are made anew with the declarations.
  context.statementMemo?.disturb();
  const registers = context.conversionRegisters;
  const conversion = registers && { status: wholeItem(registers.status), size: wholeItem(registers.size) };
  return source && targets && { kind: 'move', source, targets, conversion };
}
