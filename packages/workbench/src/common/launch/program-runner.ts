import type { LaunchAction, LaunchTarget } from '@cobol-studio/project';

export type { LaunchAction, LaunchTarget };

export const programRunnerPath = '/services/cobol-studio/program-runner';

/** What the user pointed at, and the workspace folder that holds it. */
export interface Selection {
  uri: string;
  workspaceFolderUri?: string;
}

/** The user's `cobol.*` settings. The language server reads the same ones, so editor and build agree. */
export interface BuildSettings {
  dialect?: string;
  compileOptions?: string;
  /** Absolute, or relative to the workspace folder. */
  copybookFolders?: string[];
  /** The address of an external one, for CORBA programs. */
  namingService?: string;
}

/** The line that ends a terminal's output. The frontend words it, as only it knows the user's language. */
export interface ClosingLines {
  succeeded: string;
  /** `{0}` stands for the exit status. */
  failed: string;
  stopped: string;
  /** The status that means stopped, and not a return code of the program's. */
  stoppedStatus?: number;
}

export interface TerminalCommand {
  /** The executable, then its arguments. No shell reads them. */
  args: string[];
  cwd: string;
  /** Changes to the environment; null removes a variable. */
  env?: Record<string, string | null>;
}

export interface StartedProcess {
  terminalId: number;
  processId: number;
}

export const ProgramRunner = Symbol('ProgramRunner');
export interface ProgramRunner {
  findTarget(action: LaunchAction, selection: Selection): Promise<LaunchTarget>;
  runCommand(target: LaunchTarget, settings: BuildSettings): Promise<TerminalCommand>;
  start(command: TerminalCommand, closingLines: ClosingLines): Promise<StartedProcess>;
  /** Waits for the run to end, and gives the URIs of what it printed. */
  printedBy(terminalId: number): Promise<string[]>;
}
