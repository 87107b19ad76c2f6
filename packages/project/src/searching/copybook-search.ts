/** Which file a COPY statement means. */
import path from 'node:path';
import {
  COBOL_EXTENSIONS,
  type CompileOptions,
  COPYBOOK_EXTENSIONS,
  copybookEndings,
  type CopybookRequest,
  hasExtension,
} from '@cobol-studio/language';
import type { SourceFolder } from '../source-folder';

/** Those of LIB, which count from `base`, and then those of COB_COBCOPY. */
export function copybookFoldersOf({ copybookFolders = [] }: CompileOptions, base: string): string[] {
  const listed = process.env.COB_COBCOPY?.split(path.delimiter === ':' ? /[:;]/ : ';').filter(Boolean) ?? [];
  return [
    ...copybookFolders.map(folder => path.resolve(base, folder.replaceAll('\\', '/'))),
    ...listed.map(folder => path.resolve(folder)),
  ];
}

/** COB_LIBSUFFIX lists extensions to try before the usual ones. `None` stands for no extension. */
function copybookExtensions(): string[] {
  const listed = process.env.COB_LIBSUFFIX?.split(',').filter(Boolean) ?? [];
  return [...listed.map(each => (/^none$/i.test(each) ? '' : `.${each}`)), ...COPYBOOK_EXTENSIONS];
}

export class CopybookSearch {
  private readonly found = new Map<string, string | undefined>();

  constructor(private readonly home: SourceFolder) {}

  forget(): void {
    this.found.clear();
  }

  /** It reads as little as it can, since a build asks again for every COPY of every source that it reuses. */
  locate({ name, library, from }: CopybookRequest): string | undefined {
    const { index, programs } = this.home;
    // A listing holds only ordinary files. Reading a pipe or a device might never end.
    if (path.isAbsolute(name)) return index.find(path.resolve(path.dirname(name)), path.basename(name));
    const origin = this.home.originalOf(from);
    const key = [name, library, path.dirname(origin)].join('\0');
    if (!this.found.has(key)) this.found.set(key, this.search(name, library, origin, false));
    const file = this.found.get(key);
    // A program often shares its name with its copybook.
    return file === origin && programs.isSource(file) ? this.search(name, library, origin, true) : file;
  }

  /** The sources and copybooks that are known by their extension, nearest to `from` first. */
  *cobolFilesNear(from: string): Generator<string> {
    for (const folder of new Set(this.foldersFor(from))) {
      yield* this.home.index.filesIn(folder).filter(file => hasExtension(file, COBOL_EXTENSIONS));
    }
  }

  private search(name: string, library: string | undefined, from: string, skipsSelf: boolean): string | undefined {
    const endings = copybookEndings(name, copybookExtensions());
    for (const [folder, stem] of this.placesFor(name, library, from)) {
      for (const ending of endings) {
        const file = this.home.index.find(folder, stem + ending);
        if (file && !(skipsSelf && file === from) && !this.isNativeExecutable(file)) return file;
      }
    }
    return this.home.generated.findCopybook(name);
  }

  private *placesFor(name: string, library: string | undefined, from: string): Generator<[string, string]> {
    const libraries = new Map(Object.entries(this.home.project?.effective.copybookLibraries ?? {}));
    const declared = library === undefined ? undefined : libraries.get(library.toUpperCase());
    if (declared !== undefined) return yield [declared, name];
    const variable = library && process.env[`COB_${library.toUpperCase()}`];
    if (variable) return yield [path.resolve(variable), name];
    // A library names a folder. Where there is none, it was a data set on another system, and the name alone counts.
    for (const stem of library === undefined ? [name] : [`${library}/${name}`, name]) {
      for (const folder of this.foldersFor(from)) yield [folder, stem];
    }
  }

  private *foldersFor(from: string): Generator<string> {
    const { includeFolders, index, projects } = this.home;
    yield* includeFolders;
    yield* index.foldersAround(from);
    for (const { folder, effective } of projects.slice(1)) {
      yield* index.folders(folder);
      yield* effective.copybookFolders;
    }
  }

  private isNativeExecutable(file: string): boolean {
    return path.extname(file) === '' && this.home.read(file)?.text.includes('\0') === true;
  }
}
