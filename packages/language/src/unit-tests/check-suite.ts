/** Finds the stand-ins again in the checked model, and makes the suite of them. */
import type { Diagnostics } from '../diagnostics';
import {
  type Assertion,
  type Call,
  type DataItem,
  type Mock,
  type MockTarget,
  type Paragraph,
  type Program,
  type Statement,
  type TestCase,
  walkActions,
} from '../model';
import type { Draft } from '../semantics/draft';
import { type Span, tokenSpan } from '../source/span';
import type { Token } from '../source/token';
import type { WrittenAssertion, WrittenMock, WrittenSuite } from './stand-ins';

export function attachSuite(program: Program, written: WrittenSuite, diagnostics: Diagnostics): void {
  const section = program.sections.at(-1);
  if (!section) return;
  const error = (message: string, span: Span) => diagnostics.error('invalid-test', message, span);
  const paragraphs = new Map(section.paragraphs.map(paragraph => [paragraph.span.first, paragraph]));
  const mocksOf = (mocks: readonly WrittenMock[]) => mocks.flatMap(mock => checkMock(program, mock, paragraphs, error));
  const shared = mocksOf(written.mocks);
  const assertions = new Map<Statement, Assertion>();
  const assertionsIn = (body: Paragraph) => {
    const found: [Statement, Assertion][] = [];
    walkActions({ ...program, paragraphs: [body] }, (_action, statement) => {
      const assertion = checkAssertion(statement, written.assertions.get(statement.span.first));
      if (assertion) found.push([statement, assertion]);
    });
    return found;
  };
  for (const [statement, assertion] of section.paragraphs.flatMap(assertionsIn)) assertions.set(statement, assertion);

  const cases = written.cases.flatMap(({ name, header, mocks: own }): TestCase[] => {
    const body = paragraphs.get(header);
    if (!body) return [];
    const mocks = [...shared, ...mocksOf(own)];
    const found = assertionsIn(body);
    for (const [{ span }, assertion] of found) {
      if (assertion.kind === 'count' && !mocks.some(mock => isSameTarget(mock.target, assertion.target)))
        error('VERIFY counts what is mocked, and this case has no such MOCK.', span);
    }
    const expectsStopRun = found.some(([, assertion]) => assertion.kind === 'stop-run');
    return [{ name, span: tokenSpan(header), body, mocks, expectsStopRun }];
  });

  const stray = section.paragraphs[0].sentences.flat().at(0);
  if (stray) error('This statement is in no TESTCASE. For all cases, put it under BEFORE-EACH.', stray.span);
  const bodies = new Set(cases.map(each => each.body));
  for (const paragraph of section.paragraphs) {
    if (cases.length > 0 && paragraph.index > cases[0].body.index && !bodies.has(paragraph))
      error('A paragraph of a test file must come before the first TESTCASE.', paragraph.span);
  }
  // A case runs inside the program, and may still CALL it.
  Object.assign(program, { tests: { section, cases, assertions }, isRecursive: true, isInitial: false });
}

function checkMock(
  program: Program,
  written: WrittenMock,
  paragraphs: ReadonlyMap<Token, Paragraph>,
  error: (message: string, span: Span) => void,
): Mock[] {
  const body = paragraphs.get(written.header);
  const statement = body?.sentences[0]?.[0];
  const target = statement && targetOf(statement);
  if (!body || !statement || !target) return [];
  (body as Draft<Paragraph>).sentences = body.sentences.slice(1);
  const answers = written.answers.flatMap(({ header, verb, status }) => {
    const paragraph = paragraphs.get(header);
    return paragraph ? [{ verb, status, body: paragraph }] : [];
  });
  if (statement.kind !== 'call') return [{ target, body, answers, parameters: [] }];
  const parameters = parametersOf(program, statement);
  if (parameters.length < statement.arguments.length)
    error("After USING, name records of the test file's LINKAGE SECTION.", statement.span);
  return [{ target, body, answers, parameters, returning: statement.returning }];
}

function parametersOf(program: Program, call: Call): DataItem[] {
  return call.arguments.flatMap(argument => {
    if (argument.passing !== 'reference' || argument.value.slice) return [];
    const { item } = argument.value;
    const isFree = item.section === 'linkage' && !item.parent && !program.parameters.some(each => each.item === item);
    return isFree ? [item] : [];
  });
}

/** A stand-in that failed its checks has been reported, and gives nothing. */
function checkAssertion(statement: Statement, written: WrittenAssertion | undefined): Assertion | undefined {
  if (written?.kind === 'condition')
    return statement.kind === 'choice' ? { ...written, condition: statement.branches[0].condition } : undefined;
  if (written?.kind !== 'count') return written;
  const target = targetOf(statement);
  return target && { ...written, target };
}

function targetOf(statement: Statement): MockTarget | undefined {
  if (statement.kind === 'call') return { kind: 'call', program: statement.program };
  if (statement.kind === 'close') return { kind: 'file', file: statement.file };
  return statement.kind === 'perform' && statement.range ? { kind: 'procedure', range: statement.range } : undefined;
}

function isSameTarget(one: MockTarget, other: MockTarget): boolean {
  const identity = (target: MockTarget) => {
    if (target.kind !== 'call') return target.kind === 'file' ? target.file : target.range.first;
    return target.program.kind === 'text'
      ? String.fromCharCode(...target.program.bytes)
          .trim()
          .toUpperCase()
      : '';
  };
  return identity(one) === identity(other);
}
