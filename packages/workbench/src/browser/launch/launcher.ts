import { ApplicationShell, NavigatableWidget, Saveable } from '@theia/core/lib/browser';
import { MessageService, nls, PreferenceService, type URI } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { DebugSessionManager } from '@theia/debug/lib/browser/debug-session-manager';
import { EditorManager } from '@theia/editor/lib/browser';
import { WorkspaceService, WorkspaceTrustService } from '@theia/workspace/lib/browser';
import { namingServicePreference } from '../../common/corba/corba-service';
import {
  ProgramRunner,
  type BuildSettings,
  type LaunchAction,
  type LaunchTarget,
} from '../../common/launch/program-runner';
import { messageOf } from '../../common/message-of';
import { BuildConsole } from '../building/build-console';
import { BuildOnSave } from '../building/build-on-save';
import { Builds, type BuildAction } from '../building/builds';
import { cobolDebugType } from '../cobol-language';
import { RunConfigurationPicker } from '../project-settings/run-configuration-picker';
import { ProgramTerminals } from './program-terminals';

const startsProgram = (action: LaunchAction | BuildAction) => action === 'run' || action === 'debug';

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
  @inject(Builds) private readonly builds!: Builds;
  @inject(BuildOnSave) private readonly buildOnSave!: BuildOnSave;
  @inject(BuildConsole) private readonly console!: BuildConsole;
  @inject(RunConfigurationPicker) private readonly runConfigurations!: RunConfigurationPicker;

  /** Without a URI, acts on the current editor's file, or else on the workspace folder. */
  launch(action: LaunchAction | BuildAction, uri?: URI): Promise<void> {
    return this.launchWith(found => this.start(action, found), uri, !startsProgram(action));
  }

  /** Calls `start` once the workspace is trusted and its editors are saved. */
  async launchWith(start: (uri: URI) => Promise<void>, uri = this.currentUri(), buildsHere = false): Promise<void> {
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
      const save = () => this.saveEditors();
      if (await (buildsHere ? this.buildOnSave.pausedDuring(save) : save())) await start(uri);
    } catch (error) {
      const cause = messageOf(error);
      this.messages.error(nls.localize('cobol-studio/launch/failed', 'Cannot start {0}: {1}', uri.path.base, cause));
    }
  }

  private currentUri(): URI | undefined {
    const current = this.shell.getCurrentWidget('main');
    const editor = NavigatableWidget.is(current) ? current : this.editors.all.find(candidate => candidate.isVisible);
    return editor?.getResourceUri() ?? this.workspace.tryGetRoots()[0]?.resource;
  }

  /** Running anything but what the editors show would mislead, so a file that stays unsaved ends the launch. */
  private async saveEditors(): Promise<boolean> {
    const unsavedFiles = () =>
      this.shell.widgets.filter(
        editor => Saveable.isDirty(editor) && NavigatableWidget.getUri(editor)?.scheme === 'file',
      );
    await Promise.all(unsavedFiles().map(editor => Saveable.save(editor)));
    const [unsaved] = unsavedFiles();
    if (unsaved) {
      await this.shell.revealWidget(unsaved.id);
      this.messages.warn(
        nls.localize('cobol-studio/launch/unsaved', 'Nothing was started: {0} is not saved.', unsaved.title.label),
      );
    }
    return !unsaved;
  }

  private async start(action: LaunchAction | BuildAction, uri: URI): Promise<void> {
    const workspaceFolderUri = this.workspace.getWorkspaceRootUri(uri)?.toString();
    if (!startsProgram(action)) return this.build(action, uri, workspaceFolderUri);
    const found = await this.runner.findTarget(action, { uri: uri.toString(), workspaceFolderUri });
    const configuration = found.isInProject ? await this.runConfigurations.choose(found.program) : {};
    if (!configuration) return;
    const target = { ...found, runConfiguration: configuration.name };
    if (action === 'debug') await this.debug(target, workspaceFolderUri);
    else await this.terminals.open(action, target.name, await this.runner.runCommand(target, this.buildSettings()));
  }

  private async build(action: BuildAction, uri: URI, workspaceFolderUri?: string): Promise<void> {
    const path =
      action === 'compile'
        ? uri.path.fsPath()
        : (await this.runner.findTarget('build', { uri: uri.toString(), workspaceFolderUri })).program;
    // A build asks nothing, so the cursor stays in the editor.
    await Promise.all([this.builds.run(action, [path]), this.console.openView({ reveal: true })]);
  }

  buildSettings(): BuildSettings {
    return {
      dialect: this.preferences.get<string>('cobol.dialect'),
      compileOptions: this.preferences.get<string>('cobol.compileOptions'),
      copybookFolders: this.preferences.get<string[]>('cobol.copybookFolders'),
      namingService: this.preferences.get<string>(namingServicePreference)?.trim(),
    };
  }

  async debug(
    { name, program, root, cwd, isInProject, runConfiguration }: LaunchTarget,
    workspaceFolderUri?: string,
    server?: string,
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
        runConfiguration,
        server,
        // On a server, the program's input and output use the debug console.
        ...(server !== undefined && { internalConsoleOptions: 'openOnSessionStart' }),
        args: [],
        env: {},
        stopOnEntry: false,
        suppressSaveBeforeStart: true,
      },
    });
  }
}
