// Checking, building and editing a program of 50,000 lines, beside cobc.
import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node.js';
import { largeProgram } from './large-program.mjs';
import { cobstudio, compare, median, report, scratch, timeCommands } from './measure.mjs';

const KEYSTROKES = 11;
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
report('diagnostics after a key', median(await timeKeystrokes()), checkWithCobc());

/** Misspells a name and mends it, in turn, and waits each time for the diagnostics to follow. */
async function timeKeystrokes() {
  const server = spawn(process.execPath, [cobstudio, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createMessageConnection(server.stdout, server.stdin);
  let published;
  connection.onNotification('textDocument/publishDiagnostics', () => published());
  connection.listen();
  const notifyAndWait = (method, parameters) =>
    new Promise(resolve => {
      published = resolve;
      connection.sendNotification(method, parameters);
    });
  const uri = pathToFileURL(source).href;
  await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
  await connection.sendNotification('initialized', {});
  await notifyAndWait('textDocument/didOpen', { textDocument: { uri, languageId: 'cobol', version: 0, text } });

  const lines = text.split('\n');
  const line = lines.findIndex(each => each.includes('ADD NET-1200 '));
  const start = { line, character: lines[line].length };
  const times = [];
  for (let version = 1; version <= KEYSTROKES; version++) {
    const misspells = version % 2 === 1;
    const range = { start, end: { line, character: start.character + (misspells ? 0 : 1) } };
    const before = performance.now();
    const contentChanges = [{ range, text: misspells ? 'X' : '' }];
    await notifyAndWait('textDocument/didChange', { textDocument: { uri, version }, contentChanges });
    times.push((performance.now() - before) / 1000);
  }
  connection.dispose();
  server.kill();
  return times;
}
