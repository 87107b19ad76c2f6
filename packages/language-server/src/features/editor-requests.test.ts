import { expect, test } from 'vitest';
import { check, program } from '../testing/check';
import { dataReferences } from './data-references';
import { sourceStyle } from './source-style';

test('the style follows the settings, and each directive that changes the format', async () => {
  const lines = ['       PROGRAM-ID. A.', '       >>SOURCE FREE', 'PROCEDURE DIVISION.', '>>SOURCE FIXED', '       P.'];
  const { workspace, view } = await check(
    { 'a.cob': lines.join('\n') },
    { dialect: 'ibm', compileOptions: 'SRF(VAR),TAB(4)' },
  );
  expect(sourceStyle(workspace, view)).toEqual({
    formats: [
      { line: 0, format: 'VAR' },
      { line: 2, format: 'FREE' },
      { line: 4, format: 'FIX' },
    ],
    dialect: 'ibm',
    columns: { tabWidth: 4, columnUnit: 'width', encoding: 'utf8' },
  });
});

async function referencesAtCursor(files: Record<string, string>) {
  const { view, cursor } = await check(files);
  return dataReferences(view, cursor.line, cursor.line).map(({ role, expression }) => `${role} ${expression}`);
}

const data = '01 IN-ROW. 05 金額 PIC X(4) OCCURS 3. 01 OUT-ROW. 05 金額 PIC X. 01 I PIC 9. 88 IS-LAST VALUE 3.';

test('a reference has its qualifiers, subscripts and reference modification', async () => {
  const code = '‸IF IS-LAST MOVE 金額 OF IN-ROW (I + 1) (2:1) TO OUT-ROW DISPLAY "I". *> I';
  expect(await referencesAtCursor({ 'a.cob': program(data, code) })).toEqual([
    'operand IS-LAST',
    'operand 金額 OF IN-ROW (I + 1) (2:1)',
    'qualifier IN-ROW',
    'operand I',
    'operand OUT-ROW',
  ]);
});

test('a declaration is qualified where it must be', async () => {
  expect(await referencesAtCursor({ 'a.cob': program(`‸${data}`, 'GOBACK.') })).toContain(
    'declaration 金額 OF OUT-ROW',
  );
});

test('a subscript that calls a function is left out', async () => {
  const code = '‸DISPLAY 金額 OF IN-ROW (FUNCTION INTEGER (FUNCTION RANDOM + 1)).';
  expect(await referencesAtCursor({ 'a.cob': program(data, code) })).toEqual(['qualifier IN-ROW']);
});

test('a name in a copybook is given as REPLACING made it', async () => {
  const files = {
    'a.cob': program('01 IN-COUNT PIC 9.', 'COPY STEP REPLACING ==:P:== BY ==IN==.'),
    'STEP.cpy': 'ADD 1 TO ‸:P:-COUNT.',
  };
  expect(await referencesAtCursor(files)).toEqual(['operand IN-COUNT']);
});
