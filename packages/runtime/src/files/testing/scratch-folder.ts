import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder that lasts as long as the current test. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'cobol-studio-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function scratchPath(): string {
  return join(scratchFolder(), 'test.dat');
}

/** Builds a free-format program with GnuCOBOL, and gives the executable's path. */
export function buildWithCobc(source: string): string {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'peer.cob'), source);
  execFileSync('cobc', ['-x', '-free', '-w', 'peer.cob'], { cwd: folder });
  return join(folder, 'peer');
}
