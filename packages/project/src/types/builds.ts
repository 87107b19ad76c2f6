import type { Problem } from './project';
import type { BuildMode } from './settings';

/** What a command line or a launch request may say besides the projects. It wins over them. */
export interface Overrides {
  readonly dialect?: string;
  /** In NetCOBOL's spelling, such as `SRF(FIX),TRUNC`. */
  readonly optionText?: string;
  readonly includeFolders?: readonly string[];
  /** Outside projects: how far to look for copybooks and called programs. By default, the folder of each path. */
  readonly root?: string;
}

export interface BuildOrder extends Overrides {
  /** `rebuild` reuses nothing. `compile` takes only the named sources and links nothing. `check` only analyses. */
  readonly action: 'build' | 'rebuild' | 'compile' | 'check';
  /** Sources, projects, solutions and plain folders. */
  readonly paths: readonly string[];
  /** By default that of each project, and `debug` outside projects. */
  readonly mode?: BuildMode;
  /** Where the one executable goes. */
  readonly output?: string;
  /** The programs are only to be called, so it does not matter which is the main one. */
  readonly takesAnyMain?: boolean;
  /** Whether a command that a project names may be run. */
  readonly trusted?: boolean;
}

export type BuildEvent =
  | { readonly kind: 'project'; readonly name: string; readonly folder: string }
  /** A source is about to be compiled. Those that are reused count in `done`, and have no event. */
  | { readonly kind: 'source'; readonly file: string; readonly done: number; readonly total: number }
  | { readonly kind: 'command'; readonly command: string; readonly arguments: readonly string[] }
  /** What that command printed. */
  | { readonly kind: 'output'; readonly text: string }
  /** A source's listing has been written, or is up to date. */
  | { readonly kind: 'listing'; readonly file: string }
  | { readonly kind: 'link'; readonly output: string };

export interface Executable {
  readonly name: string;
  readonly file: string;
  /** Started by itself, not by Node. */
  readonly isNative: boolean;
  readonly mainProgram: string;
  readonly mainSource: string;
  /** The folder of its project. */
  readonly project?: string;
}

export interface BuildReport {
  readonly status: 'succeeded' | 'failed' | 'cancelled';
  /** Those of reused sources too, so they replace all that an earlier build of the same paths gave. */
  readonly problems: readonly Problem[];
  readonly compiled: readonly string[];
  readonly reused: readonly string[];
  /** Those that are up to date now. A failure in one project does not hold back the others. */
  readonly executables: readonly Executable[];
  /** The one that the paths mean: the only executable, or a solution's `main`. */
  readonly startup?: Executable;
}

export interface RunRequest {
  /** The name of one of the project's run configurations. By default, the first. */
  readonly configuration?: string;
  /** These two replace those of the configuration. */
  readonly arguments?: readonly string[];
  readonly workingFolder?: string;
}

export interface RunSettings {
  readonly arguments: readonly string[];
  /** Absent outside projects, unless it was asked for. */
  readonly workingFolder?: string;
  /** To lay over the caller's own: the configuration's variables and, for a native program, those of COBOL85.CBR. */
  readonly environment: Readonly<Record<string, string>>;
  readonly problems: readonly Problem[];
}
