import { expect, test } from 'vitest';
import { check } from '../testing/check';

const configuration = 'SOURCE-COMPUTER. ANY-ONE WITH DEBUGGING MODE.';
const data = '01 A PIC X(50). 88 IS-SET VALUE "Y". 01 G. 05 CELL PIC 9 OCCURS 2.';

function checkUses(...subjects: string[]) {
  const sections = subjects.map((names, index) => `D${index} SECTION. USE FOR DEBUGGING ON ${names}. CONTINUE.`);
  return check({
    configuration,
    data,
    code: `DECLARATIVES. ${sections.join(' ')} END DECLARATIVES. S SECTION. P. EXIT.`,
  });
}

test.each([
  [['A', 'A'], 'D0 already monitors A.'],
  [['ALL PROCEDURES', 'P'], 'D0 already monitors ALL PROCEDURES.'],
  [['D0'], 'D0 is part of a debugging section, so it cannot be monitored.'],
  [['ALL REFERENCES OF P'], 'ALL REFERENCES is only for data items.'],
  [['CELL (1)'], 'USE FOR DEBUGGING takes a name without subscripts or reference modification.'],
  [['IS-SET'], 'IS-SET is a condition-name, but a procedure, a file or a data item is needed here.'],
])('USE FOR DEBUGGING ON %s', (subjects, message) =>
  expect(checkUses(...subjects).problems).toEqual([expect.stringContaining(message)]),
);

test('DEBUG-CONTENTS holds the longest item that is monitored', () =>
  expect(checkUses('A G').items.get('DEBUG-CONTENTS')).toMatchObject({ offset: 56, size: 50 }));

test('a program without debugging sections is not monitored', () =>
  expect(check({ configuration, data, code: 'MOVE "Y" TO A.' }).program.debugging).toBeUndefined());
