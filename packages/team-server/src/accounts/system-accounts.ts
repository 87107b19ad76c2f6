// The operating system's accounts, through its own tools, so that LDAP and the like count too.
import { spawnSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { TeamError } from '../team-error';

export interface SystemAccount {
  name: string;
  uid: number;
  gid: number;
  home: string;
  shell: string;
  groupIds: number[];
  groupNames: string[];
}

export const SYSTEM_PATH = '/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin';

function runTool(tool: string, ...args: string[]) {
  const result = spawnSync(tool, args, { encoding: 'utf8', env: { PATH: SYSTEM_PATH } });
  if (result.error) throw new TeamError(`Cannot run ${tool}: ${result.error.message}`);
  return result;
}

export function findSystemAccount(name: string): SystemAccount | undefined {
  const [found, , uid, gid, , home = '', shell] = runTool('getent', 'passwd', '--', name).stdout.trim().split(':');
  // A number finds the account with that id.
  if (found !== name) return undefined;
  const groups = (flags: string) => runTool('id', flags, '--', name).stdout.trim().split(' ');
  return {
    name,
    uid: Number(uid),
    gid: Number(gid),
    home,
    shell: shell || '/bin/sh',
    groupIds: groups('-G').map(Number),
    groupNames: groups('-Gn'),
  };
}

/** It has no password of its own, so the gateway is the only way in. */
export function createSystemAccount(name: string): void {
  const { status, stderr } = runTool('useradd', '--create-home', '--user-group', '--shell=/bin/bash', '--', name);
  const account = status === 0 ? findSystemAccount(name) : undefined;
  if (!account) throw new TeamError(`Cannot create the account ${name}: ${stderr.trim()}`);
  chmodSync(account.home, 0o700);
}
