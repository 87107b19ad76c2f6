import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { projectFile, TestWorkspace } from '../testing/workspace';
import { readText, rewriteText } from '../text-files';
import { runSettings } from './run-settings';
import { editRuntimeText, parseRuntimeFile } from './runtime-file';

const text = '; Shared\r\nA = 1\r\n\r\n[PAY]\r\nB=x=y;z\r\n\r\n[PAY.ENTRY]\r\nTAX=TAX.DLL';

test('reads sections and variables, and says which lines are wrong', () => {
  expect(parseRuntimeFile(text, 'f').sections).toEqual([
    { name: '', variables: [{ name: 'A', value: '1', line: 2 }] },
    { name: 'PAY', variables: [{ name: 'B', value: 'x=y;z', line: 5 }] },
    { name: 'PAY.ENTRY', variables: [{ name: 'TAX', value: 'TAX.DLL', line: 8 }] },
  ]);
  expect(parseRuntimeFile('A=1\n[PAY\na=2\nB\n\x1a', 'f').problems).toMatchObject([
    { line: 2, severity: 'error' },
    { line: 3, code: 'duplicate-variable' },
    { line: 4, severity: 'error' },
  ]);
});

test.each([
  [{ kind: 'set', section: '', name: 'A', value: '$&' }, 'A = 1', () => 'A = $&'],
  [{ kind: 'set', section: '', name: 'C', value: '3' }, 'A = 1', 'A = 1\r\nC=3'],
  [{ kind: 'set', section: 'pay', name: 'D', value: '4', replaces: 'B' }, 'B=x=y;z', 'D=4'],
  [{ kind: 'set', section: 'NEW', name: 'E', value: '' }, /$/, '\r\n[NEW]\r\nE=\r\n'],
  [{ kind: 'remove', section: 'PAY', name: 'b' }, 'B=x=y;z\r\n', ''],
  [{ kind: 'remove', section: 'PAY', name: 'A' }, '', ''],
  [{ kind: 'add-section', section: 'PAY' }, '', ''],
  [{ kind: 'remove-section', section: 'PAY' }, '[PAY]\r\nB=x=y;z\r\n\r\n', ''],
])('%j leaves every other line as it was', (edit, before, after) =>
  expect(editRuntimeText(text, edit)).toBe(text.replace(before, after)),
);

test.each([{ name: 'A=B' }, { name: ';A' }, { name: '' }, { value: '1\nB=2' }, { section: 'A]' }])('refuses %j', part =>
  expect(() => editRuntimeText('', { kind: 'set', section: '', name: 'A', value: '', ...part })).toThrow(
    /cannot be|one line/,
  ),
);

test('an edit keeps the encoding, and is refused where that would lose a character', () => {
  const workspace = new TestWorkspace({ 'COBOL85.CBR': iconv.encode('TITLE=給与の明細\r\n\x1a', 'shift_jis') });
  const file = workspace.path('COBOL85.CBR');
  const set = (name, value) => {
    const before = readText(file);
    rewriteText(file, { ...before, text: editRuntimeText(before.text, { kind: 'set', section: '', name, value }) });
  };
  set('PLACE', '東京');
  expect(() => set('A', '한')).toThrow('shift_jis');
  expect(readFileSync(file)).toEqual(iconv.encode('TITLE=給与の明細\r\nPLACE=東京\r\n\x1a', 'shift_jis'));
});

function settingsOf(runtimeText, runConfigurations, request) {
  const workspace = new TestWorkspace({
    'pay/cobol-project.json': projectFile('executable', { runConfigurations }),
    'pay/cobol.cbr': runtimeText,
    'pay/Cards.txt': '',
    'data/Master': '',
  });
  const executable = {
    isNative: true,
    mainProgram: 'PAY',
    mainSource: workspace.path('pay/a.cob'),
    project: workspace.path('pay'),
  };
  return { workspace, ...runSettings(executable, request) };
}

test("the main program's section wins over the common part, and both over a run configuration", () => {
  const configurations = [{ name: 'usual', arguments: ['x'], environment: { A: '0', C: '0' } }];
  const settings = settingsOf('A=1\nB=1\n[pay]\nB=2\n[OTHER]\nA=3\n[PAY.ENTRY]\nD=4\n', configurations);
  expect(settings.environment).toEqual({ A: '1', B: '2', C: '0' });
  expect(settings).toMatchObject({ arguments: ['x'], workingFolder: settings.workspace.path('pay'), problems: [] });
});

test('a run configuration is chosen by name, and its folder must exist', () => {
  const configurations = [
    { name: 'a', workingFolder: '../DATA' },
    { name: 'b', workingFolder: 'gone' },
  ];
  expect(settingsOf('', configurations, {}).workingFolder).toMatch(/data$/);
  expect(settingsOf('', configurations, { configuration: 'b' }).problems).toMatchObject([
    { line: 3, code: 'missing-folder' },
  ]);
  expect(() => settingsOf('', configurations, { configuration: 'c' })).toThrow('Choose from: a, b.');
});

test.skipIf(process.platform === 'win32').each([
  ['..\\DATA\\MASTER', 'data/Master'],
  ['C:\\Old Work\\DATA\\MASTER,MOD', 'data/Master,MOD'],
  ['.\\NEW.TXT', 'pay/NEW.TXT'],
  ['CARDS.TXT', 'pay/Cards.txt'],
  ['D:\\ELSEWHERE\\X', undefined],
  ['LPI((6)),CH1(1)', undefined],
  ['Cards.txt', undefined],
])('the value %s becomes %s', (value, expected) => {
  const { environment, workspace } = settingsOf(`FILE=${value}`, []);
  expect(environment.FILE).toBe(expected ? workspace.path(expected) : value);
});

test.each(["'a b.txt'", 'a.txt ; monthly', 'cafÃ©'])('the value %s is kept, with a warning', value =>
  expect(parseRuntimeFile(`A=${value}`, 'f')).toMatchObject({
    sections: [{ variables: [{ value }] }],
    problems: [{ severity: 'warning', code: 'doubtful-value' }],
  }),
);
