import { expect, test } from 'vitest';
import { loaded, stoppedAt } from './debug-session';

const lines = (text: string) => text.replace(/^ */gm, ' '.repeat(7));
const classes = (name: string) => `ENVIRONMENT DIVISION. CONFIGURATION SECTION. REPOSITORY. CLASS ${name}.`;

const sources = {
  'main.cob': lines(`PROGRAM-ID. MAIN. ${classes('NODE')}
    DATA DIVISION. WORKING-STORAGE SECTION. 01 HEAD OBJECT REFERENCE NODE. 01 SPARE OBJECT REFERENCE.
    PROCEDURE DIVISION.
    SET HEAD TO NODE :: "NEW". SET REST OF HEAD TO NODE :: "NEW".
    INVOKE HEAD "NUMBER-FROM" USING 1.
    SET HEAD TO NULL.
    DISPLAY "done".`),
  'thing.cob': lines(`CLASS-ID. THING INHERITS FJBASE. ${classes('FJBASE')}
    OBJECT. DATA DIVISION. WORKING-STORAGE SECTION. 01 TAG PIC XX VALUE "ok". END OBJECT. END CLASS THING.`),
  'node.cob': lines(`CLASS-ID. NODE INHERITS THING. ${classes('THING')}
    OBJECT. DATA DIVISION. WORKING-STORAGE SECTION. 01 N PIC 9. 01 REST OBJECT REFERENCE NODE PROPERTY.
    PROCEDURE DIVISION. METHOD-ID. NUMBER-FROM.
    DATA DIVISION. LINKAGE SECTION. 01 GIVEN PIC 9. PROCEDURE DIVISION USING GIVEN.
    MOVE GIVEN TO N.
    IF REST = NULL
    EXIT METHOD.
    INVOKE REST "NUMBER-FROM" USING BY CONTENT N + 1.
    END METHOD. END OBJECT. END CLASS NODE.`),
};

test("stops in a method, where each frame has its own object's data", async () => {
  const session = await stoppedAt(sources, { at: 'EXIT METHOD', file: 'node.cob' });
  const frames = await session.frames();
  expect(frames.map(({ name }) => name)).toEqual(['NODE::NUMBER-FROM', 'NODE::NUMBER-FROM', 'MAIN']);
  expect(await session.values('Object Data')).toEqual({ N: '2', REST: 'NULL' });
  expect(await session.valueOf('N', { frameId: frames[1].id })).toBe('1');
  expect(await session.valueOf('SELF')).toBe('NODE #3');
});

test('an object opens to its data, which can be watched, changed, and seen again in the past', async () => {
  const session = await stoppedAt(sources, 'SET HEAD TO NULL');
  const set = async (expression, value) => (await session.ask('setExpression', { expression, value })).value;
  expect(await session.values('Working-Storage', 'HEAD')).toEqual({ N: '1', REST: 'NODE #3', TAG: '"ok"' });
  expect(await session.row('Working-Storage', 'HEAD', 'REST', 'N')).toMatchObject({
    value: '2',
    evaluateName: 'N OF REST OF HEAD',
  });
  expect(await set('N OF REST OF HEAD', '7')).toBe('7');
  expect(await session.valueOf('N OF HEAD')).toBe('1');
  await expect(session.valueOf('N OF SPARE')).rejects.toThrow('SPARE is NULL, which has no item N.');
  await expect(session.valueOf('HEAD :: "GETCLASS"')).rejects.toThrow('does not call programs, methods');
  await expect(set('SPARE', '5')).rejects.toThrow('Only NULL or another object reference');

  await session.go('next');
  expect(await session.valueOf('HEAD')).toBe('NULL');
  await session.go('stepBack');
  // The change by hand came after this statement was reached, so it is undone too.
  expect(await session.valueOf('N OF REST OF HEAD')).toBe('2');
});

test('a method has a breakpoint on its entry by its name', async () => {
  const session = await loaded(sources);
  await session.ask('setFunctionBreakpoints', { breakpoints: [{ name: 'number-from' }] });
  await session.go('configurationDone');
  expect(await session.valueOf('GIVEN')).toBe('1');
});
