/** What wizards ask for, and the plans that answer them. */
import type { Message } from '../messages';
import type { CorbaDefinition } from './corba-definition';
import type { ProjectEdit, ProjectEncoding, ProjectKind, SharedSettings } from './settings';

export type SourceLayout = 'FIX' | 'VAR' | 'FREE';

export interface NewProject {
  readonly kind: ProjectKind;
  /** The project's folder is made in this one. */
  readonly folder: string;
  readonly name: string;
  readonly target?: string;
  /** VAR by default. */
  readonly format?: SourceLayout;
  readonly settings?: SharedSettings;
  /** False leaves out the first source or copybook; in a solution, the three projects that it begins with. */
  readonly generateCode?: boolean;
  /** By default, made from the name. */
  readonly programId?: string;
  readonly comment?: string;
  /** Absolute folders of existing projects: what it refers to, or what a solution holds. */
  readonly projects?: readonly string[];
  /** The folder of a solution that it joins. By default, `folder` if that is one. */
  readonly solution?: string;
}

/** It has the format and the encoding of the project around `folder`, and a source is added to that project. */
export interface NewFile {
  readonly kind: 'source' | 'copybook' | 'class';
  readonly folder: string;
  /** With or without an extension. */
  readonly name: string;
  /** For a class, its name. */
  readonly programId?: string;
  /** What a class inherits from. FJBASE by default. */
  readonly parents?: readonly string[];
  readonly comment?: string;
}

export type NewRequest = NewProject | NewFile;

export interface PlannedFile {
  readonly path: string;
  readonly text: string;
  readonly encoding: ProjectEncoding;
}

export interface PlanMessage extends Message {
  /** A plan with an error cannot be applied. */
  readonly severity: 'error' | 'warning';
  /** The field of the request that it is about. */
  readonly field?: keyof NewProject | keyof NewFile | keyof CorbaDefinition | 'idlFile';
}

export interface Plan {
  /** All are new. The first is the one to open. */
  readonly files: readonly PlannedFile[];
  /** To projects that exist. */
  readonly edits: readonly { readonly project: string; readonly edit: ProjectEdit }[];
  readonly messages: readonly PlanMessage[];
}
