import type {
  BuildEvent,
  BuildOrder,
  BuildReport,
  Overrides,
  Project,
  ProjectEdit,
  SourceDependencies,
} from '@cobol-studio/project';

export const buildServerPath = '/services/cobol-studio/build-server';

export interface TaskComment {
  readonly line: number;
  readonly column: number;
  /** From the tag, such as TODO, to the end of the line. */
  readonly text: string;
}

/** What a glance at a source or a copybook tells. */
export interface ScannedFile {
  readonly path: string;
  /** Empty for a copybook. */
  readonly defines: readonly string[];
  /** Whether it begins with a program that nothing in the scanned folder calls. */
  readonly isUncalled: boolean;
  readonly comments: readonly TaskComment[];
}

/** Every path is one of the backend's machine. Only `build` can run a command that a project names. */
export const BuildServer = Symbol('BuildServer');
export interface BuildServer {
  build(order: BuildOrder): Promise<BuildReport>;
  /** Stops this window's builds. */
  cancel(): Promise<void>;
  clean(paths: readonly string[]): Promise<void>;
  projects(folder: string): Promise<Project[]>;
  edit(folder: string, edit: ProjectEdit): Promise<Project>;
  dependencies(source: string, overrides: Overrides): Promise<SourceDependencies[]>;
  scan(folder: string): Promise<ScannedFile[]>;
}

export interface BuildClient {
  onBuildEvent(event: BuildEvent): void;
}
