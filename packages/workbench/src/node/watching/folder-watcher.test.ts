import { mkdirSync, mkdtempSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { subscribe } from './folder-watcher';

test('sees changes deep in folders that arrived whole, were replaced, or were renamed', async () => {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'cobol-watch-')));
  const seen = new Set();
  const watcher = await subscribe(root, (_error, events) => events.forEach(event => seen.add(event.path)));
  onTestFinished(async () => {
    await watcher.unsubscribe();
    rmSync(root, { recursive: true });
  });

  async function expectSeen(file) {
    seen.clear();
    writeFileSync(path.join(root, file), '');
    await expect.poll(() => [...seen], { timeout: 30_000 }).toContain(path.join(root, file));
  }
  const makeFolders = () => mkdirSync(path.join(root, 'bank/teller/sources'), { recursive: true });

  makeFolders();
  await expectSeen('bank/teller/sources/first.cob');
  await expectSeen('bank/teller/sources/second.cob');

  rmSync(path.join(root, 'bank'), { recursive: true });
  makeFolders();
  await expectSeen('bank/teller/sources/third.cob');
  await expectSeen('bank/teller/sources/fourth.cob');

  renameSync(path.join(root, 'bank'), path.join(root, 'branch'));
  await expectSeen('branch/teller/sources/fifth.cob');
  await expectSeen('branch/teller/sources/sixth.cob');
});
