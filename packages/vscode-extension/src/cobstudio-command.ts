/** Runs the `cobstudio` command with the editor's settings. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';
import * as vscode from 'vscode';

export interface CommandListener {
  line(text: string): void;
  readonly cancellation?: vscode.CancellationToken;
}

export class CobstudioCommand {
  constructor(
    readonly script: string,
    readonly environment: Readonly<Record<string, string>>,
  ) {}

  /** The flags that make a build of this file agree with what the editor shows. A project has its own dialect and options. */
  async flagsFor(file: vscode.Uri): Promise<string[]> {
    const { projectOf } = await import('@cobol-studio/project');
    const settings = vscode.workspace.getConfiguration('cobol');
    const root = vscode.workspace.getWorkspaceFolder(file)?.uri.fsPath ?? path.dirname(file.fsPath);
    const includes = settings.get<string[]>('copybookFolders', []).map(each => `--include=${path.resolve(root, each)}`);
    const own = [`--dialect=${settings.get('dialect', 'netcobol')}`, `--options=${settings.get('compileOptions', '')}`];
    return [`--root=${root}`, ...includes, ...(projectOf(file.fsPath) ? [] : own)];
  }

  /** Gives what it wrote to standard error. */
  async run(commandArguments: readonly string[], listener: CommandListener): Promise<string> {
    const env = { ...process.env, ...this.environment };
    const child = spawn(process.execPath, [this.script, ...commandArguments], {
      env,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const stop = listener.cancellation?.onCancellationRequested(() => child.kill());
    let errors = '';
    child.stderr.setEncoding('utf8').on('data', (text: string) => (errors += text));
    createInterface({ input: child.stdout }).on('line', text => listener.line(text));
    await once(child, 'close');
    stop?.dispose();
    return errors;
  }
}

/** Tells the user why not. */
export function mayRunPrograms(): boolean {
  if (vscode.workspace.isTrusted) return true;
  void vscode.window.showWarningMessage(vscode.l10n.t('Nothing was run, because this workspace is not trusted.'));
  return false;
}
