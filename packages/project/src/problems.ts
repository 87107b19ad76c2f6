/** Diagnostics as plain data, with a place in a file. */
import { type Analysis, type CompileOptions, copyChain, type Diagnostic, locate } from '@cobol-studio/language';
import path from 'node:path';
import { asMessage, type Text } from './messages';
import type { Place, Problem } from './types';

export function errorAt(place: Place, code: string, text: Text): Problem {
  return { ...place, severity: 'error', code, ...asMessage(text) };
}

export function warningAt(place: Place, code: string, text: Text): Problem {
  return { ...place, severity: 'warning', code, ...asMessage(text) };
}

export function startOf(file: string): Place {
  return { file, line: 1, column: 1 };
}

function toProblem({ span, severity, code, message }: Diagnostic): Problem {
  const { file, line, column } = locate(span);
  const copy = copyChain(span).at(-1);
  const origin = copy ? ` (copied at ${path.basename(copy.file)}:${copy.line})` : '';
  return { file, line, column, severity, code, message: message + origin };
}

export function checkProblems(analysis: Analysis, warnings: readonly Diagnostic[] = []): Problem[] {
  return inOrder([...analysis.diagnostics, ...warnings].map(toProblem));
}

/** What cannot run is no error until it is built. */
export function buildProblems(analysis: Analysis): Problem[] {
  const unsupported = analysis.unsupported.map(({ construct, span }) =>
    toProblem({ span, severity: 'error', code: 'unsupported', message: `COBOL Studio cannot run ${construct}.` }),
  );
  return inOrder([...checkProblems(analysis), ...unsupported]);
}

/** FLAG hides the less severe. */
export function flagged(problems: Problem[], { leastSeverity = 'info' }: CompileOptions): Problem[] {
  const severities = ['info', 'warning', 'error'];
  return problems.filter(({ severity }) => severities.indexOf(severity) >= severities.indexOf(leastSeverity));
}

export function hasErrors(problems: readonly Problem[]): boolean {
  return problems.some(problem => problem.severity === 'error');
}

export function formatProblem({ file, line, column, severity, code, message }: Problem): string {
  return `${file}:${line}:${column}: ${severity} ${code}: ${message}`;
}

function inOrder(problems: Problem[]): Problem[] {
  return problems.sort((one, other) =>
    one.file === other.file ? one.line - other.line || one.column - other.column : one.file < other.file ? -1 : 1,
  );
}
