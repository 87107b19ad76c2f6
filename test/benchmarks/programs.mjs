// Release builds of the workloads beside `cobc -x -O2`, and a hello-world beside `node -e 0`.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cobstudio, compare, scratch, timeCommands } from './measure.mjs';

const workloads = path.join(import.meta.dirname, 'workloads');

function buildRelease(source) {
  const built = path.join(scratch, `${path.parse(source).name}.js`);
  timeCommands([[process.execPath, cobstudio, 'build', source, '--release', '-o', built]]);
  return [process.execPath, built];
}

const names = readdirSync(workloads).flatMap(file => (file.endsWith('.cob') ? [path.parse(file).name] : []));
const speedups = names.map(name => {
  const source = path.join(workloads, `${name}.cob`);
  const expected = readFileSync(path.join(workloads, `${name}.expected`), 'utf8');
  const ours = buildRelease(source);
  const theirs = path.join(scratch, `${name}.exe`);
  timeCommands([['cobc', '-x', '-O2', '-o', theirs, source]]);
  return compare(
    name,
    () => timeCommands([ours], expected),
    () => timeCommands([[theirs]], expected),
  );
});
const mean = Math.exp(speedups.reduce((sum, speedup) => sum + Math.log(speedup), 0) / speedups.length);
console.log(`Geometric mean ${mean.toFixed(2)}x, slowest ${Math.min(...speedups).toFixed(2)}x`);

const hello = path.join(scratch, 'hello.cob');
writeFileSync(hello, 'IDENTIFICATION DIVISION. PROGRAM-ID. HELLO.\nPROCEDURE DIVISION. DISPLAY "HELLO".\n');
const built = buildRelease(hello);
compare(
  'hello-world',
  () => timeCommands([built], 'HELLO\n'),
  () => timeCommands([[process.execPath, '-e', '0']]),
  21,
);
