import { expect, test } from 'vitest';
import { check, shortPlace } from '../testing/check';
import { rewritten } from '../testing/rewritten';
import { completion } from './completion/completion';
import { definition } from './definition';
import { hover } from './hover';
import { outline } from './outline';
import { rename } from './refactoring/rename';
import { references } from './references';

const classes = (...names: string[]) =>
  `ENVIRONMENT DIVISION. CONFIGURATION SECTION. REPOSITORY. ${names.map(name => `CLASS ${name}`).join(' ')}.`;

const account = `CLASS-ID. ACCOUNT INHERITS FJBASE. ${classes('FJBASE')}
OBJECT. DATA DIVISION. WORKING-STORAGE SECTION.
01 BALANCE PIC 9(5) PROPERTY.
PROCEDURE DIVISION.
METHOD-ID. Deposit. DATA DIVISION. LINKAGE SECTION. 01 AMOUNT PIC 9(3).
PROCEDURE DIVISION USING AMOUNT. ADD AMOUNT TO BALANCE. END METHOD.
METHOD-ID. Empty PROTOTYPE. END METHOD.
END OBJECT. END CLASS ACCOUNT.`;
const empty = 'METHOD-ID. Empty OF ACCOUNT. PROCEDURE DIVISION. MOVE 0 TO BALANCE. END METHOD.';

const main = (code: string) => `PROGRAM-ID. MAIN. ${classes('ACCOUNT')}
DATA DIVISION. WORKING-STORAGE SECTION. 01 MINE OBJECT REFERENCE ACCOUNT. 01 N PIC 9.
PROCEDURE DIVISION.
${code}`;

const at = (code: string) => check({ 'main.cob': main(code), 'account.cob': account, 'empty.cob': empty });

test.each([
  ['INVOKE ‸', ['ACCOUNT', 'MINE']],
  ['INVOKE MINE ‸', ['"Deposit"', '"Empty"', '"INIT"', '"GETCLASS"']],
  ['INVOKE MINE "de‸"', ['Deposit']],
  ['SET MINE TO ACCOUNT :: "‸', ['NEW"', 'CREATE"']],
  ['INVOKE ACCOUNT :: "NEW" "G‸', ['GETCLASS"']],
  ['INVOKE MINE "Deposit" USING ‸', ['MINE', 'N']],
  ['SET MINE TO MINE AS ‸', ['ACCOUNT']],
])('completes %s', async (code, expected) => {
  const { workspace, cursor, task } = await at(code);
  const { suggestions } = await completion(workspace, cursor, task);
  expect(suggestions.filter(({ kind }) => kind !== 'keyword').map(({ label, text }) => text ?? label)).toEqual(
    expected,
  );
});

test('completes in a method, from its own class and the data of its object', async () => {
  const labels = async (code: string) => {
    const { workspace, cursor, task } = await check({
      'account.cob': account.replace('ADD AMOUNT TO BALANCE.', `\n${code}\n.`),
    });
    return (await completion(workspace, cursor, task)).suggestions.map(({ label }) => label);
  };
  expect(await labels('INVOKE SUPER "‸')).toEqual(['INIT', 'GETCLASS']);
  expect(await labels('ADD 1 TO ‸')).toEqual(['AMOUNT', 'BALANCE']);
});

test.each([
  ['INVOKE MINE "dep‸osit" USING 1.', 'account.cob:5'],
  ['DISPLAY BAL‸ANCE OF MINE.', 'account.cob:3'],
  ['SET MINE TO ACC‸OUNT :: "NEW".', 'account.cob:1'],
])('finds the definition in %s', async (code, place) => {
  const { workspace, cursor, task } = await at(code);
  expect(shortPlace(await definition(workspace, cursor, task))).toBe(place);
});

test("a method's hover has its interface, and its references cross files", async () => {
  const { workspace, cursor, task } = await at('INVOKE MINE "Dep‸osit" USING 1.');
  expect((await hover(workspace, cursor, task)).markdown).toMatch(/ACCOUNT::DEPOSIT\.\n +USING AMOUNT PIC 9\(3\)/);
  const found = await references(workspace, cursor, task);
  expect(found.map(({ place }) => shortPlace(place))).toEqual(['account.cob:5', 'main.cob:4']);
});

test('renames a property in its class, in a method apart from it, and in its users', async () => {
  const { workspace, cursor, task } = await at('MOVE 1 TO ‸BALANCE OF MINE.');
  expect(rewritten(await rename(workspace, cursor, 'FUNDS', task))).toEqual({
    'main.cob': main('MOVE 1 TO FUNDS OF MINE.'),
    'account.cob': account.replaceAll('BALANCE', 'FUNDS'),
    'empty.cob': empty.replace('BALANCE', 'FUNDS'),
  });
});

test('the outline has the class, its object and its methods', async () => {
  const { view } = await check({ 'account.cob': `‸${account}` });
  const [definition] = outline(view);
  const row = ({ kind, name, detail }) => [kind, name, detail].filter(Boolean).join(' ');
  expect([definition, ...definition.children, ...definition.children[0].children].map(row)).toEqual([
    'class ACCOUNT INHERITS FJBASE',
    'side OBJECT',
    'part WORKING-STORAGE SECTION',
    'method Deposit',
    'method Empty PROTOTYPE',
  ]);
});
