/** Only this folder knows the protocol. Each `serve` function registers its handlers and says what it can do. */
import { createConnection, type ServerCapabilities, TextDocumentSyncKind } from 'vscode-languageserver/node';
import { serveAssistance } from './assistance';
import { serveDecoration } from './decoration';
import { serveEditor } from './editor';
import { serveNavigation } from './navigation';
import { servePictures } from './pictures';
import { serveRewriting } from './rewriting';
import { Session } from './session';
import { followConfiguration, followDocuments } from './synchronisation';

/** Serves one client. The process ends when the client says so, or goes away. */
export function serveLanguage(input: NodeJS.ReadableStream, output: NodeJS.WritableStream): void {
  const connection = createConnection(input, output);
  const session = new Session(connection);
  followDocuments(session);
  servePictures(session);
  serveEditor(session);
  const capabilities: ServerCapabilities = {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
    ...serveNavigation(session),
    ...serveAssistance(session),
    ...serveDecoration(session),
    ...serveRewriting(session),
  };
  connection.onInitialize(client => {
    session.client = client.capabilities;
    followConfiguration(session, client);
    return { capabilities, serverInfo: { name: 'COBOL Studio' } };
  });
  connection.listen();
}
