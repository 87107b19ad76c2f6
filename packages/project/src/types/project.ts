/** A project as it has been read: every path is absolute, and spelt as it is on disk. */
import type { Message } from '../messages';
import type {
  BuildMode,
  Precompiler,
  ProjectDialect,
  ProjectEncoding,
  ProjectKind,
  ProjectSettings,
  Toolchain,
} from './settings';

export interface Place {
  readonly file: string;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
}

export interface Problem extends Place, Message {
  readonly severity: 'error' | 'warning' | 'info';
  readonly code: string;
}

export interface ListedPath {
  readonly path: string;
  readonly exists: boolean;
  /** Where the project's files name it. */
  readonly place: Place;
}

/** A project's own settings over those of its solution, with the defaults filled in. */
export interface EffectiveSettings {
  readonly mode: BuildMode;
  readonly toolchain: Toolchain;
  readonly dialect: ProjectDialect;
  readonly options: readonly string[];
  readonly debugOptions: readonly string[];
  readonly encoding?: ProjectEncoding;
  /** Files and folders whose encoding is not the project's. */
  readonly fileEncodings: Readonly<Record<string, ProjectEncoding>>;
  readonly columns: 'width' | 'bytes';
  /** In the order of the search. */
  readonly copybookFolders: readonly string[];
  /** By name in upper case. */
  readonly copybookLibraries: Readonly<Record<string, string>>;
  readonly precompiler?: Precompiler;
}

export interface Project {
  /** What identifies a project. */
  readonly folder: string;
  /** `cobol-project.json`, `.CobolOptions` or `.project`. */
  readonly file: string;
  /** A NetCOBOL Studio project cannot be edited until it is converted. */
  readonly format: 'cobol-studio' | 'netcobol-studio';
  readonly kind: ProjectKind;
  readonly name: string;
  readonly target: string;
  /** As written, for a form. Whatever is wrong in the file is left out. */
  readonly settings: ProjectSettings;
  readonly effective: EffectiveSettings;
  readonly sources: readonly ListedPath[];
  /** A source; in a solution, the folder of a project. */
  readonly main?: string;
  readonly linkingFiles: readonly ListedPath[];
  readonly otherFiles: readonly ListedPath[];
  readonly references: readonly ListedPath[];
  readonly projects: readonly ListedPath[];
  /** The folder of the solution that lists this project. */
  readonly solution?: string;
  /** `COBOL85.CBR` or `COBOL.CBR`. */
  readonly runtimeFile?: string;
  /** Those of the project's own files. A project with errors is not linked. */
  readonly problems: readonly Problem[];
}

export interface Dependency {
  readonly name: string;
  /** Absent when it was not found. */
  readonly file?: string;
}

export interface SourceDependencies {
  readonly file: string;
  /** The programs, functions, classes and entries that it defines. */
  readonly defines: readonly string[];
  /** Nested ones too, each once. */
  readonly copybooks: readonly Dependency[];
  /** What it calls by a literal, outside itself. */
  readonly callees: readonly Dependency[];
  readonly classes: readonly (Dependency & { readonly isParent: boolean })[];
  /** Those of its classes. One without a line is a PROTOTYPE, and the file is that of its code. */
  readonly methods: readonly (Dependency & { readonly line?: number })[];
}
