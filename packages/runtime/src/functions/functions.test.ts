import { execFileSync } from 'node:child_process';
import { Decimal } from '@cobol-studio/data-types';
import { afterEach, expect, test, vi } from 'vitest';
import { buildWithCobc } from '../files/testing/scratch-folder';
import { intrinsics } from './index';
import { power } from './power';

afterEach(() => vi.unstubAllEnvs());

const usual = { decimalPointIsComma: false, currencySymbol: '$', encoding: 'utf-8' };

/** Evaluates a call as COBOL writes it, such as `MOD(7 -2)` or `TRIM(" a ")`. */
function evaluate(call, context = {}) {
  const [name, ...words] = call.match(/"[^"]*"|[^\s()]+/g);
  const args = words.map(
    word => Decimal.parse(word) ?? Buffer.from(word.slice(1, -1), context.national ? 'utf16le' : 'latin1'),
  );
  const before = String(args);
  const result = intrinsics[name](args, { ...usual, ...context });
  expect(String(args)).toBe(before);
  return result;
}

function shown(value, encoding = 'latin1') {
  return value instanceof Decimal ? value.trimmed().toString() : Buffer.from(value).toString(encoding);
}

const each = (name, argumentLists) => argumentLists.map(list => `${name}(${list})`);
const quoted = texts => texts.map(text => `"${text}"`);
const numbers = ['0', '1', '-1', '0.5', '-0.25', '2', '-2.5', '12.345'];
const pairs = ['11 5', '-11 5', '11 -5', '-11 -5', '5.5 2', '10 5', '5 0', '123456789012345678901 97'];
const series = ['4', '3 -14 0 8 -3', '1.5 2.25 -7 100', '2 9 9 2'];
const numberTexts = quoted([
  '12',
  ' - 1.50 ',
  '.5+',
  '1.',
  '  ',
  '1 2',
  '+1-',
  '.',
  '+',
  '1C',
  '1CRx',
  '1,2',
  '1.2.3',
  'x',
  '1'.repeat(40),
]);
const currencyTexts = quoted(['$ 1,234.5-', '- $1', '$-1', '1.2,3', '1$', '12']);
const floatingTexts = quoted(['1.5E+2', '-1.5 E - 2', '1E5', '1e+5', '1E+', '1E+12345', '12']);
const dates = ['16010101', '20000229', '19000229', '99991231', '16001231', '20231301', '20230400'];
const days = ['1601001', '2000366', '1900366', '9999365', '1600001', '2023000'];
const integerDates = ['0', '1', '365', '366', '145791', '3067671', '3067672'];

const numericCalls = [
  ...[
    'ABS',
    'SIGN',
    'INTEGER',
    'INTEGER-PART',
    'FRACTION-PART',
    'FACTORIAL',
    'SQRT',
    'EXP',
    'EXP10',
    'LOG',
    'LOG10',
  ].flatMap(name => each(name, numbers)),
  ...['SIN', 'COS', 'TAN', 'ASIN', 'ACOS', 'ATAN'].flatMap(name => each(name, numbers)),
  ...['MOD', 'REM'].flatMap(name => each(name, pairs)),
  ...[
    'MAX',
    'MIN',
    'ORD-MAX',
    'ORD-MIN',
    'SUM',
    'MEAN',
    'MEDIAN',
    'MIDRANGE',
    'RANGE',
    'VARIANCE',
    'STANDARD-DEVIATION',
  ].flatMap(name => each(name, series)),
  ...['NUMVAL', 'TEST-NUMVAL'].flatMap(name => each(name, numberTexts)),
  ...['NUMVAL-C', 'TEST-NUMVAL-C'].flatMap(name => each(name, currencyTexts)),
  ...['NUMVAL-F', 'TEST-NUMVAL-F'].flatMap(name => each(name, floatingTexts)),
  ...['INTEGER-OF-DATE', 'TEST-DATE-YYYYMMDD'].flatMap(name => each(name, dates)),
  ...['INTEGER-OF-DAY', 'TEST-DAY-YYYYDDD'].flatMap(name => each(name, days)),
  ...['DATE-OF-INTEGER', 'DAY-OF-INTEGER'].flatMap(name => each(name, integerDates)),
  ...each('YEAR-TO-YYYY', ['4 23 1995', '98 -15 2008', '70 50 2020', '71 50 2020', '100', '5 50 1600', '5 10 9995']),
  ...each('DATE-TO-YYYYMMDD', ['851003 120 2002', '991231 0 2000']),
  ...each('DAY-TO-YYYYDDD', ['10004 20 2002', '95005 -10 2013']),
  ...each('COMBINED-DATETIME', ['143951 18867.812', '0 1', '1 86401']),
  ...each('ANNUITY', ['0 4', '0.05 360', '-1 2', '0.1 0', '0.1 2.5']),
  ...each('PRESENT-VALUE', ['0.07 100 200 -50', '0 1 2', '-1 5']),
  ...each('RANDOM', ['1', '0', '12345']),
  ...['RANDOM', 'RANDOM', 'E', 'PI', 'ORD("A")', 'ORD-MAX("a" "c" "b")', 'STORED-CHAR-LENGTH(" a  ")'],
];
const textCalls = [
  ...['UPPER-CASE', 'LOWER-CASE', 'REVERSE', 'TRIM'].flatMap(name => each(name, quoted([' @aZ[`zA{ 1  ', 'x']))),
  ...['CHAR(66)', 'CHAR(0)', 'CHAR(257)', 'MAX("ab" "b" "a")', 'MIN("ab" "b" "a ")', 'CONCATENATE("a " 12 "b")'],
  ...['SUBSTITUTE("abcaab" "ab" "c" "c" "yy")', 'SUBSTITUTE-CASE("aBcb" "b" "Q")'],
];

test('agrees with cobc, on invalid arguments too', () => {
  const peer = buildWithCobc(`IDENTIFICATION DIVISION. PROGRAM-ID. PEER.
    DATA DIVISION. WORKING-STORAGE SECTION. 01 N PIC -(22)9.9(12). PROCEDURE DIVISION.
    ${numericCalls.map(call => `COMPUTE N ROUNDED = FUNCTION ${call} DISPLAY N`).join('\n')}
    ${textCalls.map(call => `DISPLAY FUNCTION ${call}`).join('\n')}.\n`);
  const lines = execFileSync(peer, { encoding: 'latin1' }).split('\n');
  const theirs = [
    ...numericCalls.map(call => `${call} ${shown(Decimal.parse(lines.shift().trim()))}`),
    ...textCalls.map(call => `${call} ${lines.shift()}`),
  ];
  const ours = [
    ...numericCalls.map(
      call => `${call} ${shown(Decimal.of(evaluate(call).atScale(12, 'nearest-away-from-zero'), 12))}`,
    ),
    ...textCalls.map(call => `${call} ${shown(evaluate(call))}`),
  ];
  expect(ours).toEqual(theirs);
});

test.each([
  ['FACTORIAL(30)', '265252859812191058636308480000000'],
  ['SQRT(152415787532388367501905199875019052100)', '12345678901234567890'],
  ['LOG10(0.001)', '-3'],
  ['MEAN(0.1 0.2)', '0.15'],
  ['ANNUITY(1 1)', '2'],
  ['ANNUITY(0.5 100000000)', '0.5'],
  ['PRESENT-VALUE(0.1 110 121)', '200'],
  ['STANDARD-DEVIATION(2 4 4 4 5 5 7 9)', '2'],
  ['EXP(100000000)', '0'],
  ['NUMVAL("1.5db")', '-1.5'],
  ['NUMVAL-C("$1,234.5 CR")', '-1234.5'],
  ['NUMVAL-C("EUR 12" "EUR ")', '12'],
  ['NUMVAL-C("1.234,5")', '1234.5', { decimalPointIsComma: true }],
  ['NUMVAL-C("\\5")', '5', { currencySymbol: '\\' }],
  ['TRIM("   ")', ''],
  ['TRIM-LEADING(" a ")', 'a '],
  ['TRIM-TRAILING(" a ")', ' a'],
  ['CONCAT("a" -1.5)', 'a15'],
  ['HEX-OF("A\xff")', '41FF'],
  ['HEX-TO-CHAR("41fF")', 'A\xff'],
  ['UPPER-CASE("\x83aa")', '\x83aA', { encoding: 'shift_jis' }],
  ['SUBSTITUTE("\x95\\\\" "\\" "/")', '\x95\\/', { encoding: 'shift_jis' }],
  ['NATIONAL-OF("\x82\xa0a")', 'B0a\0', { encoding: 'shift_jis' }],
  ['DISPLAY-OF("あa")', '\x82\xa0a', { encoding: 'shift_jis', national: 'utf-16le' }],
  ['DISPLAY-OF("あ?")', '_?', { encoding: 'windows-1252', national: 'utf-16le' }],
])('%s is %j', (call, expected, context) => expect(shown(evaluate(call, context))).toBe(expected));

test.each([
  ['REVERSE("あいa")', 'aいあ'],
  ['TRIM("　 あ　")', 'あ'],
  ['UPPER-CASE("aａち")', 'AＡち'],
  ['STORED-CHAR-LENGTH("あい　 ")', '2'],
  ['MAX("z" "一")', '一'],
])('on national text, %s is %s', (call, expected) =>
  expect(shown(evaluate(call, { national: 'utf-16le' }), 'utf16le')).toBe(expected),
);

test('the current year and time come from the clock that COB_CURRENT_DATE sets', () => {
  vi.stubEnv('COB_CURRENT_DATE', '2020/03/04 05:06:07');
  const calls = ['YEAR-TO-YYYY(70)', 'YEAR-TO-YYYY(71)', 'YEAR-TO-YYYY(30 5)', 'SECONDS-PAST-MIDNIGHT'];
  expect(calls.map(call => shown(evaluate(call)))).toEqual(['2070', '1971', '1930', '18367']);
});

test('CHAR, ORD and MAX follow the collating sequence', () => {
  const context = { collatingSequence: Uint8Array.from({ length: 256 }, (_, byte) => 255 - byte) };
  expect(['ORD("A")', 'CHAR(191)', 'MAX("A" "B")'].map(call => shown(evaluate(call, context)))).toEqual([
    '191',
    'A',
    'A',
  ]);
});

test.each([
  ['2020/03/04 05:06:07.89+09:00', /^2020030405060789\+0900$/],
  ['20200304050607Z', /^20200304050607\d\d\+0000$/],
  ['20-3-4 05:06 -0330', /^202003040506\d{4}-0330$/],
  ['20200304', /^20200304\d{8}[-+]\d{4}$/],
  ['YYYY/12/31 23:59:58', /^\d{4}1231235958/],
])('COB_CURRENT_DATE may be %s', (setting, expected) => {
  vi.stubEnv('COB_CURRENT_DATE', setting);
  expect(shown(evaluate('CURRENT-DATE'))).toMatch(expected);
});

test.each([
  ['1.05', '10', '1.62889462677744140625'],
  ['-2', '3.0', '-8'],
  ['2', '-3', '0.125'],
  ['10', '-50', `0.${'1'.padStart(50, '0')}`],
  ['7', '0', '1'],
  ['0', '2.5', '0'],
  ['2.25', '0.5', '1.5'],
  ['8', `0.${'3'.repeat(38)}`, '2'],
  ['-1', '999999999999999999', '-1'],
  ['0.5', '999999999', '0'],
  ['1.000000001', '1000000000', '2.71828182709990432237664402386033286'],
  ['0', '0', undefined],
  ['0', '-1', undefined],
  ['-8', '0.5', undefined],
  ['10', '1001', undefined],
  ['9', '999999999999999999', undefined],
])('%s ** %s is %s', (base, exponent, expected) => {
  const result = power(Decimal.parse(base), Decimal.parse(exponent));
  expect(result && shown(result)).toBe(expected);
});
