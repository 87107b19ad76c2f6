// An editor in miniature: it starts `cobstudio lsp --stdio` on a temporary folder, and talks to it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { createMessageConnection } from 'vscode-languageserver/node';

const cobstudio = path.resolve(import.meta.dirname, '../../dist/cobstudio.js');

export async function startEditor(files, { hasFolder = true, capabilities = {} } = {}) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'cobol lsp ')));
  const server = spawn(process.execPath, [cobstudio, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createMessageConnection(server.stdout, server.stdin);
  const diagnostics = new Map();
  const messages = [];
  let version = 0;
  onTestFinished(() => {
    connection.dispose();
    server.kill();
    rmSync(folder, { recursive: true });
  });

  const uri = name => (name.startsWith('untitled:') ? name : pathToFileURL(path.join(folder, name)).href);
  const write = (name, content) => {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);

  connection.onNotification(
    'textDocument/publishDiagnostics',
    params => void diagnostics.set(params.uri, params.diagnostics),
  );
  connection.onNotification('window/showMessage', ({ message }) => void messages.push(message));
  connection.listen();
  const rootUri = hasFolder ? pathToFileURL(folder).href : null;
  await connection.sendRequest('initialize', { processId: null, rootUri, capabilities });
  await connection.sendNotification('initialized', {});

  return {
    connection,
    diagnostics,
    messages,
    uri,
    write,
    open: (name, text = readFileSync(path.join(folder, name), 'utf8')) =>
      connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri: uri(name), languageId: 'cobol', version: ++version, text },
      }),
    close: name => connection.sendNotification('textDocument/didClose', { textDocument: { uri: uri(name) } }),
    /** Lines and characters count from 0, as in the protocol. */
    replace: (name, line, from, to, text) =>
      connection.sendNotification('textDocument/didChange', {
        textDocument: { uri: uri(name), version: ++version },
        contentChanges: [{ range: { start: { line, character: from }, end: { line, character: to } }, text }],
      }),
    ask: (method, name, line = 0, character = 0, more = {}) =>
      connection.sendRequest(method, { textDocument: { uri: uri(name) }, position: { line, character }, ...more }),
    expectProblems: (name, expected) =>
      expect
        .poll(() => diagnostics.get(uri(name))?.map(({ range, code }) => `${range.start.line} ${code}`), {
          timeout: 60_000,
        })
        .toEqual(expected),
    async shutDown() {
      await connection.sendRequest('shutdown');
      void connection.sendNotification('exit');
      return (await once(server, 'exit'))[0];
    },
  };
}
