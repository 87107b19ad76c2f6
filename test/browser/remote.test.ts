// A server is set up in the form, and a program is built, run and debugged on it.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, expect, test as anywhere } from 'vitest';
import { PASSPHRASE, SshServer } from '../interop/remote/ssh-server';
import { formDialog, menuItem } from './form-dialog';
import { useWorkbench } from './workbench';

const test = anywhere.skipIf(process.platform === 'win32');

const program = (statement: string) =>
  ['IDENTIFICATION DIVISION.', 'PROGRAM-ID. PAY.', 'PROCEDURE DIVISION.', `    ${statement}.`]
    .map(line => `       ${line}\n`)
    .join('');

const sshd = new SshServer();
afterAll(() => sshd.remove());
const studio = useWorkbench({
  env: { COBSTUDIO_CONFIG: sshd.path('config'), SSH_AUTH_SOCK: '', COBSTUDIO_REMOTE_PASSWORD: '' },
  files: {
    'pay/pay.cob': program('CALL "TAX" DISPLAY "Paid on the server"'),
    'pay/tax.cob': program('DISPLAY RATE').replace('PAY', 'TAX'),
  },
});
const form = formDialog(studio);

async function chooseRemote(item: string) {
  await studio.chooseFromMenuBar('COBOL', 'Remote');
  await menuItem(studio, item).click();
}

test('the connection test asks for the host key and the passphrase', async () => {
  await sshd.start();
  await studio.answerTrustPrompt(true);
  await studio.openFile('pay/pay.cob');
  await chooseRemote('Server Settings...');
  await form.field('Sign in with').selectOption('key');
  const connection = {
    Name: 'staging',
    Host: '127.0.0.1',
    Port: String(sshd.port),
    User: sshd.user,
    'Key file': sshd.path('locked-key'),
  };
  for (const [label, value] of Object.entries(connection)) await form.field(label).fill(value);
  await studio.screenshot('remote-connection');
  await form.goTo('Building');
  await form.field('Folder').fill(sshd.path("Tom's work"));
  await form.field('Its program').fill(path.resolve(import.meta.dirname, '../../bin/cobstudio.js'));
  await form.button('Test Connection').click();
  await studio.page.getByText(sshd.hostKey).waitFor();
  await studio.screenshot('remote-host-key');
  await studio.page.getByRole('button', { name: 'Trust', exact: true }).click();
  await studio.page.locator('input[type=password]').fill(PASSPHRASE);
  await studio.page.getByRole('button', { name: 'OK', exact: true }).click();
  await form.expectText('The server is ready for builds.');
  await studio.screenshot('remote-test');
  await form.closeWith('Save');
});

test("the server's errors are on the local lines", async () => {
  await chooseRemote('Build on Server');
  await expect
    .poll(async () => (await studio.rowTexts('cobol-build')).join('\n'))
    .toMatch(/pay\/tax\.cob:4:20: error undefined-name[^]*Build failed/);
  await studio.screenshot('remote-build');
  await studio.page.locator('[id="shell-tab-problems"]').click();
  await expect.poll(async () => (await studio.rowTexts('problems')).join()).toMatch(/tax\.cob.*RATE is not defined/);
});

test('the mended program runs there, and stops at a breakpoint', async () => {
  writeFileSync(path.join(studio.ide.folder, 'pay/tax.cob'), program('GOBACK').replace('PAY', 'TAX'));
  await chooseRemote('Run on Server');
  await studio.expectInTerminal('Paid on the server');
  await studio.editor.click();
  await studio.goToLine(4);
  await studio.page.keyboard.press('F9');
  await chooseRemote('Debug on Server');
  await expect.poll(async () => (await studio.rowTexts('debug:frames'))[0]).toContain('pay.cob4:');
  await studio.screenshot('remote-debug');
  await studio.page.keyboard.press('F5');
  await studio.waitUntilNotDebugging();
});

test('a build that never ends there is cancelled', async () => {
  writeFileSync(sshd.path('stuck'), `#!/bin/sh\ntouch "${sshd.path('begun')}"\nexec sleep 600\n`, { mode: 0o755 });
  const list = JSON.parse(readFileSync(sshd.path('config/servers.json'), 'utf8'));
  list.servers.staging.command = sshd.path('stuck');
  writeFileSync(sshd.path('config/servers.json'), JSON.stringify(list));
  await chooseRemote('Build on Server');
  await expect.poll(() => existsSync(sshd.path('begun'))).toBe(true);
  await studio.page.locator('#status-bar-cobol-build').click();
  await expect.poll(async () => (await studio.rowTexts('cobol-build')).join('\n')).toContain('Build cancelled.');
});

test('so is a connection test', async () => {
  rmSync(sshd.path('begun'));
  await chooseRemote('Server Settings...');
  await studio.page.locator('.quick-input-list').getByText('staging').click();
  await form.button('Test Connection').click();
  await expect.poll(() => existsSync(sshd.path('begun'))).toBe(true);
  await form.button('Stop').click();
  await form.closeWith('Cancel');
});
