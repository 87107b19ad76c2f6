import type { Span } from './source/span';

export type Severity = 'error' | 'warning' | 'info';

export interface Diagnostic {
  readonly severity: Severity;
  /** Dash-separated words, such as `undefined-name`. Users filter by it, so it never changes. */
  readonly code: string;
  readonly message: string;
  readonly span: Span;
}

/** Collects diagnostics in the order in which they are found. */
export class Diagnostics {
  readonly all: Diagnostic[] = [];

  error(code: string, message: string, span: Span): void {
    this.all.push({ severity: 'error', code, message, span });
  }

  warning(code: string, message: string, span: Span): void {
    this.all.push({ severity: 'warning', code, message, span });
  }

  info(code: string, message: string, span: Span): void {
    this.all.push({ severity: 'info', code, message, span });
  }

  addAll(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) this.all.push(diagnostic);
  }

  get hasErrors(): boolean {
    return this.all.some(diagnostic => diagnostic.severity === 'error');
  }
}
