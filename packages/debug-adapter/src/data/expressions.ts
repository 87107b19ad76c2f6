/** From what the user typed to code for the agent, by way of the program's own analysis and lowering. */
import { compileFragment, type Fragment } from '@cobol-studio/compiler';
import { isNumeric } from '@cobol-studio/data-types';
import {
  analyseExpression,
  type DataItem,
  type Expression,
  type ExpressionAnalysis,
  type NumberLiteral,
  type Reference,
} from '@cobol-studio/language';
import type { AgentCode } from '@cobol-studio/runtime';
import type { Scope } from '../program-map';
import { refuse } from '../refusal';

export type Analysed = Exclude<ExpressionAnalysis, { kind: 'invalid' }>;

export function analyseText(text: string, { program }: Scope): Analysed {
  const analysis = analyseExpression(text, program);
  return analysis.kind === 'invalid' ? refuse(analysis.diagnostics[0].message) : analysis;
}

export function isValidText(text: string, { program }: Scope): boolean {
  return analyseExpression(text, program).kind !== 'invalid';
}

export function referenceIn(analysis: ExpressionAnalysis): Reference | undefined {
  return analysis.kind === 'expression' && analysis.expression.kind === 'reference' ? analysis.expression : undefined;
}

export function codeFor(fragment: Fragment, { unit, program, hiddenAt, instance }: Scope): AgentCode {
  const code = compileFragment(fragment, program, unit);
  if (code === undefined)
    refuse('The debugger does not call programs, methods or user functions, since they could change data.');
  return { unit: unit.outermost.name, hiddenAt, instance, code };
}

export function conditionCode(text: string, scope: Scope): AgentCode {
  const analysis = analyseText(text, scope);
  return analysis.kind === 'condition' ? codeFor(analysis, scope) : refuse(`${text.trim()} is not a condition.`);
}

/** The fragment that gives all that is needed to show it. */
export function fragmentFor(analysis: Analysed): Fragment {
  if (analysis.kind === 'condition') return analysis;
  const { expression } = analysis;
  if (expression.kind === 'reference' && !expression.item.bits) return { kind: 'location', reference: expression };
  return { kind: isNumber(expression) ? 'number' : 'text', expression };
}

export function isNumber(expression: Expression): boolean {
  switch (expression.kind) {
    case 'text':
      return false;
    case 'figurative':
      return expression.name === 'zero' || expression.name === 'null';
    case 'reference':
      return !expression.slice && isNumeric(expression.item.type);
    case 'intrinsic':
      return expression.result === 'integer' || expression.result === 'numeric';
    default:
      return true;
  }
}

export function numberLiteral(unscaled: bigint, scale = 0): NumberLiteral {
  const digits = Math.max(scale, String(unscaled < 0n ? -unscaled : unscaled).length);
  return { kind: 'number', unscaled, scale, digits, hasSign: unscaled < 0n };
}

export function referenceTo(item: DataItem, subscripts: readonly number[] = []): Reference {
  return { kind: 'reference', item, subscripts: subscripts.map(subscript => numberLiteral(BigInt(subscript))) };
}
