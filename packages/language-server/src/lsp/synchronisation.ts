/** Keeps the workspace in step with the client: its documents, its folders, its settings and the disk. */
import {
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  FileChangeType,
  type InitializeParams,
  MessageType,
  ShowMessageNotification,
  TextDocuments,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { readSettings } from '../workspace/settings';
import { toPath } from './addresses';
import { DiagnosticsPublisher } from './diagnostics-publisher';
import { isIdl, type Session } from './session';

export function followDocuments(session: Session): void {
  const { connection, workspace, addresses } = session;
  const documents = new TextDocuments(TextDocument);
  new DiagnosticsPublisher(session, file => documents.get(addresses.uri(file))?.version);
  documents.onDidOpen(({ document }) => {
    if (!isIdl(document.uri)) workspace.open(addresses.remember(document.uri), document.getText());
  });
  documents.onDidChangeContent(({ document }) => {
    if (isIdl(document.uri)) void session.idl().then(idl => idl.edit(document.uri, document.getText()));
    else workspace.edit(toPath(document.uri), document.getText());
  });
  documents.onDidSave(({ document }) => {
    if (!isIdl(document.uri)) workspace.saved(toPath(document.uri));
  });
  documents.onDidClose(({ document }) => {
    if (isIdl(document.uri)) void session.idl().then(idl => idl.close(document.uri));
    else workspace.close(toPath(document.uri));
  });
  documents.listen(connection);

  connection.onDidChangeWatchedFiles(({ changes }) => {
    const files = changes.map(({ uri }) => toPath(uri));
    if (files.some(isIdl)) void session.idl().then(idl => idl.refresh());
    workspace.changedOnDisk(
      files,
      changes.some(({ type }) => type !== FileChangeType.Changed),
    );
  });
}

export function followConfiguration(session: Session, client: InitializeParams): void {
  const { connection, workspace } = session;
  const abilities = client.capabilities?.workspace;
  const folderUris = client.workspaceFolders?.map(({ uri }) => uri) ?? (client.rootUri ? [client.rootUri] : []);
  let applied = '{}';
  const logFailure = (error: unknown) => void session.explain(error);

  const apply = (values: unknown) => {
    if (values === undefined || values === null || JSON.stringify(values) === applied) return;
    applied = JSON.stringify(values);
    const { settings, problems } = readSettings(values);
    for (const message of problems) {
      void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
    }
    workspace.configure(workspace.folders.roots, settings);
  };
  const ask = () => {
    if (abilities?.configuration) connection.workspace.getConfiguration('cobol').then(apply, logFailure);
  };

  workspace.configure(folderUris.map(toPath), workspace.settings);
  connection.onDidChangeConfiguration(({ settings }) => (cobolPart(settings) ? apply(cobolPart(settings)) : ask()));
  connection.onInitialized(() => {
    apply(cobolPart(client.initializationOptions));
    ask();
    if (abilities?.didChangeConfiguration?.dynamicRegistration) {
      connection.client.register(DidChangeConfigurationNotification.type, { section: 'cobol' }).catch(logFailure);
    }
    if (abilities?.didChangeWatchedFiles?.dynamicRegistration) {
      const watchers = [{ globPattern: '**/*' }];
      connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(logFailure);
    }
    if (!abilities?.workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      const kept = workspace.folders.roots.filter(root => !removed.some(({ uri }) => toPath(uri) === root));
      workspace.configure([...kept, ...added.map(({ uri }) => toPath(uri))], workspace.settings);
    });
  });
}

function cobolPart(settings: unknown): unknown {
  return typeof settings === 'object' && settings !== null && 'cobol' in settings ? settings.cobol : undefined;
}
