import { analyse, defaultOptions, dialects } from '@cobol-studio/language';
import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv from 'ajv/dist/2020';
import { parse, stringify } from 'lossless-json';
import { describe, expect, test } from 'vitest';
import { openApiText } from './openapi';
import { Operation } from './operation';
import { readRequest } from './request-reader';
import { writeResponse } from './response-writer';

function operationOf(linkage: string, { using = 'R', name = 'ECHO', strings = false, dialect = 'netcobol' } = {}) {
  const text = `IDENTIFICATION DIVISION. PROGRAM-ID. ${name}. DATA DIVISION.
WORKING-STORAGE SECTION. 01 OWN PIC 9.
LINKAGE SECTION. ${linkage}
PROCEDURE DIVISION USING ${using}. GOBACK.`;
  const options = { ...defaultOptions, dialect: dialects[dialect], sourceFormat: 'FREE' };
  const { diagnostics, programs } = analyse({ path: 'echo.cob', text }, options, { copybooks: { resolve() {} } });
  expect(diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message)).toEqual([]);
  return new Operation(programs[0], strings);
}

const bytesOf = (operation: Operation, json: string) => readRequest(operation, parse(json));
const echo = (operation: Operation, json: string) =>
  stringify(writeResponse(operation, { parameters: bytesOf(operation, json) }));

function refusal(action: () => unknown) {
  try {
    action();
  } catch ({ code, message }) {
    return `${code} ${message}`;
  }
  return 'accepted';
}

const RECORD = `01 R.
  05 NAME PIC X(4).
  05 FILLER PIC X(2).
  05 KANA PIC N(2).
  05 AMOUNT PIC S9(3)V99 COMP-3.
  05 DAY-TEXT PIC X(4).
  05 FILLER REDEFINES DAY-TEXT. 10 MM PIC 99. 10 DD PIC 99.
  05 GRID OCCURS 2. 10 CELL PIC 9 OCCURS 2.
  05 N PIC 9.
  05 ROW OCCURS 1 TO 3 DEPENDING ON N. 10 QTY PIC 99.`;

describe('an elementary item', () => {
  test.each([
    ['PIC S9(4)', '-1234', '31323354'],
    ['PIC S99 SIGN LEADING SEPARATE', '-7', '2d3037'],
    ['PIC S9(16)V99 COMP-3', '-9007199254740993.01', '0900719925474099301d'],
    ['PIC 9(18) COMP', '999999999999999999', '0de0b6b3a763ffff'],
    ['PIC S9(4) COMP-5', '-32768', '0080'],
    ['BINARY-DOUBLE UNSIGNED', '18446744073709551615', 'ffffffffffffffff'],
    ['PIC 99PP', '1200', '3132'],
    ['PIC VPP9', '0.007', '37'],
    ['COMP-1', '0.1', 'cdcccc3d'],
    ['COMP-2', '-2.5', '00000000000004c0'],
    ['PIC X(3) JUSTIFIED', '"a"', '202061'],
    ['PIC N(2)', '"請求"', 'cb8a426c'],
    ['PIC ZZ9.99-', '"  1.50-"', '2020312e35302d'],
    ['PIC XX/XX', '"12/31"', '31322f3331'],
    ['PIC 1(3)', '"101"', '313031'],
  ])('%s carries %s exactly', (description, value, hex) => {
    const operation = operationOf(`01 R ${description}.`);
    expect(bytesOf(operation, `{"R":${value}}`)[0].toString('hex')).toBe(hex);
    expect(echo(operation, `{"R":${value}}`)).toBe(`{"R":${value}}`);
  });

  test.each([
    ['PIC 9V99', '"1.5"', '1.50'],
    ['PIC 9V99', '15e-1', '1.50'],
    ['PIC S9', '-0', '0'],
    ['PIC ZZ9.99', '1.5', '"  1.50"'],
    ['PIC ZZ9V99', '123', '"12300"'],
  ])('%s takes %s as %s', (description, value, answer) =>
    expect(echo(operationOf(`01 R ${description}.`), `{"R":${value}}`)).toBe(`{"R":${answer}}`),
  );

  test.each([
    ['PIC 99', '100', '100 overflows PIC 99'],
    ['PIC 9(4) COMP', '10000', '10000 overflows PIC 9(4)'],
    ['PIC 99', '-1', '-1 is negative, and PIC 99 has no sign'],
    ['PIC 9V9', '0.10000000000000000001', '0.10000000000000000001 has more decimals than PIC 9V9'],
    ['PIC 99', '"ten"', '"ten" is not a number'],
    ['PIC 99', '""', '"" is not a number'],
    ['PIC 99', 'null', 'it must be a number, not null'],
    ['PIC 99', '{"isLosslessNumber":true,"value":"1"}', 'it must be a number, not an object'],
    ['PIC 99', '1'.repeat(401), 'a number may have at most 400 characters'],
    ['COMP-1', '1e60', '1e60 overflows a floating-point item'],
    ['PIC XX', '12', 'it must be a string, not a number'],
    ['PIC XX', '"abc"', 'it has 3 characters, but PIC XX has room for 2'],
    ['PIC XX', '"円"', '"円" takes 3 bytes in utf8, but the field has 2'],
    ['PIC N', '"請求"', 'it has 2 characters, but PIC N has room for 1'],
    ['PIC AA', '"a1"', '"a1" does not fit PIC AA'],
    ['PIC XX/XX', '"12-31"', '"12-31" does not fit PIC XX/XX'],
    ['PIC 1(2)', '"12"', '"12" does not fit PIC 1(2)'],
    ['PIC ZZ9', '"abc"', '"abc" does not fit PIC ZZ9'],
    ['PIC ZZ9', '1000', '"1000" does not fit PIC ZZ9'],
  ])('%s refuses %s', (description, value, cause) =>
    expect(refusal(() => bytesOf(operationOf(`01 R ${description}.`), `{"R":${value}}`))).toBe(
      `invalid-field R: ${cause}`,
    ),
  );
});

describe('a record', () => {
  const operation = operationOf(RECORD);

  test('is blank or zero where the request is silent', () =>
    expect(echo(operation, '{}')).toBe(
      '{"R":{"NAME":"","KANA":"","AMOUNT":0.00,"DAY-TEXT":"","GRID":[{"CELL":[0,0]},{"CELL":[0,0]}],"N":0,"ROW":[]}}',
    ));

  test('counts its table, and shows each definition that its bytes are valid for', () =>
    expect(JSON.parse(echo(operation, '{"R":{"MM":12,"GRID":[{},{"CELL":[7]}],"ROW":[{"QTY":5},{}]}}')).R).toEqual({
      ...{ NAME: '', KANA: '', AMOUNT: 0, 'DAY-TEXT': '1200', MM: 12, DD: 0 },
      ...{ GRID: [{ CELL: [0, 0] }, { CELL: [7, 0] }], N: 2, ROW: [{ QTY: 5 }, { QTY: 0 }] },
    }));

  test.each([
    ['[]', 'invalid-field the request must be an object, not an array'],
    ['{"r":{}}', 'unknown-field r: there is no such field. Did you mean R?'],
    ['{"__proto__":{"R":1}}', 'unknown-field __proto__: there is no such field. Here there are: R'],
    ['{"R":{"ROW":[{"PRICE":1}]}}', 'unknown-field R.ROW[0].PRICE: there is no such field. Here there are: QTY'],
    ['{"R":{"ROW":[{},{"QTY":100}]}}', 'invalid-field R.ROW[1].QTY: 100 overflows PIC 99'],
    ['{"R":{"ROW":{}}}', 'invalid-field R.ROW: it must be an array, not an object'],
    ['{"R":{"ROW":[]}}', 'invalid-field R.ROW: it has 0 elements, but must have at least 1'],
    ['{"R":{"GRID":[{},{},{}]}}', 'invalid-field R.GRID: it has 3 elements, but may have at most 2'],
    ['{"R":{"N":2,"ROW":[{}]}}', 'invalid-field R.N: it is 2, but R.ROW has 1 elements'],
    ['{"R":{"N":4}}', 'invalid-field R.N: it counts 4 elements, but ROW has room for 3'],
    ['{"R":{"DAY-TEXT":"x","DD":1}}', 'invalid-field R.DD: it shares its bytes with DAY-TEXT. Give only one of them'],
  ])('refuses %s', (json, expected) => expect(refusal(() => bytesOf(operation, json))).toBe(expected));

  test('is not answered with invalid data, or with a count beyond its table', () => {
    const spoilt = (at: number, text: string) => {
      const [bytes] = bytesOf(operation, '{}');
      bytes.write(text, at);
      return refusal(() => writeResponse(operation, { parameters: [bytes] }));
    };
    expect(spoilt(10, '   ')).toMatch(/^invalid-result R.AMOUNT: the program left no valid AMOUNT/);
    expect(spoilt(21, '4')).toMatch(/^invalid-result R.*: the program left 4 in N, but ROW has room for 3/);
  });

  test('closes up behind a table with DEPENDING ON', () => {
    const linkage = `01 R. 05 N PIC 9. 05 M PIC 9. 05 A PIC X OCCURS 0 TO 3 DEPENDING ON N.
      05 B PIC X OCCURS 0 TO 3 DEPENDING ON M. 05 TAIL PIC XX.`;
    const sliding = operationOf(linkage, { dialect: 'ibm' });
    const json = '{"R":{"N":1,"M":2,"A":["a"],"B":["b","c"],"TAIL":"yz"}}';
    expect(bytesOf(sliding, json)[0].toString().slice(0, 7)).toBe('12abcyz');
    expect(echo(sliding, json)).toBe(json);
  });

  test.each([
    ['01 R. 05 P USAGE POINTER.', 'P (echo.cob:3) holds an address'],
    ['01 R. 05 T PIC X OCCURS 1 TO 3 DEPENDING ON OWN.', 'T (echo.cob:3) depends on OWN, which is not passed with it'],
  ])('cannot be served as %s', (linkage, cause) => expect(() => operationOf(linkage)).toThrow(cause));
});

describe.each([false, true])('OpenAPI, with numbers as strings %s,', strings => {
  const numbers = `01 R. 05 BIG PIC S9(16)V99. 05 B PIC 9(4) COMP. 05 F COMP-2. 05 E PIC ZZ9. 05 T PIC XX/XX.
    05 FILLER OCCURS 2. 10 BITS PIC 1(2). 01 V PIC S9(9) COMP-5.`;
  const operations = [
    operationOf(RECORD, { strings }),
    operationOf(numbers, { name: '請求', using: 'R BY VALUE V', strings }),
  ];
  const text = openApiText(operations);
  const document = JSON.parse(text);
  const ajv = new Ajv({ strict: false, validateFormats: false });
  const schemaOf = ({ content }) => document.components.schemas[content['application/json'].schema.$ref.split('/')[3]];
  const [first, second] = Object.values(document.paths).map(({ post }) => ({
    takes: ajv.compile(schemaOf(post.requestBody)),
    gives: ajv.compile(schemaOf(post.responses[200])),
  }));
  const number = (value: number) => (strings ? String(value) : value);

  test('passes a validator', async () => {
    const validator = new Validator();
    expect(await validator.validate(document)).toEqual({ valid: true });
    expect(validator.version).toBe('3.1');
  });

  test('has exact limits', () =>
    expect(text).toContain(strings ? '^-?[0-9]{1,16}(\\\\.[0-9]{1,2})?$' : '"maximum": 9999999999999999.99'));

  test('allows what the server takes and gives', () => {
    const request = { R: { NAME: 'abcd', AMOUNT: number(-999.07), MM: number(1), ROW: [{ QTY: number(99) }] } };
    expect(first.takes(request)).toBe(true);
    expect(first.gives({ returnCode: 0, data: JSON.parse(echo(operations[0], JSON.stringify(request))) })).toBe(true);
    const other = { R: { T: '12/3', E: 5, FILLER: [{ BITS: '01' }] }, V: number(-5) };
    expect(second.takes(other)).toBe(true);
    expect(second.gives({ returnCode: 0, data: JSON.parse(echo(operations[1], JSON.stringify(other))) })).toBe(true);
  });

  test.each([
    { NAME: 'abcde' },
    { KANA: '請求書' },
    { AMOUNT: number(1000) },
    { N: number(-1) },
    { ROW: [] },
    { OTHER: 1 },
    { 'DAY-TEXT': '', MM: number(1) },
  ])('refuses %j, as the server does', R => {
    expect(first.takes({ R })).toBe(false);
    expect(refusal(() => bytesOf(operations[0], JSON.stringify({ R })))).not.toBe('accepted');
  });
});
