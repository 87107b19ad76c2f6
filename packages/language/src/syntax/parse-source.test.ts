import { LLkLookaheadStrategy } from 'chevrotain';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { defaultOptions } from '../options';
import { copyChain, locate, type Span } from '../source/span';
import { verbList } from './boundaries';
import { cards, cleanProgram, messages, parse, show } from './testing/check';
import { Recorder } from './engine/recorder';
import { choice, declaredRules, rule } from './engine/rule';
import { ParseCache } from './parse-cache';
import { parseExpression } from './parse-expression';
import type { ParsedSource } from './parse-source';
import { statement, statements } from './statements/statement';
import { surveySource } from './survey-source';
import type { Program } from './tree';

const copybooks = {
  ROW: cards(' 01 :P:-ROW.', '     05 :P:-COUNT PIC 9(3),9 VALUE 1,5.'),
  STEP: cards('     ADD 1 TO OLD'),
};

const sample = cards(
  ' IDENTIFICATION DIVISION.',
  ' PROGRAM-ID. PAY.',
  " AUTHOR. O'NEIL.",
  ' ENVIRONMENT DIVISION.',
  ' SPECIAL-NAMES. DECIMAL-POINT IS COMMA.',
  ' FILE-CONTROL. SELECT F ASSIGN "f" INDEXED RECORD KEY K.',
  ' DATA DIVISION.',
  ' FILE SECTION.',
  ' FD F. 01 K PIC X.',
  ' WORKING-STORAGE SECTION.',
  ' COPY ROW REPLACING ==:P:== BY ==IN==.',
  ' COPY ROW REPLACING ==:P:== BY ==OUT==.',
  ' 01 NOTE-1 PIC X(90) VALUE "long',
  '-    "text".',
  '     88 EMPTY VALUE SPACE.',
  ' REPLACE ==HALT== BY ==STOP RUN==.',
  ' PROCEDURE DIVISION.',
  ' MAIN SECTION.',
  ' FIRST-STEP.',
  '     IF EMPTY OR IN-COUNT > 1,5 AND < (2 + 3)',
  '         COPY STEP REPLACING OLD BY IN-COUNT.',
  '     ELSE PERFORM UNTIL EMPTY',
  'D        DISPLAY K',
  '         READ F AT END HALT END-READ',
  '     END-PERFORM END-IF.',
  ' >>IF 1 = 1',
  ' SECOND-STEP.',
  '     EVALUATE K WHEN "A" THRU "B" CALL "INNER" END-EVALUATE.',
  ' >>END-IF',
  ' PROGRAM-ID. INNER IS COMMON.',
  ' PROCEDURE DIVISION. ENTRY "SIDE". CALL STATIC "pay" GOBACK.',
  ' END PROGRAM INNER.',
  ' END PROGRAM PAY.',
);

/** All of a result, with each span as the place that it leads to. */
function snapshot({ tree, diagnostics, copies }: ParsedSource): string {
  const placed = (key: string, value: unknown) => {
    if (key === 'span' || key === 'nameSpan') return [locate(value as Span), copyChain(value as Span)];
    return key === 'tokens' ? undefined : value;
  };
  return JSON.stringify({ tree, diagnostics, copies }, placed);
}

test("the grammar passes Chevrotain's validations", () => {
  const recorder = new Recorder(statement);
  const problemsOf = rules =>
    new LLkLookaheadStrategy({ maxLookahead: 1 })
      .validate({ rules: rules.map(each => recorder.describe(each)), tokenTypes: [], grammarName: 'COBOL' })
      .map(({ message }) => message);
  expect(problemsOf(declaredRules)).toEqual([]);
  const twins = ['ADD', 'ADD'].map(word => rule(word, $ => $.expect(word)));
  expect(problemsOf([choice('a twin', twins)])).toEqual([expect.stringContaining('Ambiguous')]);
});

test('lookahead knows the same verbs as the grammar', () =>
  expect([...verbList, 'NEXT'].sort()).toEqual(
    Object.keys(statements)
      .flatMap(key => key.split('|'))
      .sort(),
  ));

test('programs nest', () => {
  const { id, nested, endName, incomplete } = cleanProgram(sample, { copybooks, sourceFormat: undefined });
  expect([id, nested[0].id, endName, incomplete].map(show)).toEqual([
    '(type=program name=PAY)',
    '(type=program name=INNER attributes=[COMMON])',
    'PAY',
    'false',
  ]);
});

test('an interface is named as unsupported, and a function after it is read', () => {
  const parsed = parse('INTERFACE-ID. C. METHOD-ID. M. END INTERFACE C.\nFUNCTION-ID. F AS "f". END FUNCTION F.');
  expect(messages(parsed)).toEqual([]);
  expect(parsed.tree.units.map(show)).toEqual([
    'unsupported(construct=INTERFACE-ID)',
    'program(id=(type=function name=F externalName=f) endName=F)',
  ]);
});

test('a file that is cut off anywhere in a sentence is an error', () => {
  const start = sample.indexOf('IF EMPTY') + 'IF'.length;
  for (let end = start; end < sample.indexOf('END-IF.'); end++) {
    const { diagnostics } = parse(sample.slice(0, end), { copybooks, sourceFormat: 'FIX' });
    expect(
      diagnostics.map(({ severity }) => severity),
      sample.slice(start, end),
    ).toContain('error');
  }
});

describe('parsing again after an edit', () => {
  const insertions = ['', '', '.', ' ', '\n', '"', '(', ')', '-', '*', '==', ',', 'X', '1', '\t', '名', ' '.repeat(50)];
  const phrases = [' IF ', ' END-PERFORM ', ' PIC ', ' SECTION ', ' COPY STEP. ', ' 05 ', ' DEBUGGING MODE ', ' EXEC '];
  const edit = fc.record({
    inCopybook: fc.nat(5).map(roll => roll === 0),
    offset: fc.nat({ max: 5000 }),
    removed: fc.constantFrom(0, 0, 1, 4, 40),
    inserted: fc.constantFrom(...insertions, ...phrases),
  });

  test('equals parsing from scratch, and never throws', () =>
    fc.assert(
      fc.property(fc.array(edit, { minLength: 3, maxLength: 6 }), edits => {
        const files = { main: sample, ...copybooks };
        const cache = new ParseCache();
        parse(sample, { copybooks, cache });
        for (const { inCopybook, offset, removed, inserted } of edits) {
          const name = inCopybook ? 'ROW' : 'main';
          const at = offset % (files[name].length + 1);
          files[name] = files[name].slice(0, at) + inserted + files[name].slice(at + removed);
          const again = snapshot(parse(files.main, { copybooks: files, cache }));
          expect(again).toBe(snapshot(parse(files.main, { copybooks: files })));
        }
      }),
      { seed: 1985, numRuns: 60 },
    ));

  test('reuses the pieces that did not change, in their new places', () => {
    const cache = new ParseCache();
    const piecesOf = (text: string) => {
      const { data, procedure } = parse(text, { copybooks, cache }).tree.units[0] as Program;
      const storage = data?.sections.find(section => section.kind === 'storage-section');
      return { copied: storage!.entries[1], sentence: procedure!.sections[0].paragraphs[1].sentences[0] };
    };
    const before = piecesOf(sample);
    const { line } = locate(before.sentence.span);
    const after = piecesOf(sample.replace('       FD F.', '\n\n       FD G.'));
    expect(after.sentence).toBe(before.sentence);
    expect(after.copied).toBe(before.copied);
    expect(locate(after.sentence.span).line).toBe(line + 2);
  });
});

test.each([
  ['A OF B (1) * 2', '(reference(name=A qualifiers=[B] subscripts=[1]) * 2)'],
  ['A > 1', 'relation(subject=A operator=> object=1)'],
  ['A +', 'Expected a data name or a literal after "+", but the file ends.'],
  ['A )', 'Expected the end of the expression, but found ")".'],
  ['', 'Expected an expression.'],
])('reads the expression %s', (text, expected) => {
  const { condition, diagnostics } = parseExpression(text, defaultOptions);
  expect(condition ? show(condition) : diagnostics[0].message).toBe(expected);
});

test('a survey finds units and calls', () =>
  expect(surveySource({ path: 'main', text: `${sample}      * CALL "NOT"` }, defaultOptions)).toEqual({
    units: [
      { kind: 'program', name: 'PAY', isNested: false },
      { kind: 'program', name: 'INNER', isNested: true },
      { kind: 'entry', name: 'SIDE', isNested: true },
    ],
    calls: ['INNER', 'pay'],
  }));
