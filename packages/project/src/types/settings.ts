/** What `cobol-project.json` holds. Paths are relative to the project's folder, with `/`. */

export type ProjectKind = 'executable' | 'library' | 'resource' | 'solution';
export type BuildMode = 'debug' | 'release';
export type Toolchain = 'builtin' | 'gnucobol';
export type ProjectDialect = 'netcobol' | 'gnucobol' | 'ibm' | 'microfocus';
export const PROJECT_ENCODINGS = ['utf8', 'shift_jis', 'euc-jp', 'windows-1252'] as const;
export type ProjectEncoding = (typeof PROJECT_ENCODINGS)[number];

export interface Precompiler {
  /** A name on the PATH, or a path from the folder of the project that states it. */
  readonly command: string;
  /** `%INFILE%`, `%INFILE_BASE%` and `%OUTFILE%` are replaced. */
  readonly arguments: readonly string[];
  /** Of the sources that it reads, such as `pco`. */
  readonly extension: string;
}

export interface RunConfiguration {
  readonly name: string;
  readonly arguments?: readonly string[];
  /** By default, the project's folder. */
  readonly workingFolder?: string;
  readonly environment?: Readonly<Record<string, string>>;
}

/** What a solution hands down to its projects. */
export interface SharedSettings {
  readonly mode?: BuildMode;
  readonly toolchain?: Toolchain;
  readonly dialect?: ProjectDialect;
  /** One option each, such as `SRF(FIX)`. */
  readonly options?: readonly string[];
  /** For debug builds only. `options` wins over them. */
  readonly debugOptions?: readonly string[];
  readonly encoding?: ProjectEncoding;
  readonly columns?: 'width' | 'bytes';
  readonly copybookFolders?: readonly string[];
  /** The folder for each name in `COPY ... OF name`. */
  readonly copybookLibraries?: Readonly<Record<string, string>>;
  readonly precompiler?: Precompiler;
}

export interface ProjectSettings extends SharedSettings {
  readonly version: 1;
  readonly kind: ProjectKind;
  /** By default, that of the folder. */
  readonly name?: string;
  /** The name of the built file, without an extension. By default, the project's name. */
  readonly target?: string;
  /** By default, a folder in the user's cache. */
  readonly outputFolder?: string;
  readonly sources?: readonly string[];
  /** One of `sources`; in a solution, the one of `projects` that runs. */
  readonly main?: string;
  readonly linkingFiles?: readonly string[];
  readonly otherFiles?: readonly string[];
  /** The folders of library and resource projects. */
  readonly references?: readonly string[];
  /** The folders of a solution's projects. */
  readonly projects?: readonly string[];
  readonly useSolutionSettings?: boolean;
  /** The first is the default. */
  readonly runConfigurations?: readonly RunConfiguration[];
}

export type PathList = 'sources' | 'linkingFiles' | 'otherFiles' | 'references' | 'projects' | 'copybookFolders';

/** Null takes a setting out of the file. */
export type SettingChanges = {
  readonly [Name in Exclude<keyof ProjectSettings, 'version'>]?: ProjectSettings[Name] | null;
};

/** A `path` is absolute, or relative to the project. No edit creates or deletes any file that it names. */
export type ProjectEdit =
  | { readonly kind: 'add' | 'remove'; readonly list: PathList; readonly path: string }
  | { readonly kind: 'move'; readonly list: PathList; readonly path: string; readonly index: number }
  | { readonly kind: 'set-main'; readonly path: string }
  | { readonly kind: 'set'; readonly settings: SettingChanges };

/** A row of the compile options form. */
export interface CompileOptionHelp {
  readonly name: string;
  readonly help: string;
  /** Each is a whole entry of `options`. */
  readonly choices: readonly string[];
  /** What holds when none is chosen. */
  readonly whenAbsent: string;
}
