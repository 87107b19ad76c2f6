import { ApplicationShell, type FrontendApplicationContribution, WidgetManager } from '@theia/core/lib/browser';
import {
  Command,
  type CommandContribution,
  type CommandRegistry,
  type MenuContribution,
  type MenuModelRegistry,
  nls,
} from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EDITOR_CONTEXT_MENU, EditorManager, type EditorWidget } from '@theia/editor/lib/browser';
import { MonacoTextModelService } from '@theia/monaco/lib/browser/monaco-text-model-service';
import { cobolLanguageId } from '../cobol-language';
import { cobolMenu } from '../launch/launch-contribution';
import { ExpandedSources, expandedUri } from './expanded-source';
import type { PictureKind } from './picture-content';
import { pictureFactoryId, PictureWidget } from './picture-widget';

/** In pixels. Half of less would show neither the source nor the picture. */
const leastHeightToSplit = 360;

const command = (name: string, label: string) =>
  Command.toLocalizedCommand({ id: `cobol.show.${name}`, category: 'COBOL', label }, `cobol-studio/pictures/${name}`);

const pictureCommands: Record<PictureKind, Command> = {
  controlFlow: command('controlFlow', 'Show Control Flow'),
  callGraph: command('callGraph', 'Show Call Graph'),
  recordLayout: command('recordLayout', 'Show Record Layout'),
};
const expandCommand = command('expandedSource', 'Show Expanded Source');

@injectable()
export class PictureCommands implements CommandContribution, MenuContribution, FrontendApplicationContribution {
  @inject(ApplicationShell) private readonly shell!: ApplicationShell;
  @inject(WidgetManager) private readonly widgets!: WidgetManager;
  @inject(EditorManager) private readonly editors!: EditorManager;
  @inject(MonacoTextModelService) private readonly models!: MonacoTextModelService;
  @inject(ExpandedSources) private readonly expandedSources!: ExpandedSources;

  onStart(): void {
    this.models.onDidCreate(model =>
      model.onDidSaveModel(() => model.languageId === cobolLanguageId && this.refresh()),
    );
  }

  registerCommands(commands: CommandRegistry): void {
    for (const kind of Object.keys(pictureCommands) as PictureKind[]) {
      commands.registerCommand(pictureCommands[kind], {
        isEnabled: () => kind === 'callGraph' || this.source !== undefined,
        execute: () => this.showPicture(kind),
      });
    }
    commands.registerCommand(expandCommand, {
      isEnabled: () => this.source !== undefined,
      execute: () => this.source && this.showExpanded(this.source),
    });
  }

  registerMenus(menus: MenuModelRegistry): void {
    const submenu = [...EDITOR_CONTEXT_MENU, '0_cobol', 'pictures'];
    menus.registerSubmenu(submenu, nls.localize('cobol-studio/pictures/menu', 'Pictures'), {
      sortString: 'z',
      when: `editorLangId == ${cobolLanguageId}`,
    });
    [...Object.values(pictureCommands), expandCommand].forEach(({ id }, rank) => {
      for (const path of [[...cobolMenu, '5_pictures'], submenu]) {
        menus.registerMenuAction(path, { commandId: id, order: String(rank) });
      }
    });
  }

  /** While a picture has the focus, the source beside it is still meant. A hidden editor has no cursor. */
  private get source(): EditorWidget | undefined {
    const { currentEditor, all } = this.editors;
    const isSource = ({ editor }: EditorWidget) =>
      editor.document.languageId === cobolLanguageId && editor.uri.scheme === 'file';
    return [currentEditor, ...all].find(each => each?.isVisible && isSource(each));
  }

  /** Pictures share one group of tabs, below the source, as both are wider than they are high. */
  private placeBelow(source?: EditorWidget): ApplicationShell.WidgetOptions {
    const picture = this.widgets.getWidgets(pictureFactoryId).find(widget => widget.isAttached);
    if (picture) return { area: 'main', mode: 'tab-after', ref: picture };
    if (!source) return { area: 'main' };
    return {
      area: 'main',
      mode: source.node.clientHeight < leastHeightToSplit ? 'tab-after' : 'split-bottom',
      ref: source,
    };
  }

  private async showPicture(kind: PictureKind): Promise<void> {
    const { source } = this;
    const subject = source && { uri: source.editor.uri.toString(), position: source.editor.cursor };
    const widget = await this.widgets.getOrCreateWidget<PictureWidget>(pictureFactoryId, { kind });
    if (!widget.isAttached) await this.shell.addWidget(widget, this.placeBelow(source));
    await Promise.all([this.shell.activateWidget(widget.id), widget.showSubject(subject)]);
  }

  private async showExpanded(source: EditorWidget): Promise<void> {
    this.expandedSources.refresh();
    await this.editors.open(expandedUri(source.editor.uri), {
      widgetOptions: { area: 'main', mode: 'tab-after', ref: source },
    });
  }

  private refresh(): void {
    this.expandedSources.refresh();
    for (const widget of this.widgets.getWidgets(pictureFactoryId)) {
      if (widget instanceof PictureWidget) void widget.showSubject();
    }
  }
}
