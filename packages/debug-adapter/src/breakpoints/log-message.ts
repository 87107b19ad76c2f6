/** A message that a breakpoint prints instead of stopping, with expressions in braces. */
import type { AgentCode, Evaluation } from '@cobol-studio/runtime';
import { analyseText, codeFor, fragmentFor } from '../data/expressions';
import { formatEvaluation } from '../data/format';
import type { Scope } from '../program-map';

export interface LogMessage {
  readonly code: readonly AgentCode[];
  /** Takes the value of each piece of code. */
  format(values: readonly Evaluation[]): string;
}

export function compileLogMessage(message: string, scope: Scope): LogMessage {
  // Text and expressions alternate.
  const pieces = message.split(/\{([^{}]+)\}/);
  const analyses = pieces.filter((_, index) => index % 2 === 1).map(text => analyseText(text, scope));
  const formatValue = (values: readonly Evaluation[], position: number) =>
    formatEvaluation(values[position], analyses[position], scope.program);
  return {
    code: analyses.map(analysis => codeFor(fragmentFor(analysis), scope)),
    format: values =>
      pieces.map((piece, index) => (index % 2 === 0 ? piece : formatValue(values, index >> 1))).join(''),
  };
}
