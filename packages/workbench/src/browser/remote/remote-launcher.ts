import type { RemoteReport, ServerSettings } from '@cobol-studio/remote';
import { ConfirmDialog } from '@theia/core/lib/browser';
import { nls, type URI } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { type LaunchTarget, ProgramRunner } from '../../common/launch/program-runner';
import { messageOf } from '../../common/message-of';
import {
  type Access,
  type Failure,
  type Outcome,
  type RemoteBuild,
  RemoteService,
} from '../../common/remote/remote-service';
import { BuildConsole } from '../building/build-console';
import { BuildLog } from '../building/build-log';
import { BuildProblems } from '../building/build-problems';
import { Builds } from '../building/builds';
import { Launcher } from '../launch/launcher';
import { ProgramTerminals } from '../launch/program-terminals';
import { RunConfigurationPicker } from '../project-settings/run-configuration-picker';
import { type Reached, ServerAccess } from './server-access';

export type RemoteAction = 'build' | 'rebuild' | 'run' | 'debug';

/** Builds, runs or debugs on a server. Each begins with a build, so that errors and questions always come in one way. */
@injectable()
export class RemoteLauncher {
  @inject(RemoteService) private readonly service!: RemoteService;
  @inject(ServerAccess) private readonly access!: ServerAccess;
  @inject(Launcher) private readonly launcher!: Launcher;
  @inject(ProgramRunner) private readonly runner!: ProgramRunner;
  @inject(ProgramTerminals) private readonly terminals!: ProgramTerminals;
  @inject(RunConfigurationPicker) private readonly runConfigurations!: RunConfigurationPicker;
  @inject(WorkspaceService) private readonly workspace!: WorkspaceService;
  @inject(BuildConsole) private readonly console!: BuildConsole;
  @inject(BuildLog) private readonly log!: BuildLog;
  @inject(BuildProblems) private readonly problems!: BuildProblems;
  @inject(Builds) private readonly builds!: Builds;

  async start(action: RemoteAction, uri: URI, name: string, settings: ServerSettings): Promise<void> {
    const workspaceFolderUri = this.workspace.getWorkspaceRootUri(uri)?.toString();
    // A server links what it builds, so a subprogram is built with its main program.
    const found = await this.runner.findTarget('run', { uri: uri.toString(), workspaceFolderUri });
    const starts = action === 'run' || action === 'debug';
    const configuration = starts && found.isInProject ? await this.runConfigurations.choose(found.program) : {};
    if (!configuration) return;
    const target = { ...found, runConfiguration: configuration.name };

    const access = await this.builds.inTurn(signal =>
      this.build(name, settings, target, action === 'rebuild' ? action : 'build', signal),
    );
    if (!access || !starts) return;
    const title = nls.localize('cobol-studio/remote/programOn', '{0} on {1}', target.name, name);
    if (action === 'debug') await this.launcher.debug({ ...target, name: title }, workspaceFolderUri, name);
    else
      await this.terminals.open(
        'run',
        title,
        await this.service.runCommand(access, target, this.launcher.buildSettings()),
      );
  }

  /** Gives what opened the server, if the build succeeded. */
  private async build(
    name: string,
    settings: ServerSettings,
    target: LaunchTarget,
    action: RemoteBuild['action'],
    signal: AbortSignal,
  ): Promise<Access | undefined> {
    this.log.begin(nls.localize('cobol-studio/remote/buildingOn', 'Build {0} on {1}', target.name, name));
    await this.console.openView({ reveal: true });
    const request = { target, settings: this.launcher.buildSettings(), action };
    const attempt = async (access: Access, overwrites: boolean): Promise<Outcome<RemoteReport>> =>
      signal.aborted
        ? { failure: { fault: 'cancelled', message: '' } }
        : this.service.build(access, { ...request, overwrites });
    const cancel = () => void this.service.cancel('build');
    signal.addEventListener('abort', cancel);
    let built: Reached<RemoteReport> | undefined;
    try {
      built = await this.access.reach(name, settings, async access => {
        const outcome = await attempt(access, false);
        const overwrites = outcome.failure?.fault === 'conflict' && (await confirmOverwrite(outcome.failure));
        return overwrites ? attempt(access, true) : outcome;
      });
    } catch (error) {
      this.log.addFailure(messageOf(error));
      throw error;
    } finally {
      signal.removeEventListener('abort', cancel);
    }
    if (built) this.show(built.result, target);
    else this.log.addOutcome('cancelled');
    return built?.result.status === 'succeeded' ? built.access : undefined;
  }

  private show({ status, problems, sent, log, builtFile }: RemoteReport, { program }: LaunchTarget): void {
    const sentLines = sent.map(file => nls.localize('cobol-studio/remote/sent', 'Sent {0}', file));
    const text = [...sentLines, log].join('\n').trim();
    if (text) this.log.addEvent({ kind: 'output', text });
    this.log.addProblems(problems);
    this.problems.showAll(problems, [program]);
    this.log.addOutcome(status, builtFile);
  }
}

async function confirmOverwrite({ message }: Failure): Promise<boolean> {
  const title = nls.localize('cobol-studio/remote/conflict', 'Files Were Changed on the Server');
  const ok = nls.localize('cobol-studio/remote/overwrite', 'Overwrite');
  return (await new ConfirmDialog({ title, msg: message, ok, maxWidth: 560 }).open()) === true;
}
