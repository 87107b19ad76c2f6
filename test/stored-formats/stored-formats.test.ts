// What each release wrote still opens, whole and with the same values.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { discoverProjects } from '@cobol-studio/project';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { version } from '../../package.json';
import { readServers } from '../../packages/remote/src/servers/server-list';
import { AccountsFile } from '../../packages/team-server/src/accounts/accounts-file';
import { isRightPassword } from '../../packages/team-server/src/accounts/passwords';
import { rememberedFormat } from '../../packages/workbench/src/common/data/remembered-format';
import { marksFormat } from '../../packages/workbench/src/common/marks/marks-format';
import { readStored } from '../../packages/workbench/src/common/storage/stored-format';
import { templatesFormat } from '../../packages/workbench/src/common/templates/template';
import { scratchFolder } from '../programs/run-cobol';
import {
  APPLICATION,
  cobstudio,
  MARKS,
  PASSWORD,
  REMEMBERED,
  SERVER,
  SOLUTION,
  TEMPLATES,
  writeRelease,
} from './write-release';

const RELEASES = path.join(import.meta.dirname, 'releases');
if (process.env.WRITE_RELEASE) await writeRelease(path.join(RELEASES, version));

afterAll(() => vi.unstubAllEnvs());

test('this release has left every file that it writes', async () => {
  const fresh = path.join(scratchFolder(), 'release');
  await writeRelease(fresh);
  const namesIn = (folder: string) => readdirSync(folder, { recursive: true }).sort();
  expect(namesIn(path.join(RELEASES, version))).toEqual(namesIn(fresh));
});

describe.each(readdirSync(RELEASES))('what %s wrote', release => {
  function copy(): string {
    const folder = scratchFolder();
    cpSync(path.join(RELEASES, release), folder, { recursive: true });
    return folder;
  }

  test('the solution has its projects and settings', () => {
    const projects = discoverProjects(path.join(RELEASES, release));
    expect(
      Object.fromEntries(projects.map(({ name, settings, problems }) => [name, { ...settings, problems }])),
    ).toMatchObject({
      ledger: { kind: 'solution', main: 'ledger-app', ...SOLUTION, problems: [] },
      'ledger-app': {
        kind: 'executable',
        references: ['../ledger-lib', '../ledger-copybooks'],
        ...APPLICATION,
        problems: [],
      },
      'ledger-lib': { kind: 'library', sources: ['make-greeting.cob'], problems: [] },
      'ledger-copybooks': { kind: 'resource', problems: [] },
    });
  });

  test('the solution runs, and reads and extends its data files', () => {
    const folder = copy();
    expect(cobstudio(folder, 'run ledger').split('\n')).toEqual([
      'Hello, March!',
      '0010TokyoC -0000050 +300 +0300',
      '0020OsakaB +0000000 +000 +0000',
      '0030TokyoA +0123456 -012 -0012',
      'no more',
      '0020,0030,0010,0005,|',
      '0030,0020,0010,0005,|',
      ...['一郎1', '一郎2', '鈴木3'],
      ...['03March   |', 'in|', '12December|', 'arrears|'],
      '',
    ]);
  });

  test('the job converts with its code table and its condition', () => {
    const folder = copy();
    cobstudio(folder, 'data run job/job.json');
    expect(readFileSync(path.join(folder, 'job/prices.csv'), 'utf8')).toBe('MARK,AMOUNT\n€,12\n');
  });

  test('COBOL that was generated from IDL still describes its type to the runtime', () =>
    expect(cobstudio(copy(), 'run stubs/slip-user.cob')).toBe('Tanaka  -0123456\n'));

  test('servers, accounts, marks, templates and the settings of data files are as they were', async () => {
    const folder = path.join(RELEASES, release, 'settings');
    const stored = (format, name) => readStored(format, readFileSync(path.join(folder, name), 'utf8'), name);
    vi.stubEnv('COBSTUDIO_CONFIG', folder);
    expect([...readServers()]).toEqual([['office', SERVER]]);
    const users = new AccountsFile(path.join(folder, 'accounts.json')).users();
    expect(users).toMatchObject([{ name: 'clerk', account: 'cs-clerk' }]);
    expect(await isRightPassword(PASSWORD, users[0].password)).toBe(true);
    expect(stored(marksFormat, 'marks.json')).toEqual(MARKS);
    expect(stored(templatesFormat, 'templates.json')).toEqual(TEMPLATES);
    expect(stored(rememberedFormat, 'data-files.json')).toEqual(REMEMBERED);
  });
});
