// Connects the editor to `cobstudio lsp` and `cobstudio dap`. All knowledge of COBOL is on their side.
import { existsSync } from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { CobstudioCommand } from './cobstudio-command';
import { launchConfigurations } from './launch-configuration';
import { registerProfile } from './profile';
import { registerTesting } from './testing/controller';
import { connectOwnRequests } from './own-requests';

let client: LanguageClient | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const cobstudio = findCobstudio(context.extensionPath);
  // On the desktop, the executable that runs this extension is Electron.
  const nodeEnvironment: Record<string, string> = process.versions.electron ? { ELECTRON_RUN_AS_NODE: '1' } : {};
  const command = new CobstudioCommand(cobstudio, nodeEnvironment);

  context.subscriptions.push(
    registerTesting(command),
    registerProfile(command),
    vscode.debug.registerDebugAdapterDescriptorFactory('cobol', {
      createDebugAdapterDescriptor: async ({ configuration }) =>
        new vscode.DebugAdapterExecutable(process.execPath, [cobstudio, 'dap'], {
          env: { ...nodeEnvironment, ...(await secretFor(configuration.server)) },
        }),
    }),
    vscode.debug.registerDebugConfigurationProvider('cobol', launchConfigurations),
  );

  client = new LanguageClient(
    'cobol',
    'COBOL',
    {
      command: process.execPath,
      args: [cobstudio, 'lsp', '--stdio'],
      options: { env: { ...process.env, ...nodeEnvironment } },
    },
    { documentSelector: ['cobol', 'idl'].map(language => ({ scheme: 'file', language })) },
  );
  context.subscriptions.push(...connectOwnRequests(client));
  // Debugging must not wait for the server. The client itself tells the user if that cannot start.
  client.start().catch(() => undefined);
}

/**
 * The .vsix holds the command. In the IDE it is the other way round: the extension lies in dist/plugins/cobol, and the
 * product's launcher runs the command from its code cache.
 */
function findCobstudio(extensionFolder: string): string {
  const own = path.join(extensionFolder, 'dist', 'cobstudio.js');
  return existsSync(own) ? own : path.resolve(extensionFolder, '..', '..', '..', 'bin', 'cobstudio.js');
}

/** COBOL Studio's workbench asks for a server's password. It goes by a variable, so that no configuration ever holds it. */
async function secretFor(server: unknown): Promise<Record<string, string>> {
  const signIn = 'cobol.remote.signIn';
  if (typeof server !== 'string' || !(await vscode.commands.getCommands()).includes(signIn)) return {};
  const secret = await vscode.commands.executeCommand<string | undefined>(signIn, server);
  return secret ? { COBSTUDIO_REMOTE_PASSWORD: secret } : {};
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
