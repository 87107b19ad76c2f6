import { ApplicationShell } from '@theia/core/lib/browser';
import { MessageService, nls, PreferenceService, type URI } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { DebugSessionManager } from '@theia/debug/lib/browser/debug-session-manager';
import { EditorManager } from '@theia/editor/lib/browser';
import { WorkspaceService, WorkspaceTrustService } from '@theia/workspace/lib/browser';
import {
  ProgramRunner,
  type BuildSettings,
  type LaunchAction,
  type LaunchTarget,
} from '../../common/launch/program-runner';
import { cobolDebugType } from '../cobol-language';
import { ProgramTerminals } from './program-terminals';

/** Builds, runs or debugs what the user is looking at, with nothing to configure first. */
@injectable()
export class Launcher {
  @inject(ApplicationShell) private readonly shell!: ApplicationShell;
  @inject(EditorManager) private readonly editors!: EditorManager;
  @inject(WorkspaceService) private readonly workspace!: WorkspaceService;
  @inject(WorkspaceTrustService) private readonly trust!: WorkspaceTrustService;
  @inject(PreferenceService) private readonly preferences!: PreferenceService;
  @inject(MessageService) private readonly messages!: MessageService;
  @inject(DebugSessionManager) private readonly debugSessions!: DebugSessionManager;
  @inject(ProgramRunner) private readonly runner!: ProgramRunner;
  @inject(ProgramTerminals) private readonly terminals!: ProgramTerminals;

  /** Without a URI, acts on the current editor's file, or else on the workspace folder. */
  async launch(action: LaunchAction, uri = this.currentUri()): Promise<void> {
    if (!uri) {
      this.messages.info(nls.localize('cobol-studio/launch/nothingOpen', 'Open a COBOL source or a folder first.'));
      return;
    }
    if (uri.scheme !== 'file') {
      this.messages.info(nls.localize('cobol-studio/launch/notAFile', 'Save {0} as a file first.', uri.path.base));
      return;
    }
    if (!(await this.trust.requestWorkspaceTrust())) return;
    try {
      if (await this.saveEditors()) await this.start(action, uri);
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      this.messages.error(nls.localize('cobol-studio/launch/failed', 'Cannot start {0}: {1}', uri.path.base, cause));
    }
  }

  private currentUri(): URI | undefined {
    const editor = this.editors.currentEditor ?? this.editors.all.find(candidate => candidate.isVisible);
    return editor?.getResourceUri() ?? this.workspace.tryGetRoots()[0]?.resource;
  }

  /** Running anything but what the editors show would mislead, so a file that stays unsaved ends the launch. */
  private async saveEditors(): Promise<boolean> {
    const unsavedFiles = () =>
      this.editors.all.filter(editor => editor.saveable.dirty && editor.getResourceUri()?.scheme === 'file');
    await Promise.all(unsavedFiles().map(editor => editor.saveable.save()));
    const [unsaved] = unsavedFiles();
    if (unsaved) {
      await this.shell.revealWidget(unsaved.id);
      this.messages.warn(
        nls.localize('cobol-studio/launch/unsaved', 'Nothing was started: {0} is not saved.', unsaved.title.label),
      );
    }
    return !unsaved;
  }

  private async start(action: LaunchAction, uri: URI): Promise<void> {
    const workspaceFolderUri = this.workspace.getWorkspaceRootUri(uri)?.toString();
    const target = await this.runner.findTarget(action, { uri: uri.toString(), workspaceFolderUri });
    if (action === 'debug') await this.debug(target, workspaceFolderUri);
    else
      await this.terminals.open(
        action,
        target.name,
        await this.runner.commandFor(action, target, this.buildSettings()),
      );
  }

  private buildSettings(): BuildSettings {
    return {
      dialect: this.preferences.get<string>('cobol.dialect'),
      compileOptions: this.preferences.get<string>('cobol.compileOptions'),
      copybookFolders: this.preferences.get<string[]>('cobol.copybookFolders'),
    };
  }

  private async debug(
    { name, program, root, cwd, isInProject }: LaunchTarget,
    workspaceFolderUri?: string,
  ): Promise<void> {
    await this.debugSessions.start({
      name,
      workspaceFolderUri,
      startedByUser: true,
      configuration: {
        type: cobolDebugType,
        request: 'launch',
        name,
        program,
        root,
        cwd: isInProject ? undefined : cwd,
        args: [],
        env: {},
        stopOnEntry: false,
        suppressSaveBeforeStart: true,
      },
    });
  }
}
