import type { Action, Expression, Reference, UnstringField } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { complete } from '../draft';
import { categoryOf } from '../expressions/categories';
import { encodingsAgree } from '../expressions/encoding';
import { checkText, requireText } from '../expressions/operands';
import { checkIntegerTarget, checkTarget } from '../expressions/references';
import { nameOf } from '../wording';
import { checkUnstringCsv } from './csv';
import { checkOutcomes } from './outcomes';
import { checkTextBeside } from './text-operands';

export function checkUnstring(context: Context, node: syntax.UnstringStatement): Action | undefined {
  if (node.format) return checkUnstringCsv(context, node, node.format);
  const source = checkText(context, node.source);
  const delimiters = complete(
    node.delimiters.map(({ value: valueNode, all }) => {
      const value = checkTextBeside(context, valueNode, source);
      return value && { value, all };
    }),
  );
  const fields = complete(node.targets.map(target => checkField(context, target, source)));
  const pointer = checkIntegerTarget(context, node.pointer);
  const tally = checkIntegerTarget(context, node.tallying);
  const overflow = checkOutcomes(context, node.overflow);
  return source && delimiters && fields && { kind: 'unstring', source, delimiters, fields, pointer, tally, overflow };
}

function checkField(context: Context, node: syntax.UnstringTarget, source?: Expression): UnstringField | undefined {
  const target = checkReceiver(context, node.item, source);
  const delimiterIn = node.delimiterIn && checkReceiver(context, node.delimiterIn, source);
  const countIn = checkIntegerTarget(context, node.countIn);
  return target && { target, delimiterIn, countIn };
}

function checkReceiver(context: Context, node: syntax.Reference, source?: Expression): Reference | undefined {
  const target = checkTarget(context, node);
  if (!target || !requireText(context, target, node)) return undefined;
  if (source && !encodingsAgree(context, source, target, node.span)) return undefined;
  const categories = source ? [categoryOf(source), categoryOf(target)] : [];
  if (categories.includes('group') || categories.filter(category => category === 'national').length !== 1)
    return target;
  const message = `${nameOf(target.item)} and the text that is split must both be national, or neither.`;
  return context.error('mixed-text', message, node.span);
}
