/** The operands of STRING, UNSTRING and INSPECT. */
import { type Expression, nationalOf, type Reference } from '../../model';
import { spanText } from '../../source/span';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { categoryOf } from '../expressions/categories';
import { encodingsAgree } from '../expressions/encoding';
import { isLiteral, nationalLiteral } from '../expressions/literals';
import { checkText, requireText } from '../expressions/operands';
import { checkTarget } from '../expressions/references';

/** The item that a statement builds or changes character by character. */
export function checkTextTarget(context: Context, node: syntax.Reference): Reference | undefined {
  const target = checkTarget(context, node);
  if (!target || !requireText(context, target, node)) return undefined;
  warnOfRawBytes(context, target, node);
  return target;
}

/** Alphanumeric text can be widened to meet a national main operand, but national text cannot be narrowed. */
export function checkTextBeside(
  context: Context,
  node: syntax.Operand | undefined,
  main: Expression | undefined,
): Expression | undefined {
  const operand = node && checkText(context, node);
  if (!node || !operand || !main) return operand;
  warnOfRawBytes(context, operand, node);
  const national = nationalOf(main);
  if (national) {
    if (!encodingsAgree(context, operand, main, node.span)) return undefined;
    return isLiteral(operand) ? nationalLiteral(context, operand, national) : operand;
  }
  if (categoryOf(main) === 'group' || categoryOf(operand) !== 'national') return operand;
  const message = `${spanText(node.span)} is national, but the other operands are not. Use FUNCTION DISPLAY-OF.`;
  return context.error('mixed-text', message, node.span);
}

function warnOfRawBytes(context: Context, operand: Expression, node: syntax.Node): void {
  if (operand.kind !== 'reference' || operand.slice || ['display', 'national'].includes(operand.item.usage)) return;
  const message = `${spanText(node.span)} is not a DISPLAY item, so its bytes are used here, not its digits.`;
  context.warning('not-text', message, node.span);
}
