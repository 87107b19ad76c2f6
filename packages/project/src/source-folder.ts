/** A plain folder of sources: where its copybooks and programs are. It remembers what it has read, until told to forget. */
import path from 'node:path';
import {
  type Analysis,
  analyse,
  type CompileOptions,
  type CopybookRequest,
  type CopybookResolver,
  type ParseCache,
  type Program,
  type SourceFile,
  type SourceSurvey,
  surveySource,
} from '@cobol-studio/language';
import { diskAccess, type FileAccess } from './file-access';
import { FolderIndex } from './folder-index';
import { ProjectError } from './project-error';

export interface FolderSettings {
  readonly root: string;
  readonly options: CompileOptions;
  /** Searched for copybooks before anything else. */
  readonly includeFolders?: readonly string[];
  readonly access?: FileAccess;
}

const SOURCE_EXTENSIONS = ['.cob', '.cbl', '.cobol'];
const COPYBOOK_EXTENSIONS = ['.cpy', '.cbl', '.cob', '.cobol', '.copy', ''];

export class SourceFolder implements CopybookResolver {
  readonly options: CompileOptions;
  private readonly access: FileAccess;
  private index: FolderIndex;
  private readonly includeFolders: readonly string[];
  private readonly files = new Map<string, SourceFile | undefined>();
  private readonly surveys = new Map<string, SourceSurvey>();
  /** Undefined while an analysis is under way, which stops two functions that use each other from looping. */
  private readonly analyses = new Map<string, Analysis | undefined>();

  constructor({ root, options, includeFolders = [], access = diskAccess }: FolderSettings) {
    this.options = options;
    this.access = access;
    this.includeFolders = includeFolders;
    this.index = new FolderIndex(root, access);
  }

  /** Lets go of texts and analyses, and of all that is known about a file that has changed. */
  forget(changedFile?: string): void {
    this.files.clear();
    this.analyses.clear();
    if (changedFile !== undefined) this.surveys.delete(changedFile);
  }

  /** For when files have been created or deleted. */
  forgetListings(): void {
    this.index = new FolderIndex(this.index.root, this.access);
  }

  /** The sources and copybooks that are known by their extension, nearest to `from` first. */
  *cobolFilesNear(from: string): Generator<string> {
    for (const folder of new Set(this.searchOrder(from, this.includeFolders))) {
      for (const file of this.index.filesIn(folder)) {
        const extension = path.extname(file).toLowerCase();
        if (extension !== '' && COPYBOOK_EXTENSIONS.includes(extension)) yield file;
      }
    }
  }

  read(file: string): SourceFile | undefined {
    if (!this.files.has(file)) this.files.set(file, this.access.readSource(file));
    return this.files.get(file);
  }

  analyse(file: string, cache?: ParseCache): Analysis {
    const known = this.analyses.get(file);
    if (known) return known;
    const source = this.read(file);
    if (!source) throw new ProjectError(`Cannot read ${file}: there is no such file.`);
    this.analyses.set(file, undefined);
    const findFunction = (name: string) => this.findFunction(name, file);
    const analysis = analyse(source, this.options, { copybooks: this, findFunction }, cache);
    this.analyses.set(file, analysis);
    return analysis;
  }

  /** The files under a folder that hold a program, a function or a class. */
  sourcesUnder(folder: string): string[] {
    const index = folder === this.index.root ? this.index : new FolderIndex(folder, this.access);
    return index.folders().flatMap(each => this.sourcesIn(each));
  }

  /** All sources, nearest to `from` first. */
  sourcesNear(from: string): string[] {
    return [...this.searchOrder(from)].flatMap(folder => this.sourcesIn(folder));
  }

  /** The source nearest to `from` that defines the name. */
  findSource(name: string, from: string): string | undefined {
    for (const file of this.placesToLookFor(name, from)) if (this.defines(file, name)) return file;
    return undefined;
  }

  /** The files that may define a program, in the order in which they are tried. */
  *placesToLookFor(name: string, from: string): Generator<string> {
    const wanted = name.toUpperCase();
    for (const folder of this.searchOrder(from)) {
      const candidates = this.candidatesIn(folder).filter(file => file !== from);
      yield* candidates.filter(file => path.parse(file).name.toUpperCase() === wanted);
      yield* candidates;
    }
  }

  defines(file: string, name: string): boolean {
    const wanted = name.toUpperCase();
    return this.survey(file).units.some(
      unit => !unit.isNested && (unit.externalName ?? unit.name).toUpperCase() === wanted,
    );
  }

  resolve({ name, library, from }: CopybookRequest): SourceFile | undefined {
    if (path.isAbsolute(name)) return this.read(path.normalize(name));
    const extensions = path.extname(name) === '' ? COPYBOOK_EXTENSIONS : ['', ...COPYBOOK_EXTENSIONS];
    // A library names a folder. Where there is none, it was a data set on another system, and the name alone counts.
    for (const stem of library === undefined ? [name] : [`${library}/${name}`, name]) {
      for (const folder of this.searchOrder(from, this.includeFolders)) {
        for (const extension of extensions) {
          const file = this.index.find(folder, stem + extension);
          if (file && this.couldBeCopybook(file, from)) return this.read(file);
        }
      }
    }
    return undefined;
  }

  /** A program often shares its name with a copybook, and a native executable with both. */
  private couldBeCopybook(file: string, from: string): boolean {
    const extension = path.extname(file).toLowerCase();
    if (extension === '') return !this.read(file)?.text.includes('\0');
    return file !== from || !this.isSource(file);
  }

  private *searchOrder(from: string, first: readonly string[] = []): Generator<string> {
    const beside = path.dirname(from);
    yield* first;
    yield beside;
    yield* this.index.foldersNear(beside).filter(folder => folder !== beside);
  }

  private candidatesIn(folder: string): string[] {
    return this.index.filesIn(folder).filter(file => SOURCE_EXTENSIONS.includes(path.extname(file).toLowerCase()));
  }

  private sourcesIn(folder: string): string[] {
    return this.candidatesIn(folder).filter(file => this.isSource(file));
  }

  private isSource(file: string): boolean {
    return this.survey(file).units.some(unit => unit.kind !== 'entry');
  }

  survey(file: string): SourceSurvey {
    const known = this.surveys.get(file);
    if (known) return known;
    // A name is a slice of its source, and would keep all of that in memory unless it were copied.
    const survey = structuredClone(surveySource(this.read(file) ?? { path: file, text: '' }, this.options));
    this.surveys.set(file, survey);
    return survey;
  }

  private findFunction(name: string, from: string): Program | undefined {
    const file = this.findSource(name, from);
    if (!file || (this.analyses.has(file) && !this.analyses.get(file))) return undefined;
    return this.analyse(file).programs.find(
      program => program.isFunction && program.name.toUpperCase() === name.toUpperCase(),
    );
  }
}
