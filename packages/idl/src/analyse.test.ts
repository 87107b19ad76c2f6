import { expect, test } from 'vitest';
import { analyseIdl, findDefinition, signatureOf } from './index';

const analyse = (text, other = text) =>
  analyseIdl({ file: 'a.idl', text }, { include: file => ({ file, text: other }) });

test.each([
  ['long', '(1 << 4 | 3) * -2 % 7', '-3'],
  ['unsigned short', '~1', '65534'],
  ['fixed', '1.10d * 3d - 0.05d', '3.25d'],
  ['fixed', '1d / 3d', `0.${'3'.repeat(31)}d`],
  ['string', '"a\\x41" "\\101"', '"aAA"'],
])('const %s = %s', (type, expression, value) => {
  expect(signatureOf(findDefinition(analyse(`const ${type} C = ${expression};`), 'C'))).toBe(
    `const ${type} C = ${value}`,
  );
});

test('a prefix lasts for its scope and its file', () => {
  const specification = analyse(
    '#pragma prefix "p"\n#include "b"\nmodule M { module N {\n#pragma prefix "q"\nnative A; }; native B;\n#pragma version B 2.4\n};',
    'native C;',
  );
  const ids = ['M::N::A', 'M::B', 'C'].map(name => findDefinition(specification, name).repositoryId);
  expect(ids).toEqual(['IDL:q/A:1.0', 'IDL:p/M/B:2.4', 'IDL:C:1.0']);
});

test('conditions choose one branch', () => {
  const { definitions } = analyse(
    '#define N 2\n#if defined X && 1 / 0\nnative A;\n#elif N * 2 == 4\nnative B;\n#else\nnative C;\n#endif',
  );
  expect(definitions.map(({ name }) => name)).toEqual(['B']);
});

test('recovers at the next declaration', () => {
  const specification = analyse('interface I { void f(long a); void g(); ');
  expect(specification.diagnostics[0].message).toBe('Expected "in", "out", "inout" or ")", but found "long".');
  expect(findDefinition(specification, 'I::g').kind).toBe('operation');
});

test.each([
  ['modules', 'module M {'.repeat(5000)],
  ['parentheses', `const long L = ${'('.repeat(5000)};`],
  ['sequences', `typedef ${'sequence<'.repeat(5000)};`],
  ['includes', '#include "a.idl"'],
  ['macros', `#define D(x) x x\n${'D('.repeat(40)}a${')'.repeat(40)}`],
])('limits %s', (_, text) => {
  expect(analyse(text).diagnostics.map(({ code }) => code)).toContain('limit');
});
