import type { BuildEvent } from '@cobol-studio/project';
import { StatusBar, StatusBarAlignment } from '@theia/core/lib/browser';
import { Emitter, nls } from '@theia/core/lib/common';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { WorkspaceTrustService } from '@theia/workspace/lib/browser';
import { BuildServer, type BuildClient } from '../../common/building/build-server';
import { messageOf } from '../../common/message-of';
import { BuildLog } from './build-log';
import { BuildProblems } from './build-problems';
import { WorkspaceProjects } from './workspace-projects';

export type BuildAction = 'build' | 'rebuild' | 'clean' | 'compile';

export const buildActionLabels: Record<BuildAction, string> = {
  build: nls.localize('cobol-studio/launch/build', 'Build'),
  rebuild: nls.localize('cobol-studio/build/rebuild', 'Rebuild'),
  clean: nls.localize('cobol-studio/build/clean', 'Clean'),
  compile: nls.localize('cobol-studio/build/compile', 'Compile File'),
};

export const cancelBuildCommand = {
  id: 'cobol.cancelBuild',
  label: nls.localize('cobol-studio/build/cancel', 'Cancel Build'),
};

const statusId = 'cobol-build';

/** What the backend tells this window. */
export class BuildEvents extends Emitter<BuildEvent> implements BuildClient {
  onBuildEvent(event: BuildEvent): void {
    this.fire(event);
  }
}

/** Runs this window's builds, one after another, and shows how they go. */
@injectable()
export class Builds {
  @inject(BuildServer) private readonly server!: BuildServer;
  @inject(BuildEvents) private readonly events!: BuildEvents;
  @inject(BuildLog) private readonly log!: BuildLog;
  @inject(BuildProblems) private readonly problems!: BuildProblems;
  @inject(WorkspaceProjects) private readonly workspace!: WorkspaceProjects;
  @inject(WorkspaceTrustService) private readonly trust!: WorkspaceTrustService;
  @inject(StatusBar) private readonly statusBar!: StatusBar;

  private readonly changed = new Emitter<void>();
  readonly onDidChange = this.changed.event;

  private lastBuild: Promise<unknown> = Promise.resolve();
  private unfinished = 0;
  private cancellation = new AbortController();

  @postConstruct()
  protected init(): void {
    this.events.event(event => {
      this.log.addEvent(event);
      if (event.kind === 'source') this.showProgress(`${event.done + 1}/${event.total}`);
    });
  }

  get isRunning(): boolean {
    return this.unfinished > 0;
  }

  /** Never rejects: a failure is shown in the console. */
  run(action: BuildAction, paths: readonly string[]): Promise<void> {
    return this.inTurn(signal =>
      this.perform(action, paths, signal).catch((error: unknown) => this.log.addFailure(messageOf(error))),
    );
  }

  /** Gives any kind of build the console and Cancel Build. Undefined if it was cancelled before its turn. */
  inTurn<Result>(build: (signal: AbortSignal) => Promise<Result>): Promise<Result | undefined> {
    const { signal } = this.cancellation;
    this.unfinished++;
    this.changed.fire();
    const result = this.lastBuild
      .then(() => {
        if (signal.aborted) return undefined;
        this.showProgress('');
        return build(signal);
      })
      .finally(() => {
        if (--this.unfinished === 0) void this.statusBar.removeElement(statusId);
        this.changed.fire();
      });
    this.lastBuild = result.catch(() => undefined);
    return result;
  }

  /** Those that wait are dropped too. */
  cancel(): Promise<void> {
    this.cancellation.abort();
    this.cancellation = new AbortController();
    return this.server.cancel();
  }

  private async perform(action: BuildAction, paths: readonly string[], signal: AbortSignal): Promise<void> {
    this.log.begin(`${buildActionLabels[action]}: ${paths.map(path => this.workspace.shortPath(path)).join(', ')}`);
    const overrides = await this.workspace.overridesFor(paths);
    const trusted = await this.trust.getWorkspaceTrust();
    if (signal.aborted) return this.log.addOutcome('cancelled');
    if (action === 'clean') {
      await this.server.clean(paths);
      this.problems.showAll([], paths);
      return this.log.addSuccess(nls.localize('cobol-studio/build/cleaned', 'What was built has been removed.'));
    }
    const covered = [...paths];
    const listener = this.events.event(event => event.kind === 'project' && covered.push(event.folder));
    const start = performance.now();
    const report = await this.server.build({ ...overrides, action, paths, trusted }).finally(() => listener.dispose());
    this.problems.show(report, paths, report.status === 'cancelled' ? [] : covered);
    this.log.addReport(report, (performance.now() - start) / 1000);
  }

  private showProgress(count: string): void {
    void this.statusBar.setElement(statusId, {
      text: `$(codicon-sync~spin) ${nls.localize('cobol-studio/build/building', 'Building')} ${count}`,
      tooltip: cancelBuildCommand.label,
      command: cancelBuildCommand.id,
      alignment: StatusBarAlignment.LEFT,
    });
  }
}
