/** Keeps a PGlite database to one process. Two that wrote to its files at once would destroy it. */
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { isRunning, thisProcess } from '../../files/locks/lock-owner';
import { SqlError } from './status';

const LONGEST_PAUSE_MILLISECONDS = 100;

/** Gives the function that releases it. The claim of a process that was killed lapses at once. */
export async function lockFolder(folder: string, patienceSeconds: number): Promise<() => void> {
  const claims = path.join(folder, 'claims');
  const own = path.join(claims, thisProcess());
  const release = () => rmSync(own, { force: true });
  const deadline = Date.now() + patienceSeconds * 1000;
  mkdirSync(claims, { recursive: true });
  for (;;) {
    // Each contender shows itself before it looks, so of any two at least one sees the other and steps back.
    writeFileSync(own, '');
    const others = readdirSync(claims).filter(name => /^\d+-\d+$/.test(name) && name !== thisProcess());
    const rival = others.find(isRunning);
    if (!rival) {
      for (const name of others) rmSync(path.join(claims, name), { force: true });
      return release;
    }
    release();
    if (Date.now() > deadline) {
      const remedy = 'PGlite serves one process at a time; to share a database, use a PostgreSQL server';
      throw new SqlError('55006', `The database is in use by process ${parseInt(rival)}: ${folder}. ${remedy}`);
    }
    await delay(Math.random() * LONGEST_PAUSE_MILLISECONDS);
  }
}
