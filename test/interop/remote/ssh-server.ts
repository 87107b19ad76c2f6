// A real OpenSSH server on loopback. Its keys, its settings and the home folder of its commands are all temporary.
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { tmpdir, userInfo } from 'node:os';
import path from 'node:path';
import { findSshd } from '../../../scripts/steps/find-sshd.mjs';
import { freePort } from '../../free-port';

export const PASSPHRASE = 'open sesame';

export class SshServer {
  readonly folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'cobol-sshd-')));
  readonly user = userInfo().username;
  readonly hostKey = this.makeKey('host');
  port = 0;
  private readonly processes: ChildProcess[] = [];

  path(...names: string[]) {
    return path.join(this.folder, ...names);
  }

  /** Gives its fingerprint. */
  makeKey(name: string, passphrase = '') {
    execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-a', '1', '-N', passphrase, '-f', this.path(name)]);
    return execFileSync('ssh-keygen', ['-l', '-f', this.path(`${name}.pub`)], { encoding: 'utf8' }).split(' ')[1];
  }

  async start() {
    const sshd = findSshd();
    if (!sshd) throw new Error('The remote tests need an OpenSSH server. `npm test` says how to install it.');
    this.makeKey('key');
    this.makeKey('locked-key', PASSPHRASE);
    this.port = await freePort();
    mkdirSync(this.path('home'));
    // As root it insists on this empty folder, which otherwise only its service makes.
    if (process.getuid?.() === 0) mkdirSync('/run/sshd', { recursive: true, mode: 0o755 });
    const settings = [
      `ListenAddress 127.0.0.1:${this.port}`,
      `HostKey "${this.path('host')}"`,
      `AuthorizedKeysFile "${this.path('key.pub')}" "${this.path('locked-key.pub')}"`,
      `SetEnv "HOME=${this.path('home')}" "PATH=${process.env.PATH}" "COBSTUDIO_CACHE=${this.path('cache')}"`,
      ...['PidFile none', 'StrictModes no', 'UsePAM no', 'PermitUserRC no', 'PrintMotd no', 'PrintLastLog no'],
      ...['PermitRootLogin prohibit-password', 'PasswordAuthentication yes', 'KbdInteractiveAuthentication no'],
      `Subsystem sftp internal-sftp -d ${this.path('home')}`,
    ];
    writeFileSync(this.path('sshd_config'), `${settings.join('\n')}\n`);
    await this.startUntil('Server listening', sshd, ['-D', '-e', '-f', this.path('sshd_config')]);
  }

  /** Gives the address of an agent that holds the accepted key. */
  async startAgent() {
    const address = this.path('agent');
    await this.startUntil('Agent pid', 'ssh-agent', ['-D', '-a', address]);
    execFileSync('ssh-add', ['-q', this.path('key')], { env: { PATH: process.env.PATH, SSH_AUTH_SOCK: address } });
    return address;
  }

  /** A way to the server that is cut once it has carried this many bytes there. */
  async cutAfter(limit: number) {
    const relay = createServer(client => {
      const server = connect(this.port, '127.0.0.1');
      relay.close();
      client.pipe(server).pipe(client);
      client.on('data', () => client.bytesRead > limit && [client, server].forEach(each => each.destroy()));
      for (const each of [client, server]) each.on('error', () => {});
    });
    await once(relay.listen(0, '127.0.0.1'), 'listening');
    return (relay.address() as AddressInfo).port;
  }

  async remove() {
    for (const each of this.processes) if (each.kill()) await once(each, 'exit');
    rmSync(this.folder, { recursive: true, force: true });
  }

  private startUntil(sign: string, command: string, flags: string[]) {
    const child = spawn(command, flags, { env: { PATH: process.env.PATH } });
    this.processes.push(child);
    let log = '';
    return new Promise<void>((resolve, reject) => {
      for (const stream of [child.stdout, child.stderr])
        stream.on('data', text => (log += text).includes(sign) && resolve());
      child.on('error', reject).on('exit', () => reject(new Error(`${command} did not start:\n${log}`)));
    });
  }
}
