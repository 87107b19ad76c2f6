import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { analyseIdl, describeInterface, findDefinition } from '@cobol-studio/idl';
import { BINDING_ITERATOR, NAMING_CONTEXT } from '@cobol-studio/orb';
import { afterAll, describe, expect, test } from 'vitest';
import { canRunOmniOrb } from './omniorb.mjs';

const debian = '/usr/share/idl/omniORB';
const folders = [debian, path.join(debian, 'COS')];
const scratch = mkdtempSync(path.join(tmpdir(), 'cobol-studio-idl-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const read = file => file && { file, text: readFileSync(file, 'utf8') };
const include = name => read(folders.map(folder => path.join(folder, name)).find(existsSync));
const analyse = file => analyseIdl(read(file), { include, defines: { __OMNIIDL__: '1' } });
const errorsOf = file => analyse(file).diagnostics.filter(({ severity }) => severity === 'error');
const omniidlAccepts = file =>
  new Promise(resolve =>
    execFile('omniidl', [...folders.map(folder => `-I${folder}`), file], error => resolve(!error)),
  );

describe.runIf(existsSync(debian))("Debian's omniorb-idl", () => {
  test('omniidl refuses every file that we refuse', async () => {
    const files = readdirSync(debian, { recursive: true })
      .filter(name => name.endsWith('.idl'))
      .map(name => path.join(debian, name));
    const refused = files.filter(file => errorsOf(file).length > 0);
    for (const file of refused)
      if (await omniidlAccepts(file)) expect.soft(errorsOf(file).slice(0, 2), file).toEqual([]);
    expect(files.length - refused.length).toBe(61);
  });

  test('CosNaming.idl describes what the naming service serves', () => {
    const specification = analyse(path.join(debian, 'COS/CosNaming.idl'));
    expect(describeInterface(findDefinition(specification, 'CosNaming::NamingContextExt'))).toEqual(NAMING_CONTEXT);
    expect(describeInterface(findDefinition(specification, 'CosNaming::BindingIterator'))).toEqual(BINDING_ITERATOR);
  });
});

let count = 0;
test.runIf(canRunOmniOrb).each([
  ['typedef Missing T;', 'undefined-name'],
  ['typedef long T; typedef short t;', 'duplicate-name'],
  ['typedef long T; typedef t U;', 'wrong-case'],
  ['typedef long Module;', 'keyword'],
  ['typedef long _module; typedef _module T;', undefined],
  ['module M { typedef long m; };', 'duplicate-name'],
  ['typedef long T; struct S { T t; };', 'duplicate-name'],
  ['struct S { S inner; };', 'incomplete-type'],
  ['struct S; typedef sequence<S> L; struct S { L more; };', undefined],
  ['struct S { };', 'empty'],
  ['struct S { long a };', 'syntax'],
  ['interface A; interface B : A { };', 'bad-base'],
  ['interface A { }; interface B : A, A { };', 'bad-base'],
  ['interface A { void f(); }; interface B : A { void f(); };', 'duplicate-name'],
  ['interface A { void f(); }; interface B { void f(); }; interface C : A, B { };', 'bad-base'],
  ['interface A { void f(); }; interface B : A { }; interface C : A { }; interface D : B, C { };', undefined],
  [
    'interface A { typedef long T; }; interface B { typedef long T; }; interface C : A, B { T f(); };',
    'ambiguous-name',
  ],
  ['interface A { oneway long f(); };', 'bad-operation'],
  ['interface A { void f(long a); };', 'syntax'],
  ['struct S { long a; }; interface A { void f() raises (S); };', 'wrong-kind'],
  ['exception E { }; typedef E T;', 'wrong-kind'],
  ['union U switch (long) { case 1: long a; case 1: long b; };', 'bad-union'],
  ['union U switch (boolean) { case TRUE: case FALSE: long a; default: long b; };', 'bad-union'],
  ['union U switch (float) { default: long a; };', 'bad-union'],
  ['const short S = 32768;', 'out-of-range'],
  ['const long L = 1 / 0;', 'bad-constant'],
  ['const long L = "1";', 'bad-constant'],
  ['const string<2> S = "abc";', 'out-of-range'],
  ['typedef long A[0];', 'out-of-range'],
  ['typedef fixed<32, 2> F;', 'out-of-range'],
  ['valuetype V { public long a; factory make(in long a); }; valuetype B string;', undefined],
  ['#if 1\ntypedef long T;', 'bad-directive'],
  ['#include "absent.idl"', 'missing-include'],
  ['typedef long T;\n#pragma ID T "IDL:a:1.0"\n#pragma ID T "IDL:b:1.0"', 'bad-pragma'],
])('agrees with omniidl on %j: %s', async (text, code) => {
  const file = path.join(scratch, `case${count++}.idl`);
  writeFileSync(file, `${text}\n`);
  expect(errorsOf(file)[0]?.code).toBe(code);
  expect(await omniidlAccepts(file)).toBe(code === undefined);
});
