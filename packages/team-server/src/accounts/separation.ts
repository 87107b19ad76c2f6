// Whether the operating system will keep users apart. Each user has a shell, so nothing else can.
import { spawnSync } from 'node:child_process';
import { realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { TeamError } from '../team-error';
import type { User } from './accounts-file';
import { findSystemAccount, SYSTEM_PATH, type SystemAccount } from './system-accounts';

/** A member of one of these can become root. */
const POWERFUL_GROUPS = ['root', 'sudo', 'wheel', 'admin', 'docker', 'lxd', 'disk'];

export function requireSeparatingHost(platform = process.platform, uid = process.geteuid?.()): void {
  const purpose = 'Each user has a terminal, so the gateway runs each IDE under its own account.';
  if (platform !== 'linux') {
    throw new TeamError(`${purpose} It can do that only on Linux. On this machine, use "cobstudio ide".`);
  }
  if (uid !== 0) throw new TeamError(`${purpose} Only root can do that: run this command with sudo.`);
}

/**
 * Gives the user's account, or throws what would let the user reach a colleague or be reached.
 * `programs` are the files that the gateway starts as root, and that the account then runs.
 */
export function separateAccountOf(user: User, team: readonly User[], programs: readonly string[]): SystemAccount {
  const refuse = (problem: string) => new TeamError(`Cannot keep ${user.name} apart from other users: ${problem}`);
  const account = findSystemAccount(user.account);
  if (!account) throw refuse(`there is no account ${user.account} on this machine.`);
  if (account.uid === 0) throw refuse(`the account ${account.name} is root.`);
  const powerfulGroup = account.groupNames.find(group => POWERFUL_GROUPS.includes(group));
  if (powerfulGroup) throw refuse(`the account ${account.name} can become root, through the group ${powerfulGroup}.`);

  const twin = team.find(other => other.name !== user.name && uidOf(other.account) === account.uid);
  if (twin) throw refuse(`${twin.name} has the same user id, ${account.uid}. Give each an account of their own.`);

  const problem = homeProblem(account) ?? programs.map(file => programProblem(account, file)).find(Boolean);
  if (problem) throw refuse(problem);
  return account;
}

function uidOf(name: string): number | undefined {
  const { status, stdout } = spawnSync('id', ['-u', '--', name], { encoding: 'utf8', env: { PATH: SYSTEM_PATH } });
  return status === 0 ? Number(stdout) : undefined;
}

function homeProblem({ name, uid, home }: SystemAccount): string | undefined {
  const stats = statSync(home, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return `the home folder ${home} does not exist.`;
  if (stats.uid !== uid) return `the home folder ${home} does not belong to ${name}.`;
  if ((stats.mode & 0o077) !== 0) return `others can enter the home folder. Run: chmod 700 ${home}`;
  return undefined;
}

function programProblem(account: SystemAccount, program: string): string | undefined {
  const advice = 'Install COBOL Studio and Node.js where all can read and only root can write, such as /opt.';
  const { uid, gid, name } = account;
  const reading = spawnSync('test', ['-r', program], { uid, gid, cwd: '/', env: { PATH: SYSTEM_PATH } });
  if (reading.error) return `this process cannot act as ${name} (${reading.error.message}).`;
  if (reading.status !== 0) return `${name} cannot read ${program}. ${advice}`;
  const changeable = withAncestors(realpathSync(program)).find(file => canChange(account, file));
  return changeable && `${name} can change ${changeable}, and so what the others run. ${advice}`;
}

function withAncestors(file: string): string[] {
  const parent = path.dirname(file);
  return parent === file ? [file] : [file, ...withAncestors(parent)];
}

function canChange(account: SystemAccount, file: string): boolean {
  const stats = statSync(file);
  if (stats.uid === account.uid) return true;
  // In a sticky folder, such as /tmp, nobody can replace another's file.
  if (stats.isDirectory() && (stats.mode & 0o1000) !== 0) return false;
  return (stats.mode & (account.groupIds.includes(stats.gid) ? 0o020 : 0o002)) !== 0;
}
