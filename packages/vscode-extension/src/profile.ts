/** Runs a program in a terminal with the profile on, and then lists its paragraphs, the slowest first. */
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Profile } from '@cobol-studio/runtime';
import * as vscode from 'vscode';
import { type CobstudioCommand, mayRunPrograms } from './cobstudio-command';

export function registerProfile(command: CobstudioCommand): vscode.Disposable {
  let last: Profile | undefined;
  return vscode.Disposable.from(
    vscode.commands.registerCommand('cobol.runWithProfile', async (target?: unknown) => {
      const file = target instanceof vscode.Uri ? target : vscode.window.activeTextEditor?.document.uri;
      if (!file)
        return void vscode.window.showInformationMessage(vscode.l10n.t('Open the program that you want to profile.'));
      if (!mayRunPrograms()) return;
      await vscode.workspace.saveAll();
      const profile = await runWithProfile(command, file);
      if (profile) await showProfile((last = profile));
    }),
    vscode.commands.registerCommand('cobol.showProfile', () =>
      last
        ? showProfile(last)
        : vscode.window.showInformationMessage(vscode.l10n.t('There is no profile yet: choose Run with Profile.')),
    ),
  );
}

/** A task, since the program may ACCEPT, and its terminal must stay when it has ended. */
async function runWithProfile(command: CobstudioCommand, file: vscode.Uri): Promise<Profile | undefined> {
  const { projectOf } = await import('@cobol-studio/project');
  const folder = await mkdtemp(path.join(tmpdir(), 'cobstudio-profile-'));
  const json = path.join(folder, 'profile.json');
  const project = projectOf(file.fsPath);
  const target = project?.kind === 'executable' ? project.folder : file.fsPath;
  const flags = [...(await command.flagsFor(file)), '--trust', `--profile-json=${json}`];
  const execution = new vscode.ProcessExecution(process.execPath, [command.script, 'run', target, ...flags], {
    cwd: path.dirname(file.fsPath),
    env: command.environment,
  });
  const name = vscode.l10n.t('Profile {0}', path.basename(target));
  const scope = vscode.workspace.getWorkspaceFolder(file) ?? vscode.TaskScope.Workspace;
  let listener: vscode.Disposable | undefined;
  try {
    await new Promise<void>((resolve, reject) => {
      listener = vscode.tasks.onDidEndTask(ended => ended.execution.task.name === name && resolve());
      vscode.tasks
        .executeTask(new vscode.Task({ type: 'process' }, scope, name, 'COBOL', execution))
        .then(undefined, reject);
    });
    // Where there is none, the terminal says why.
    const text = await readFile(json, 'utf8').catch(() => undefined);
    return text === undefined ? undefined : (JSON.parse(text) as Profile);
  } finally {
    listener?.dispose();
    await rm(folder, { recursive: true, force: true });
  }
}

async function showProfile({ paragraphs }: Profile): Promise<void> {
  const total = paragraphs.reduce((sum, { milliseconds }) => sum + milliseconds, 0);
  const rows = paragraphs.map(({ program, name, file, line, milliseconds, entries, statements }) => ({
    label: name === '' ? program : vscode.l10n.t('{0} of {1}', name, program),
    description: vscode.l10n.t(
      '{0}%, {1} ms; entries: {2}, statements: {3}',
      ((100 * milliseconds) / (total || 1)).toFixed(1),
      milliseconds.toFixed(1),
      entries,
      statements,
    ),
    file,
    line,
  }));
  const placeHolder = vscode.l10n.t('Time by paragraph. Choose one to go to it.');
  const chosen = await vscode.window.showQuickPick(rows, { placeHolder, ignoreFocusOut: true });
  if (!chosen) return;
  const selection = new vscode.Range(chosen.line - 1, 0, chosen.line - 1, 0);
  await vscode.window.showTextDocument(vscode.Uri.file(chosen.file), { selection });
}
