import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { CommandMigrationService } from './command-migration-service';

/** In place of `cobstudio`: it leaves a trace when it begins, and another when it is told to end. */
const endless = `
const trace = name => require('node:fs').writeFileSync(require('node:path').join(__dirname, name), '');
process.on('SIGTERM', () => process.exit(trace('stopped')));
trace('begun');
setInterval(() => {}, 1000);
`;

test.skipIf(process.platform === 'win32')('cancelling ends the command that converts a data file', async () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'cobol-migration-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [script, file] = ['endless.cjs', 'any'].map(name => path.join(folder, name));
  writeFileSync(script, endless);
  const expectTrace = name => expect.poll(() => existsSync(path.join(folder, name)), { timeout: 60_000 }).toBe(true);

  const service = new CommandMigrationService(script);
  const conversion = service.convertData({ input: file, output: file, copybook: file, format: 'fixed', rules: [] });
  await expectTrace('begun');
  await service.cancel();
  await expect(conversion).rejects.toThrow('aborted');
  await expectTrace('stopped');
});
