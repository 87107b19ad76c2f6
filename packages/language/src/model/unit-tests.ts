/** The tests that a test file adds to a program. Their statements are ordinary paragraphs at the program's end. */
import type { Span } from '../source/span';
import type { DataItem } from './data';
import type { Condition, Expression, Reference } from './expressions';
import type { CobolFile } from './files';
import type { Paragraph, PerformRange, Section } from './program';
import type { Statement } from './statements/statement';

export type FileVerb = 'OPEN' | 'CLOSE' | 'READ' | 'WRITE' | 'REWRITE' | 'DELETE' | 'START';

export type MockTarget =
  | { readonly kind: 'call'; readonly program: Expression }
  | { readonly kind: 'procedure'; readonly range: PerformRange }
  | { readonly kind: 'file'; readonly file: CobolFile };

/** An ON clause of MOCK FILE. It answers one operation. */
export interface FileAnswer {
  readonly verb: FileVerb;
  readonly status: number;
  readonly body: Paragraph;
}

export interface Mock {
  readonly target: MockTarget;
  readonly body: Paragraph;
  readonly parameters: readonly DataItem[];
  readonly returning?: Reference;
  readonly answers: readonly FileAnswer[];
}

/** `text` is the assertion as it was written. */
export type Assertion = { readonly text: string } & (
  | { readonly kind: 'condition'; readonly condition: Condition; readonly holds: boolean }
  | { readonly kind: 'stop-run' }
  | { readonly kind: 'count'; readonly target: MockTarget; readonly verb?: FileVerb; readonly times: number }
);

export interface TestCase {
  readonly name: string;
  readonly span: Span;
  readonly body: Paragraph;
  /** Those of the suite, then its own, which win. */
  readonly mocks: readonly Mock[];
  readonly expectsStopRun: boolean;
}

export interface TestSuite {
  /** Holds every paragraph of the test file. Its first has no statements. */
  readonly section: Section;
  readonly cases: readonly TestCase[];
  /** EXPECT and VERIFY, by the statement that stands in the place of each. */
  readonly assertions: ReadonlyMap<Statement, Assertion>;
}
