/** Reads the project of a folder, in whichever format it is, and finds the solution that holds it. */
import path from 'node:path';
import { diskAccess } from '../file-access';
import { FolderIndex } from '../searching/folder-index';
import { misreadings } from '../misreadings';
import { readStudioProject, STUDIO_FILES } from '../netcobol/studio-project';
import { isAbsoluteAnywhere, kindOfPath, upwardsFrom } from '../paths';
import { errorAt, startOf } from '../problems';
import { ProjectError } from '../project-error';
import { readText } from '../text-files';
import type { Description } from './description';
import { BLANK_SETTINGS, parseProjectFile, PROJECT_FILE } from './project-file';

const QUOTED = /^[^/"]*".*"/;

export function isProjectFile(file: string): boolean {
  return [PROJECT_FILE, ...STUDIO_FILES].includes(path.basename(file));
}

export class Descriptions {
  readonly index = new FolderIndex('', diskAccess);
  private readonly byFolder = new Map<string, Description | undefined>();
  private readonly members = new Map<Description, Set<string>>();

  at(folder: string): Description | undefined {
    if (!this.byFolder.has(folder)) this.byFolder.set(folder, this.read(folder));
    return this.byFolder.get(folder);
  }

  /** The nearest one above the project that lists it, or else one beside it. */
  solutionOf({ folder, settings }: Description): Description | undefined {
    if (settings.kind === 'solution') return undefined;
    const parent = path.dirname(folder);
    for (const candidate of [...upwardsFrom(parent), ...this.index.foldersIn(parent)]) {
      const solution = this.at(candidate);
      if (solution?.settings.kind === 'solution' && this.membersOf(solution).has(folder)) return solution;
    }
    return undefined;
  }

  /** A written path as it is spelt on disk. */
  locate(from: string, written: string, kind: 'file' | 'folder'): { path: string; exists: boolean } {
    const found = isAbsoluteAnywhere(written) ? undefined : this.index.find(from, written, `${kind}s`);
    if (found !== undefined) return { path: found, exists: true };
    // Listings leave out links to folders.
    const literal = path.resolve(from, written.replaceAll('\\', '/'));
    return { path: literal, exists: kindOfPath(literal) === kind };
  }

  private membersOf(solution: Description): Set<string> {
    const { folder, settings } = solution;
    const members =
      this.members.get(solution) ?? new Set(settings.projects?.map(each => this.locate(folder, each, 'folder').path));
    this.members.set(solution, members);
    return members;
  }

  private read(folder: string): Description | undefined {
    const [file] = [PROJECT_FILE, ...STUDIO_FILES].map(name => path.join(folder, name)).filter(kindOfPath);
    if (file === undefined) return undefined;
    try {
      if (path.basename(file) !== PROJECT_FILE) return readStudioProject(folder, this.index);
      const read = readText(file);
      const description = parseProjectFile(file, read?.text ?? '');
      return { ...description, problems: [...misreadings(file, read, QUOTED), ...description.problems] };
    } catch (error) {
      // The parsers of JSON and XML recurse, and take no limit.
      const isTooDeep = error instanceof RangeError && error.message.includes('call stack');
      if (!(error instanceof ProjectError) && !isTooDeep) throw error;
      const message = isTooDeep ? 'A file of this project is nested too deeply to be read.' : error.message;
      const problems = [errorAt(startOf(file), 'invalid-project', message)];
      const format = path.basename(file) === PROJECT_FILE ? 'cobol-studio' : 'netcobol-studio';
      return { folder, file, format, settings: BLANK_SETTINGS, problems, placeOf: () => startOf(file) };
    }
  }
}
