import { compileOptionHelp, planNew } from '@cobol-studio/project';
import { say } from '@cobol-studio/project/messages';
import { ApplicationError } from '@theia/core/lib/common/application-error';
import { nls } from '@theia/core/lib/common/nls';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { wordedMessageOf } from '../../common/worded-error';
import { diskProjectSettings } from '../../node/project-settings/disk-project-settings';
import { localizeMessage, localizeOptionHelp } from './project-messages';

beforeAll(() => {
  const translations = {
    'cobol-studio/project/reservedWord': '{0} は予約語です。',
    'cobol-studio/project/notAdded': '追加されません。{0}',
    'cobol-studio/project/convertFirst': '先に {0} を変換してください。',
    'cobol-studio/project/needsName': '{0}に名前が必要です。',
    'cobol-studio/project/memberNumber': '{1} のメンバー {0} ',
    'cobol-studio/project/toolNotRun': '{0} は実行されません。',
    'cobol-studio/project/notASection': '{0} はセクション名にできません。',
    'cobol-studio/compile-options/TRUNC': '桁落とし',
  };
  nls.localization = { languageId: 'ja', translations };
});
afterAll(() => (nls.localization = undefined));

test("translates a wizard's refusal", () => {
  const { messages } = planNew({ kind: 'executable', folder: import.meta.dirname, name: 'new', programId: 'MOVE' });
  expect(messages.map(localizeMessage)).toEqual(['MOVE は予約語です。']);
});

test.each([
  [say('notAdded', say('convertFirst', 'pay (old)')), '追加されません。先に pay (old) を変換してください。'],
  [say('needsName', say('memberNumber', 2, 'Row')), 'Row のメンバー 2 に名前が必要です。'],
  [say('about', 'pay', say('toolNotRun', 'C:\\$& {0}')), 'pay: C:\\$& {0} は実行されません。'],
  [say('twoLines', say('reservedWord', 'IF'), say('noName')), 'IF は予約語です。\nEnter a name.'],
  [{ message: 'IF is a reserved word.' }, 'IF is a reserved word.'],
])('translates %j', (message, translated) => expect(localizeMessage(message)).toBe(translated));

test('translates a refusal that was thrown in the backend', async () => {
  const edit = { kind: 'add-section', section: '[' } as const;
  const thrown = await diskProjectSettings.editRuntimeText('', edit).catch(error => error);
  // This is how Theia sends an error of an application, and nothing but the message of any other.
  const received = ApplicationError.fromJson(thrown.code, JSON.parse(JSON.stringify(thrown.toJson())));
  expect(localizeMessage(wordedMessageOf(received))).toBe('[ はセクション名にできません。');
});

test("translates an option's help", () => {
  expect(compileOptionHelp.map(localizeOptionHelp).find(({ name }) => name === 'TRUNC').help).toBe('桁落とし');
});
