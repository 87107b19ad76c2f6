import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse } from '../../analyse';
import { defaultOptions } from '../../options';
import { locate } from '../../source/span';
import { ParseCache } from '../../syntax/parse-cache';

const source = `PROGRAM-ID. MAIN.
DATA DIVISION. WORKING-STORAGE SECTION.
01 A PIC 9.
COPY ROW.
PROCEDURE DIVISION.
ONE. ADD 1 TO A.
    MOVE LOST TO A.
TWO. MOVE 2 TO B.
    IF A = LOST DISPLAY A.
    DISPLAY B.`;

/** Analyses `source`, and then what the edit makes of it. */
function afterEdit(from: string, to: string, row = '01 B PIC 9.') {
  const cache = new ParseCache();
  const [before, after] = [
    [source, '01 B PIC 9.'],
    [source.replace(from, to), row],
  ].map(([text, copied]) => {
    const copybooks = { resolve: () => ({ path: 'row.cpy', text: copied }) };
    const analysis = analyse(
      { path: 'main.cob', text },
      { ...defaultOptions, sourceFormat: 'FREE' },
      { copybooks },
      cache,
    );
    return { first: analysis.programs[0].paragraphs[0].sentences[0][0], analysis };
  });
  const problems = after.analysis.diagnostics.map(({ span, code }) => `${span.first.line.number} ${code}`);
  return { isReused: after.first === before.first, problems };
}

test('an edit in one procedure leaves the checked statements of others as they are', () =>
  expect(afterEdit('MOVE 2 TO B', 'MOVE 3 TO B')).toEqual({ isReused: true, problems: ['7 undefined-name'] }));

test('a name that is reported once is reported at its next use when the first goes', () =>
  expect(afterEdit('MOVE LOST TO A', 'MOVE 1 TO A').problems).toEqual(['9 undefined-name']));

test('a change to a declaration, here or in a copybook, has the statements that use it checked again', () => {
  expect(afterEdit('A PIC 9', 'A PIC X')).toMatchObject({
    isReused: false,
    problems: expect.arrayContaining(['6 not-numeric']),
  });
  expect(afterEdit('', '', '01 C PIC 9.').problems).toEqual(['7 undefined-name', '8 undefined-name']);
});

test('a change to another record leaves a statement as it is', () => {
  expect(afterEdit('COPY ROW.', 'COPY ROW.\n01 LOST PIC 9.')).toEqual({ isReused: true, problems: [] });
});

test('a new namesake makes a statement ambiguous, although its own record is unchanged', () =>
  expect(afterEdit('', '', '01 B. 05 A PIC 9.').problems).toContain('6 ambiguous-name'));

const declarations = [
  '01 A PIC 9 VALUE 1.',
  '01 B PIC S9(3)V99 COMP-3 VALUE 1.50.',
  '01 G.',
  '05 X PIC X(4).',
  '88 IS-ON VALUE "Y", "y".',
  '05 Y REDEFINES X PIC 9(4).',
  '05 T PIC 9 OCCURS 3 INDEXED BY I.',
  '66 R RENAMES X.',
  '01 H.',
  '05 X PIC ZZ,ZZ9.99.',
  '05 N PIC 9.',
  '05 V PIC X OCCURS 1 TO LIMIT-1 DEPENDING ON A.',
  '78 LIMIT-1 VALUE 5.',
  '01 COPIED SAME AS G.',
  '01 K PIC X(4).',
  '01 OVER REDEFINES K PIC 9(4).',
  '01 W PIC',
  'X(LIMIT-1).',
  'COPY ROW.',
  '77 LAST-ONE PIC X.',
];
const statements = [
  'ONE. ADD 1 TO A B.',
  'IF IS-ON OF G',
  'MOVE X OF G TO K',
  'ELSE MOVE CORRESPONDING G TO H',
  'END-IF.',
  'TWO. MOVE T OF G (1) TO N. MOVE V (1) TO W.',
  'DISPLAY OVER LAST-ONE ROW-1 RETURN-CODE.',
  'MOVE CONVERSION K TO W. INITIALIZE G.',
  'PERFORM ONE. READ F INTO K.',
];
const heading = `PROGRAM-ID. MAIN.
ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT F ASSIGN "f".
DATA DIVISION. FILE SECTION. FD F.
01 F-RECORD PIC X.
WORKING-STORAGE SECTION.`;
const additions = [
  ...declarations,
  ...statements,
  'LINKAGE SECTION.',
  '01 Z REDEFINES A PIC X.',
  '05 K REDEFINES B PIC 9.',
  'IS',
];

/** Shows which parts are one object, so that an item left over from an earlier analysis stands out. */
function picture({ programs, diagnostics, uses, unsupported, syntax }) {
  const numbers = new Map();
  const show = (key, value) => {
    if (typeof value === 'bigint') return String(value);
    if (key === 'options') return undefined;
    if (typeof value !== 'object' || !value) return value;
    if (value.first?.line) return locate(value);
    if (!value.records && !/^(data-item|condition-name|paragraph|section|program)$/.test(value.kind)) return value;
    if (numbers.has(value)) return `#${numbers.get(value)}`;
    numbers.set(value, numbers.size);
    return value;
  };
  const words = syntax.tokens.map(({ kind, text, separator }) => `${kind} ${separator} ${text}`);
  return JSON.stringify({ diagnostics, words, programs, uses, unsupported }, show, 1);
}

test('after any edits, the model is what a fresh analysis gives', () => {
  const line = fc.nat(declarations.length + statements.length);
  const edit = fc.oneof(
    fc.record({ line, added: fc.constantFrom(...additions) }),
    fc.record({ line, isRemoved: fc.constant(true) }),
    fc.record({ line, column: fc.nat(30), typed: fc.constantFrom('X', '9', ' ', '.', ',', '(', '"', '') }),
    fc.constant({ undoes: true }),
  );
  const edited = (lines, { line, added, isRemoved, column, typed }) => {
    const text = lines[line] ?? '';
    if (added) return lines.toSpliced(line, 0, added);
    if (isRemoved) return lines.toSpliced(line, 1);
    return lines.toSpliced(line, 1, text.slice(0, column) + typed + text.slice(typed ? column : column + 1));
  };
  const analysed = (lines, cache?) => {
    const file = { path: 'main.cob', text: [heading, ...lines].join('\n') };
    const copybooks = { resolve: () => ({ path: 'row.cpy', text: '01 ROW-1 PIC 9.' }) };
    return analyse(file, { ...defaultOptions, sourceFormat: 'FREE' }, { copybooks }, cache);
  };
  const whole = [...declarations, 'PROCEDURE DIVISION.', ...statements];
  expect(analysed(whole).diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  fc.assert(
    fc.property(fc.array(edit, { minLength: 4, maxLength: 8 }), edits => {
      const cache = new ParseCache();
      const versions = [whole];
      analysed(whole, cache);
      for (const each of edits) {
        if (!each.undoes) versions.push(edited(versions.at(-1), each));
        else if (versions.length > 1) versions.pop();
        expect(picture(analysed(versions.at(-1), cache))).toBe(picture(analysed(versions.at(-1))));
      }
    }),
    { seed: 1985, numRuns: 80 },
  );
});
