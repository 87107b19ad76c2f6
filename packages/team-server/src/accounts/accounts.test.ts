import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { openStateFolder } from '../state-folder';
import { AccountsFile } from './accounts-file';
import { hashPassword, isRightPassword } from './passwords';
import { requireSeparatingHost } from './separation';

let folder: string;
let file: string;
beforeEach(() => {
  folder = mkdtempSync(path.join(tmpdir(), 'cobol-team-'));
  file = path.join(folder, 'accounts.json');
});
afterEach(() => rmSync(folder, { recursive: true }));

test('a password is salted, and is the same in full and half width', async () => {
  const [one, other] = await Promise.all([hashPassword('ＰＡＹＲＯＬＬ-給与-1'), hashPassword('PAYROLL-給与-1')]);
  expect(one.hash).not.toBe(other.hash);
  expect(await isRightPassword('PAYROLL-給与-1', one)).toBe(true);
  expect(await isRightPassword('PAYROLL-給与-2', one)).toBe(false);
});

test('reads version 1, whose hash is plain scrypt', async () => {
  // The second test vector of RFC 7914, cut to 32 bytes.
  const hash = Buffer.from('fdbabe1c9d3472007856e7190d01e9fe7c6ad7cbc8237830e77376634b373162', 'hex').toString(
    'base64',
  );
  const password = { scheme: 'scrypt', cost: 1024, blockSize: 8, parallelization: 16, salt: btoa('NaCl'), hash };
  writeFileSync(file, JSON.stringify({ version: 1, users: [{ name: 'first', account: 'cobol-first', password }] }));
  expect(await isRightPassword('password', new AccountsFile(file).find('first').password)).toBe(true);
});

test.for([
  ['{"version": 1, "users": [', 'Cannot read'],
  ['{"version": 2, "people": []}', 'a later release'],
  ['{"version": 1, "users": [{"name": "a"}]}', 'users[0].account'],
  ['{"version": 1, "users": [{"name": "a", "account": "a"}, {"name": "a", "account": "b"}]}', 'the same name'],
])('never overwrites %s', ([text, message]) => {
  writeFileSync(file, text);
  expect(() => new AccountsFile(file).update(() => [])).toThrow(message);
  expect(readFileSync(file, 'utf8')).toBe(text);
});

test('one change at a time, and a reader sees each', () => {
  const reader = new AccountsFile(file);
  expect(reader.users()).toEqual([]);
  new AccountsFile(file).update(() => {
    expect(() => new AccountsFile(file).update(() => [])).toThrow('Another command is changing');
    return [{ name: 'first', account: 'cobol-first' }];
  });
  expect(reader.find('first').account).toBe('cobol-first');
});

test('refuses a host that cannot separate users', () => {
  expect(() => requireSeparatingHost('win32', undefined)).toThrow('only on Linux');
  expect(() => requireSeparatingHost('darwin', 0)).toThrow('only on Linux');
  expect(() => requireSeparatingHost('linux', 1000)).toThrow('Only root');
});

test('refuses a state folder that others can enter', () => {
  chmodSync(folder, 0o750);
  expect(() => openStateFolder(folder)).toThrow('Others can enter');
});
