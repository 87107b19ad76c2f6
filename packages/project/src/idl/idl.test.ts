import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inAreaA, program, projectFile, TestWorkspace } from '../testing/workspace';
import { encodeText } from '../text-files';
import { applyPlan, planNew } from '../wizards/plan';
import { writeCobolOfIdl } from './write-cobol';

const user = (stem, data, code) =>
  inAreaA(`PROGRAM-ID. MAIN. ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY. COPY CORBA--REP. COPY ${stem}--REP. .
SPECIAL-NAMES. SYMBOLIC CONSTANT COPY CORBA--CONST.
COPY ${stem}--CONST. .
DATA DIVISION. WORKING-STORAGE SECTION. COPY ${stem}--COPY.
${data}
PROCEDURE DIVISION.
${code}.`);

const AWKWARD = `
  #include <CosNaming.idl>
  const string GREETING = "It's \\"one\\" line\\tof text that is far longer than a line of a card can be";
  const wstring WIDE = L"給与";
  const string NOTHING = "";
  const double RATE = 1e-3;
  const fixed FEE = -0.05d;
  const octet MARK = 65;
  const boolean YES = TRUE;
  module a_module_with_a_name_that_is_rather_long {
    struct and_a_structure_whose_name_is_long_too { string<3> data; sequence<sequence<fixed<3, 3> > > all; long cube[2][2][2]; };
  };
  typedef string Words[2];
  union ByLetter switch (char) { case 'a': case 'b': Words some; default: wstring<2> other; };
  union ByFlag switch (boolean) { case FALSE: long no; default: short yes_; };
  exception Empty {};
  exception Lost { string id; CosNaming::Name where; };
  interface Later;
  interface Top { void init(); readonly attribute Later next; };
  interface Left : Top { ByFlag move(in ByLetter top, out any value) raises (Empty, Lost) context ("x"); };
  interface Right : Top { typedef long double Big; Big size(); };
  interface Later : Left, Right {};`;

test.each(['FIX', 'FREE'])('awkward names and values compile in the %s format', async format => {
  const workspace = new TestWorkspace({ 'odd.idl': AWKWARD });
  const { problems } = writeCobolOfIdl({
    file: workspace.path('odd.idl'),
    output: workspace.path('out'),
    server: true,
  });
  expect(problems).toEqual([]);
  const code = `DISPLAY GREETING
DISPLAY WIDE MARK FEE YES
SET CHOSEN TO BYLETTER :: "NEW"
MOVE WIDE TO IDL-OTHER OF CHOSEN
DISPLAY IDL-OTHER OF CHOSEN
DISPLAY FUNCTION ORD (IDL-DISCRIMINATOR OF CHOSEN)
COMPUTE SCALED = RATE * 2000 DISPLAY SCALED`;
  const data = '01 CHOSEN OBJECT REFERENCE BYLETTER. 01 SCALED PIC 9.';
  workspace.write({ 'out/main.cob': user('ODD', data, code) });
  expect(await workspace.run('out', { optionText: `SRF(${format})` })).toEqual([
    `It's "one" line\tof text that is far longer than a line of a card can be`,
    '給与A-0.051',
    '給与',
    expect.stringMatching(/^\+?0*1$/),
    '2',
  ]);
});

test('a build compiles only what a change to the IDL changes, and reports its errors at their lines', async () => {
  const idl = more => `struct Note { string words; };\nexception Fault { long code; ${more} };\n`;
  const code = 'SET N TO NOTE :: "NEW" SET F TO FAULT :: "NEW"';
  const workspace = new TestWorkspace({
    'cobol-project.json': projectFile('executable', { sources: ['a.idl', 'main.cob'] }),
    'a.idl': idl(''),
    'main.cob': user('A', '01 N OBJECT REFERENCE. 01 F OBJECT REFERENCE.', code),
  });
  const compiled = async () => (await workspace.compiledBy()).map(file => file.replace(/.*\//, '')).sort();
  expect(await compiled()).toContain('NOTE.cob');
  expect(await compiled()).toEqual([]);
  workspace.write({ 'a.idl': idl('short more;') });
  expect(await compiled()).toEqual(['FAULT--HELPER.cob', 'FAULT.cob', 'a.idl', 'main.cob']);
  workspace.write({ 'a.idl': idl('Absent more;') });
  expect(workspace.brief((await workspace.build()).problems)).toEqual([expect.stringMatching(/^a.idl:2 error/)]);
  workspace.write({ 'a.idl': `${idl('')}native Handle;\ninterface I { void f(in Handle h); };` });
  expect(workspace.brief((await workspace.build()).problems)).toEqual([
    'a.idl:3 warning not-mapped',
    'a.idl:4 error not-mapped',
  ]);
});

test('a Shift_JIS project has its constants and wide text in Shift_JIS', async () => {
  const code =
    'SET S TO CORBA-WSTRING :: "NEW"\nINVOKE S "SET-VALUE" USING PAY\nINVOKE S "GET-VALUE" RETURNING W\nIF W = N"給与" AND B = X"8B8B975E" DISPLAY "same"';
  const workspace = new TestWorkspace({
    'cobol-project.json': projectFile('executable', { sources: ['a.idl', 'main.cob'], encoding: 'shift_jis' }),
    'a.idl': encodeText('const wstring PAY = L"給与";', 'shift_jis'),
    'main.cob': encodeText(user('A', '01 S OBJECT REFERENCE CORBA-WSTRING. 01 B. 02 W PIC N(2).', code), 'shift_jis'),
  });
  expect(await workspace.run()).toEqual(['same']);
});

test("generating again adds methods to a server's class, and overwrites nothing of the user's", () => {
  const workspace = new TestWorkspace({ 'a.idl': 'interface Till { void open(); attribute long cash; };' });
  const generate = () =>
    writeCobolOfIdl({ file: workspace.path('a.idl'), output: workspace.root, server: true }).written;
  generate();
  const edited = workspace.read('TILL-IMPL.cob').replace('EXIT METHOD.', 'DISPLAY "mine".');
  workspace.write({ 'TILL-IMPL.cob': edited });
  expect(generate()).toEqual([]);

  workspace.write({ 'a.idl': 'interface Till { void open(); attribute long cash; void shut(); };' });
  generate();
  const [before, after] = edited.split(/(?= {7}END OBJECT)/);
  const now = workspace.read('TILL-IMPL.cob');
  expect(now.startsWith(before) && now.endsWith(after)).toBe(true);
  expect(now.slice(before.length).match(/METHOD-ID.*/g)).toEqual(['METHOD-ID. SHUT AS "SHUT" OVERRIDE.']);

  workspace.write({ 'TILL.cob': 'mine' });
  expect(generate).toThrow(/TILL.cob was not generated/);
  expect(workspace.read('TILL.cob')).toBe('mine');
});

test('an enum that BINARY(BYTE) has shortened is refused', async () => {
  const workspace = new TestWorkspace({
    'a.idl': 'enum Side { left, right }; interface Road { void keep(in Side chosen); };',
    'main.cob': user('A', '01 R OBJECT REFERENCE ROAD. 01 S TYPE SIDE.', 'INVOKE R "keep" USING S'),
  });
  const problemsWith = async optionText => workspace.brief((await workspace.build('.', { optionText })).problems);
  expect(await problemsWith('BINARY(WORD)')).toEqual([]);
  expect(await problemsWith('BINARY(BYTE)')).toEqual(['main.cob:9 error invalid-argument']);
});

test('two definitions with one name in COBOL are an error', () => {
  const workspace = new TestWorkspace({ 'a.idl': 'module A { typedef long B; };\ntypedef short A_B;' });
  const { problems, written } = writeCobolOfIdl({ file: workspace.path('a.idl'), output: workspace.root });
  expect([workspace.brief(problems), written]).toEqual([['a.idl:2 error name-clash'], []]);
});

test('the wizards lay an error at its field, and make an IDL file and stubs that build', async () => {
  const workspace = new TestWorkspace({
    'app/cobol-project.json': projectFile('executable', { sources: ['main.cob'] }),
    'app/main.cob': user(
      'BANK',
      '01 R TYPE SAMPLE-RATES.',
      'SET R TO SEQUENCE-FIXED-5-2-3 :: "NEW"\nDISPLAY SEQ-MAXIMUM OF R',
    ),
  });
  const faults = request =>
    planNew({ kind: 'corba-server', folder: workspace.root, name: 'S', ...request }).messages.map(({ field }) => field);
  expect(faults({ constants: [{ name: 'LIMIT', type: 'short', value: '70000' }] })).toEqual(['constants']);
  expect(faults({ methods: [{ name: 'f', returns: { type: 'Absent' } }] })).toEqual(['methods']);
  expect(faults({ idlFile: workspace.path('absent.idl') })).toEqual(['idlFile']);

  const rate = { type: 'fixed', length: 5, scale: 2 };
  const types = [{ name: 'Rates', ...rate, repetitions: 3 }];
  const methods = [{ name: 'quote', returns: rate }];
  applyPlan(planNew({ kind: 'idl', folder: workspace.root, name: 'bank', types, methods }));
  applyPlan(planNew({ kind: 'corba-stubs', folder: workspace.path('app/stubs'), idlFile: workspace.path('bank.idl') }));
  applyPlan(planNew({ kind: 'corba-client', folder: workspace.root, name: 'bare' }));
  expect(await workspace.run('app')).toEqual(['000000003']);
  expect(await workspace.run('bare')).toEqual(['The ORB is ready.']);
});

test('a program without CORBA does not carry it', async () => {
  const workspace = new TestWorkspace({ 'main.cob': program('MAIN', 'DISPLAY 1.'), 'broken.idl': 'module {' });
  expect(readFileSync((await workspace.build()).startup.file, 'utf8')).not.toMatch(/GIOP|IMPL_IS_READY/);
});

test('an #include may be written as on Windows', () => {
  const workspace = new TestWorkspace({ 'a.idl': '#include "common\\b.idl"\n', 'common/b.idl': 'typedef long B;' });
  expect(writeCobolOfIdl({ file: workspace.path('a.idl'), output: workspace.path('out') }).problems).toEqual([]);
});

test('two types with one repository id are told of by that', () => {
  const module = (name: string) => `module ${name} {\n#pragma prefix "p"\nstruct T { long x; }; };\n`;
  const workspace = new TestWorkspace({ 'a.idl': module('A') + module('B') });
  expect(writeCobolOfIdl({ file: workspace.path('a.idl'), output: workspace.path('out') }).problems).toMatchObject([
    { line: 3, message: 'A::T and B::T both have the repository id IDL:p/T:1.0. Give one another with #pragma ID.' },
  ]);
});
