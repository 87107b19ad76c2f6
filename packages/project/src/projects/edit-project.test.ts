import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { projectFile, TestWorkspace } from '../testing/workspace';
import { editProject } from './edit-project';
import { JsonText } from './json-text';

const written = `{
\t// Payroll.
\t"version": 1,
\t"kind": "executable",
\t"sources": [
\t\t"a.cob", // first
\t\t"b.cob" // second
\t],
\t"main": "a.cob",
\t"options": ["TRUNC",   "APOST"]
}
`;

function edited(edit, text = written) {
  const workspace = new TestWorkspace({ 'cobol-project.json': text, 'a.cob': '', 'b.cob': '' });
  editProject(workspace.root, edit.path ? { ...edit, path: workspace.path(edit.path) } : edit);
  return workspace.read('cobol-project.json');
}

test.each([
  [{ kind: 'add', list: 'sources', path: 'src/c.cob' }, '"b.cob" // second', '"b.cob", // second\n\t\t"src/c.cob"'],
  [{ kind: 'add', list: 'sources', path: 'B.COB' }, '', ''],
  [
    { kind: 'add', list: 'otherFiles', path: '../notes.txt' },
    '"APOST"]',
    '"APOST"],\n\t"otherFiles": ["../notes.txt"]',
  ],
  [{ kind: 'remove', list: 'sources', path: 'b.cob' }, ', // first\n\t\t"b.cob" // second', ' // first'],
  [{ kind: 'remove', list: 'sources', path: 'a.cob' }, /\t\t"a.cob", \/\/ first\n|\t"main".*\n/g, ''],
  [
    { kind: 'move', list: 'sources', path: 'a.cob', index: 1 },
    /"a.cob", [^]*second/,
    '"b.cob", // second\n\t\t"a.cob" // first',
  ],
  [{ kind: 'set-main', path: 'b.cob' }, '"main": "a.cob"', '"main": "b.cob"'],
  [{ kind: 'set', settings: { options: ['TRUNC', 'APOST'], main: null } }, '\t"main": "a.cob",\n', ''],
])('%j changes only what it must, with either line end', (edit, before, after) => {
  const expected = written.replace(before, after);
  expect(edited(edit)).toBe(expected);
  expect(edited(edit, written.replaceAll('\n', '\r\n'))).toBe(expected.replaceAll('\n', '\r\n'));
});

test('refuses an edit that would break the file, and any edit to a file that is broken', () => {
  expect(() => edited({ kind: 'set', settings: { copybookFolders: ['/usr/copy'] } })).toThrow('relative');
  expect(() => edited({ kind: 'remove', list: 'sources', path: 'c.cob' })).toThrow('is not in "sources"');
  expect(() => edited({ kind: 'set-main', path: 'a.cob' }, '{ "version": 1,\n"kind" }')).toThrow('Mend line 2');
  expect(() => edited({ kind: 'set-main', path: 'a.cob' }, '{ "version": 2 }')).toThrow('Upgrade');
});

test('refuses a reference that closes a cycle, and leaves NetCOBOL Studio projects alone', () => {
  const workspace = new TestWorkspace({
    'a/cobol-project.json': projectFile('library', { references: ['../b'] }),
    'b/cobol-project.json': projectFile('library'),
    'old/.CobolOptions': '',
  });
  const edit = { kind: 'add', list: 'references', path: '../a' };
  expect(() => editProject(workspace.path('b'), edit)).toThrow('would need each other');
  expect(() => editProject(workspace.path('old'), edit)).toThrow('Convert it first');
});

test('any edits to a list, in any layout, leave JSON with the right entries', () => {
  const gap = fc.constantFrom('', ' ', '\n  ', ' // a, b\n  ', ' /* c, ] */ ', '\r\n\t');
  const step = fc.tuple(fc.constantFrom('add', 'remove', 'move'), fc.nat(9), fc.nat(9));
  fc.assert(
    fc.property(
      fc.array(fc.tuple(gap, gap), { maxLength: 4 }),
      gap,
      fc.boolean(),
      fc.array(step),
      (gaps, last, comma, steps) => {
        const list = gaps.map((_gap, index) => `e${index}`);
        const entries = gaps.map(([before, after], index) => `${before}"e${index}"${after}`).join(',');
        const json = new JsonText(`{ "list": [${entries}${comma && entries ? ',' : ''}${last}] }`);
        steps.forEach(([action, one, other], number) => {
          const [from, to] = [one % list.length, other % list.length];
          if (action === 'add' || list.length === 0) {
            json.addEntry('list', `n${number}`);
            list.push(`n${number}`);
          } else if (action === 'remove') {
            json.removeEntry('list', from);
            list.splice(from, 1);
          } else {
            json.moveEntry('list', from, to);
            list.splice(to, 0, ...list.splice(from, 1));
          }
        });
        const errors = [];
        expect([parse(json.text, errors, { allowTrailingComma: true }), errors]).toEqual([{ list }, []]);
      },
    ),
    { numRuns: 2000 },
  );
});
