/** What the CORBA wizards ask for. */
import type { CorbaDefinition } from './corba-definition';
import type { NewProject } from './plans';

type ProjectBasics = Omit<NewProject, 'kind' | 'generateCode' | 'comment'>;

/** Without `methods`, it has one that adds two numbers. */
export interface NewCorbaServer extends ProjectBasics, CorbaDefinition {
  readonly kind: 'corba-server';
  /** An existing file to serve, in place of the definition. The project lists it where it lies. */
  readonly idlFile?: string;
}

export interface NewCorbaClient extends ProjectBasics {
  readonly kind: 'corba-client';
  /** The server's. The project lists it where it lies, so the two stay in step. */
  readonly idlFile?: string;
  /** Which of its interfaces to look up; by default, the first from which none inherits. */
  readonly interfaceName?: string;
}

/** It is added to the sources of the project around `folder`. */
export interface NewIdlFile extends CorbaDefinition {
  readonly kind: 'idl';
  readonly folder: string;
  readonly name: string;
}

/** Writes the generated COBOL into `folder`, and adds it to the project around that. */
export interface NewCorbaStubs {
  readonly kind: 'corba-stubs';
  readonly folder: string;
  readonly idlFile: string;
  /** `object` by default. */
  readonly mapping?: 'object' | 'procedural';
}

export type CorbaRequest = NewCorbaServer | NewCorbaClient | NewIdlFile | NewCorbaStubs;
