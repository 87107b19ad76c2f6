/** What a run tells as it goes. `cobstudio test --json` prints each on a line. */
import type { Problem } from '@cobol-studio/project';
import type { FileCoverage } from './coverage';
import type { Suite } from './discovery';

export interface CaseResult {
  readonly file: string;
  readonly suite: string;
  readonly name: string;
  readonly line: number;
  /** `failed` is an assertion that did not hold. `error` is anything else that kept the case from its end. */
  readonly status: 'passed' | 'failed' | 'error';
  readonly milliseconds: number;
  readonly message?: string;
  readonly expected?: string;
  readonly actual?: string;
  /** Where it went wrong, innermost first. */
  readonly stack: readonly { readonly file: string; readonly line: number }[];
  /** The values in the failing statement, and the number of a run-time message. */
  readonly details: readonly string[];
  /** Its standard output and standard error. */
  readonly output: string;
}

export type TestEvent =
  | { readonly kind: 'suites'; readonly version: 1; readonly suites: readonly Suite[] }
  /** The suite could not be built. Each of its cases ends as an error. */
  | { readonly kind: 'build-failed'; readonly file: string; readonly problems: readonly Problem[] }
  | { readonly kind: 'case-started'; readonly file: string; readonly name: string }
  | ({ readonly kind: 'case-ended' } & CaseResult)
  | { readonly kind: 'coverage'; readonly files: readonly FileCoverage[] };
