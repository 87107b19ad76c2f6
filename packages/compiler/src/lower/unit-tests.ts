/** A test suite inside the program that it tests: the choice of a case, its mocks, and its assertions. */
import type { Assertion, Condition, Expression, Mock, Paragraph, Statement, TestSuite } from '@cobol-studio/language';
import { address, binary, call, data, method, not, plus, sequence, toValue, type Value, variable } from '../ir/values';
import type { Builder } from './builder';
import { entryPointsOf } from './entry-points';
import { initializeArea } from './initial-values';
import { fieldValue } from './operands/intrinsics';
import { isNumber, storeNumber } from './operands/numbers';
import { elementField, locateField, referenceTo } from './operands/places';
import { fixedConstant, toDecimal } from './operands/quantity';
import { textArguments } from './operands/text';
import { programName } from './statements/call';
import { fileObject } from './statements/file-status';
import { goTo } from './statements/go-to';

const FIGURATIVES = {
  zero: 'ZERO',
  space: 'SPACES',
  quote: 'QUOTES',
  'high-value': 'HIGH-VALUES',
  'low-value': 'LOW-VALUES',
  null: 'NULL',
};

/** Comes before a paragraph's own statements. */
export function beginTestedParagraph(code: Builder, suite: TestSuite, paragraph: Paragraph): void {
  const [opening] = suite.section.paragraphs;
  if (paragraph === opening) return startCase(code, suite);
  if (paragraph.index === entryPointsOf(code.program)[0].start)
    code.when(call('isCaseWaiting'), () => goTo(code, code.unit.numberOf(opening)));
  const mocks = new Set(suite.cases.flatMap(each => each.mocks));
  const own = [...mocks].find(mock => mock.body === paragraph);
  if (own?.target.kind === 'call') receiveArguments(code, own);
  divertToMocks(code, [...mocks], paragraph);
}

export function endTestedParagraph(code: Builder, suite: TestSuite): void {
  if (isInCase(code, suite)) code.evaluate(call('endCase'));
}

/** False for a statement that means here what it means anywhere. */
export function lowerTestStatement(code: Builder, suite: TestSuite, statement: Statement): boolean {
  const assertion = suite.assertions.get(statement);
  const exit = statement.kind === 'exit' ? statement.from : '';
  if (assertion) lowerAssertion(code, assertion);
  else if (['paragraph', 'section', 'program', 'run'].includes(exit) && isInCase(code, suite))
    code.evaluate(call('endCase'));
  // The program is under test as if it had been called, though it is the main one.
  else if (exit === 'program') code.add({ kind: 'exit-program' });
  else return false;
  return true;
}

/** A program that every case mocks is not linked, so it need not even compile. */
export function forgetMockedCallees(code: Builder, { cases }: TestSuite): void {
  const mockedByCase = cases.map(({ mocks }) =>
    mocks.flatMap(({ target }) => (target.kind === 'call' ? programName(code, target.program) : [])),
  );
  for (const called of code.unit.calledNames) {
    const isMocked = (names: Value[]) => names.some(name => name.kind === 'constant' && name.value === called);
    if (mockedByCase.every(isMocked)) code.unit.calledNames.delete(called);
  }
}

function isInCase(code: Builder, suite: TestSuite): boolean {
  return suite.cases.some(each => each.body === code.paragraph);
}

/** The program's last paragraph falls into this one too, and must end there. */
function startCase(code: Builder, { cases }: TestSuite): void {
  code.when(not(call('isCaseWaiting')), () => code.add({ kind: 'exit-program' }));
  const chosen = code.pin(call('beginCase', data(cases.map(({ name, expectsStopRun }) => ({ name, expectsStopRun })))));
  for (const { item } of entryPointsOf(code.program).flatMap(entry => entry.parameters)) {
    code.assign(code.unit.slotOf(item.area), call('allocateStatic', item.area.size));
    if (item.anyLength) code.assign(code.unit.slotOf(item.area, 1), item.size);
    initializeArea(code, item.area, code.unit.slotOf(item.area));
  }
  cases.forEach(({ mocks, body }, position) =>
    code.when(binary(chosen, '===', position), () => {
      for (const mock of mocks) code.evaluate(installation(code, mock));
      goTo(code, code.unit.numberOf(body));
    }),
  );
}

function installation(code: Builder, { target, body, answers, returning }: Mock): Value {
  const { unit } = code;
  if (target.kind === 'procedure') return call('mockProcedure', unit.numberOf(target.range.first), unit.numberOf(body));
  if (target.kind === 'file') {
    const rows = answers.map(({ verb, status, body: own }) => ({ verb, status, paragraph: unit.numberOf(own) }));
    return call('mockFile', fileObject(code, target.file), data(rows));
  }
  const result = code.inline(() =>
    sequence(
      call('setResult', returning && fieldValue(code, locateField(code, returning))),
      code.integer(referenceTo(code.program.returnCode)),
    ),
  );
  const finish: Value = { kind: 'lambda', parameter: variable('_'), result };
  return call('mockCall', programName(code, target.program), unit.numberOf(body), finish);
}

function receiveArguments(code: Builder, { parameters }: Mock): void {
  parameters.forEach((item, position) => {
    code.assign(code.unit.slotOf(item.area), call('argumentAddress', position));
    if (item.anyLength) code.assign(code.unit.slotOf(item.area, 1), call('argumentSize', position));
  });
  storeNumber(code, elementField(code.program.returnCode), fixedConstant(0n));
}

/** The first paragraph of a mocked procedure performs the mock, and its others do nothing. */
function divertToMocks(code: Builder, mocks: readonly Mock[], paragraph: Paragraph): void {
  const bodiesByFirst = new Map<Paragraph, Paragraph[]>();
  for (const { target, body } of mocks) {
    if (target.kind !== 'procedure') continue;
    const { first, last } = target.range;
    if (paragraph.index >= first.index && paragraph.index <= last.index)
      bodiesByFirst.set(first, [...(bodiesByFirst.get(first) ?? []), body]);
  }
  for (const [first, bodies] of bodiesByFirst) {
    const chosen = code.pin(call('procedureMock', code.unit.numberOf(first), first === paragraph));
    for (const number of first === paragraph ? bodies.map(body => code.unit.numberOf(body)) : []) {
      code.when(binary(chosen, '===', number), () =>
        code.add({ kind: 'perform', range: { first: number, last: number } }),
      );
    }
    code.when(chosen, () => code.add({ kind: 'exit-paragraph' }));
  }
}

function lowerAssertion(code: Builder, assertion: Assertion): void {
  const { text } = assertion;
  if (assertion.kind === 'stop-run') return code.evaluate(call('expectStopRun', text));
  if (assertion.kind === 'condition') {
    const { condition, holds } = assertion;
    const test = code.condition(condition);
    return code.when(holds ? not(test) : test, () =>
      code.evaluate(call('failAssertion', text, ...expectedAndActual(code, condition, holds))),
    );
  }
  const { target, verb, times } = assertion;
  const verify = (what: string | undefined, name: Value | string | number) =>
    code.evaluate(call('verifyCount', text, what, name, times));
  if (target.kind === 'call') verify('CALL', programName(code, target.program));
  else if (target.kind === 'file') verify(verb, target.file.name);
  else verify('PERFORM', code.unit.numberOf(target.range.first));
}

function expectedAndActual(code: Builder, condition: Condition, holds: boolean): [Value, Value] {
  if (condition.kind === 'not') return expectedAndActual(code, condition.operand, !holds);
  if (condition.kind !== 'relation') return [toValue(holds ? 'TRUE' : 'FALSE'), toValue(holds ? 'FALSE' : 'TRUE')];
  const { left, operator, right } = condition;
  const prefix = (holds ? '' : 'NOT ') + (operator === '=' ? '' : `${operator} `);
  return [code.pin(plus(prefix, shown(code, right))), shown(code, left)];
}

function shown(code: Builder, expression: Expression): Value {
  const { encoding } = code.program;
  if (expression.kind === 'figurative' && expression.name !== 'all') return toValue(FIGURATIVES[expression.name]);
  if (expression.kind === 'reference') {
    const { place, length, type } = locateField(code, expression);
    return call('showItem', address(place, 'read'), length, code.unit.sharedData(type), encoding);
  }
  if (isNumber(expression)) return method(toDecimal(code.quantity(expression)), 'toString');
  const text = code.text(expression);
  const value = call('showText', ...textArguments(text), text.national || encoding);
  return text.repeats ? plus('ALL ', value) : value;
}
