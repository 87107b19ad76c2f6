import { expect, test } from 'vitest';
import { analyse } from '../analyse';
import { lint } from '../lint/lint';
import { defaultOptions } from '../options';
import { locate } from '../source/span';

const subject = {
  path: 'pay.cob',
  text: `IDENTIFICATION DIVISION. PROGRAM-ID. PAY. ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION.
FILE-CONTROL. SELECT CARDS ASSIGN TO "cards". DATA DIVISION. FILE SECTION. FD CARDS. 01 CARD PIC X.
WORKING-STORAGE SECTION. 01 N PIC 9. PROCEDURE DIVISION. WORK. ADD 1 TO N.`,
};
const suite = `TESTSUITE "Pay" FOR PAY .
LINKAGE SECTION . 01 P PIC 9 .
MOCK CALL "X" USING P MOVE 1 TO P END-MOCK
BEFORE-EACH . MOVE 0 TO N .
TESTCASE "one" MOCK FILE CARDS ON READ STATUS "10" END-MOCK MOCK PARAGRAPH WORK END-MOCK
PERFORM WORK EXPECT N NOT TO BE 1 VERIFY READ CARDS HAPPENED 2 TIMES EXPECT STOP RUN`;

const options = { ...defaultOptions, sourceFormat: 'FREE' };
const environment = {
  copybooks: { resolve: () => undefined },
  findSource: name => (name === 'PAY' ? subject : undefined),
};
const analyseSuite = text => analyse({ path: 'pay.cobtest', text }, options, environment);

test('a correct suite has nothing for the editor to mark', () => {
  const analysis = analyseSuite(suite);
  expect(analysis.diagnostics).toEqual([]);
  expect(lint(analysis, { path: 'pay.cobtest', text: suite }, options)).toEqual({ warnings: [], unnecessary: [] });
  expect(analysis.programs[0].tests.cases).toMatchObject([{ name: 'one', expectsStopRun: true, mocks: { length: 3 } }]);
});

test('a suite that is cut short, or lacks a word, never loses an assertion without an error in its own file', () => {
  const words = suite.split(/\s+/);
  const variants = words.flatMap((_, index) => [words.slice(0, index), words.toSpliced(index, 1)]);
  for (const variant of variants) {
    const { diagnostics, programs } = analyseSuite(variant.join('\n'));
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    const written = variant.filter(word => word === 'EXPECT' || word === 'VERIFY').length;
    if (errors.length === 0) expect(programs[0].tests.assertions.size, variant.join(' ')).toBe(written);
    for (const { span, code } of errors) {
      expect(locate(span).file, variant.join(' ')).toBe('pay.cobtest');
      expect(code, variant.join(' ')).not.toBe('internal-error');
    }
  }
});
