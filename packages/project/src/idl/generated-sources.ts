/**
 * The COBOL of a project's IDL files, for the editor and the build alike. A file is written to the cache when it is
 * first looked for. Its folder is named after its text, so what has not changed keeps its path and is not compiled again.
 */
import path from 'node:path';
import { COS_NAMING, type GeneratedFile, stemOf } from '@cobol-studio/idl';
import { buildFolderOf, digest } from '../building/build-cache';
import { kindOfPath } from '../paths';
import { encodeText, writeDerived } from '../text-files';
import type { Problem, ProjectEncoding } from '../types';
import { type CompiledIdl, compileIdl, type IdlSettings } from './compile-idl';

interface Settings extends IdlSettings {
  readonly root: string;
  readonly encoding?: ProjectEncoding;
  readonly listIdlFiles: () => readonly string[];
}

let builtInNaming: CompiledIdl | undefined;

export class GeneratedSources {
  private readonly compiled = new Map<string, CompiledIdl>();
  /** Those whose IDL has been compared with the disk since `forget`. */
  private readonly checked = new Set<string>();
  private readonly paths = new Map<GeneratedFile, string>();
  private idlFiles?: readonly string[];

  constructor(private readonly settings: Settings) {}

  forget(): void {
    this.checked.clear();
    this.paths.clear();
    this.idlFiles = undefined;
  }

  compile(file: string): CompiledIdl {
    const known = this.compiled.get(file);
    const holds = ([each, text]: [string, string | undefined]) => this.settings.read(each) === text;
    const isCurrent = known && (this.checked.has(file) || [...known.readings].every(holds));
    const compiled = isCurrent ? known : compileIdl(file, this.settings);
    this.compiled.set(file, compiled);
    this.checked.add(file);
    return compiled;
  }

  findCopybook(name: string): string | undefined {
    const wanted = `${name.replace(/\.cbl$/i, '')}.cbl`.toUpperCase();
    return this.find(name, file => file.name.toUpperCase() === wanted);
  }

  findSource(name: string): string | undefined {
    return this.find(name, file => file.defines.includes(name.toUpperCase()));
  }

  /** Why a copybook is missing, if it would have come from an IDL file. */
  problemsBehind(copybook: string): Problem[] {
    const stem = copybook.replace(/--\w+$/, '').toUpperCase();
    const files = this.files().filter(file => stemOf(file).toUpperCase() === stem);
    return files.flatMap(file => this.compile(file).problems);
  }

  private files(): readonly string[] {
    return (this.idlFiles ??= this.settings.listIdlFiles());
  }

  private find(name: string, isWanted: (file: GeneratedFile) => boolean): string | undefined {
    const isNaming = /^(CORBA-)?(SEQUENCE-)?COSNAMING-/i.test(name);
    const naming = isNaming ? (builtInNaming ??= compileIdl(COS_NAMING.file, this.settings)) : undefined;
    let found = naming?.files.find(isWanted);
    for (const file of this.files()) found ??= this.compile(file).files.find(isWanted);
    return found && this.written(found);
  }

  private written(file: GeneratedFile): string {
    const known = this.paths.get(file);
    if (known) return known;
    const { root, encoding = 'utf8' } = this.settings;
    const bytes = encodeText(file.text, encoding) ?? Buffer.from(file.text);
    const place = path.join(buildFolderOf(root), 'idl', digest(bytes), file.name);
    if (!kindOfPath(place)) writeDerived(place, bytes);
    this.paths.set(file, place);
    return place;
  }
}
