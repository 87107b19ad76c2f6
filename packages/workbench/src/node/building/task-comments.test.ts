import { expect, test } from 'vitest';
import { findTaskComments } from './task-comments';

test.each([
  ['000100* TODO round it   *****', 'TODO round it'],
  ['      / FIXME: 端数', 'FIXME: 端数'],
  ['*> TODO free', 'TODO free'],
  ['       DISPLAY "it\'s" *> see TODO 3', 'TODO 3'],
  ['       DISPLAY "*> TODO no"', undefined],
  ['      *    MOVE 1 TO TODO-COUNT', undefined],
  ['       MOVE 1 TO TODO *> fine', undefined],
])('%s', (line, text) =>
  expect(findTaskComments(`\r\n${line}`)).toEqual(text ? [{ line: 2, column: line.indexOf(text) + 1, text }] : []),
);
