// Has the product write one file of each format that users keep. README.md says when.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { editProject, editRuntimeText } from '@cobol-studio/project';
import { vi } from 'vitest';
import { saveServer } from '../../packages/remote/src/servers/server-list';
import { AccountsFile } from '../../packages/team-server/src/accounts/accounts-file';
import { hashPassword } from '../../packages/team-server/src/accounts/passwords';
import { rememberedFormat } from '../../packages/workbench/src/common/data/remembered-format';
import { marksFormat } from '../../packages/workbench/src/common/marks/marks-format';
import { writeStored } from '../../packages/workbench/src/common/storage/stored-format';
import { templatesFormat } from '../../packages/workbench/src/common/templates/template';

const script = path.resolve(import.meta.dirname, '../../bin/cobstudio.js');

export const cobstudio = (cwd: string, line: string) =>
  execFileSync(process.execPath, [script, ...line.split(' ')], { cwd, encoding: 'utf8', stdio: 'pipe' });

export const SOLUTION = {
  options: ['SRF(VAR)', 'TAB(4)'],
  dialect: 'netcobol',
  encoding: 'utf8',
  columns: 'bytes',
  mode: 'release',
};
export const APPLICATION = {
  runConfigurations: [{ name: 'March', arguments: ['March'], workingFolder: '.', environment: { OFFICE: '東京' } }],
  copybookLibraries: { SHARED: '../ledger-copybooks' },
};
export const SERVER = {
  host: '127.0.0.1',
  port: 2222,
  user: 'clerk',
  signIn: 'key',
  keyFile: '/keys/clerk',
  toolchain: 'gnucobol',
};
export const PASSWORD = 'a stored password';
export const MARKS = {
  bookmarks: [{ id: '1', text: '給与', at: { uri: 'file:///ledger.cob', line: 3 } }],
  tasks: [{ id: '2', text: 'Check March', priority: 'high', isDone: false }],
};
export const TEMPLATES = {
  templates: [{ name: 'show', category: 'Mine', description: 'Shows an item', pattern: 'DISPLAY ${item}${cursor}' }],
  deleted: ['if'],
};
export const REMEMBERED = {
  files: [
    {
      file: { path: '/data/給与.dat', format: 'variable', encoding: 'cp930', signs: 'ebcdic', framing: 'rdw' },
      layout: { copybook: '/copy/PAY.cpy', dialect: 'ibm', rules: [{ use: ['BONUS'], when: 'KIND = "B"' }] },
    },
  ],
};

export async function writeRelease(folder: string): Promise<void> {
  // It fails if the folder is there: what a release wrote is never written again.
  mkdirSync(folder);
  writeSolution(folder);
  writeJob(folder);
  writeStubs(folder);
  await writeSettings(path.join(folder, 'settings'));
}

function writeSolution(folder: string): void {
  cobstudio(folder, 'new solution ledger');
  const application = path.join(folder, 'ledger/ledger-app');
  const data = path.join(folder, 'ledger/data');
  copyFileSync(path.join(import.meta.dirname, 'ledger.cob'), path.join(application, 'ledger.cob'));
  editProject(path.join(folder, 'ledger'), { kind: 'set', settings: SOLUTION });
  editProject(application, { kind: 'set', settings: APPLICATION });
  const runtimeFile = path.join(application, 'COBOL85.CBR');
  const edit = { kind: 'set', section: 'LEDGER', name: 'STAFFFILE', value: '../data/staff.idx' } as const;
  writeFileSync(runtimeFile, editRuntimeText(readFileSync(runtimeFile, 'utf8'), edit));
  mkdirSync(data);
  cobstudio(folder, 'run ledger -- write');
  for (const name of readdirSync(data))
    if (!/\.(idx|rel|dat)$/.test(name)) rmSync(path.join(data, name), { recursive: true });
}

function writeJob(folder: string): void {
  const job = path.join(folder, 'job');
  mkdirSync(job);
  writeFileSync(
    path.join(job, 'PRICE.cpy'),
    '       01  PRICE.\n           05  MARK PIC X(3).\n           05  AMOUNT PIC S99.\n',
  );
  writeFileSync(path.join(job, 'prices.ps'), Buffer.from('9f4040f1c2c14040f3d4', 'hex'));
  writeFileSync(path.join(job, 'euro.txt'), 'code-table 1\n9F = U+20AC\n');
  const from = '--from fixed --from-encoding cp037 --from-code-table euro.txt';
  cobstudio(job, `data convert prices.ps prices.csv --copybook PRICE.cpy ${from} --where AMOUNT>0 --save-job job.json`);
}

/** The IDL stays behind, so that no later release can generate them afresh. */
function writeStubs(folder: string): void {
  const stubs = path.join(folder, 'stubs');
  mkdirSync(stubs);
  copyFileSync(path.join(import.meta.dirname, 'slip.idl'), path.join(stubs, 'slip.idl'));
  cobstudio(stubs, 'corba idl slip.idl -o . --mapping object');
  rmSync(path.join(stubs, 'slip.idl'));
  copyFileSync(path.join(import.meta.dirname, 'slip-user.cob'), path.join(stubs, 'slip-user.cob'));
}

async function writeSettings(folder: string): Promise<void> {
  mkdirSync(folder);
  vi.stubEnv('COBSTUDIO_CONFIG', folder);
  saveServer('office', SERVER);
  const password = await hashPassword(PASSWORD);
  new AccountsFile(path.join(folder, 'accounts.json')).update(() => [{ name: 'clerk', account: 'cs-clerk', password }]);
  writeFileSync(path.join(folder, 'marks.json'), writeStored(marksFormat, MARKS));
  writeFileSync(path.join(folder, 'templates.json'), writeStored(templatesFormat, TEMPLATES));
  writeFileSync(path.join(folder, 'data-files.json'), writeStored(rememberedFormat, REMEMBERED));
}
