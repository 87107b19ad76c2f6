import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { projectOf } from '../projects/catalog';
import { inAreaA, program, TestWorkspace } from '../testing/workspace';
import { applyPlan } from '../wizards/plan';
import { planConversion } from './convert';

const windows = (...lines) => lines.map(line => `${line}\r\n`).join('');
const eclipse = (name, nature, references = []) =>
  windows(
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<projectDescription><name>${name}</name><projects>`,
    ...references.map(each => `<project>${each}</project>`),
    `</projects><natures><nature>com.fujitsu.platform.ui.${nature}Nature</nature></natures></projectDescription>`,
  );
const shiftJis = Buffer.from('eclipse.preferences.version=1\r\nencoding/<project>=MS932', 'utf16le');

const files = {
  'Wages/.project': eclipse('Wages', 'COBOLSolutionProject'),
  'Wages/.CobolOptions': windows('[CobolCompilerOptions]', 'SRF=SRF(VAR,VAR)', 'LIB=LIB(..\\RECORDS (2))'),
  'Wages/.CobSolution': '<solution><project name="PAY"/><project name="TaxRules"/></solution>',
  'Pay/.project': eclipse('Pay', 'InterstageApworksCOBOL'),
  'Pay/.settings/org.eclipse.core.resources.prefs': shiftJis,
  'Pay/.CobolOptions': windows(
    '\ufeff[TargetOptions]',
    'TargetName=PAYROLL',
    'TargetType=EXE',
    '[DependencyViewSourceFiles]',
    'CobolSourceFileCount=2',
    'CobolSourceFile10=MAIN.COB',
    'CobolSourceFile2=Sub\\Spare.cob',
    'MainFile=Pay/Main.cob',
    '[CobolCompilerOptions]',
    'SRF=SRF(FREE,FREE)',
    '[SolutionOptionsUsing]',
    'ProjectCompilerOptionsCheck=off',
    '[DependencyViewLinkingFiles]',
    'LinkingFile1=..\\TAX\\TAXES.lib',
  ),
  'Pay/main.cob': iconv.encode(
    program('MAIN', 'CALL "TAX" USING AMOUNT\nDISPLAY AMOUNT " " FUNCTION LENGTH ("給与")', 'COPY AMOUNT.').replace(
      /\n$/,
      '.\n',
    ),
    'shift_jis',
  ),
  'Pay/sub/spare.cob': program('SPARE', 'STOP RUN.'),
  'Pay/unlisted.cob': program('UNLISTED', 'NONSENSE.'),
  'tax/.project': eclipse('TaxRules', 'InterstageApworksCOBOL'),
  'tax/.CobolOptions': windows(
    '[TargetOptions]',
    'TargetName=Taxes',
    'TargetType=DLL',
    '[DependencyViewSourceFiles]',
    'CobolSourceFile1=tax.cob',
    '[CobolCompilerOptions]',
    'SRF=SRF(FREE,FREE)',
    '[SolutionOptionsUsing]',
    'ProjectCompilerOptionsCheck=on',
  ),
  'tax/tax.cob': program('TAX', 'ADD 8 TO N.', '01 N PIC 999.', 'N').replace(/^ +/gm, ''),
  'Records (2)/.project': eclipse('Records', 'COBOLResourceProject'),
  'Records (2)/Amount.cbl': inAreaA('01 AMOUNT PIC 999 VALUE 100.'),
};

test('reads sources in their numbered order, links as references, and the options of the solution', () => {
  const workspace = new TestWorkspace(files);
  expect(projectOf(workspace.path('Pay'))).toMatchObject({
    format: 'netcobol-studio',
    target: 'PAYROLL',
    sources: [
      { path: workspace.path('Pay/sub/spare.cob'), place: { line: 7 } },
      { path: workspace.path('Pay/main.cob') },
    ],
    main: workspace.path('Pay/main.cob'),
    references: [{ path: workspace.path('tax') }],
    linkingFiles: [],
    effective: { options: ['SRF(VAR,VAR)'], encoding: 'shift_jis', columns: 'bytes' },
    problems: [],
  });
  expect(projectOf(workspace.path('tax'))).toMatchObject({
    kind: 'library',
    effective: { options: ['SRF(FREE,FREE)'] },
  });
  expect(projectOf(workspace.path('Records (2)')).kind).toBe('resource');
});

test('builds and runs as it is, and again after a conversion that leaves its files alone', async () => {
  const workspace = new TestWorkspace(files);
  expect(await workspace.run('Wages')).toEqual(['108 4']);
  const before = projectOf(workspace.path('Pay')).effective;
  const plan = planConversion(workspace.path('Wages'));
  expect(plan.messages).toEqual([]);
  applyPlan(plan);
  expect(projectOf(workspace.path('Pay'))).toMatchObject({ format: 'cobol-studio', effective: before, problems: [] });
  expect(await workspace.run('Wages', { action: 'rebuild' })).toEqual(['108 4']);
  expect(workspace.read('Pay/.CobolOptions')).toBe(files['Pay/.CobolOptions']);
  expect(planConversion(workspace.path('Wages')).messages).toMatchObject([{ severity: 'error' }]);
});

const awkward = {
  '.CobolOptions': windows(
    '[CobolCompilerOptions]',
    'MISSPELT=MISSPELT(1)',
    'THREAD=THREAD(MULTI)',
    '[LinkerOptions]',
    'LibraryFile1=C:\\Kits\\window.lib',
    'LinkerOtherOptions=/STACK:9',
    '[DependencyViewSourceFiles]',
    'CobolSourceFile1=a.cob',
    'CobolSourceFile2=gone.cob',
  ),
  'a.cob': program('A', 'MOVE 1 TO NOTHING-HERE.'),
};

test('names what it does not support, at its line, and still checks the sources', async () => {
  const workspace = new TestWorkspace(awkward);
  expect(workspace.brief((await workspace.build()).problems).sort()).toEqual([
    '.CobolOptions:2 error unsupported-option',
    '.CobolOptions:3 warning unsupported-option',
    '.CobolOptions:5 warning not-linked',
    '.CobolOptions:6 warning unsupported-setting',
    '.CobolOptions:9 error missing-file',
    'a.cob:7 error undefined-name',
  ]);
});

test('a conversion reports what it cannot carry', () => {
  const { files: planned, messages } = planConversion(new TestWorkspace(awkward).root);
  expect(JSON.parse(planned[0].text)).not.toHaveProperty('linkingFiles');
  const text = messages.map(({ message }) => message).join('\n');
  expect(text).toContain('C:/Kits/window.lib is not carried');
  expect(text).toContain('LinkerOtherOptions=/STACK:9');
});

test('a damaged file is an error at its line, and is not converted', () => {
  const workspace = new TestWorkspace({ '.CobolOptions': '[A]\nnonsense\n', '.project': '<a>\n<b>\n</a>' });
  expect(workspace.brief(projectOf(workspace.root).problems)).toEqual([
    '.project:3 error invalid-project',
    '.CobolOptions:2 error invalid-project',
  ]);
  expect(() => applyPlan(planConversion(workspace.root))).toThrow('.project:3');
});

test('a single file may have its own encoding, and one that is plainly UTF-8 is read as such', async () => {
  const source = name => program(name, 'DISPLAY FUNCTION LENGTH ("é") " é".');
  const workspace = new TestWorkspace({
    '.CobolOptions': '[DependencyViewSourceFiles]\nCobolSourceFile1=a.cob\nCobolSourceFile2=西/b.cob\n',
    '.settings/org.eclipse.core.resources.prefs': 'encoding/<project>=MS932\nencoding//\\u897F/b.cob=Cp1252\n',
    'a.cob': source('A'),
    '西/b.cob': Buffer.from(source('B'), 'latin1'),
  });
  expect(await workspace.run('a.cob')).toEqual(['2 é']);
  expect(await workspace.run('西/b.cob')).toEqual(['1 é']);
});

test('without a stated encoding, a source that is all ASCII shares Shift_JIS with the others', async () => {
  const source = (name, rest) => `       IDENTIFICATION DIVISION. PROGRAM-ID. ${name}.\n       ${rest}\n`;
  const workspace = new TestWorkspace({
    '.project': eclipse('Pay', 'InterstageApworksCOBOL'),
    '.CobolOptions': windows(
      '[DependencyViewSourceFiles]',
      'CobolSourceFile1=a.cob',
      'CobolSourceFile2=b.cob',
      'MainFile=Pay/a.cob',
    ),
    'a.cob': iconv.encode(source('A', 'PROCEDURE DIVISION. CALL "B" USING NC"給与".'), 'shift_jis'),
    'b.cob': source('B', 'DATA DIVISION. LINKAGE SECTION. 01 N PIC NN.\n       PROCEDURE DIVISION USING N. DISPLAY N.'),
  });
  expect(await workspace.run('.')).toEqual(['給与']);
});

test('.project is read in the encoding that it declares, and a false declaration is a warning', () => {
  const text = eclipse('ｷ', 'COBOLResourceProject');
  const workspace = new TestWorkspace({
    'a/.project': iconv.encode(text.replace('UTF-8', 'Shift_JIS'), 'shift_jis'),
    'b/.project': iconv.encode(text, 'shift_jis'),
  });
  expect(projectOf(workspace.path('a'))).toMatchObject({ name: 'ｷ', problems: [] });
  expect(workspace.brief(projectOf(workspace.path('b')).problems)).toEqual([
    'b/.project:1 warning unsupported-encoding',
  ]);
});
