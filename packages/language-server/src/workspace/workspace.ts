/** The open files and their analyses, and which of them a change makes stale. Closed files are analysed and let go. */
import path from 'node:path';
import { type Analysis, isTestFile, ParseCache, type SourceFile } from '@cobol-studio/language';
import { diskAccess, type FileAccess, isIdlFile, isProjectFile, ProjectError } from '@cobol-studio/project';
import { Folders, unlessUnreadable } from './folders';
import { ProgramIndex } from './program-index';
import { readSettings, type Settings } from './settings';
import type { Task } from './task';
import { UnsavedFiles } from './unsaved-files';
import { copiesFile, type View } from './view';

interface OpenFile {
  readonly cache: ParseCache;
  view?: View;
  /** What has changed since the view was made. */
  staleness?: 'own-text' | 'other-files';
  /** For a copybook: the program that it is seen through, or null if a search found none. */
  user?: string | null;
}

export class Workspace {
  settings = readSettings({}).settings;
  folders: Folders;
  /** It grows with every change. */
  version = 0;
  private readonly unsaved: UnsavedFiles;
  private readonly openFiles = new Map<string, OpenFile>();
  private readonly listeners: ((file?: string) => void)[] = [];
  readonly programs: ProgramIndex = new ProgramIndex(this);

  constructor(private readonly disk: FileAccess = diskAccess) {
    this.unsaved = new UnsavedFiles(disk);
    this.folders = new Folders(this.unsaved, [], this.settings);
  }

  /** The listener gets the file whose text has changed, or nothing when any file may now mean something else. */
  onChange(listener: (file?: string) => void): void {
    this.listeners.push(listener);
  }

  get openPaths(): string[] {
    return [...this.openFiles.keys()];
  }

  configure(roots: readonly string[], settings: Settings): void {
    this.settings = settings;
    this.folders = new Folders(this.unsaved, roots, settings);
    this.invalidate();
  }

  /** Another workspace, as this one would be if some files had these texts. */
  withFiles(files: readonly SourceFile[]): Workspace {
    const copy = new Workspace(this.unsaved);
    for (const file of files) copy.unsaved.texts.set(file.path, file);
    copy.configure(this.folders.roots, this.settings);
    return copy;
  }

  open(file: string, text: string): void {
    const saved = unlessUnreadable(() => this.disk.readSource(file, this.folders.encodingOf(file)));
    // The editor hands over characters, but columns and sizes depend on the bytes that they are saved as.
    this.unsaved.texts.set(file, { path: file, text, encoding: saved?.encoding, doubt: saved?.doubt });
    this.openFiles.set(file, { cache: new ParseCache() });
    // An editor that does not watch the disk gives no other sign of a new file.
    this.changedOnDisk([file], true);
  }

  edit(file: string, text: string): void {
    this.unsaved.texts.set(file, { ...this.unsaved.texts.get(file), path: file, text });
    this.invalidate(file);
  }

  saved(file: string): void {
    const open = this.unsaved.texts.get(file);
    const saved = unlessUnreadable(() => this.disk.readSource(file, this.folders.encodingOf(file)));
    if (open && saved) this.unsaved.texts.set(file, { ...open, encoding: saved.encoding, doubt: saved.doubt });
    this.changedOnDisk([file], true);
  }

  close(file: string): void {
    this.unsaved.texts.delete(file);
    this.openFiles.delete(file);
    this.changedOnDisk([file], true);
  }

  changedOnDisk(files: readonly string[], mayBeCreatedOrDeleted: boolean): void {
    const changesProject = files.some(isProjectFile);
    if (mayBeCreatedOrDeleted || changesProject) this.folders.forgetListings();
    // Any copybook or class may have come from an IDL file.
    if (changesProject || files.some(isIdlFile)) this.invalidate();
    for (const file of files) this.invalidate(file);
    if (!mayBeCreatedOrDeleted) return;
    for (const open of this.openFiles.values()) {
      if (open.view && this.findsOtherCopybooks(open.view)) open.staleness = 'other-files';
    }
  }

  /** Whether an open file may mean something else than it did, though its own text is the same. */
  get hasOutdatedView(): boolean {
    return [...this.openFiles.values()].some(({ view, staleness }) => view && staleness === 'other-files');
  }

  /** The last view of an open source, if nothing but its own text has changed since. */
  lastView(file: string): View | undefined {
    const open = this.openFiles.get(file);
    return open?.view?.role === 'source' && open.staleness !== 'other-files' ? open.view : undefined;
  }

  async view(file: string, task: Task): Promise<View> {
    const open: OpenFile = this.openFiles.get(file) ?? { cache: new ParseCache() };
    if (open.view && !open.staleness) return open.view;
    if (isTestFile(file) || this.folders.holdsProgram(this.read(file))) return this.viewAsSource(file, open);

    let view = open.user ? this.viewThrough(open.user, file, open) : undefined;
    if (!view && open.user !== null) {
      const user = await this.findUser(file, task);
      open.user = user ?? null;
      view = user === undefined ? undefined : this.viewThrough(user, file, open);
    }
    if (view) return remember(open, view);
    const source = this.read(file);
    if (isUnfinishedProgram(source)) return this.viewAsSource(file, open);
    return remember(open, this.viewAlone(source));
  }

  viewAlone(copybook: SourceFile): View {
    const analysis = this.folders.analyseAlone(copybook);
    return { file: copybook, analysis, source: copybook.path, role: 'lone-copybook' };
  }

  /** Every source and copybook in the workspace folders, and around the open files that lie outside them. */
  allFiles(): string[] {
    const roots = new Set([...this.folders.roots, ...this.openPaths.map(file => this.folders.rootOf(file))]);
    return [...new Set([...roots].flatMap(root => this.folders.filesNear(path.join(root, '*'))))];
  }

  /** The analysis of a source, for a search that goes on to the next if this one cannot be read. */
  analysisOf(source: string): Analysis | undefined {
    const open = this.openFiles.get(source);
    return unlessUnreadable(() => (open ? this.viewAsSource(source, open).analysis : this.folders.analyse(source)));
  }

  async *mentioning(word: string, near: View, task: Task): AsyncGenerator<{ source: string; analysis: Analysis }> {
    for await (const source of this.folders.sourcesMentioning(word, near.source, task)) {
      const analysis = this.analysisOf(source);
      if (analysis) yield { source, analysis };
    }
  }

  /** The sources that copy a copybook, directly or not: open ones first, then the nearest. */
  async *usersOf(copybook: string, task: Task): AsyncGenerator<{ source: string; analysis: Analysis }> {
    const tried = new Set([copybook]);
    const openSources = this.openPaths.filter(file => this.folders.holdsProgram(this.read(file)));
    for (const sources of [openSources, this.folders.sourcesMentioning(path.parse(copybook).name, copybook, task)]) {
      for await (const source of sources) {
        const analysis = tried.has(source) ? undefined : this.analysisOf(source);
        tried.add(source);
        if (analysis && copiesFile(analysis, copybook)) yield { source, analysis };
      }
    }
  }

  read(file: string): SourceFile {
    const source = this.unsaved.readSource(file, this.folders.encodingOf(file));
    if (!source) throw new ProjectError(`Cannot read ${file}: there is no such file.`);
    return source;
  }

  private async findUser(copybook: string, task: Task): Promise<string | undefined> {
    for await (const { source } of this.usersOf(copybook, task)) return source;
    return undefined;
  }

  private viewAsSource(file: string, open: OpenFile): View {
    if (open.view?.role === 'source' && !open.staleness) return open.view;
    const analysis = this.folders.analyse(file, open.cache);
    return remember(open, { file: this.read(file), analysis, source: file, role: 'source' });
  }

  private viewThrough(user: string, copybook: string, open: OpenFile): View | undefined {
    const analysis = this.openFiles.has(user)
      ? this.analysisOf(user)
      : unlessUnreadable(() => this.folders.analyse(user, open.cache));
    if (!analysis || !copiesFile(analysis, copybook)) return undefined;
    return { file: this.read(copybook), analysis, source: user, role: 'copybook' };
  }

  private findsOtherCopybooks({ analysis, role }: View): boolean {
    return (
      role === 'lone-copybook' ||
      analysis.syntax.copies.some(
        ({ name, library, span, path: found }) =>
          this.folders.findCopybook({ name, library, from: span.first.line.path }) !== found,
      )
    );
  }

  private invalidate(changed?: string): void {
    this.version++;
    if (changed !== undefined) this.folders.forget(changed);
    for (const [file, open] of this.openFiles) {
      if (file !== changed && open.user === null) open.user = undefined;
      if (changed === file) open.staleness ??= 'own-text';
      else if (changed === undefined || (open.view && dependsOn(open, open.view, changed)))
        open.staleness = 'other-files';
    }
    for (const listener of this.listeners) listener(changed);
  }
}

function remember(open: OpenFile, view: View): View {
  open.view = view;
  open.staleness = undefined;
  return view;
}

function dependsOn(open: OpenFile, { analysis, role }: View, changed: string): boolean {
  // Any file may come to copy a copybook, or to define a function or a class that this one names.
  if (role !== 'source' && open.user === undefined) return true;
  return open.user === changed || copiesFile(analysis, changed) || usesOtherSources(analysis);
}

function usesOtherSources({ syntax }: Analysis): boolean {
  return syntax.tree.units.some(
    unit =>
      unit.kind === 'program' &&
      (unit.id.owner ?? unit.environment?.configuration.some(({ kind }) => kind === 'repository-entry')),
  );
}

function isUnfinishedProgram({ path: file, text }: SourceFile): boolean {
  return !/\.co?py$/i.test(file) && /^[^*\n]{0,80}\b(IDENTIFICATION|ID|DATA|PROCEDURE) +DIVISION\b/im.test(text);
}
