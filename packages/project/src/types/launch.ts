export type LaunchAction = 'build' | 'run' | 'debug';

/** What to build, run or debug. Its paths are ready to be arguments. */
export interface LaunchTarget {
  name: string;
  /** A main program's source, a folder that has one, or a project. */
  program: string;
  /** The folder whose copybooks and subprograms the program may use. */
  root?: string;
  cwd: string;
  /** A project has its own dialect and options. */
  isInProject: boolean;
  /** The name of one of the project's; by default, its first. */
  runConfiguration?: string;
}
