/** The suites and cases of the workspace, kept in step with its test files. Listing them runs no COBOL. */
import path from 'node:path';
import type { Suite, TestEvent } from '@cobol-studio/unit-test';
import * as vscode from 'vscode';
import type { CobstudioCommand } from '../cobstudio-command';

const TEST_FILES = '**/*.cobtest';

export class TestTree implements vscode.Disposable {
  private readonly watcher = vscode.workspace.createFileSystemWatcher(TEST_FILES);
  /** A folder that goes is reported once, by its own name. */
  private readonly deletions = vscode.workspace.createFileSystemWatcher('**', true, true, false);
  /** One update at a time, so that an older reading never replaces a newer. */
  private queue = Promise.resolve();

  constructor(
    private readonly controller: vscode.TestController,
    private readonly command: CobstudioCommand,
  ) {
    this.watcher.onDidCreate(file => this.enqueue(() => this.read([file])));
    this.watcher.onDidChange(file => this.enqueue(() => this.read([file])));
    this.deletions.onDidDelete(gone => this.enqueue(() => this.forget(gone)));
  }

  refresh(): Promise<void> {
    return this.enqueue(async () => {
      const files = await vscode.workspace.findFiles(TEST_FILES, '**/node_modules/**');
      const ids = new Set(files.map(idOf));
      for (const [id] of [...this.controller.items]) if (!ids.has(id)) this.controller.items.delete(id);
      await this.read(files);
    });
  }

  dispose(): void {
    this.watcher.dispose();
    this.deletions.dispose();
  }

  private enqueue(update: () => Promise<void> | void): Promise<void> {
    return (this.queue = this.queue.then(update).catch((error: unknown) => {
      void vscode.window.showErrorMessage(vscode.l10n.t('The COBOL tests could not be listed: {0}', String(error)));
    }));
  }

  private forget(gone: vscode.Uri): void {
    const { items } = this.controller;
    for (const [id] of [...items]) if (`${id}/`.startsWith(`${idOf(gone)}/`)) items.delete(id);
  }

  private async read(files: readonly vscode.Uri[]): Promise<void> {
    for (const [flags, group] of await groupByFlags(this.command, files, file => file)) {
      const errors = await this.command.run(['test', '--list', '--json', ...flags, ...group.map(file => file.fsPath)], {
        line: text => {
          const event = JSON.parse(text) as TestEvent;
          if (event.kind === 'suites') event.suites.forEach(suite => this.add(suite));
        },
      });
      if (errors !== '') throw new Error(errors);
    }
  }

  private add({ file, name, line, cases }: Suite): void {
    const uri = vscode.Uri.file(file);
    const itemIn = (items: vscode.TestItemCollection, id: string, label: string, at: number) => {
      const item = items.get(id) ?? this.controller.createTestItem(id, label, uri);
      if (!items.get(id)) items.add(item);
      item.label = label;
      item.range = new vscode.Range(at - 1, 0, at - 1, 0);
      return item;
    };
    const suite = itemIn(this.controller.items, idOf(uri), name, line);
    suite.description = path.basename(file);
    for (const [id] of [...suite.children]) if (!cases.some(each => each.name === id)) suite.children.delete(id);
    for (const each of cases)
      itemIn(suite.children, each.name, each.name, each.line).sortText = String(each.line).padStart(9, '0');
  }
}

export function idOf(file: vscode.Uri): string {
  return file.toString();
}

/** Files that have the same settings can share one command. */
export async function groupByFlags<Item>(
  command: CobstudioCommand,
  items: readonly Item[],
  fileOf: (item: Item) => vscode.Uri,
): Promise<[flags: string[], items: Item[]][]> {
  const groups = new Map<string, [string[], Item[]]>();
  for (const item of items) {
    const flags = await command.flagsFor(fileOf(item));
    const group = groups.get(flags.join('\0')) ?? [flags, []];
    group[1].push(item);
    groups.set(flags.join('\0'), group);
  }
  return [...groups.values()];
}
