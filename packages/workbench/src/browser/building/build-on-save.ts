import type { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { nls, PreferenceService, URI, type PreferenceSchema } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import debounce from '@theia/core/shared/lodash.debounce';
import { MonacoWorkspace } from '@theia/monaco/lib/browser/monaco-workspace';
import { WorkspaceTrustService } from '@theia/workspace/lib/browser';
import { projectsAffectedBy } from '../../common/building/project-graph';
import { messageOf } from '../../common/message-of';
import { cobolLanguageId } from '../cobol-language';
import { BuildLog } from './build-log';
import { Builds } from './builds';
import { WorkspaceProjects } from './workspace-projects';

export const buildOnSavePreference = 'cobol.buildOnSave';

export const buildPreferences: PreferenceSchema = {
  properties: {
    [buildOnSavePreference]: {
      type: 'boolean',
      default: true,
      description: nls.localize(
        'cobol-studio/build/onSaveHelp',
        'When a file of a project is saved, build that project and those that use it. Only in a trusted workspace.',
      ),
    },
  },
};

/** Save All writes its files one by one. */
const gatheringMs = 50;

@injectable()
export class BuildOnSave implements FrontendApplicationContribution {
  @inject(MonacoWorkspace) private readonly documents!: MonacoWorkspace;
  @inject(PreferenceService) private readonly preferences!: PreferenceService;
  @inject(WorkspaceTrustService) private readonly trust!: WorkspaceTrustService;
  @inject(WorkspaceProjects) private readonly workspace!: WorkspaceProjects;
  @inject(Builds) private readonly builds!: Builds;
  @inject(BuildLog) private readonly log!: BuildLog;

  /** By path, whether the file is COBOL. */
  private readonly saved = new Map<string, boolean>();
  private pauses = 0;

  onStart(): void {
    const buildSoon = debounce(
      () => this.buildSaved().catch(error => this.log.addFailure(messageOf(error))),
      gatheringMs,
    );
    this.documents.onDidSaveTextDocument(({ uri, languageId }) => {
      const file = new URI(uri);
      if (file.scheme !== 'file' || this.pauses > 0 || !this.preferences.get(buildOnSavePreference)) return;
      this.saved.set(file.path.fsPath(), languageId === cobolLanguageId);
      void buildSoon();
    });
    this.builds.onDidChange(() => buildSoon());
  }

  /** For the saves before a build that the user asked for, whose messages a second build would replace. */
  pausedDuring<Result>(saving: () => Promise<Result>): Promise<Result> {
    this.pauses++;
    return saving().finally(() => this.pauses--);
  }

  /** What is saved during a build waits for its end, so that many saves make one more build. */
  private async buildSaved(): Promise<void> {
    if (this.builds.isRunning || this.saved.size === 0) return;
    const saved = [...this.saved];
    this.saved.clear();
    if (!(await this.trust.getWorkspaceTrust())) return;
    const projects = await this.workspace.projects();
    const listed = new Set(
      projects.flatMap(({ file, sources, linkingFiles }) => [
        file,
        ...[...sources, ...linkingFiles].map(each => each.path),
      ]),
    );
    const inputs = saved.filter(([path, isCobol]) => isCobol || listed.has(path));
    const affected = new Set(inputs.flatMap(([path]) => projectsAffectedBy(path, projects)));
    const folders = [...affected].map(project => project.folder);
    if (folders.length > 0) await this.builds.run('build', folders);
  }
}
