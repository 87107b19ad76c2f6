/** Which files are sources, and which of them defines a program, a function or a class. It analyses none. */
import path from 'node:path';
import { hasExtension, SOURCE_EXTENSIONS, type SourceSurvey, surveySource } from '@cobol-studio/language';
import type { FolderSettings, SourceFolder } from '../source-folder';

export class ProgramSearch {
  private readonly surveys = new Map<string, SourceSurvey>();

  constructor(
    private readonly home: SourceFolder,
    /** Absent where any source under the root may be called. */
    private readonly listedSources: readonly string[] | undefined,
    private readonly rememberSurvey: FolderSettings['rememberSurvey'],
  ) {}

  forget(changedFile: string): void {
    this.surveys.delete(changedFile);
  }

  survey(file: string): SourceSurvey {
    const known = this.surveys.get(file);
    if (known) return known;
    const { home } = this;
    // A name is a slice of its source, and would keep all of that in memory unless it were copied.
    const take = () => structuredClone(surveySource(home.read(file) ?? { path: file, text: '' }, home.options));
    const survey = this.rememberSurvey?.(file, home, take) ?? take();
    this.surveys.set(file, survey);
    return survey;
  }

  /** Whether it holds a program, a function or a class. */
  isSource(file: string): boolean {
    const { units, isRefused = false } = this.survey(file);
    return isRefused || units.some(unit => unit.kind !== 'entry');
  }

  defines(file: string, name: string): boolean {
    const wanted = name.toUpperCase();
    const { units } = this.home.folderOf(file).programs.survey(file);
    return units.some(unit => !unit.isNested && (unit.externalName ?? unit.name).toUpperCase() === wanted);
  }

  sourcesUnder(folder: string, isWanted: (folder: string) => boolean = () => true): string[] {
    const folders = this.home.index.folders(folder).filter(isWanted);
    return folders.flatMap(each => this.sourcesIn(each));
  }

  /** All sources, nearest to `from` first. */
  sourcesNear(from: string): readonly string[] {
    return this.listedSources ?? [...this.home.index.foldersAround(from)].flatMap(folder => this.sourcesIn(folder));
  }

  /** The source nearest to `from` that defines the name. */
  findSource(name: string, from: string): string | undefined {
    for (const file of this.placesToLookFor(name, from)) if (this.defines(file, name)) return file;
    return this.home.generated.findSource(name);
  }

  /** The files that may define a program, in the order in which they are tried. */
  *placesToLookFor(name: string, from: string): Generator<string> {
    const wanted = name.toUpperCase();
    for (const group of this.candidateGroups(from)) {
      const candidates = group.filter(file => file !== from);
      yield* candidates.filter(file => path.parse(file).name.toUpperCase() === wanted);
      yield* candidates;
    }
  }

  private *candidateGroups(from: string): Generator<readonly string[]> {
    if (this.listedSources) yield this.listedSources;
    else for (const folder of this.home.index.foldersAround(from)) yield this.candidatesIn(folder);
  }

  private candidatesIn(folder: string): string[] {
    return this.home.index.filesIn(folder).filter(file => hasExtension(file, SOURCE_EXTENSIONS));
  }

  private sourcesIn(folder: string): string[] {
    return this.candidatesIn(folder).filter(file => this.isSource(file));
  }
}
