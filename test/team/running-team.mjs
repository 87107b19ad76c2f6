// Runs `cobstudio team` over real operating-system accounts, which it removes afterwards.
import { spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';

const checkout = path.resolve(import.meta.dirname, '../..');
const cobstudio = path.join(checkout, 'bin', 'cobstudio.js');
const NOBODY = 65534;
const TEST_ACCOUNT = /^(cobol-[a-z\d]+-test-(\d+)x[\da-f]{4}):/gm;

export const passwordOf = name => `the password of ${name}`;

/** Gives nothing if it can. */
export function whyTeamCannotRun() {
  if (process.platform !== 'linux' || process.getuid() !== 0) return 'It needs root on Linux, to make accounts.';
  const othersCan = (flag, file) =>
    spawnSync('test', [flag, file], { uid: NOBODY, gid: NOBODY, cwd: '/' }).status === 0;
  const hidden = [cobstudio, process.execPath].find(file => !othersCan('-r', file));
  if (hidden) return `Other accounts cannot read ${hidden}, so they cannot run the IDE.`;
  if (othersCan('-w', checkout)) return `Other accounts can change ${checkout}, so the gateway would refuse it.`;
  return undefined;
}

const removeAccount = name => spawnSync('/usr/sbin/userdel', ['--force', '--remove', name]);

/** A killed test cannot remove its accounts. Each names the process that made it, so the next run can. */
function removeAbandonedAccounts() {
  for (const [, name, maker] of readFileSync('/etc/passwd', 'utf8').matchAll(TEST_ACCOUNT)) {
    if (!existsSync(`/proc/${maker}`)) removeAccount(name);
  }
}

export class Team {
  state = mkdtempSync(path.join(tmpdir(), 'cobol-team-'));
  log = '';
  #suffix = `${process.pid}x${randomBytes(2).toString('hex')}`;
  #accounts = [];
  #gateway;

  constructor() {
    removeAbandonedAccounts();
  }

  command(args, input = '') {
    const options = { input, encoding: 'utf8', timeout: 60_000 };
    return spawnSync(process.execPath, [cobstudio, 'team', '--state', this.state, ...args], options);
  }

  addUser(shortName) {
    const name = `${shortName}-test-${this.#suffix}`;
    const account = `cobol-${name}`;
    this.#accounts.push(account);
    const { status, stderr } = this.command(['user', 'add', name], `${passwordOf(name)}\n`);
    if (status !== 0) throw new Error(stderr);
    const [, , uid, gid, , home] = spawnSync('getent', ['passwd', account], { encoding: 'utf8' }).stdout.split(':');
    const ids = { uid: Number(uid), gid: Number(gid) };
    const run = (program, ...args) => spawnSync(program, args, { ...ids, cwd: home, encoding: 'utf8' });
    return { name, account, home, run, uid: ids.uid };
  }

  /** Gives the gateway's link. */
  async serve(env = {}) {
    const args = [cobstudio, 'team', '--state', this.state, 'serve', '--port', '0'];
    const child = spawn(process.execPath, args, { env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
    child.stderr.on('data', text => (this.log += text));
    this.#gateway = { child, ended: once(child, 'close') };
    const [link] = await Promise.race([
      once(createInterface(child.stdout), 'line'),
      this.#gateway.ended.then(() => Promise.reject(new Error(`cobstudio team ended without a link:\n${this.log}`))),
    ]);
    return link;
  }

  get gatewayPid() {
    return this.#gateway.child.pid;
  }

  backendPidOf({ uid }) {
    const children = spawnSync('ps', ['-o', 'pid=,uid=', '--ppid', String(this.gatewayPid)], { encoding: 'utf8' });
    const rows = children.stdout
      .trim()
      .split('\n')
      .map(line => line.trim().split(/\s+/).map(Number));
    return rows.find(([, owner]) => owner === uid)?.[0];
  }

  audit() {
    return readFileSync(path.join(this.state, 'audit.log'), 'utf8')
      .trim()
      .split('\n')
      .map(line => JSON.parse(line));
  }

  async stop() {
    this.#gateway?.child.kill();
    await this.#gateway?.ended;
  }

  async remove() {
    await this.stop();
    this.#accounts.forEach(removeAccount);
    rmSync(this.state, { recursive: true, force: true });
  }
}

export function processesOf({ uid }) {
  const { stdout } = spawnSync('ps', ['-o', 'pid=,stat=', '-u', String(uid)], { encoding: 'utf8' });
  const living = stdout.split('\n').filter(line => line.trim() !== '' && !line.includes('Z'));
  return living.map(line => parseInt(line));
}

export async function signInAs(page, name, password = passwordOf(name)) {
  await page.getByLabel('User name').fill(name);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Sign in' }).click();
}
