// Each job at two sizes, one ten times the other: its processor time should grow no faster, and often its memory not at all.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { openInServer } from './editor.mjs';
import { largeProgram } from './large-program.mjs';
import { cobstudio, scratch } from './measure.mjs';

const usageFile = path.join(scratch, 'usage.jsonl');
const reporter = path.join(scratch, 'report-usage.cjs');
writeFileSync(
  reporter,
  `if (require('node:worker_threads').isMainThread) process.on('exit', () =>
     require('node:fs').appendFileSync(${JSON.stringify(usageFile)}, JSON.stringify(process.resourceUsage()) + '\\n'));`,
);
const fixedFormat = lines => lines.map(line => `       ${line}\n`).join('');

function run(folder, env, args, expected) {
  const output = execFileSync(process.execPath, args, { cwd: folder, env, encoding: 'utf8' });
  if (!expected.test(output)) throw new Error(`${args.join(' ')} printed ${JSON.stringify(output)}`);
}

/** The build is not part of what is measured. */
function runRelease(folder, env, text, expected) {
  writeFileSync(path.join(folder, 'job.cob'), text);
  execFileSync(process.execPath, [cobstudio, 'build', 'job.cob', '--release', '-o', 'job.js'], { cwd: folder });
  run(folder, env, ['job.js'], expected);
}

const onLargeSource = (command, expected) => (lines, folder, env) => {
  writeFileSync(path.join(folder, 'large.cob'), largeProgram(lines));
  run(folder, env, [cobstudio, command, 'large.cob'], expected);
};

function sort(records, folder, env) {
  const workload = readFileSync(path.join(import.meta.dirname, 'workloads', 'sort.cob'), 'utf8');
  runRelease(folder, env, workload.replace('N > 2000000', `N > ${records}`), /^CHECKSUM \d{9}\n$/);
}

function sequentialPass(records, folder, env) {
  const text = fixedFormat([
    'IDENTIFICATION DIVISION. PROGRAM-ID. PASS.',
    'ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.',
    '    SELECT ROWS-FILE ASSIGN TO "rows.dat".',
    'DATA DIVISION. FILE SECTION. FD ROWS-FILE.',
    '01  ROW. 05 AMOUNT PIC 9(9). 05 FILLER PIC X(31).',
    'WORKING-STORAGE SECTION. 01 TOTAL PIC 9(9) VALUE 0.',
    'PROCEDURE DIVISION.',
    '    OPEN OUTPUT ROWS-FILE MOVE 1 TO AMOUNT',
    `    PERFORM ${records} TIMES WRITE ROW END-PERFORM`,
    '    CLOSE ROWS-FILE OPEN INPUT ROWS-FILE',
    `    PERFORM ${records} TIMES`,
    '        READ ROWS-FILE ADD AMOUNT TO TOTAL',
    '    END-PERFORM',
    '    CLOSE ROWS-FILE DISPLAY TOTAL.',
  ]);
  runRelease(folder, env, text, new RegExp(`^0*${records}\n$`));
}

/** Every program copies one record, so finding an item's references has to analyse them all. */
async function findReferences(programs, folder, env) {
  writeFileSync(path.join(folder, 'COMPANY.cpy'), fixedFormat(['01  GRAND-TOTAL PIC 9(12)V99 VALUE 0.']));
  const template = largeProgram(200).replace(/01 {2}GRAND-TOTAL.*/, 'COPY COMPANY.');
  const textOf = number => template.replace('LARGE', `P${number}`);
  for (let number = 0; number < programs; number++) writeFileSync(path.join(folder, `P${number}.cob`), textOf(number));

  const editor = await openInServer({ file: path.join(folder, 'P0.cob'), text: textOf(0), folder, env });
  const lines = template.split('\n');
  const line = lines.findIndex(each => each.includes('IF GRAND-TOTAL'));
  const position = { line, character: lines[line].indexOf('GRAND') };
  const found = await editor.ask('textDocument/references', { position, context: { includeDeclaration: false } });
  await editor.close();
  const users = new Set(found.map(({ uri }) => uri)).size;
  if (users !== programs) throw new Error(`References were found in ${users} of ${programs} programs`);
}

const jobs = [
  ['check, lines', 50_000, onLargeSource('check', /^(?!.*error)/is)],
  ['build and run, lines', 50_000, onLargeSource('run', /^PRICED\n$/)],
  ['SORT, records', 2_000_000, sort],
  ['write and read, records', 2_000_000, sequentialPass],
  ['references, programs', 500, findReferences],
];

for (const [name, smaller, job] of jobs) {
  for (const size of [smaller, smaller * 10]) {
    const folder = mkdtempSync(path.join(scratch, 'job-'));
    writeFileSync(usageFile, '');
    await job(size, folder, {
      ...process.env,
      COBSTUDIO_CACHE: folder,
      NODE_OPTIONS: `-r ${JSON.stringify(reporter)}`,
    });
    rmSync(folder, { recursive: true });

    const usages = readFileSync(usageFile, 'utf8').trim().split('\n').map(JSON.parse);
    const seconds = usages.reduce((sum, usage) => sum + usage.userCPUTime + usage.systemCPUTime, 0) / 1e6;
    const mebibytes = Math.max(...usages.map(usage => usage.maxRSS)) / 1024;
    const figures = `${seconds.toFixed(1).padStart(6)} s ${mebibytes.toFixed(0).padStart(6)} MiB`;
    console.log(`${name.padEnd(26)} ${size.toLocaleString('en').padStart(12)} ${figures}`);
  }
}
