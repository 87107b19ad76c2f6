/** Completes what the user asked to debug, before the adapter gets it. */
import path from 'node:path';
import * as vscode from 'vscode';

export const launchConfigurations = {
  resolveDebugConfiguration: (folder, launch) => (launch.type ? launch : forCurrentFile(folder, launch)),
  resolveDebugConfigurationWithSubstitutedVariables: withDefaults,
} satisfies vscode.DebugConfigurationProvider;

/** F5 in VS Code, where there is no launch.json. `given` says only whether it was Run Without Debugging. */
async function forCurrentFile(
  folder: vscode.WorkspaceFolder | undefined,
  given: vscode.DebugConfiguration,
): Promise<vscode.DebugConfiguration | undefined> {
  const { findLaunchTarget } = await import('@cobol-studio/project');
  const current = vscode.window.activeTextEditor?.document.uri;
  const selected = current?.scheme === 'file' ? current : folder?.uri;
  if (!selected) return undefined;
  const { name, program, cwd, isInProject } = await findLaunchTarget('debug', selected.fsPath, folder?.uri.fsPath);
  // A `cwd` would win over the working folder of the project's run configuration.
  return { ...given, type: 'cobol', request: 'launch', name, program, cwd: isInProject ? undefined : cwd };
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
