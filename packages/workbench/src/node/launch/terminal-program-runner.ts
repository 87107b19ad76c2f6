import * as path from 'node:path';
import { KEPT_VARIABLES } from '@cobol-studio/runtime/settings';
import { FileUri } from '@theia/core/lib/common/file-uri';
import { EnvironmentUtils } from '@theia/core/lib/node/environment-utils';
import { inject, injectable } from '@theia/core/shared/inversify';
import type { TerminalProcessOptions } from '@theia/process/lib/node';
import type {
  BuildSettings,
  ClosingLines,
  LaunchAction,
  LaunchTarget,
  ProgramRunner,
  Selection,
  StartedProcess,
  TerminalCommand,
} from '../../common/launch/program-runner';
import { cobstudioScript } from '../product/product-files';
import { newPrintList, takePrintList } from './print-list';
import type { ProgramProcess } from './program-process';

export const ProgramProcessFactory = Symbol('ProgramProcessFactory');
export type ProgramProcessFactory = (options: TerminalProcessOptions) => ProgramProcess;

/** Starts the programs of one IDE window. */
@injectable()
export class TerminalProgramRunner implements ProgramRunner {
  @inject(ProgramProcessFactory) private readonly createProcess!: ProgramProcessFactory;
  @inject(EnvironmentUtils) private readonly environment!: EnvironmentUtils;

  private readonly running = new Set<ProgramProcess>();
  private readonly printed = new Map<number, Promise<string[]>>();

  async findTarget(action: LaunchAction, { uri, workspaceFolderUri }: Selection): Promise<LaunchTarget> {
    const { findLaunchTarget } = await import('@cobol-studio/project');
    return findLaunchTarget(action, FileUri.fsPath(uri), workspaceFolderUri && FileUri.fsPath(workspaceFolderUri));
  }

  async runCommand(
    { program, root, cwd, isInProject, runConfiguration }: LaunchTarget,
    { dialect, compileOptions, copybookFolders = [], namingService }: BuildSettings,
  ): Promise<TerminalCommand> {
    const flag = (name: string, value?: string) => (value ? [name, value] : []);
    const flags = [
      // The launcher asks for a command only in a trusted workspace.
      '--trust',
      ...flag('--root', root),
      ...flag('--configuration', runConfiguration),
      ...(isInProject ? [] : [...flag('--dialect', dialect), ...flag('--options', compileOptions)]),
      ...copybookFolders.flatMap(folder => flag('-I', path.resolve(root ?? cwd, folder))),
    ];
    return {
      args: [process.execPath, cobstudioScript, 'run', program, ...flags],
      cwd,
      env: {
        ...(process.versions.electron && { ELECTRON_RUN_AS_NODE: '1' }),
        // It comes before COBOL85.CBR, as it does under the debugger.
        ...(namingService && { COBSTUDIO_NAMING_SERVICE: namingService, [KEPT_VARIABLES]: 'COBSTUDIO_NAMING_SERVICE' }),
      },
    };
  }

  async start({ args, cwd, env }: TerminalCommand, closingLines: ClosingLines): Promise<StartedProcess> {
    const [command, ...commandArguments] = args;
    const printList = await newPrintList();
    const program = this.createProcess({
      command,
      args: commandArguments,
      options: {
        name: 'xterm-256color',
        cwd,
        env: this.environment.mergeProcessEnv({ ...env, COBSTUDIO_PRINT_LIST: printList }),
      },
    });
    program.closingLines = closingLines;
    const ended = new Promise(resolve => {
      program.onExit(resolve);
      program.onError(resolve);
    });
    this.printed.set(
      program.id,
      ended.then(() => takePrintList(printList)),
    );
    await new Promise((resolve, reject) => {
      program.onStart(resolve);
      program.onError(reject);
    });
    this.running.add(program);
    program.onExit(() => this.running.delete(program));
    return { terminalId: program.id, processId: program.pid };
  }

  async printedBy(terminalId: number): Promise<string[]> {
    const printed = this.printed.get(terminalId);
    this.printed.delete(terminalId);
    return printed ?? [];
  }

  /** Once its window is gone, nobody could answer or stop a program that waits in ACCEPT. */
  stopAll(): void {
    for (const program of this.running) program.kill();
  }
}
