import type { Report, Span } from './model';

/** Abandons one construct. It never leaves the package. */
export class Fault {
  constructor(
    readonly span: Span,
    readonly code: string,
    readonly message: string,
  ) {}
}

export function fault(span: Span, code: string, message: string): never {
  throw new Fault(span, code, message);
}

export function reporting<Result>(report: Report, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    report(error.span, error.code, error.message);
    return undefined;
  }
}
