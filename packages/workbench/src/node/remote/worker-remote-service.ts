import { type ChildProcess, fork } from 'node:child_process';
import * as path from 'node:path';
import type { ServerSettings } from '@cobol-studio/remote';
import type { BuildSettings, LaunchTarget, TerminalCommand } from '../../common/launch/program-runner';
import type { Access, CancellableCall, Outcome, RemoteBuild, RemoteService } from '../../common/remote/remote-service';
import type { WorkerCalls } from './remote-worker';
import { cobstudioScript, remoteWorkerScript } from '../product/product-files';

type Result<Name extends keyof WorkerCalls> = Awaited<ReturnType<WorkerCalls[Name]>>;

/** Serves one window. */
export class WorkerRemoteService implements RemoteService {
  /** With the call that each answers. One that is cancelled leaves before it ends. */
  private readonly workers = new Map<ChildProcess, keyof WorkerCalls>();

  async servers() {
    return resultOf(await this.call('servers'));
  }

  async save(name: string, settings: ServerSettings) {
    resultOf(await this.call('save', name, settings));
  }

  async remove(name: string) {
    resultOf(await this.call('remove', name));
  }

  signIn(access: Access) {
    return this.call('signIn', access);
  }

  test(access: Access) {
    return this.call('test', access);
  }

  build(access: Access, { target, settings, action, overwrites }: RemoteBuild) {
    return this.call('build', access, orderOf(target, settings), { action, overwrites });
  }

  async cancel(call: CancellableCall) {
    for (const [worker, name] of this.workers) {
      if (name !== call) continue;
      this.workers.delete(worker);
      if (worker.connected) worker.disconnect();
    }
  }

  async runCommand({ name, secret }: Access, target: LaunchTarget, settings: BuildSettings): Promise<TerminalCommand> {
    const { root, dialect, optionText, includeFolders } = orderOf(target, settings);
    const flags = Object.entries({
      server: name,
      root,
      dialect,
      options: optionText,
      configuration: target.runConfiguration,
    })
      .concat(includeFolders.map(folder => ['include', folder]))
      .flatMap(([flag, value]) => (value ? `--${flag}=${value}` : []));
    return {
      args: [process.execPath, cobstudioScript, 'remote', 'run', target.program, '--trust', ...flags],
      cwd: target.cwd,
      env: { ELECTRON_RUN_AS_NODE: '1', ...(secret !== undefined && { COBSTUDIO_REMOTE_PASSWORD: secret }) },
    };
  }

  private call<Name extends keyof WorkerCalls>(name: Name, ...values: Parameters<WorkerCalls[Name]>) {
    const worker = fork(remoteWorkerScript, { execArgv: [], env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } });
    this.workers.set(worker, name);
    return new Promise<Outcome<Result<Name>>>((resolve, reject) => {
      worker.on('exit', () => {
        const wasCancelled = !this.workers.delete(worker);
        if (wasCancelled) resolve({ failure: { fault: 'cancelled', message: '' } });
      });
      worker.on('message', outcome => resolve(outcome as Outcome<Result<Name>>)).on('error', reject);
      worker.on('close', status => reject(new Error(`The process for remote work ended with status ${status}.`)));
      worker.send({ name, values });
    });
  }
}

function resultOf<Value>(outcome: Outcome<Value>): Value {
  if (outcome.failure) throw new Error(outcome.failure.message);
  return outcome.result;
}

/** The frontend asks only in a trusted workspace. A project has its own dialect and options. */
function orderOf({ program, root, cwd, isInProject }: LaunchTarget, settings: BuildSettings) {
  const {
    dialect,
    compileOptions,
    copybookFolders = [],
  }: BuildSettings = isInProject ? { copybookFolders: settings.copybookFolders } : settings;
  const includeFolders = copybookFolders.map(folder => path.resolve(root ?? cwd, folder));
  return { path: program, root, dialect, optionText: compileOptions, includeFolders, trusted: true };
}
