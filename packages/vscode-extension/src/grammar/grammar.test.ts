import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { describe, expect, test } from 'vitest';
import { grammar } from './grammar';

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => textmate.parseRawGrammar(JSON.stringify(grammar), 'cobol.json'),
});
const cobol = await registry.loadGrammar(grammar.scopeName);

/** The scope of each piece of text on the last line, as the editor's own tokenizer gives it. */
function scopesOf(...lines) {
  let state = textmate.INITIAL;
  let scopes = {};
  for (const line of lines) {
    const { tokens, ruleStack } = cobol.tokenizeLine(line, state);
    state = ruleStack;
    scopes = Object.fromEntries(
      tokens
        .filter(token => token.scopes.length > 1 && line.slice(token.startIndex, token.endIndex).trim())
        .map(token => [line.slice(token.startIndex, token.endIndex).trim(), token.scopes[1].replace('.cobol', '')]),
    );
  }
  return scopes;
}

const card = (text, identifier) => text.padEnd(72) + identifier;

describe('margins', () => {
  test('a sequence number and a card identifier are not code', () =>
    expect(scopesOf(card('000100     MOVE 1 TO TOTAL.', 'PAY014.2'))).toEqual({
      '000100': 'comment.sequence',
      MOVE: 'keyword.other.verb',
      '1': 'constant.numeric',
      TO: 'keyword.other',
      TOTAL: 'variable.other',
      'PAY014.2': 'comment.identification',
    }));

  test.each(['      * MOVE "A', '      / MOVE', '* MOVE', '          *> MOVE'])('%s is a comment', line =>
    expect(scopesOf(line)).toEqual({ [line.trim()]: 'comment.line' }),
  );

  test('a change tag may stand before a comment', () =>
    expect(scopesOf('TAXFIX* old rate')).toEqual({ TAXFIX: 'comment.sequence', '* old rate': 'comment.line' }));

  test('variable format has code past column 72', () =>
    expect(scopesOf(card('           ADD 1 TO', 'TOTAL-01.'))).toMatchObject({ 'TOTAL-01': 'variable.other' }));

  test('free format has code in the first columns', () => {
    expect(scopesOf('    05 AMOUNT PIC 9.')).toMatchObject({ '05': 'constant.numeric.level' });
    expect(scopesOf('01 AMOUNT.')).toMatchObject({ '01': 'constant.numeric.level' });
    expect(scopesOf('ACCEPT AMOUNT')).toEqual({ ACCEPT: 'keyword.other.verb', AMOUNT: 'variable.other' });
    expect(scopesOf('      DISPLAY AMOUNT')).toEqual({ DISPLAY: 'keyword.other.verb', AMOUNT: 'variable.other' });
  });

  test('a directive settles the format until the next one', () => {
    const line = card('ANYTAG     STOP RUN.', 'any text');
    expect(scopesOf('       @OPTIONS SRF(FIX)', line)).toMatchObject({
      ANYTAG: 'comment.sequence',
      'any text': 'comment.identification',
    });
    expect(scopesOf('       @OPTIONS SRF(FIX)', '       >>SOURCE FORMAT IS FREE', '      * RATE')).toEqual({
      '*': 'keyword.operator',
      RATE: 'variable.other',
    });
  });

  test('a continued literal ends with its line', () =>
    expect(scopesOf('           DISPLAY "FIRST HALF', '      -    "SECOND HALF" UPON CONSOLE')).toMatchObject({
      '-': 'keyword.operator.indicator',
      '"SECOND HALF"': 'string.quoted.double',
      UPON: 'keyword.other',
    }));
});

describe('program text', () => {
  test.each([
    ['PIC S9(7)V99 COMP-3.', 'S9(7)V99'],
    ['picture is $**,**9.99CR.', '$**,**9.99CR'],
    ['PIC 99/99/99, VALUE 0.', '99/99/99'],
  ])('%s has one picture', (clause, picture) =>
    expect(scopesOf(`       01  AMOUNT ${clause}`)).toMatchObject({ [picture]: 'support.type.picture' }),
  );

  test('a keyword or a number inside a name is part of the name', () =>
    expect(scopesOf('           MOVE END-OF-FILE TO 2ND-READ-1')).toMatchObject({
      'END-OF-FILE': 'variable.other',
      '2ND-READ-1': 'variable.other',
    }));

  test('Japanese names are names', () => {
    expect(scopesOf('           MOVE NC"円" TO 給与－合計データ')).toMatchObject({
      'NC"円"': 'string.quoted.double',
      '給与－合計データ': 'variable.other',
    });
    expect(scopesOf('000200 主処理.')).toMatchObject({ 主処理: 'entity.name.function.paragraph' });
  });

  test('procedure names differ from data names', () => {
    expect(scopesOf('       100-READ.')).toEqual({ '100-READ': 'entity.name.function.paragraph' });
    expect(scopesOf('       MAIN SECTION.')).toMatchObject({ MAIN: 'entity.name.function.section' });
    expect(scopesOf('               TOTAL.')).toEqual({ TOTAL: 'variable.other' });
    expect(scopesOf('           PERFORM STEP-1 THRU STEP-9')).toMatchObject({ 'STEP-9': 'entity.name.function' });
    expect(scopesOf('           PERFORM MONTHS TIMES')).toMatchObject({ MONTHS: 'variable.other' });
    expect(scopesOf('           PERFORM UNTIL DONE')).toMatchObject({ UNTIL: 'keyword.control' });
    expect(scopesOf('           GO TO FINISH')).toEqual({ 'GO TO': 'keyword.control', FINISH: 'entity.name.function' });
  });

  test('a comment marker inside a literal is text', () =>
    expect(scopesOf(`           DISPLAY 'it''s *> here' *> why`)).toMatchObject({
      [`'it''s *> here'`]: 'string.quoted.single',
      '*> why': 'comment.line',
    }));

  test('embedded SQL is not read as COBOL, but for its host variables', () =>
    expect(scopesOf('           EXEC SQL', '             DELETE FROM PAY WHERE ID = :PAY-ID END-EXEC')).toMatchObject({
      DELETE: 'meta.embedded',
      ':PAY-ID': 'variable.other',
      'END-EXEC': 'keyword.control.exec',
    }));
});

test("a test file's words are keywords only where they are used as such", () => {
  const keyword = 'keyword.control.test';
  expect(scopesOf('           EXPECT TOTAL TO BE 1')).toMatchObject({ EXPECT: keyword, 'TO BE': keyword });
  expect(scopesOf('           VERIFY CALL "A" HAPPENED ONCE')).toMatchObject({
    VERIFY: keyword,
    'HAPPENED ONCE': keyword,
  });
  expect(scopesOf('           MOVE EXPECT TO VERIFY')).toMatchObject({
    EXPECT: 'variable.other',
    VERIFY: 'variable.other',
  });
});
