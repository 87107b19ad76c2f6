import { compileOptionHelp, planNew } from '@cobol-studio/project';
import { say } from '@cobol-studio/project/messages';
import { nls } from '@theia/core/lib/common/nls';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { localizeMessage, localizeOptionHelp } from './project-messages';

beforeAll(() => {
  const translations = {
    'cobol-studio/project/reservedWord': '{0} は予約語です。',
    'cobol-studio/project/notAdded': '追加されません。{0}',
    'cobol-studio/project/convertFirst': '先に {0} を変換してください。',
    'cobol-studio/project/needsName': '{0}に名前が必要です。',
    'cobol-studio/project/memberNumber': '{1} のメンバー {0} ',
    'cobol-studio/project/toolNotRun': '{0} は実行されません。',
    'cobol-studio/compile-options/TRUNC': '桁落とし',
  };
  nls.localization = { languageId: 'ja', translations };
});
afterAll(() => (nls.localization = undefined));

test("translates a wizard's refusal", () => {
  const { messages } = planNew({ kind: 'executable', folder: import.meta.dirname, name: 'new', programId: 'MOVE' });
  expect(messages.map(({ message }) => localizeMessage(message))).toEqual(['MOVE は予約語です。']);
});

test.each([
  [say('notAdded', say('convertFirst', 'pay (old)')), '追加されません。先に pay (old) を変換してください。'],
  [say('needsName', say('memberNumber', 2, 'Row')), 'Row のメンバー 2 に名前が必要です。'],
  [`pay: ${say('toolNotRun', 'C:\\$& {0}')}`, 'pay: C:\\$& {0} は実行されません。'],
  [`${say('reservedWord', 'IF')}\n${say('noName')}`, 'IF は予約語です。\nEnter a name.'],
  ['a.cob:3: TOTAL is not defined.', 'a.cob:3: TOTAL is not defined.'],
])('translates %j', (message, translated) => expect(localizeMessage(message)).toBe(translated));

test("translates an option's help", () => {
  expect(compileOptionHelp.map(localizeOptionHelp).find(({ name }) => name === 'TRUNC').help).toBe('桁落とし');
});
