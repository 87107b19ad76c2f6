/** The files that the server can see, and the searches among them. It keeps no text but the editor's, and no analysis. */
import path from 'node:path';
import {
  type Analysis,
  type CompileOptions,
  type CopybookRequest,
  type ParseCache,
  type SourceEncoding,
  type SourceFile,
  surveySource,
} from '@cobol-studio/language';
import { type FileAccess, ProjectError, type SourceFolder, SourceFolders } from '@cobol-studio/project';
import { analyseLoneCopybook } from './lone-copybook';
import type { Settings } from './settings';
import type { Task } from './task';
import { isInside } from './unsaved-files';

/** PROGRAM-ID nearly always comes within so many characters, which spares a survey of the rest. */
const OPENING_LENGTH = 4000;

export class Folders {
  private readonly byRoot = new Map<string, SourceFolders>();

  constructor(
    private readonly access: FileAccess,
    readonly roots: readonly string[],
    private readonly settings: Settings,
  ) {}

  /** The outermost workspace folder around a file; without one, the file's own folder. */
  rootOf(file: string): string {
    const around = this.roots.filter(root => isInside(root, file));
    return around.sort((one, other) => one.length - other.length).at(0) ?? path.dirname(file);
  }

  forget(file: string): void {
    for (const folder of this.byRoot.values()) folder.forget(file);
  }

  forgetListings(): void {
    for (const folder of this.byRoot.values()) folder.forgetListings();
  }

  /** Those of the file's project, or else the editor's. */
  optionsOf(file: string): CompileOptions {
    return this.folderOf(file).options;
  }

  encodingOf(file: string): SourceEncoding | undefined {
    return this.folderOf(file).encodingOf(file);
  }

  /** A file that may not be read is left out of searches. Analysing it reports why. */
  read(file: string): SourceFile | undefined {
    return unlessUnreadable(() => this.access.readSource(file, this.encodingOf(file)));
  }

  holdsProgram(source: SourceFile): boolean {
    const hasUnit = (text: string) =>
      surveySource({ ...source, text }, this.optionsOf(source.path)).units.some(unit => unit.kind !== 'entry');
    return hasUnit(source.text.slice(0, OPENING_LENGTH)) || (/-ID\b/i.test(source.text) && hasUnit(source.text));
  }

  analyse(file: string, cache?: ParseCache): Analysis {
    return this.using(file, folder => folder.analyses.of(file, cache));
  }

  analyseAlone(copybook: SourceFile): Analysis {
    return this.using(copybook.path, folder => analyseLoneCopybook(copybook, folder));
  }

  findCopybook(request: CopybookRequest): string | undefined {
    return unlessUnreadable(() => this.using(request.from, folder => folder.resolve(request)?.path));
  }

  filesNear(file: string): string[] {
    // A project's copybooks and programs may be used anywhere in the workspace.
    const workspace = this.foldersAround(file).ofPlainFolder(this.rootOf(file));
    return [
      ...new Set([...this.folderOf(file).copybooks.cobolFilesNear(file), ...workspace.copybooks.cobolFilesNear(file)]),
    ];
  }

  /** The programs and entries by which a file can be called. None for a copybook. */
  callableNames(file: string, from: string, kinds?: readonly string[]): string[] {
    const units =
      unlessUnreadable(() => this.using(from, folder => folder.folderOf(file).programs.survey(file).units)) ?? [];
    return units
      .filter(unit => !unit.isNested && kinds?.includes(unit.kind) !== false)
      .map(unit => unit.externalName ?? unit.name);
  }

  /** The source that a build would take a called program from. */
  async findSource(name: string, from: string, task: Task): Promise<string | undefined> {
    for (const file of this.folderOf(from).programs.placesToLookFor(name, from)) {
      if (unlessUnreadable(() => this.using(from, folder => folder.programs.defines(file, name)))) return file;
      await task.pause();
    }
    return undefined;
  }

  /** The sources that hold a word, or name a copybook that does. Only an analysis can tell what it means there. */
  async *sourcesMentioning(word: string, near: string, task: Task): AsyncGenerator<string> {
    const unseen = new Set(this.filesNear(near));
    for (let words = [word]; words.length > 0;) {
      const pattern = new RegExp(`(?<![\\w-])(${words.map(escapePattern).join('|')})(?![\\w-])`, 'i');
      words = [];
      for (const file of unseen) {
        await task.pause();
        const source = this.read(file);
        if (!source || !pattern.test(source.text)) continue;
        unseen.delete(file);
        if (this.holdsProgram(source)) yield file;
        else words.push(path.parse(file).name);
      }
    }
  }

  private using<Result>(file: string, work: (folder: SourceFolder) => Result): Result {
    const folder = this.folderOf(file);
    try {
      return work(folder);
    } finally {
      this.foldersAround(file).forget();
    }
  }

  private folderOf(file: string): SourceFolder {
    return this.foldersAround(file).ofFile(file, this.rootOf(file));
  }

  private foldersAround(file: string): SourceFolders {
    const root = this.rootOf(file);
    let folder = this.byRoot.get(root);
    if (!folder) {
      const includeFolders = this.settings.copybookFolders.map(each => path.resolve(root, each));
      folder = new SourceFolders({ options: this.settings.options, includeFolders, access: this.access });
      this.byRoot.set(root, folder);
    }
    return folder;
  }
}

export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

export function unlessUnreadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof ProjectError) return undefined;
    throw error;
  }
}
