// Times the long-lived build service, by itself and inside the IDE, on a project of 1,000 programs and 200 copybooks.
// Usage, after `npm run setup`: node test/benchmarks/build-service.mjs
import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { build } from 'esbuild';
import { timeBuildsInIde } from './ide-builds.mjs';

const PROGRAMS = 1000;
const COPYBOOKS = 200;
const COPIES_PER_PROGRAM = 5;
const REPEATS = 5;

const checkout = path.resolve(import.meta.dirname, '../..');
const runtimePath = path.join(checkout, 'dist/runtime.js');
const scratch = mkdtempSync(path.join(tmpdir(), 'cobol-studio-benchmark-'));
const project = path.join(scratch, 'project');
const range = length => Array.from({ length }, (_, index) => index);

function write(name, lines) {
  mkdirSync(path.dirname(path.join(project, name)), { recursive: true });
  writeFileSync(path.join(project, name), lines.map(line => `       ${line}\n`).join(''));
}

function writeCopybook(number, edition = 0) {
  const fields = range(12).map(field => `    05 R${number}-F${field} PIC S9(7)V99 COMP-3 VALUE ${edition + field}.`);
  write(`copy/ROW${number}.cpy`, [`01 R${number}.`, ...fields]);
}

function writeProgram(number, edition = 0) {
  const rows = range(COPIES_PER_PROGRAM).map(index => (number + index * 37) % COPYBOOKS);
  const callees = [2 * number + 1, 2 * number + 2].filter(callee => callee < PROGRAMS);
  const paragraph = row =>
    range(4).flatMap(field => [
      `    COMPUTE TOTAL ROUNDED = TOTAL + R${row}-F${field} * 1.08`,
      `    IF TOTAL > R${row}-F${field + 4}`,
      `        MOVE TOTAL TO R${row}-F${field + 8}`,
      '    END-IF.',
    ]);
  write(`src/P${number}.cob`, [
    'IDENTIFICATION DIVISION.',
    `PROGRAM-ID. P${number}.`,
    'DATA DIVISION.',
    'WORKING-STORAGE SECTION.',
    `01 TOTAL PIC S9(11)V99 VALUE ${edition}.`,
    ...rows.map(row => `COPY ROW${row}.`),
    'PROCEDURE DIVISION.',
    ...rows.map(row => `    PERFORM ADD-${row}`),
    ...callees.map(callee => `    CALL "P${callee}"`),
    '    GOBACK.',
    ...rows.flatMap(row => [`ADD-${row}.`, ...paragraph(row)]),
  ]);
}

/** Prints the median of the runs. `prepare` gives the service to build with. */
async function measure(label, expectedCompilations, repeats, prepare) {
  const runs = [];
  let report;
  for (const run of range(repeats)) {
    const service = prepare(run + 1);
    const [start, usage] = [performance.now(), process.cpuUsage()];
    report = await service.build({ action: 'build', paths: [project] });
    const { user, system } = process.cpuUsage(usage);
    runs.push({ clock: performance.now() - start, processor: (user + system) / 1000 });
    if (report.status !== 'succeeded' || report.compiled.length !== expectedCompilations) {
      throw new Error(`${label}: ${report.status}, with ${report.compiled.length} sources compiled.`);
    }
  }
  const median = name => Math.round(runs.map(run => run[name]).sort((one, other) => one - other)[repeats >> 1]);
  console.log(
    `${label.padEnd(34)}${`${median('clock')} ms`.padStart(10)}${`${median('processor')} ms CPU`.padStart(15)}`,
  );
  return report;
}

try {
  process.env.COBSTUDIO_CACHE = path.join(scratch, 'cache');
  const outfile = path.join(scratch, 'project.cjs');
  const entryPoints = [path.join(checkout, 'packages/project/src/index.ts')];
  await build({
    entryPoints,
    outfile,
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    external: ['lmdb'],
  });
  const { BuildService } = createRequire(import.meta.url)(outfile);

  for (const number of range(COPYBOOKS)) writeCopybook(number);
  for (const number of range(PROGRAMS)) writeProgram(number);
  const sources = range(PROGRAMS).map(number => `src/P${number}.cob`);
  const settings = { version: 1, kind: 'executable', sources, main: sources[0], options: ['SRF(VAR)'] };
  writeFileSync(path.join(project, 'cobol-project.json'), JSON.stringify(settings, undefined, 2));

  const service = new BuildService(runtimePath);
  const { startup } = await measure('First build', PROGRAMS, 1, () => service);
  await measure('Nothing to do', 0, REPEATS, () => service);
  await measure('One program edited', 1, REPEATS, edition => {
    writeProgram(500, edition);
    return service;
  });
  await measure('One copybook edited (25 users)', (PROGRAMS * COPIES_PER_PROGRAM) / COPYBOOKS, REPEATS, edition => {
    writeCopybook(7, edition);
    return service;
  });
  await measure('Nothing to do, in a new service', 0, REPEATS, () => new BuildService(runtimePath));
  console.log(`The executable has ${Math.round(statSync(startup.file).size / 1e6)} MB.`);

  const { nothingToDo, oneEdited } = await timeBuildsInIde({
    project,
    source: 'P500.cob',
    line: '01 TOTAL',
    settings: path.join(scratch, 'settings'),
    repeats: REPEATS,
  });
  console.log(`${'In the IDE: nothing to do'.padEnd(34)}${`${nothingToDo} ms`.padStart(10)}`);
  console.log(`${'In the IDE: one program edited'.padEnd(34)}${`${oneEdited} ms`.padStart(10)}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
