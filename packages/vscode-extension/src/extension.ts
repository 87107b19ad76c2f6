// Connects the editor to `cobstudio lsp` and `cobstudio dap`. All knowledge of COBOL is on their side.
import { existsSync } from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { CobstudioCommand } from './cobstudio-command';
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
    vscode.debug.registerDebugConfigurationProvider('cobol', {
      resolveDebugConfiguration: (folder, launch) => (launch.type ? launch : forCurrentFile(folder)),
      resolveDebugConfigurationWithSubstitutedVariables: withDefaults,
    }),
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

/** The .vsix holds the command. In the IDE it is the other way round: the extension lies in dist/plugins/cobol. */
function findCobstudio(extensionFolder: string): string {
  const own = path.join(extensionFolder, 'dist', 'cobstudio.js');
  return existsSync(own) ? own : path.resolve(extensionFolder, '..', '..', 'cobstudio.js');
}

/** COBOL Studio's workbench asks for a server's password. It goes by a variable, so that no configuration ever holds it. */
async function secretFor(server: unknown): Promise<Record<string, string>> {
  const signIn = 'cobol.remote.signIn';
  if (typeof server !== 'string' || !(await vscode.commands.getCommands()).includes(signIn)) return {};
  const secret = await vscode.commands.executeCommand<string | undefined>(signIn, server);
  return secret ? { COBSTUDIO_REMOTE_PASSWORD: secret } : {};
}

/** F5 in VS Code, where there is no launch.json. */
async function forCurrentFile(
  folder: vscode.WorkspaceFolder | undefined,
): Promise<vscode.DebugConfiguration | undefined> {
  const { findLaunchTarget } = await import('@cobol-studio/project');
  const current = vscode.window.activeTextEditor?.document.uri;
  const selected = current?.scheme === 'file' ? current : folder?.uri;
  if (!selected) return undefined;
  const { name, program, cwd } = await findLaunchTarget('debug', selected.fsPath, folder?.uri.fsPath);
  return { type: 'cobol', request: 'launch', name, program, cwd };
}

/** The debugger builds with the settings that the editor checks with, unless a launch configuration says otherwise. */
async function withDefaults(
  folder: vscode.WorkspaceFolder | undefined,
  launch: vscode.DebugConfiguration,
): Promise<vscode.DebugConfiguration> {
  const { projectOf } = await import('@cobol-studio/project');
  const settings = vscode.workspace.getConfiguration('cobol');
  const root = folder?.uri.fsPath;
  const project = typeof launch.program === 'string' ? projectOf(launch.program) : undefined;
  const namingService = settings.get('corba.namingService', '').trim();
  // A run configuration's own variable comes before the setting, as it does in Run.
  const run = project?.settings.runConfigurations?.find(({ name }) => name === (launch.runConfiguration ?? name));
  const usesSetting = namingService && launch.request === 'launch' && !run?.environment?.COBSTUDIO_NAMING_SERVICE;
  return {
    root,
    historyMegabytes: settings.get('debug.historyMegabytes'),
    includeFolders: settings.get<string[]>('copybookFolders', []).map(each => (root ? path.resolve(root, each) : each)),
    ...(!project && { dialect: settings.get('dialect'), options: settings.get('compileOptions') || undefined }),
    ...launch,
    ...(usesSetting && { env: { COBSTUDIO_NAMING_SERVICE: namingService, ...launch.env } }),
    trusted: vscode.workspace.isTrusted,
  };
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
