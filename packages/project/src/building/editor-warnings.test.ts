import { expect, test } from 'vitest';
import { program, TestWorkspace } from '../testing/workspace';

test("a check gives the editor's warnings without its hints, and follows a change in the callee", async () => {
  const workspace = new TestWorkspace({
    'main.cob': program('MAIN', 'MOVE 100 TO N\nCALL "SUB" USING N.', '01 N PIC 9. 01 UNUSED PIC X.'),
    'sub.cob': program('SUB', 'GOBACK.', '01 N PIC 99.', 'N'),
  });
  const problems = async action => workspace.brief((await workspace.build('.', { action })).problems);
  expect(await problems('check')).toEqual(['main.cob:7 warning truncating-move', 'main.cob:8 warning call-arguments']);
  expect(await problems('build')).toEqual([]);
  workspace.write({ 'sub.cob': program('SUB', 'GOBACK.', '01 N PIC 9.', 'N') });
  expect(await problems('check')).toEqual(['main.cob:7 warning truncating-move']);
});
