// What the language server offers beyond the standard protocol.
import type { DataReference } from '@cobol-studio/language-server';
import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';

export function connectOwnRequests(client: LanguageClient): vscode.Disposable[] {
  return [
    // COBOL Studio's own views reach the server through these two commands. Other editors lack the second.
    vscode.commands.registerCommand('_cobol.request', (method: string, params: object) =>
      client.sendRequest(method, params),
    ),
    client.onNotification('cobol/settingsChanged', () => {
      vscode.commands.executeCommand('_cobol.settingsChanged').then(undefined, () => undefined);
    }),
    vscode.languages.registerEvaluatableExpressionProvider(
      { scheme: 'file', language: 'cobol' },
      { provideEvaluatableExpression: (document, position) => expressionAt(client, document, position) },
    ),
  ];
}

/** For the debugger's hover and Add to Watch, which would otherwise end a name at a hyphen or a kanji. */
async function expressionAt(
  client: LanguageClient,
  document: vscode.TextDocument,
  position: vscode.Position,
): Promise<vscode.EvaluatableExpression | undefined> {
  const references = await client.sendRequest<DataReference[]>('cobol/dataReferences', {
    textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(document),
    firstLine: position.line,
    lastLine: position.line,
  });
  return references
    .map(
      ({ place, expression }) =>
        new vscode.EvaluatableExpression(client.protocol2CodeConverter.asRange(place), expression),
    )
    .find(({ range }) => range.contains(position));
}
