// Two users at once under `cobstudio team`, each in a browser of their own, on real accounts and backends.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { findChromium } from '../../scripts/steps/find-chromium.mjs';
import { checkout } from '../ide/running-ide';
import { processesOf, signInAs, Team, whyTeamCannotRun } from '../team/running-team.mjs';
import { clickThroughTooltips, Workbench } from './workbench';

const obstacle = whyTeamCannotRun();
let team: Team;
let browser;
let link: string;
let first, second;

async function arrive(shortName: string, colorScheme: string) {
  const user = team.addUser(shortName);
  user.run('cp', '-r', path.join(checkout, 'examples', 'loan-quote'), 'work');
  user.run('sh', '-c', `echo "salary of ${shortName}" > work/private.txt`);
  const context = await browser.newContext({ viewport: { width: 1200, height: 750 }, colorScheme, locale: 'en-US' });
  context.setDefaultTimeout(180_000);
  await clickThroughTooltips(context);
  const studio = new Workbench();
  studio.page = await context.newPage();
  return { ...user, studio, page: studio.page, privateFile: path.join(user.home, 'work', 'private.txt') };
}

beforeAll(async () => {
  if (obstacle) return;
  team = new Team();
  browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-3d-apis'] });
  first = await arrive('first', 'dark');
  second = await arrive('second', 'light');
  link = await team.serve({ ROOT_ONLY: 'kept from users' });
});

beforeEach(({ skip, onTestFailed }) => {
  skip(obstacle !== undefined, obstacle);
  onTestFailed(async () => {
    await first.studio.saveScreenshot('failed-team-first');
    await second.studio.saveScreenshot('failed-team-second');
    console.error(team.log, team.audit());
  });
});

afterAll(async () => {
  await browser?.close();
  await team?.remove();
});

test('a wrong password is named as such; the right one leads through a progress page to the IDE', async () => {
  await Promise.all([first.page.goto(link), second.page.goto(link)]);
  await second.studio.screenshot('team-sign-in');
  await signInAs(first.page, first.name, 'not the password');
  expect(await first.page.getByRole('alert').innerText()).toBe('The user name or the password is wrong.');
  await first.studio.screenshot('team-wrong-password');

  await Promise.all(
    [first, second].map(async ({ page, studio, name, home }) => {
      await signInAs(page, name);
      await page.getByRole('heading', { name: 'Starting your IDE' }).waitFor();
      await page.evaluate(folder => (location.hash = folder), path.join(home, 'work'));
      await studio.answerTrustPrompt(true);
      await page.locator('#theia-statusBar').getByText(name).waitFor();
    }),
  );
});

test('each has a terminal as themselves, which cannot reach the files or the backend of the other', async () => {
  const sockets = path.join(team.state, 'sockets');
  expect(readdirSync(sockets)).toHaveLength(2);
  async function explore(user, other) {
    await user.studio.chooseFromMenuBar('Terminal', 'New Terminal');
    await user.studio.expectInTerminal(user.account);
    await user.studio.waitForTerminalFocus();
    const connect = `net.connect(process.argv[1]).on("error", error => console.log("socket", error.code))`;
    const commands = [
      `cat private.txt ${other.privateFile} /proc/${team.backendPidOf(other)}/environ`,
      ...readdirSync(sockets).map(name => `node -e '${connect}' ${sockets}/${name}`),
      'echo "$(id -un) [$ROOT_ONLY] $(umask)"',
    ];
    await user.page.keyboard.insertText(`(${commands.join('; ')}) > seen.txt 2>&1; echo finished-$?`);
    await user.page.keyboard.press('Enter');
    await user.studio.expectInTerminal('finished-0');
    return readFileSync(path.join(user.home, 'work', 'seen.txt'), 'utf8')
      .trim()
      .split('\n');
  }
  const expectedBy = (user, salary: string) => [
    salary,
    expect.stringMatching(/private.txt: Permission denied/),
    expect.stringMatching(/environ: (Permission denied|No such file)/),
    'socket EACCES',
    'socket EACCES',
    `${user.account} [] 0077`,
  ];
  expect(await Promise.all([explore(first, second), explore(second, first)])).toEqual([
    expectedBy(first, 'salary of first'),
    expectedBy(second, 'salary of second'),
  ]);
});

test("no process of theirs listens on a port, and the IDE's own downloads stop at their own files", async () => {
  const listening = ['tcp', 'tcp6']
    .filter(table => statSync(`/proc/net/${table}`, { throwIfNoEntry: false }))
    .flatMap(table => readFileSync(`/proc/net/${table}`, 'utf8').split('\n'))
    .map(line => line.trim().split(/\s+/))
    .filter(fields => fields[3] === '0A');
  const owners = listening.map(fields => Number(fields[7]));
  expect(owners).toContain(0);
  expect(owners.filter(uid => uid === first.uid || uid === second.uid)).toEqual([]);

  const download = (file: string) =>
    first.page.evaluate(async uri => {
      const offer = await fetch(`/files/?uri=${encodeURIComponent(uri)}`);
      return offer.ok ? (await fetch(`/files/download/?id=${(await offer.json()).id}`)).text() : 'refused';
    }, `file://${file}`);
  expect(await download(first.privateFile)).toBe('salary of first\n');
  expect(await download(second.privateFile)).toBe('refused');
});

test('a killed backend comes back with what was saved and what was not, while the other user builds', async () => {
  await first.studio.openFile('private.txt');
  await first.page.keyboard.type('raised ');
  await first.page.keyboard.press('Control+S');
  await expect.poll(() => readFileSync(first.privateFile, 'utf8')).toBe('raised salary of first\n');
  await first.page.locator('.lm-TabBar-tab.theia-mod-dirty').waitFor({ state: 'detached' });
  await first.page.keyboard.type('unsaved ');
  await first.studio.editor.getByText('raised unsaved salary').waitFor();

  const reloaded = first.page.waitForEvent('load');
  process.kill(team.backendPidOf(first), 'SIGKILL');
  await second.studio.openFile('loan-quote.cob');
  await second.page.keyboard.press('Control+Shift+B');
  await second.studio.rows('cobol-build').filter({ hasText: 'Build succeeded.' }).waitFor();
  await second.studio.screenshot('team-ide');

  await reloaded;
  await first.studio.editor.getByText('raised unsaved salary').waitFor();
  expect(readFileSync(first.privateFile, 'utf8')).toBe('raised salary of first\n');
  expect(team.audit()).toContainEqual(expect.objectContaining({ event: 'ide-crashed', user: first.name }));
});

test('signing out in one tab tells the other, which reconnects after a new sign-in with its unsaved edit', async () => {
  await second.studio.openFile('private.txt');
  await second.page.keyboard.type('unsaved ');
  const tab = await second.page.context().newPage();
  await tab.goto(`${link}team/sign-out`);
  await tab.getByRole('button', { name: 'Sign out' }).click();
  await second.page.getByText('You have signed out. Keep this page open').first().waitFor();
  await second.studio.screenshot('team-signed-out');

  // A second workbench would only cost time.
  await tab.route('**/bundle.js', route => route.abort());
  await signInAs(tab, second.name);
  await second.page.locator('body.theia-mod-offline').waitFor({ state: 'detached' });
  await second.page.keyboard.press('Control+S');
  await expect.poll(() => readFileSync(second.privateFile, 'utf8')).toBe('unsaved salary of second\n');
});

test('stopping the gateway leaves no process of either user', async () => {
  await team.stop();
  await expect.poll(() => [...processesOf(first), ...processesOf(second)]).toEqual([]);
});
