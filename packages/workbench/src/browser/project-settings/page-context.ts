import type { CompileOptionHelp, Project } from '@cobol-studio/project';
import type { Note } from '../forms/notes';
import type { SettingsForm } from './settings-form';

/** What the dialog is opened on. */
export interface Subject {
  readonly project: Project;
  readonly solution?: Project;
  /** The workspace's projects. */
  readonly others: readonly Project[];
  readonly optionHelp: readonly CompileOptionHelp[];
}

export interface OptionFaults {
  readonly other?: readonly Note[];
  readonly debug?: readonly Note[];
}

export interface PageContext extends Subject {
  readonly form: SettingsForm;
  readonly optionFaults: OptionFaults;
  change(changes: Partial<SettingsForm>): void;
}

export function errorsOf(...faults: (string | false | undefined)[]): Note[] {
  return faults.flatMap(message => (message ? { severity: 'error', message } : []));
}
