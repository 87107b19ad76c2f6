import type { NamedObject } from '@cobol-studio/orb';
import type { CorbaInterface } from '@cobol-studio/project';

export const corbaServicePath = '/services/cobol-studio/corba';

/** The COBOL extension declares it, and gives it to the debugger. */
export const namingServicePreference = 'cobol.corba.namingService';

/** Paths are the backend's. */
export const CorbaService = Symbol('CorbaService');
export interface CorbaService {
  /** The naming service of the programs that the IDE starts, where the setting names none. */
  defaultNamingService(): Promise<string>;
  /** What is bound in the context with this address or IOR. */
  browse(context: string): Promise<NamedObject[]>;
  idlFilesUnder(folders: readonly string[]): Promise<string[]>;
  interfacesIn(files: readonly string[], includeFolders?: readonly string[]): Promise<CorbaInterface[]>;
}
