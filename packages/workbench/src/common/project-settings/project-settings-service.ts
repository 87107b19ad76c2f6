import type {
  CompileOptionHelp,
  Problem,
  Project,
  RuntimeFile,
  RuntimeFileEdit,
  SettingChanges,
} from '@cobol-studio/project';

export const projectSettingsServicePath = '/services/cobol-studio/project-settings';

export type OptionFault = Pick<Problem, 'severity' | 'message'>;

/** What the forms need of `@cobol-studio/project`. Paths are the backend's. */
export const ProjectSettingsService = Symbol('ProjectSettingsService');
export interface ProjectSettingsService {
  projectOf(path: string): Promise<Project | undefined>;
  projectsUnder(folders: readonly string[]): Promise<Project[]>;
  change(folder: string, settings: SettingChanges): Promise<void>;
  compileOptionHelp(): Promise<readonly CompileOptionHelp[]>;
  checkCompileOptions(options: readonly string[]): Promise<OptionFault[]>;
  parseRuntimeText(text: string, file: string): Promise<RuntimeFile>;
  editRuntimeText(text: string, edit: RuntimeFileEdit): Promise<string>;
}
