import { ApplicationShell, CommonCommands } from '@theia/core/lib/browser';
import { ClipboardService } from '@theia/core/lib/browser/clipboard-service';
import type { CommandContribution, CommandRegistry } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { clipboardText } from './clipboard-text';
import type { RecordDocument } from './record-document';
import { RecordEditorWidget } from './record-editor-widget';

/** Copy and Select All, while a record editor's grid has the keyboard. */
@injectable()
export class GridCommands implements CommandContribution {
  @inject(ApplicationShell) private readonly shell!: ApplicationShell;
  @inject(ClipboardService) private readonly clipboard!: ClipboardService;

  registerCommands(commands: CommandRegistry): void {
    const handle = (id: string, action: (file: RecordDocument) => unknown) =>
      commands.registerHandler(id, {
        isEnabled: () => this.activeFile() !== undefined,
        execute: () => {
          const file = this.activeFile();
          return file && action(file);
        },
      });
    handle(CommonCommands.COPY.id, file => this.copy(file));
    handle(CommonCommands.SELECT_ALL.id, file => file.selectAll());
  }

  private activeFile(): RecordDocument | undefined {
    const { activeWidget } = this.shell;
    const isInGrid = activeWidget instanceof RecordEditorWidget && document.activeElement?.role === 'grid';
    return isInGrid ? activeWidget.saveable : undefined;
  }

  private copy(file: RecordDocument): Promise<boolean> {
    return file.attempt(async control => {
      const rows = await file.selectedRows(control);
      const cells = rows.at(0)?.cells ?? [];
      const current = cells.at(Math.min(file.cursor.column, cells.length - 1))?.text ?? '';
      await this.clipboard.writeText(file.selectsRows ? clipboardText(rows, file.summary?.views ?? []) : current);
    });
  }
}
