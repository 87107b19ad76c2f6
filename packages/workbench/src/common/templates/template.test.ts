import { analyse, defaultOptions } from '@cobol-studio/language';
import { expect, test } from 'vitest';
import { readStored, writeStored } from '../storage/stored-format';
import { builtInTemplates } from './built-in-templates';
import { alignPattern, fillPattern, looksFreeFormat, parametersOf, templatesFormat, toSnippet } from './template';

test('a parameter takes its default from wherever it is given', () =>
  expect([...parametersOf('${a} ${b} ${a:1} ${cursor} ${顧客:}')]).toEqual([
    ['a', '1'],
    ['b', 'b'],
    ['顧客', ''],
  ]));

test.each([
  ['MOVE ${x:A} TO ${y} ${x}${cursor}', undefined, 'MOVE ${1:A} TO ${2:y} ${1:A}${0}'],
  ['PIC $$,$$9 \\ }', undefined, 'PIC \\$\\$,\\$\\$9 \\\\ \\}'],
  ['PIC ${p}', new Map([['p', '$1']]), 'PIC \\$1'],
])('%s is a snippet', (pattern, values, snippet) => expect(toSnippet(pattern, values)).toBe(snippet));

test.each([
  ['IF A\nEND-IF', '', false, '           IF A\n           END-IF'],
  ['01 A.\n   05 B.', '000100 ', false, '01 A.\n          05 B.'],
  ['${name} SECTION.\nEXIT.', '', false, '       ${name} SECTION.\n       EXIT.'],
  ['IF A\n\nEND-IF', '  ', true, 'IF A\n\n  END-IF'],
])('%j is aligned after %j', (pattern, before, isFree, aligned) =>
  expect(alignPattern(pattern, before, isFree)).toBe(aligned),
);

test('free format is told by code in the sequence area', () =>
  expect(['program-id. a.', 'AB0010 PROGRAM-ID. A.'].map(looksFreeFormat)).toEqual([true, false]));

test('the built-in templates combine into programs without errors', () => {
  const unused = new Map(builtInTemplates.map(({ name, pattern }) => [name, pattern]));
  const use = (...names) =>
    names.map(name => {
      const { pattern } = builtInTemplates.find(template => template.name === name);
      unused.delete(name);
      return alignPattern(fillPattern(pattern), '', false);
    });
  const written = (...lines) => lines.map(line => `       ${line}`);
  const programWith = (select, statements) => [
    ...written('IDENTIFICATION DIVISION.', 'PROGRAM-ID. ALL-OF-THEM.', 'ENVIRONMENT DIVISION.'),
    ...written('INPUT-OUTPUT SECTION.', 'FILE-CONTROL.'),
    ...use(select),
    ...written('DATA DIVISION.', 'FILE SECTION.'),
    ...use('file-description'),
    ...written('WORKING-STORAGE SECTION.'),
    ...use('amount-item', 'flag-item', 'date-item', 'table-item', 'status-item', 'copy-replacing'),
    ...written('PROCEDURE DIVISION.', 'MAIN SECTION.'),
    ...use(...statements),
    ...written('    GOBACK.'),
    ...use('procedure-section'),
  ];
  const programs = [
    use('main-program'),
    use('subprogram'),
    programWith('select-text-file', ['open-checked', 'read-loop', 'evaluate-true', 'table-loop', 'binary-search']),
    programWith('select-indexed-file', ['read-by-key', 'write-or-rewrite', 'call-checked', 'compute-checked']),
    programWith('select-indexed-file', ['todays-date', 'add-days', 'split-fields']),
  ];
  const copybook = { path: '/LAYOUT.cpy', text: '       01 :TAG:-NAME PIC X.' };
  for (const lines of programs) {
    expect(lines.flatMap(each => each.split('\n')).filter(line => line.length > 72)).toEqual([]);
    const file = { path: '/all.cob', text: lines.join('\n') };
    const { diagnostics } = analyse(file, defaultOptions, { copybooks: { resolve: () => copybook } });
    expect(diagnostics.map(({ message }) => message)).toEqual([]);
  }
  expect([...unused.keys()]).toEqual([]);
});

test('a stored file is read back, with what this version does not know', () => {
  const content = { templates: [builtInTemplates[0]], deleted: ['x'], colour: 'red' };
  expect(readStored(templatesFormat, writeStored(templatesFormat, content), 't.json')).toEqual(content);
});

test.each([
  ['{', 'JSON'],
  ['[]', 'no "version"'],
  ['{ "version": 2 }', 'its version is 2'],
  ['{ "version": 1, "templates": 3 }', '"templates" is not a list'],
  ['{ "version": 1, "templates": [{ "name": "a" }] }', 'entry 1 of "templates"'],
])('%s is refused', (text, why) =>
  expect(() => readStored(templatesFormat, text, 't.json')).toThrow(new RegExp(`^Cannot read t.json: .*${why}`)),
);
