/** An expression that is no part of the source, such as a debugger's watch. */
import type { Diagnostic } from '../diagnostics';
import type { Condition, Expression, Method, Program } from '../model';
import type * as syntax from '../syntax/tree';
import type { Context } from './context';
import { checkCondition, namesCondition } from './expressions/conditions';
import { Findings } from './findings';
import { checkInvoked } from './objects/identifiers';
import { methodsOf } from './objects/invocations';
import { contextOf } from './programs';

export type ExpressionAnalysis =
  | { readonly kind: 'expression'; readonly expression: Expression }
  | { readonly kind: 'condition'; readonly condition: Condition }
  | { readonly kind: 'invalid'; readonly diagnostics: readonly Diagnostic[] };

export function checkLoneExpression(node: syntax.Condition, program: Program): ExpressionAnalysis {
  const findings = new Findings();
  const context = contextOf(program);
  context?.reportAfresh(findings);
  const result = context && check(context, node);
  for (const { construct, span } of findings.unsupported) {
    findings.error('unsupported', `This cannot be evaluated, because it uses ${construct}.`, span);
  }
  if (result && !findings.hasErrors) return result;
  if (!findings.hasErrors) findings.error('not-available', 'This cannot be evaluated in this program.', node.span);
  return { kind: 'invalid', diagnostics: findings.all.filter(({ severity }) => severity === 'error') };
}

/** The methods of the object that an operand stands for. None where its class is not known. */
export function methodsOfOperand(node: syntax.Condition, program: Program): Method[] {
  const context = contextOf(program);
  if (!context || node.kind !== 'bare-operand' || node.operand.kind !== 'reference') return [];
  context.reportAfresh(new Findings());
  const invoked = checkInvoked(context, node.operand);
  const found = invoked && methodsOf(context, invoked, node);
  return [...(found?.values() ?? [])].map(({ method }) => method);
}

function check(context: Context, node: syntax.Condition): ExpressionAnalysis | undefined {
  if (node.kind === 'bare-operand' && !namesCondition(context, node.operand)) {
    const expression = context.expression(node.operand);
    return expression && { kind: 'expression', expression };
  }
  const condition = checkCondition(context, node);
  return condition && { kind: 'condition', condition };
}
