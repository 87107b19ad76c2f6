import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';

/** Debian and Homebrew keep each version's programs in a folder of its own, off the PATH. */
const versionFolders = ['/usr/lib/postgresql', '/opt/homebrew/opt', '/usr/local/opt'];

/** The folder with the programs of a PostgreSQL server, if this machine has one. */
export function findPostgres() {
  const { POSTGRES_BIN, PATH = '' } = process.env;
  const ofVersions = versionFolders
    .filter(folder => existsSync(folder))
    .flatMap(folder => readdirSync(folder).map(name => path.join(folder, name, 'bin')));
  const suffix = process.platform === 'win32' ? '.exe' : '';
  const hasServer = folder => ['initdb', 'postgres'].every(name => existsSync(path.join(folder, name + suffix)));
  return (POSTGRES_BIN ? [POSTGRES_BIN] : [...PATH.split(path.delimiter), ...ofVersions]).find(hasServer);
}
