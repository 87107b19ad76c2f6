// `cobstudio data convert` from fixed records to CSV, beside a COBOL program that does the same under `cobc -x -O2`.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cobstudio, compare, scratch, timeCommands } from './measure.mjs';

const RECORDS = 2_000_000;
const sources = path.join(import.meta.dirname, 'data-convert');
const inScratch = name => path.join(scratch, name);
const digestOf = name =>
  createHash('sha256')
    .update(readFileSync(inScratch(name)))
    .digest('hex');

for (const name of ['make-accounts', 'accounts-to-csv']) {
  timeCommands([['cobc', '-x', '-O2', '-I', sources, '-o', inScratch(name), path.join(sources, `${name}.cob`)]]);
}
const memoryReporter = inScratch('report-memory.cjs');
writeFileSync(memoryReporter, "process.on('exit', () => console.log(process.resourceUsage().maxRSS));");

/** The shell's `times` gives the processor time of its children, all threads included. */
function run(command) {
  const { status, stdout, stderr } = spawnSync('sh', ['-c', '"$@" && times', 'sh', ...command], {
    cwd: scratch,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`${command.join(' ')} failed: ${stderr}`);
  const times = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
  const seconds = times.reduce((sum, [, minutes, rest]) => sum + 60 * minutes + Number(rest), 0);
  return { seconds, mebibytes: Math.round(parseInt(stdout) / 1024), stderr };
}

const convert = () =>
  run([
    ...[process.execPath, '--require', memoryReporter, cobstudio, 'data', 'convert', 'accounts.dat', 'ours.csv'],
    ...['--copybook', path.join(sources, 'ACCOUNT.cpy'), '--dialect', 'gnucobol'],
    ...['--from', 'fixed', '--to', 'csv', '--replace', '--progress'],
  ]);

run([inScratch('make-accounts'), String(RECORDS / 10)]);
const small = convert();
run([inScratch('make-accounts'), String(RECORDS)]);
let large;
compare(
  'fixed to CSV, processor time',
  () => (large = convert()).seconds,
  () => run([inScratch('accounts-to-csv')]).seconds,
);
if (digestOf('ours.csv') !== digestOf('peer.csv')) throw new Error('The two CSV files differ.');
if (!/\d+%/.test(large.stderr)) throw new Error('No progress was shown.');
console.log(`Peak memory ${small.mebibytes} MiB for ${RECORDS / 10} records, ${large.mebibytes} MiB for ${RECORDS}`);
