// `cobstudio team` over real accounts. test/browser/team.test.ts goes on to real backends.
import { spawnSync } from 'node:child_process';
import { chmodSync, chownSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { separateAccountOf } from '../../packages/team-server/src/accounts/separation';
import { cobstudio } from '../ide/running-ide';
import { passwordOf, Team, whyTeamCannotRun } from './running-team.mjs';

const obstacle = whyTeamCannotRun();
let team: Team;
let first;

beforeAll(() => {
  if (obstacle) return;
  team = new Team();
  first = team.addUser('first');
});
beforeEach(({ skip }) => skip(obstacle !== undefined, obstacle));
afterAll(() => team?.remove());

const accountsFile = () => path.join(team.state, 'accounts.json');
const refusal = (message: string, status = 1) => ({ status, stderr: expect.stringContaining(message) });

test('a new user gets an account and a private home, and only a hash is kept', () => {
  expect(statSync(first.home)).toMatchObject({ uid: first.uid, mode: 0o40700 });
  expect(statSync(accountsFile()).mode & 0o777).toBe(0o600);
  expect(readFileSync(accountsFile(), 'utf8')).not.toContain(passwordOf(first.name));
  expect(team.command(['user', 'list']).stdout).toBe(`${first.name}\t${first.account}\tpassword\n`);
});

test.for([
  [['Bad Name'], 'cannot be a user name'],
  [['second', '--account', 'root'], 'the account root is root'],
  [['second', '--account', 'cobol-test-absent'], 'there is no account cobol-test-absent'],
])('refuses to add %j', ([args, message]) => {
  expect(team.command(['user', 'add', ...args, '--identity', 'second@example.com'])).toMatchObject(refusal(message));
});

test('refuses two users on one user id, whether added or edited in', () => {
  const adding = team.command(['user', 'add', 'second', '--account', first.account, '--identity', 'second']);
  expect(adding).toMatchObject(refusal(`${first.name} has the same user id`));

  const before = readFileSync(accountsFile(), 'utf8');
  const users = [...JSON.parse(before).users, { name: 'second', account: first.account }];
  writeFileSync(accountsFile(), JSON.stringify({ version: 1, users }));
  const serving = team.command(['serve', '--port', '0']);
  writeFileSync(accountsFile(), before);
  expect(serving).toMatchObject(refusal('second has the same user id'));
});

test('refuses to start with a home that others can enter, or without root', () => {
  chmodSync(first.home, 0o755);
  const serving = team.command(['serve', '--port', '0']);
  chmodSync(first.home, 0o700);
  expect(serving).toMatchObject(refusal(`chmod 700 ${first.home}`));
  expect(first.run(process.execPath, cobstudio, 'team', 'serve', '--port', '0')).toMatchObject(refusal('Only root'));
});

test('refuses a product that a user cannot read, or can change', () => {
  const check = (program: string) => () => separateAccountOf(first, [first], [program]);
  expect(check(accountsFile())).toThrow(`cannot read ${accountsFile()}`);
  const program = path.join(first.home, 'main.js');
  writeFileSync(program, '');
  chownSync(program, first.uid, 0);
  expect(check(program)).toThrow(`can change ${program}`);
});

test('wrong usage exits with 2', () => {
  expect(team.command(['serve', '--cert', 'a.pem'])).toMatchObject(refusal('--cert and --key go together', 2));
});

test('changes a password, and removes a user but not their files', () => {
  const before = readFileSync(accountsFile(), 'utf8');
  expect(team.command(['user', 'password', first.name], 'short\n')).toMatchObject(refusal('at least 10 characters'));
  expect(readFileSync(accountsFile(), 'utf8')).toBe(before);
  expect(team.command(['user', 'password', first.name], 'another password\n').status).toBe(0);
  expect(readFileSync(accountsFile(), 'utf8')).not.toBe(before);

  expect(team.command(['user', 'remove', first.name]).status).toBe(0);
  expect(spawnSync('id', [first.account]).status).toBe(0);
  const again = team.command(['user', 'add', first.name, '--identity', 'newcomer']);
  expect(again).toMatchObject(refusal(`add --account ${first.account}`));
  expect(team.audit().map(({ event }) => event)).toEqual(['user-added', 'password-changed', 'user-removed']);
});
