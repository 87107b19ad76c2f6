import { QuickInputService } from '@theia/core/lib/browser';
import {
  Command,
  type CommandContribution,
  type CommandRegistry,
  type MenuContribution,
  type MenuModelRegistry,
  MessageService,
  nls,
  SelectionService,
  UriSelection,
} from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EDITOR_CONTEXT_MENU, EditorManager } from '@theia/editor/lib/browser';
import { NavigatorContextMenu } from '@theia/navigator/lib/browser/navigator-contribution';
import { cobolLanguageId } from '../cobol-language';
import { noteOf } from '../forms/notes';
import { cobolMenu } from '../launch/launch-contribution';
import { DataDialogs } from './data-dialogs';
import { RecordEditorOpener } from './editor/record-editor-opener';
import { RememberedFiles } from './remembered-files';
import { registerSelectLenses } from './select-lenses';
import { SourceSettings } from './source-settings';

const command = (name: string, label: string) =>
  Command.toLocalizedCommand(
    { id: `cobol.data.${name}`, category: 'COBOL', label },
    `cobol-studio/data/${name}Command`,
  );

const open = command('open', 'Open as Records...');
const openSelect = command('openSelect', 'Open Data File of SELECT');
const convert = command('convert', 'Convert Data...');
const openJob = command('openJob', 'Open Conversion Job...');

@injectable()
export class DataCommands implements CommandContribution, MenuContribution {
  @inject(RecordEditorOpener) private readonly opener!: RecordEditorOpener;
  @inject(DataDialogs) private readonly dialogs!: DataDialogs;
  @inject(RememberedFiles) private readonly remembered!: RememberedFiles;
  @inject(SourceSettings) private readonly sources!: SourceSettings;
  @inject(SelectionService) private readonly selection!: SelectionService;
  @inject(EditorManager) private readonly editors!: EditorManager;
  @inject(QuickInputService) private readonly quickInput!: QuickInputService;
  @inject(MessageService) private readonly messages!: MessageService;

  onStart(): void {
    registerSelectLenses(openSelect.id);
  }

  registerCommands(commands: CommandRegistry): void {
    const register = (each: Command, action: (argument: unknown) => Promise<void>, isEnabled = () => true) =>
      commands.registerCommand(each, {
        isEnabled,
        execute: argument => action(argument).catch(error => this.messages.error(noteOf(error).message)),
      });
    register(open, async () => this.opener.ask(await this.selected()));
    register(
      openSelect,
      line => this.openSelect(typeof line === 'string' ? line : undefined),
      () => this.editors.currentEditor?.editor.document.languageId === cobolLanguageId,
    );
    register(convert, async () => {
      const { file, layout } = await this.selected();
      if (file.path.endsWith('.job.json')) return this.openJob(file.path);
      const path = /^$|\.(csv|jsonl?|xml)$/i.test(file.path) ? '' : `${file.path.replace(/\.\w+$/, '')}.csv`;
      return this.dialogs.convert({ from: file, to: { path }, layout });
    });
    register(openJob, () => this.openJob());
  }

  registerMenus(menus: MenuModelRegistry): void {
    [open, openSelect, convert, openJob].forEach(({ id }, rank) =>
      menus.registerMenuAction([...cobolMenu, '6_data'], { commandId: id, order: String(rank) }),
    );
    for (const { id } of [open, convert]) {
      menus.registerMenuAction(NavigatorContextMenu.NAVIGATION, {
        commandId: id,
        order: 'z',
        when: '!explorerResourceIsFolder',
      });
    }
    menus.registerMenuAction([...EDITOR_CONTEXT_MENU, '0_cobol'], {
      commandId: openSelect.id,
      when: `editorLangId == ${cobolLanguageId}`,
    });
  }

  private async selected() {
    const uri = UriSelection.getUri(this.selection.selection);
    const known = uri && (await this.remembered.of(uri));
    return known ?? { file: { path: uri?.path.fsPath() ?? '' }, layout: { copybook: '' } };
  }

  private async openJob(path?: string): Promise<void> {
    const job = await this.dialogs.withContext(async ({ session, chooseFile }) => {
      const file = path ?? (await chooseFile(openJob.label ?? '', ''));
      return file && session.call('readJob', [file]);
    });
    if (job) await this.dialogs.convert(job);
  }

  /** The file that the cursor's line names, or else one that the user picks. */
  private async openSelect(line?: string): Promise<void> {
    const editor = this.editors.currentEditor?.editor;
    if (!editor) return;
    await editor.document.save();
    const program = editor.uri.path.fsPath();
    const source = { ...(await this.sources.of(program, true)), program };
    const selects = await this.dialogs.withContext(({ session }) => session.call('describeSelects', [source]));
    if (selects.length === 0) throw new Error(nls.localize('cobol-studio/data/noSelect', 'This source has no SELECT.'));
    const words = (line ?? editor.document.getLineContent(editor.cursor.line + 1)).toUpperCase().split(/[\s.,]+/);
    const meant = selects.length === 1 ? selects[0] : selects.find(({ name }) => words.includes(name));
    const select = meant ?? (await this.quickInput.showQuickPick(selects.map(each => ({ ...each, label: each.name }))));
    if (!select) return;
    const uri = await this.sources.assignedFile(program, select);
    const known = uri && (await this.remembered.of(uri));
    if (known?.layout?.program === program && known.layout.file === select.name) return this.opener.openAs(known);
    const data = { file: { path: uri?.path.fsPath() ?? '' }, layout: { ...source, file: select.name } };
    return uri ? this.opener.openAs(data) : this.opener.ask(data);
  }
}
