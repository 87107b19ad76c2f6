import { describe, expect, test } from 'vitest';
import { analyseExpression } from './analyse';
import { check } from './semantics/testing/check';
import { printCondition, printExpression } from './semantics/testing/print';
import { sampleData } from './semantics/testing/sample-data';

describe('options in the source', () => {
  const program = 'IDENTIFICATION DIVISION. PROGRAM-ID. P. PROCEDURE DIVISION. DISPLAY QUOTE.';

  test('win over flags', () => {
    const checked = check({ source: `@OPTIONS APOST,NOTRUNC\n${program}`, options: 'QUOTE,TRUNC,CHECK(BOUND)' });
    expect(checked.program.options).toMatchObject({ apostrophe: true, truncateBinary: false, checkBounds: true });
    expect(checked.statements).toEqual([`display operands=[quote "'"] device=sysout advancing=true`]);
  });

  test.each([
    ['@OPTIONS NUMPROC', 'error invalid-option: The compile option NUMPROC is not supported.'],
    ['@OPTIONS LIB(copy)', 'error invalid-option: LIB cannot be given in a source.'],
    ['@OPTIONS TAB(3)', 'error invalid-directive: TAB takes 4 or 8.'],
  ])('%s is refused once', (line, problem) => {
    expect(check({ source: `${line}\n${program}` }).problems).toEqual([problem]);
  });
});

test('the statements under a wrong condition stay in the model', () => {
  const { statements, places } = check({ code: 'IF NOTHING-HERE > 1 MOVE 1 TO TALLY.' });
  expect(places).toEqual(['NOTHING-HERE']);
  expect(statements).toEqual(['when false [move 1 to TALLY]']);
});

describe('an expression by itself', () => {
  const { program, analysis } = check(sampleData);

  function answer(text) {
    const result = analyseExpression(text, program);
    if (result.kind === 'invalid') return result.diagnostics.map(({ message }) => message).join(' ');
    return result.kind === 'condition' ? printCondition(result.condition) : printExpression(result.expression);
  }

  test.each([
    ['k2 of tbl (i + 1) (1:1)', 'K2((I + 1))(1:1)'],
    ['N * 2', '(N * 2)'],
    ['RETURN-CODE', 'RETURN-CODE'],
    ['ONE (2)', 'K1(2) = 1'],
    ['N > 1 AND < 5', '(N > 1 and N < 5)'],
    ['K1', 'K1 is in a table, so it needs 1 subscript.'],
    ['TBLE', 'TBLE is not defined. Did you mean TBL (main.cob:5)?'],
    ['FUNCTION MODULE-PATH', 'This cannot be evaluated, because it uses FUNCTION MODULE-PATH.'],
    ['', 'Expected an expression.'],
  ])('%s', (text, expected) => {
    expect(answer(text)).toBe(expected);
    expect(answer(text)).toBe(expected);
    expect(analysis.diagnostics).toEqual([]);
  });
});
