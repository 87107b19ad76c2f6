import type { NamedObject } from '@cobol-studio/orb';
import type { CorbaInterface } from '@cobol-studio/project';
import type { CorbaService } from '../../common/corba/corba-service';

/** The backend need load neither in order to start. */
const orb = () => import('@cobol-studio/orb');
const projects = () => import('@cobol-studio/project');

export class LocalCorbaService implements CorbaService {
  async defaultNamingService(): Promise<string> {
    const { COBSTUDIO_NAMING_SERVICE: external, COBSTUDIO_NAMING_PORT: port } = process.env;
    return external || `corbaloc::127.0.0.1:${port?.trim() || 2809}/NameService`;
  }

  async browse(context: string): Promise<NamedObject[]> {
    return (await orb()).browseNaming(context);
  }

  async idlFilesUnder(folders: readonly string[]): Promise<string[]> {
    const { idlFilesUnder } = await projects();
    return [...new Set(folders.flatMap(idlFilesUnder))].sort();
  }

  async interfacesIn(files: readonly string[], includeFolders?: readonly string[]): Promise<CorbaInterface[]> {
    const { interfacesIn } = await projects();
    return files.flatMap(file => interfacesIn(file, includeFolders));
  }
}
