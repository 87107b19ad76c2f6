// Ten users of `cobstudio team`, each in a page of Chromium, edit and build: first one alone, then all at once.
import { readFileSync } from 'node:fs';
import { availableParallelism, freemem, loadavg } from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/steps/find-chromium.mjs';
import { processesOf, signInAs, Team, whyTeamCannotRun } from '../team/running-team.mjs';
import { megabytesOf } from './ide-session.mjs';
import { median } from './measure.mjs';

const USERS = 10;
const ROUNDS = 3;
/** For the backends and the pages together. */
const NEEDED_GIGABYTES = 10;
const example = path.resolve(import.meta.dirname, '../../examples/loan-quote');

async function secondsFor(action) {
  const start = performance.now();
  await action();
  return (performance.now() - start) / 1000;
}

const memoryOf = user => processesOf(user).reduce((sum, pid) => sum + megabytesOf(pid), 0);

async function arrive(user, browser, link) {
  user.run('cp', '-r', example, 'work');
  const page = await browser.newPage({ viewport: { width: 1000, height: 700 }, locale: 'en-US' });
  page.setDefaultTimeout(300_000);
  await page.goto(link);
  const arrival = await secondsFor(async () => {
    await signInAs(page, user.name);
    await page.getByRole('heading', { name: 'Starting your IDE' }).waitFor();
    await page.evaluate(folder => (globalThis.location.hash = folder), path.join(user.home, 'work'));
    await page.getByRole('button', { name: 'Yes, I trust' }).click();
    await page.locator('.theia-preload').waitFor({ state: 'detached' });
  });
  await page.locator('#files .theia-TreeNode[title$="loan-quote.cob"]').dblclick();
  await page.locator('.theia-editor .view-line').first().click();
  await page.keyboard.press('Control+End');
  return { ...user, page, arrival, edits: 0 };
}

/** Types a statement with a mistake, mends it, and builds. Each round leaves a source that has not been built. */
async function editAndBuild(user) {
  const { page } = user;
  const errors = count => page.locator('#status-bar-problem-marker-status', { hasText: new RegExp(`^\\s*${count}`) });
  const built = page.locator('[id^="cobol-build"] .theia-TreeNode', { hasText: 'Build succeeded.' });
  const request = await secondsFor(() => page.evaluate(async () => (await fetch('/index.html')).text()));
  await page.locator('.theia-editor .view-lines').click();
  await page.keyboard.press('Control+End');
  // The editor indents each further line by itself.
  const indent = user.edits === 0 ? ' '.repeat(11) : '';
  const edit = await secondsFor(async () => {
    await page.keyboard.insertText(`${indent}DISPLAY ${++user.edits} LOAN-YEAR`);
    await errors('[1-9]').waitFor();
  });
  await page.keyboard.insertText('S.\n');
  await errors(0).waitFor();
  const build = await secondsFor(async () => {
    await page.keyboard.press('Control+Shift+B');
    await built.waitFor();
  });
  if (!readFileSync(path.join(user.home, 'work', 'loan-quote.cob'), 'utf8').includes(`${user.edits} LOAN-YEARS.`)) {
    throw new Error(`The edit of ${user.name} was not saved.`);
  }
  // This verdict must not pass for the next build's.
  await page.locator('#theia-bottom-content-panel').getByTitle('Clear').filter({ visible: true }).click();
  await built.waitFor({ state: 'detached' });
  return { request, edit, build };
}

/** The first round starts the language server and the builder, and is not counted. */
async function work(users) {
  await Promise.all(users.map(editAndBuild));
  const samples = [];
  for (let round = 0; round < ROUNDS; round++) samples.push(...(await Promise.all(users.map(editAndBuild))));
  return samples;
}

async function measure(team, browser) {
  const accounts = Array.from({ length: USERS }, (_, index) => team.addUser(`bench${index}`));
  const link = await team.serve();
  const users = [await arrive(accounts[0], browser, link)];
  const alone = await work(users);
  console.log(`Memory of one user alone     ${memoryOf(users[0]).toFixed(0)} MB`);
  users.push(...(await Promise.all(accounts.slice(1).map(account => arrive(account, browser, link)))));
  const [first, ...others] = users.map(user => user.arrival);
  console.log(`Sign-in to workbench         alone ${first.toFixed(1)} s   together ${median(others).toFixed(1)} s`);
  const together = await work(users);

  const memory = users.map(memoryOf);
  console.log(
    `Memory of each of ${USERS} users   median ${median(memory).toFixed(0)} MB, most ${Math.max(...memory).toFixed(0)} MB`,
  );
  console.log(`Memory of the gateway        ${megabytesOf(team.gatewayPid).toFixed(0)} MB`);
  for (const [key, title] of Object.entries({
    request: 'A small request',
    edit: 'Edit to problem',
    build: 'Save and build',
  })) {
    const [one, all] = [alone, together].map(samples => samples.map(sample => sample[key]));
    const times = `alone ${median(one).toFixed(2)} s   together ${median(all).toFixed(2)} s   slowest ${Math.max(...all).toFixed(2)} s`;
    console.log(`${title.padEnd(28)} ${times}   ${(median(all) / median(one)).toFixed(1)}x`);
  }
}

const lacksMemory = freemem() < NEEDED_GIGABYTES * 2 ** 30;
const obstacle = whyTeamCannotRun() ?? (lacksMemory ? `It needs ${NEEDED_GIGABYTES} GB of free memory.` : undefined);
if (obstacle) {
  console.log(`Skipped. ${obstacle}`);
} else {
  console.log(`${availableParallelism()} cores, with a load of ${loadavg()[0].toFixed(1)} beforehand`);
  const team = new Team();
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu'] });
  try {
    await measure(team, browser);
  } finally {
    await browser.close();
    await team.remove();
  }
}
