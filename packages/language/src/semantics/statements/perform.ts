import type { Action, Repetition, Varying } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { complete } from '../draft';
import { checkCondition, FAILED_CONDITION } from '../expressions/conditions';
import { integerLiteral } from '../expressions/literals';
import { checkInteger, checkNumeric, requireNumeric } from '../expressions/operands';
import { checkTarget } from '../expressions/references';

const MAX_AFTER_PHRASES = 15;

export function checkPerform(context: Context, node: syntax.PerformStatement): Action | undefined {
  const range = node.range && context.procedures.resolveRange(context, node.range);
  const repetition = (node.loop && checkLoop(context, node.loop)) ?? { kind: 'once' };
  if (node.range) return range && { kind: 'perform', range, body: [], repetition };
  context.position.inlinePerforms++;
  const body = context.statements(node.body);
  context.position.inlinePerforms--;
  return { kind: 'perform', body, repetition };
}

function checkLoop(context: Context, loop: syntax.PerformLoop): Repetition | undefined {
  switch (loop.kind) {
    case 'forever':
      return { kind: 'forever' };
    case 'times': {
      const count = checkInteger(context, loop.count);
      return count && { kind: 'times', count };
    }
    case 'until': {
      const condition = checkCondition(context, loop.condition) ?? FAILED_CONDITION;
      return { kind: 'until', condition, testAfter: loop.testAfter };
    }
    case 'varying': {
      const extra = loop.phrases.at(MAX_AFTER_PHRASES + 1);
      if (extra)
        return context.error(
          'limit-exceeded',
          `A PERFORM may have at most ${MAX_AFTER_PHRASES} AFTER phrases.`,
          extra.span,
        );
      const levels = complete(loop.phrases.map(phrase => checkVarying(context, phrase)));
      return levels && { kind: 'varying', levels, testAfter: loop.testAfter };
    }
  }
}

function checkVarying(context: Context, node: syntax.VaryingPhrase): Varying | undefined {
  const variable = checkTarget(context, node.item);
  const isNumeric = variable && requireNumeric(context, variable, node.item);
  const from = checkNumeric(context, node.from);
  const by = node.by ? checkNumeric(context, node.by) : integerLiteral(1);
  const until = checkCondition(context, node.until);
  if (node.by && by?.kind === 'number' && by.unscaled === 0n) {
    context.warning('endless-loop', 'A step of zero never changes the item.', node.by.span);
  }
  return variable && isNumeric && from && by && until && { variable, from, by, until };
}
