import { mkdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { messageOf, TeamError } from './team-error';

export interface StateFolder {
  accountsFile: string;
  auditFile: string;
  sockets: string;
}

/** Creates the folder if need be. It holds the password hashes and the backends' sockets, so it must be private. */
export function openStateFolder(location: string): StateFolder {
  const folder = path.resolve(location);
  try {
    mkdirSync(path.dirname(folder), { recursive: true });
    mkdirSync(folder, { recursive: true, mode: 0o700 });
  } catch (error) {
    throw new TeamError(`Cannot create the state folder ${folder}: ${messageOf(error)}`);
  }
  const { uid, mode } = statSync(folder);
  if (uid !== process.geteuid?.() || (mode & 0o077) !== 0) {
    throw new TeamError(`Others can enter the state folder ${folder}. It must belong to root, with mode 700.`);
  }
  const sockets = path.join(folder, 'sockets');
  mkdirSync(sockets, { recursive: true, mode: 0o700 });
  return { accountsFile: path.join(folder, 'accounts.json'), auditFile: path.join(folder, 'audit.log'), sockets };
}
