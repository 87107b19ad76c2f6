import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { addVsCodeExtensions } from '../../scripts/steps/vscode-extensions.mjs';

function emptyCheckout() {
  const base = mkdtempSync(path.join(tmpdir(), 'cobol-studio-'));
  const said = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => {
    said.mockRestore();
    rmSync(base, { recursive: true });
  });
  return { base, said, hasGit: () => existsSync(path.join(base, 'dist/plugins/git/package.json')) };
}

test('the extensions are fetched once, even if dist is removed', () => {
  const { base, hasGit } = emptyCheckout();
  const unpack = vi.fn(folder => {
    for (const name of ['git', 'git-base', 'json', 'json-language-features']) {
      const extension = path.join(folder, 'package/lib/vscode/extensions', name);
      mkdirSync(extension, { recursive: true });
      writeFileSync(path.join(extension, 'package.json'), '{}');
    }
  });
  addVsCodeExtensions({ base, unpack });
  rmSync(path.join(base, 'dist'), { recursive: true });
  addVsCodeExtensions({ base, unpack });
  expect([hasGit(), unpack.mock.calls.length]).toEqual([true, 1]);
});

test('a failure is a warning, and the next set-up does not wait for another', () => {
  const { base, said, hasGit } = emptyCheckout();
  const unpack = vi.fn(() => {
    throw new Error('offline');
  });
  addVsCodeExtensions({ base, unpack });
  addVsCodeExtensions({ base, unpack });
  expect([hasGit(), unpack.mock.calls.length]).toEqual([false, 1]);
  expect(said).toHaveBeenLastCalledWith(expect.stringContaining('will work without Git'));
});
