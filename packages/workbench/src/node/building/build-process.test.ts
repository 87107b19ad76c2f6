import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { BuildProcess } from './build-process';

test('a worker that dies fails its calls, and the next call starts another', async () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'cobol-studio-'));
  const script = path.join(folder, 'worker.cjs');
  writeFileSync(
    script,
    `process.on('message', ({ id, method }) =>
      method === 'scan' ? process.exit(3) : process.send({ id, kind: 'result', result: [] }));`,
  );
  const builder = new BuildProcess(script);
  onTestFinished(() => {
    builder.onStop();
    rmSync(folder, { recursive: true });
  });
  await expect(builder.call('scan', [folder])).rejects.toThrow('The build process stopped (exit status 3).');
  expect(await builder.call('projects', [folder])).toEqual([]);
});
