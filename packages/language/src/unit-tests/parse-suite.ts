/** A test file and the program that it tests, as one tree. */
import { Diagnostics } from '../diagnostics';
import type { CompileOptions } from '../options';
import type { CopybookResolver } from '../preprocess/copybook-resolver';
import type { SourceFile } from '../source/lines';
import { wordOrContent } from '../source/literal-text';
import { locate, tokenSpan } from '../source/span';
import { gapToken, type Token } from '../source/token';
import { type ParsedSource, parseSource } from '../syntax/parse-source';
import type * as tree from '../syntax/tree';
import type { WrittenSuite } from './stand-ins';
import { SuiteReader } from './suite-reader';

export interface ParsedSuite {
  readonly suite: WrittenSuite;
  /** The program that holds the tests is the first. */
  readonly syntax: ParsedSource;
  /** The source whose encoding the data has. */
  readonly source: SourceFile;
}

export interface SuiteOutline {
  readonly name: string;
  readonly line: number;
  readonly cases: readonly { readonly name: string; readonly line: number }[];
}

export function isTestFile(path: string): boolean {
  return /\.cobtest$/i.test(path);
}

/** The names in a test file, found without the program under test. */
export function outlineSuite(file: SourceFile, options: CompileOptions, copybooks: CopybookResolver): SuiteOutline {
  const { suite } = parseAlone(file, options, copybooks);
  const lineOf = (token: Token): number => (token.copy ? lineOf(token.copy.span.first) : token.line.number);
  const cases = suite.cases.map(({ name, header }) => ({ name, line: lineOf(header) }));
  return { name: suite.name, line: lineOf(suite.keyword), cases };
}

function parseAlone(file: SourceFile, options: CompileOptions, copybooks: CopybookResolver): ParsedSuite {
  const start = gapToken({ path: file.path, number: 1, text: '' }, 0, 0);
  // The text may be read in more than one format before the best reading is chosen.
  const readings = new Map<readonly Token[], WrittenSuite>();
  const syntax = parseSource(file, options, copybooks, undefined, (written, diagnostics) => {
    const { suite, tokens } = new SuiteReader(written, diagnostics).read(start);
    readings.set(written, suite);
    return tokens;
  });
  const [first] = readings.values();
  return { suite: readings.get(syntax.tokens) ?? first, syntax, source: file };
}

export function parseSuite(
  file: SourceFile,
  options: CompileOptions,
  copybooks: CopybookResolver,
  findSource?: (program: string) => SourceFile | undefined,
): ParsedSuite {
  const alone = parseAlone(file, options, copybooks);
  const { suite, syntax: own } = alone;
  const [tests] = own.tree.units;
  if (!suite.subject || tests.kind !== 'program') return alone;

  const name = wordOrContent(suite.subject);
  const span = tokenSpan(suite.subject);
  const source = findSource?.(name);
  const tested = source && parseSource(source, options, copybooks);
  const subject = tested?.tree.units.find(unit => unit.kind === 'program' && isProgramNamed(unit, name));
  const problems = new Diagnostics();
  if (!source || !tested || subject?.kind !== 'program') {
    problems.error('missing-program', `No source has an outermost program ${name}.`, span);
    const units = [{ ...tests, incomplete: true }];
    return { ...alone, syntax: { ...own, tree: { units }, diagnostics: [...own.diagnostics, ...problems.all] } };
  }
  const error = tested.diagnostics.find(({ severity }) => severity === 'error');
  if (error) problems.error('invalid-test', `${name} has an error at line ${locate(error.span).line}.`, span);
  const syntax: ParsedSource = {
    tree: { units: [withTests(subject, tests), ...tested.tree.units.filter(unit => unit !== subject)] },
    diagnostics: [...tested.diagnostics, ...own.diagnostics, ...problems.all],
    // The suite depends on that source as it would on a copybook.
    copies: [{ name, nameSpan: span, span, path: source.path }, ...tested.copies, ...own.copies],
    optionsDirectives: [...tested.optionsDirectives, ...own.optionsDirectives],
    formats: new Map([...tested.formats, ...own.formats]),
    tokens: [...tested.tokens, ...own.tokens],
  };
  return { suite, syntax, source };
}

function isProgramNamed({ id }: tree.Program, name: string): boolean {
  return id.type === 'program' && (id.externalName ?? id.name.name).toUpperCase() === name.toUpperCase();
}

function withTests(subject: tree.Program, tests: tree.Program): tree.Program {
  const { data, procedure } = subject;
  return {
    ...subject,
    data: data ? { ...data, sections: [...data.sections, ...(tests.data?.sections ?? [])] } : tests.data,
    procedure: procedure
      ? { ...procedure, sections: [...procedure.sections, ...(tests.procedure?.sections ?? [])] }
      : tests.procedure,
    incomplete: subject.incomplete || tests.incomplete,
  };
}
