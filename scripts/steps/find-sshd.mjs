import { existsSync } from 'node:fs';
import path from 'node:path';

/** The OpenSSH server's program, which is often off an ordinary user's PATH. */
export function findSshd() {
  const folders = [...(process.env.PATH ?? '').split(path.delimiter), '/usr/sbin', '/usr/local/sbin'];
  return folders.map(folder => path.resolve(folder, 'sshd')).find(existsSync);
}
