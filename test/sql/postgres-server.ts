// A real PostgreSQL server on loopback, with its data in a temporary folder.
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Client } from 'pg';
import { findPostgres } from '../../scripts/steps/find-postgres.mjs';
import { freePort } from '../free-port';

export const USER = 'clerk';
export const PASSWORD = 'p@ss/word';

/** PostgreSQL refuses to run as root, so root lends it the account of nobody. */
const NOBODY = 65534;
const account = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;

export class PostgresServer {
  port = 0;
  private readonly folder = mkdtempSync(path.join(tmpdir(), 'cobol-postgres-'));
  private process?: ChildProcess;

  constructor() {
    if (account) chownSync(this.folder, account.uid, account.gid);
    writeFileSync(path.join(this.folder, 'password'), PASSWORD, { mode: 0o644 });
    if (account) chownSync(path.join(this.folder, 'password'), account.uid, account.gid);
    const flags = ['-U', USER, '--pwfile=password', '-A', 'scram-sha-256', '-E', 'UTF8', '--locale=C', '--no-sync'];
    execFileSync(executable('initdb'), ['-D', 'data', ...flags], { cwd: this.folder, ...account });
  }

  get url(): string {
    return `postgres://${USER}:${encodeURIComponent(PASSWORD)}@127.0.0.1:${this.port}/postgres`;
  }

  async start(): Promise<void> {
    this.port = await freePort();
    const settings = ['listen_addresses=127.0.0.1', 'unix_socket_directories=', 'fsync=off', 'deadlock_timeout=50ms'];
    const flags = ['-D', 'data', '-p', String(this.port), ...settings.flatMap(setting => ['-c', setting])];
    const server = spawn(executable('postgres'), flags, { cwd: this.folder, ...account, stdio: 'pipe' });
    this.process = server;
    let log = '';
    await new Promise<void>((resolve, reject) => {
      server.stderr.on('data', text => (log += text).includes('ready to accept connections') && resolve());
      server.on('error', reject).on('exit', () => reject(new Error(`PostgreSQL did not start:\n${log}`)));
    });
  }

  /** As a crash does: no process of the server writes anything more, and the next start recovers from the log. */
  async kill(): Promise<void> {
    const server = this.process;
    if (!server || server.exitCode !== null) return;
    this.process = undefined;
    const exited = once(server, 'exit');
    const [id] = readFileSync(path.join(this.folder, 'data', 'postmaster.pid'), 'utf8').split('\n');
    execFileSync(executable('pg_ctl'), ['kill', 'QUIT', id], { cwd: this.folder, ...account });
    await exited;
  }

  async remove(): Promise<void> {
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** Through a connection of its own, so it sees only what is committed. */
  async rows(text: string) {
    const client = new Client(this.url);
    await client.connect();
    try {
      return (await client.query({ text, rowMode: 'array' })).rows;
    } finally {
      await client.end();
    }
  }
}

function executable(name: string): string {
  const folder = findPostgres();
  if (!folder) throw new Error('The SQL tests need a PostgreSQL server. `npm test` says how to install it.');
  return path.join(folder, name);
}
