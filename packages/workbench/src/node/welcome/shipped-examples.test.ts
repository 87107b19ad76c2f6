import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ShippedExamples } from './shipped-examples';

function examplesCopiedToNewFolder() {
  const copies = mkdtempSync(path.join(tmpdir(), 'cobol-studio-'));
  onTestFinished(() => rmSync(copies, { recursive: true }));
  return { copies, examples: new ShippedExamples(path.resolve(__dirname, '../../../../../examples'), copies) };
}

test("a copy that the user has changed stays the user's", async () => {
  const { examples } = examplesCopiedToNewFolder();
  const { mainSource } = await examples.copy('payroll');
  expect(readFileSync(mainSource, 'utf8')).toContain('PROGRAM-ID. PAYROLL.');
  writeFileSync(mainSource, 'mine');
  await examples.copy('payroll');
  expect(readFileSync(mainSource, 'utf8')).toBe('mine');
});

test('only an example can be copied', async () => {
  const { examples, copies } = examplesCopiedToNewFolder();
  await expect(examples.copy('../docs')).rejects.toThrow('There is no example ../docs.');
  expect(readdirSync(copies)).toEqual([]);
});
