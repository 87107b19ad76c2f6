import type { Action, Branch } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { checkCondition, FAILED_CONDITION } from '../expressions/conditions';

export function checkIf(context: Context, node: syntax.IfStatement): Action {
  const branch = checkBranch(context, { condition: node.condition, statements: node.then, span: node.condition.span });
  return { kind: 'choice', branches: [branch], otherwise: context.statements(node.else) };
}

export function checkBranch(context: Context, { condition, statements, span }: syntax.SearchBranch): Branch {
  return {
    span,
    condition: checkCondition(context, condition) ?? FAILED_CONDITION,
    body: context.statements(statements),
  };
}
