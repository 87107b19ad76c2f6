import { expect, test } from 'vitest';
import { applyOptionText } from './option-text';
import { defaultOptions } from './options';

test.each([
  ['SRF(FIX),TRUNC', { sourceFormat: 'FIX', truncateBinary: true }],
  ['srf (free, var) tab(4)', { sourceFormat: 'FREE', copybookFormat: 'VAR', tabWidth: 4 }],
  ['TRUNC,NOTRUNC', { truncateBinary: false }],
  [
    'CHECK(BOUND),APOST',
    { checkBounds: true, check: { numbers: false, parameters: false, messageLimit: 1 }, apostrophe: true },
  ],
  ['CHECK(5,NUMERIC),CHECK(PRM)', { check: { numbers: true, parameters: true, messageLimit: 5 } }],
  ['CHECK', { checkBounds: true, check: { numbers: true, parameters: true, conformance: true, messageLimit: 1 } }],
  ['TRACE,COUNT', { trace: 200, count: true }],
  ['CHECK(ALL),TRACE(9),NOCHECK,NOTRACE', { checkBounds: false }],
  ['NOCHECK,QUOTE', { checkBounds: false, apostrophe: false }],
  ['MAIN(WINMAIN),BINARY(WORD, MLBON),LINESIZE(200)', { isMain: true, binaryUnit: 'word', pageWidth: 136 }],
  ['lib(Copy;"C:\\Old (x86), too")', { copybookFolders: ['Copy', 'C:\\Old (x86), too'] }],
  ['EQUALS,RSV(V40),SMSIZE(500K),FLAGSW(STDH,RPW),REPIN(a;b)', {}],
  ['', {}],
])('applies "%s"', (text, changes) => {
  expect(applyOptionText(defaultOptions, text)).toEqual({ options: { ...defaultOptions, ...changes }, problems: [] });
});

test.each([
  ['THREAD(MULTI)', 'The compile option THREAD(MULTI) is not supported: a run has one thread.'],
  ['NUMPROC(PFD)', 'The compile option NUMPROC(PFD) is not supported.'],
  ['TRUNC(BIN)', 'TRUNC(BIN) is wrong: write TRUNC or NOTRUNC.'],
  ['INITVALUE(0)', 'INITVALUE(0) is wrong: INITVALUE takes two hexadecimal digits.'],
  [
    'CHECK(SIZE)',
    'CHECK(SIZE) is wrong: CHECK takes a message count, and any of ALL, BOUND, NUMERIC, PRM, ICONF, LINKAGE.',
  ],
  ['TRACE(0)', 'TRACE(0) is wrong: TRACE takes a count from 1 to 999999.'],
  ['SRF(CARD)', 'SRF(CARD) is wrong: SRF takes one or two of FIX, VAR and FREE.'],
  ['TAB(3)', 'TAB(3) is wrong: write TAB(4) or TAB(8).'],
  ['SRF(FIX', 'The parentheses in these options do not match.'],
])('refuses %s', (text, problem) => {
  expect(applyOptionText(defaultOptions, text)).toEqual({ options: defaultOptions, problems: [problem] });
});
