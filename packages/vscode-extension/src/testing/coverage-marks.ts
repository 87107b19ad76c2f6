/** Coverage in the gutter. Theia accepts the coverage API's calls but shows nothing for them, so these are decorations. */
import type { FileCoverage } from '@cobol-studio/unit-test';
import * as vscode from 'vscode';

type Mark = 'covered' | 'partial' | 'missed';

/** The shapes differ as well as the colours. */
const ICONS: Record<Mark, string> = {
  covered: '<rect x="6" width="4" height="16" fill="#3fa34d"/>',
  partial: '<path d="M6 1h4v5H6zM6 10h4v5H6z" fill="#d7a100"/>',
  missed: '<path d="M4 4l8 8M12 4l-8 8" stroke="#e5484d" stroke-width="2.5"/>',
};

export class CoverageMarks implements vscode.Disposable {
  private readonly byUri = new Map<string, FileCoverage>();
  private readonly types = { covered: typeOf('covered'), partial: typeOf('partial'), missed: typeOf('missed') };
  private readonly status = vscode.window.createStatusBarItem('cobol.coverage', vscode.StatusBarAlignment.Left);
  private readonly listeners = vscode.Disposable.from(
    vscode.commands.registerCommand('cobol.clearCoverage', () => this.show([])),
    vscode.window.onDidChangeVisibleTextEditors(() => this.draw()),
    // The lines of an edited file are no longer those that were counted.
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0 && this.byUri.delete(document.uri.toString())) this.draw();
    }),
  );

  show(files: readonly FileCoverage[]): void {
    this.byUri.clear();
    for (const each of files) this.byUri.set(vscode.Uri.file(each.file).toString(), each);
    const lines = files.flatMap(each => each.lines);
    this.status.text = vscode.l10n.t(
      'Coverage: {0} of {1} lines',
      lines.filter(({ count }) => count > 0).length,
      lines.length,
    );
    this.status.tooltip = vscode.l10n.t('Clear the coverage marks');
    this.status.command = 'cobol.clearCoverage';
    if (lines.length > 0) this.status.show();
    else this.status.hide();
    this.draw();
  }

  dispose(): void {
    for (const each of [this.listeners, this.status, ...Object.values(this.types)]) each.dispose();
  }

  private draw(): void {
    for (const editor of vscode.window.visibleTextEditors) {
      const lines = this.byUri.get(editor.document.uri.toString())?.lines ?? [];
      for (const [mark, type] of Object.entries(this.types)) {
        const marked = lines.filter(
          ({ count, isPartial }) => mark === (count === 0 ? 'missed' : isPartial ? 'partial' : 'covered'),
        );
        editor.setDecorations(
          type,
          marked.map(({ line }) => new vscode.Range(line - 1, 0, line - 1, 0)),
        );
      }
    }
  }
}

function typeOf(mark: Mark): vscode.TextEditorDecorationType {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16">${ICONS[mark]}</svg>`;
  return vscode.window.createTextEditorDecorationType({
    gutterIconPath: vscode.Uri.parse(`data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`),
    gutterIconSize: 'contain',
    isWholeLine: true,
    ...(mark === 'missed' && {
      backgroundColor: new vscode.ThemeColor('diffEditor.removedLineBackground'),
      overviewRulerColor: new vscode.ThemeColor('editorOverviewRuler.deletedForeground'),
    }),
  });
}
