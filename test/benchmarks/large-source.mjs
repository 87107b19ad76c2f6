// Checking, building and editing a program of 50,000 lines, beside cobc.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { openInServer } from './editor.mjs';
import { largeProgram } from './large-program.mjs';
import { cobstudio, compare, median, report, scratch, timeCommands } from './measure.mjs';

/** Even, so that the text ends as it began. */
const REPEATS = 12;
const text = largeProgram(50_000);
const source = path.join(scratch, 'large.cob');
const executable = path.join(scratch, 'large.exe');
writeFileSync(source, text);

const checkWithCobc = () => timeCommands([['cobc', '-fsyntax-only', source]]);
compare('check', () => timeCommands([[process.execPath, cobstudio, 'check', source]]), checkWithCobc);
compare(
  'build and run',
  () => timeCommands([[process.execPath, cobstudio, 'run', source]], 'PRICED\n'),
  () => timeCommands([['cobc', '-x', '-o', executable, source], [executable]], 'PRICED\n'),
  1,
);
const editor = await openInServer({ file: source, text });
const lines = text.split('\n');
const line = lines.findIndex(each => each.includes('ADD NET-1200 '));
report('diagnostics after a key', await timeKeystrokes(line, lines[line].length), checkWithCobc());
const entry = lines.findIndex(each => each.includes('05  NET-1200 '));
report('the same, in a declaration', await timeKeystrokes(entry, lines[entry].indexOf('NET') + 3), checkWithCobc());
for (const request of ['hover', 'completion']) {
  const position = { line, character: lines[line].indexOf('NET') + 3 };
  const seconds = await timeRepeated(() => editor.ask(`textDocument/${request}`, { position }));
  console.log(`${request.padEnd(28)} ${(seconds * 1000).toFixed(1)} ms`);
}
await editor.close();

async function timeRepeated(action) {
  const times = [];
  for (let run = 0; run < REPEATS; run++) {
    const before = performance.now();
    await action(run);
    times.push((performance.now() - before) / 1000);
  }
  return median(times);
}

/** Misspells a name and mends it, in turn, and waits each time for the diagnostics to follow. */
function timeKeystrokes(line, character) {
  return timeRepeated(run => {
    const misspells = run % 2 === 0;
    const end = { line, character: character + (misspells ? 0 : 1) };
    return editor.change({ start: { line, character }, end }, misspells ? 'X' : '');
  });
}
