// Plays an editor with one open document, against `cobstudio lsp`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node.js';
import { cobstudio } from './measure.mjs';

/** Resolves once the document has its diagnostics. */
export async function openInServer({ file, text, folder, env = process.env }) {
  const server = spawn(process.execPath, [cobstudio, 'lsp', '--stdio'], { env, stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createMessageConnection(server.stdout, server.stdin);
  const uri = pathToFileURL(file).href;
  let published;
  let version = 0;
  connection.onNotification('textDocument/publishDiagnostics', about => about.uri === uri && published());
  connection.listen();
  const notifyAndWait = (method, parameters) =>
    new Promise(resolve => {
      published = resolve;
      connection.sendNotification(method, parameters);
    });

  const rootUri = folder ? pathToFileURL(folder).href : null;
  await connection.sendRequest('initialize', { processId: null, rootUri, capabilities: {} });
  await connection.sendNotification('initialized', {});
  await notifyAndWait('textDocument/didOpen', { textDocument: { uri, languageId: 'cobol', version, text } });

  return {
    ask: (method, parameters) => connection.sendRequest(method, { textDocument: { uri }, ...parameters }),
    /** Resolves once the diagnostics have followed. */
    change(range, newText) {
      const textDocument = { uri, version: ++version };
      return notifyAndWait('textDocument/didChange', { textDocument, contentChanges: [{ range, text: newText }] });
    },
    async close() {
      await connection.sendRequest('shutdown');
      await Promise.all([once(server, 'exit'), connection.sendNotification('exit')]);
      connection.dispose();
    },
  };
}
