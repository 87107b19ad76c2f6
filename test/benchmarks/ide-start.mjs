// From the command to a source on the screen, beside an app of the same Theia packages and nothing else. Linux only.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { megabytesOf, withIde } from './ide-session.mjs';
import { cobstudio, median, report, scratch } from './measure.mjs';

const RUNS = 3;
const checkout = path.resolve(import.meta.dirname, '../..');
const source = ['IDENTIFICATION DIVISION.', 'PROGRAM-ID. WRONG.', 'PROCEDURE DIVISION.', '    DISPLAY NOBODY.'];

function bundleBareTheia() {
  const app = path.join(scratch, 'bare');
  const { dependencies } = JSON.parse(readFileSync(path.join(checkout, 'browser-app/package.json'), 'utf8'));
  delete dependencies['@cobol-studio/workbench'];
  mkdirSync(app);
  symlinkSync(path.join(checkout, 'node_modules'), path.join(scratch, 'node_modules'));
  writeFileSync(path.join(app, 'package.json'), JSON.stringify({ name: 'bare', version: '1.0.0', dependencies }));
  execFileSync(process.execPath, [path.join(checkout, 'scripts/bundle-app.mjs'), '--stock'], {
    cwd: app,
    stdio: 'ignore',
  });
  return path.join(app, 'lib/backend/main.js');
}

function megabytesUnder(root) {
  const rows = execFileSync('ps', ['-e', '-o', 'pid=,ppid='], { encoding: 'utf8' }).trim().split('\n');
  const processes = rows.map(row => row.trim().split(/\s+/).map(Number));
  const total = pid =>
    processes.reduce((sum, [child, parent]) => sum + (parent === pid ? total(child) : 0), megabytesOf(pid));
  return total(root);
}

/** A first visit: the settings are new, and the browser has nothing cached. */
function timeStart(argsFor, showsProblem) {
  const [folder, settings] = ['work-', 'settings-'].map(prefix => mkdtempSync(path.join(scratch, prefix)));
  writeFileSync(path.join(folder, 'wrong.cob'), source.map(line => `       ${line}\n`).join(''));
  writeFileSync(path.join(settings, 'settings.json'), '{ "security.workspace.trust.enabled": false }');
  return withIde(argsFor(folder), settings, async ({ page, startedAt, pid }) => {
    // A locator would look ever less often, and add up to half a second.
    const secondsUntil = async condition => {
      await page.waitForFunction(condition, undefined, { polling: 50 });
      return (performance.now() - startedAt) / 1000;
    };
    await secondsUntil("document.querySelector('#theia-statusBar') && !document.querySelector('.theia-preload')");
    await page.keyboard.press('ControlOrMeta+P');
    await page.locator('.quick-input-widget input').fill('wrong.cob');
    await secondsUntil("document.querySelector('.quick-input-list-row')?.textContent.includes('wrong.cob')");
    await page.keyboard.press('Enter');
    const editor = await secondsUntil("document.querySelector('.view-lines')?.textContent.includes('NOBODY')");
    const problem = showsProblem ? await secondsUntil("document.querySelector('.squiggly-error')") : undefined;
    return { editor, problem, megabytes: megabytesUnder(pid) };
  });
}

const bare = bundleBareTheia();
const runs = { ours: [], peer: [] };
for (let run = 0; run < RUNS; run++) {
  runs.ours.push(await timeStart(folder => [cobstudio, 'ide', folder, '--port', '0', '--no-open'], true));
  runs.peer.push(await timeStart(folder => [bare, folder, '--hostname=127.0.0.1', '--port=0'], false));
}
const medianOf = (side, figure) => median(runs[side].map(run => run[figure]));
report('to the editor', medianOf('ours', 'editor'), medianOf('peer', 'editor'));
report('to its diagnostics', medianOf('ours', 'problem'), medianOf('peer', 'editor'));
const [ours, peer] = ['ours', 'peer'].map(side => Math.round(medianOf(side, 'megabytes')));
console.log(`Memory of the server's processes: ours ${ours} MiB, peer ${peer} MiB`);
