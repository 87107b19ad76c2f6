// Sets up, then runs every check, and reports all that fail. Usage: npm test -- [CHECK...]
import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { startInBackground } from './steps/background.mjs';
import { bundleDesktopApp, packageFolders, setUp } from './steps/build.mjs';
import { announce, main, root, runTool, StepFailure } from './steps/processes.mjs';
import {
  chromium,
  compiler,
  gnuCobol,
  keyboardHeaders,
  omniOrb,
  openSsh,
  openSsl,
  poppler,
  postgres,
  requireSystemPackages,
} from './steps/system-packages.mjs';

const maxFilesTriedAgain = 2;
const testChecks = ['node', 'browser'];
const typeProjects = ['tsconfig.check.json', 'packages/workbench'];
const toStdout = { stdio: ['ignore', 'inherit', 'inherit'] };
const vitest = (project, ...args) => runTool('vitest', ['run', '--project', project, ...args], toStdout);

/** The steps that passed only when they were tried again, as lines for the end of the run. */
const triedAgain = [];

function describeFailure({ name, assertionResults, message }) {
  const step = assertionResults.find(({ status }) => status === 'failed');
  const [cause] = (step?.failureMessages[0] ?? message).split('\n');
  return `  ${path.relative(root, name)}: ${step?.title ?? 'outside its steps'}\n    ${cause}`;
}

/** A file's tests are the steps of one visit, so what is tried again is the whole file: once, and saying so. */
function testInBrowser() {
  const report = path.join(root, 'test-results', 'browser.json');
  rmSync(report, { force: true });
  try {
    vitest('browser', '--reporter=default', '--reporter=json', `--outputFile.json=${report}`);
  } catch (failure) {
    const results = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')).testResults : [];
    const failed = results.filter(({ status }) => status === 'failed');
    if (failed.length === 0 || failed.length > maxFilesTriedAgain) throw failure;
    const files = failed.map(({ name }) => path.relative(root, name));
    announce(`Trying once more: ${files.join(', ')}`);
    vitest('browser', ...files);
    triedAgain.push(...failed.map(describeFailure));
  }
}

const checks = {
  format: { run: () => runTool('prettier', ['--check', '--log-level=warn', '.']) },
  lint: { run: () => runTool('eslint', ['--max-warnings=0', '.']) },
  types: { run: () => typeProjects.forEach(project => runTool('typescript', ['-p', project], { command: 'tsc' })) },
  imports: {
    run: () =>
      runTool(
        'dependency-cruiser',
        packageFolders.map(folder => `${folder}/src`),
        { command: 'depcruise' },
      ),
  },
  desktop: { needs: [keyboardHeaders], run: bundleDesktopApp },
  node: { needs: [omniOrb, compiler, gnuCobol, openSsh, openSsl, poppler, postgres], run: () => vitest('node*') },
  browser: { needs: [chromium, openSsh], run: testInBrowser },
};

await main(async () => {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(checks);
  const unknown = names.find(name => !Object.hasOwn(checks, name));
  if (unknown) throw new StepFailure(`There is no check "${unknown}". Choose from: ${Object.keys(checks).join(', ')}.`);

  requireSystemPackages(names.flatMap(name => checks[name].needs ?? []));
  setUp();

  // The tests often wait, and the other checks can use that time.
  const tests = names.filter(name => testChecks.includes(name));
  const others = tests.length > 0 ? names.filter(name => !tests.includes(name)) : [];
  const finishOthers = others.length > 0 ? startInBackground(import.meta.filename, others) : undefined;

  const failed = [];
  for (const name of names.filter(each => !others.includes(each))) {
    announce(`Check: ${name}`);
    try {
      checks[name].run();
    } catch (error) {
      if (!(error instanceof StepFailure)) throw error;
      console.error(error.message);
      failed.push(name);
    }
  }
  if (finishOthers && !(await finishOthers())) failed.push(...others);
  if (triedAgain.length > 0) {
    announce(`FLAKY: these failed, and passed when tried again. Each is a race to mend.\n${triedAgain.join('\n')}`);
  }
  if (failed.length > 0) throw new StepFailure(`Checks failed. To repeat them: npm test -- ${failed.join(' ')}`);
  announce(`${triedAgain.length > 0 ? 'Passed, but only at the second try' : 'Passed'}: ${names.join(', ')}`);
});
