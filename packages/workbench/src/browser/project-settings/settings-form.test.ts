import { compileOptionHelp } from '@cobol-studio/project';
import { expect, test } from 'vitest';
import { changesBetween, formOf, nameFault, relativePathFault } from './settings-form';

const formWith = settings => formOf({ version: 1, kind: 'executable', ...settings }, compileOptionHelp);

test('settings that the user left alone are not rewritten in the spelling of the form', () => {
  const form = formWith({ options: ['srf( fix )', 'DEFINE(A=1)'], useSolutionSettings: true, references: [] });
  expect(form.chosenOptions).toEqual({ SRF: 'SRF(FIX)' });
  expect(changesBetween(form, { ...form, mode: 'release' })).toEqual({ mode: 'release' });
});

test('a setting that is emptied leaves the file', () => {
  const form = formWith({ target: 'PAY', options: ['TRUNC'], copybookLibraries: { A: 'a' } });
  const emptied = { ...form, target: ' ', chosenOptions: { TRUNC: undefined }, copybookLibraries: [['', '']] };
  expect(changesBetween(form, emptied)).toEqual({ target: null, options: null, copybookLibraries: null });
});

test('a chosen option comes after the others, so that it wins', () => {
  const form = formWith({ options: ['TRUNC,TAB(4)'] });
  const changes = changesBetween(form, { ...form, chosenOptions: { TRUNC: 'NOTRUNC' } });
  expect(changes).toEqual({ options: ['TRUNC,TAB(4)', 'NOTRUNC'] });
});

test('arguments and values keep their blanks', () => {
  const form = formWith({});
  const run = { name: ' A ', arguments: ['', ' x '], workingFolder: '', environment: [[' N ', ' v ']] };
  expect(changesBetween(form, { ...form, runConfigurations: [run] })).toEqual({
    runConfigurations: [{ name: 'A', arguments: ['', ' x '], environment: { N: ' v ' } }],
  });
});

test('blank and repeated names, and absolute paths, are faults', () => {
  expect(nameFault(['A', 'B'])).toBeUndefined();
  expect(nameFault(['A', ' '])).toBe('Each needs a name.');
  expect(nameFault(['A', 'B', 'A '])).toBe('A is there twice.');
  expect(relativePathFault(['../a', ''])).toBeUndefined();
  for (const path of ['/a', 'C:\\a', '\\\\host\\a']) expect(relativePathFault([path])).toContain(path);
});
