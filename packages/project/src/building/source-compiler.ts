/** One source to plain data, which is reused for as long as all that it was made from is the same. */
import path from 'node:path';
import { type Compilation, compile, type CompiledUnit, makeListing } from '@cobol-studio/compiler';
import {
  type Analysis,
  type CompileOptions,
  entryPoints,
  isTestFile,
  locate,
  type SourceEncoding,
  type SourceFormat,
  type SourceSurvey,
} from '@cobol-studio/language';
import { diskAccess, type FileAccess } from '../file-access';
import { isIdlFile } from '../idl/compile-idl';
import { buildProblems, checkProblems, flagged, hasErrors } from '../problems';
import type { SourceFolder } from '../source-folder';
import type { BuildMode, Place, Problem } from '../types';
import { type BuildCache, buildFolderOf, digest, stampOf } from './build-cache';
import { type ClassOutline, classOutlineOf } from './class-outline';
import { editorWarnings } from './editor-warnings';
import { type Listing, ListingFiles } from './listings';
import { OriginalLines } from './original-lines';
import { precompile, type Precompiled, precompilerOf } from './precompiler';
import { insistentCalls, type RequiredCall, requiredCalls } from './required-calls';
import { inputsOf, inputsOfIdl, settingsDigest, type SourceInputs, stillHold } from './source-inputs';
import type { Steps } from './steps';

export interface Source {
  readonly file: string;
  readonly folder: SourceFolder;
}

/** `check` and `dependencies` only analyse, and `dependencies` does so without the precompiler. */
export type Purpose = BuildMode | 'check' | 'dependencies';

export interface ProgramSummary
  extends
    Pick<CompiledUnit, 'names' | 'calls' | 'hasDynamicCalls'>,
    Pick<CompileOptions, 'isMain' | 'omitsObject' | 'splitsObjects'> {
  readonly name: string;
  readonly place: Place;
  /** Not a function, a class, a method, or the program that makes a CORBA server's object. */
  readonly canBeMain: boolean;
  readonly hasParameters: boolean;
  /** Absent unless it was compiled. */
  readonly unit?: CompiledUnit;
  readonly requiredCalls?: readonly RequiredCall[];
}

export interface CompiledSource {
  readonly file: string;
  readonly problems: readonly Problem[];
  readonly programs: readonly ProgramSummary[];
  readonly format?: SourceFormat;
  /** Only for `dependencies`. */
  readonly classes?: ClassOutline;
  readonly listing?: Listing;
  /** Empty if the source never reached the analysis. */
  readonly inputs: readonly SourceInputs[];
  /** It differs whenever the result may. */
  readonly fingerprint: string;
}

export interface CompilerSettings {
  /** Without one, nothing is reused or kept. */
  readonly cache?: BuildCache;
  readonly reuses?: boolean;
  readonly trusted?: boolean;
  readonly recordsWrites?: boolean;
  readonly convertedTo?: SourceEncoding;
  /** Listings are left in the results, and not written. */
  readonly keepsListings?: boolean;
}

/** It serves one build, and looks at each file once. */
export class SourceCompiler {
  readonly compiled = new Set<string>();
  readonly reused = new Set<string>();
  /** Kept only without a cache, since they hold whole analyses. */
  readonly compilations = new Map<CompiledUnit, Compilation>();
  /** Every source that the build is known to need. */
  readonly planned = new Set<string>();
  private readonly listings = new ListingFiles();
  private readonly contents = new Map<string, string>();
  private readonly results = new Map<SourceFolder, Map<string, CompiledSource>>();

  /** A file is digested before it is read, so that a change in between is never taken for the text that was compiled. */
  readonly access: FileAccess = {
    listFolder: folder => diskAccess.listFolder(folder),
    readSource: (file, encoding) => {
      this.contentOf(file);
      const source = diskAccess.readSource(file, encoding);
      const { convertedTo } = this.settings;
      return source && convertedTo ? { ...source, encoding: convertedTo } : source;
    },
  };

  constructor(private readonly settings: CompilerSettings) {}

  readonly contentOf = (file: string): string => {
    const content = this.contents.get(file) ?? this.settings.cache?.contentDigest(file) ?? '';
    this.contents.set(file, content);
    return content;
  };

  readonly rememberSurvey = (file: string, folder: SourceFolder, take: () => SourceSurvey): SourceSurvey => {
    const { cache } = this.settings;
    if (!cache) return take();
    const entry = entryOf({ file, folder }, 'surveys');
    const key = settingsDigest(folder) + this.contentOf(file);
    const known = cache.get<SourceSurvey>(entry, key);
    const survey = known ?? take();
    if (!known) cache.set(entry, key, survey);
    return survey;
  };

  hasRead(file: string): boolean {
    return this.contents.has(file);
  }

  /** Announces work on a source. */
  *begin(file: string): Steps<void> {
    this.planned.add(file);
    this.reused.delete(file);
    if (this.compiled.has(file)) return;
    yield { kind: 'source', file, done: this.compiled.size + this.reused.size, total: this.planned.size };
    this.compiled.add(file);
  }

  *compile(source: Source, purpose: Purpose): Steps<CompiledSource> {
    const results = this.results.get(source.folder) ?? new Map<string, CompiledSource>();
    this.results.set(source.folder, results);
    const key = `${purpose} ${source.file}`;
    const result = results.get(key) ?? (yield* this.reuseOrCompile(source, purpose));
    results.set(key, result);
    const listing = this.settings.keepsListings ? undefined : result.listing;
    const listingFile = listing && this.listings.write(source.file, source.folder, listing);
    if (listingFile) yield { kind: 'listing', file: listingFile };
    return result;
  }

  private *reuseOrCompile(source: Source, purpose: Purpose): Steps<CompiledSource> {
    const { file, folder } = source;
    const { cache, reuses, trusted = false } = this.settings;
    const precompiler = purpose === 'dependencies' ? undefined : precompilerOf(file, folder.project);
    const key = precompiler ? digest([precompiler, stampOf(precompiler.command)]) : '';
    const entry = entryOf(source, purpose);
    const known = reuses ? cache?.get<CompiledSource>(entry, key) : undefined;
    this.planned.add(file);
    if (known && stillHold(known.inputs, folder, this.contentOf)) {
      if (!this.compiled.has(file)) this.reused.add(file);
      return known;
    }

    yield* this.begin(file);
    this.contentOf(file);
    let precompiled: Precompiled = { generated: file, problems: [] };
    if (precompiler && folder.project) precompiled = yield* precompile(file, folder.project, precompiler, trusted);
    const { generated, problems } = precompiled;
    if (generated === undefined) return { file, problems, programs: [], inputs: [], fingerprint: '' };
    const result = isIdlFile(file) ? this.checkIdl(source) : this.translate(source, generated, purpose);
    // What a precompiler writes may depend on files that only it knows.
    const fingerprint = digest([purpose, result.inputs, this.contentOf(generated)]);
    const whole = { ...result, problems: [...problems, ...result.problems], fingerprint };
    // What is wrong with an IDL file is not among the inputs of a source that lacks its copybooks.
    if (isIdlFile(file) || !whole.problems.some(problem => isIdlFile(problem.file))) cache?.set(entry, key, whole);
    return whole;
  }

  /** Its classes and programs are compiled when a source needs them. */
  private checkIdl({ file, folder }: Source): Omit<CompiledSource, 'fingerprint'> {
    const { problems, readings } = folder.generated.compile(file);
    return { file, problems, programs: [], inputs: [inputsOfIdl(file, [...readings.keys()], folder, this.contentOf)] };
  }

  private translate({ file, folder }: Source, text: string, purpose: Purpose): Omit<CompiledSource, 'fingerprint'> {
    const origins = text === file ? undefined : new OriginalLines(file, text);
    if (origins) folder.noteGenerated(text, file);
    const analysis = folder.analyses.of(text);
    const isBuild = purpose === 'debug' || purpose === 'release';
    const warnings = purpose === 'check' ? editorWarnings(analysis, text, folder) : [];
    const options = analysis.programs.at(0)?.options ?? folder.options;
    const found = flagged(isBuild ? buildProblems(analysis) : checkProblems(analysis, warnings), options);
    const missing = analysis.syntax.copies.filter(copy => !copy.path && !copy.isSupplied);
    const causes = missing.flatMap(({ name }) => folder.generated.problemsBehind(name));
    // All else would only follow from the lack of the copybooks.
    const problems = hasErrors(causes) ? causes : found.map(each => origins?.problem(each) ?? each);
    const insistent = insistentCalls(analysis);
    const programs = analysis.programs.map((program, index) => {
      const { file: written, line, column } = locate(program.span);
      const place = { file: written, line, column };
      const summary = {
        name: program.name,
        place: origins?.place(place) ?? place,
        canBeMain:
          !program.isFunction && !program.definition && !(program.returning && program.name.endsWith('--INIT')),
        hasParameters: program.parameters.length > 0,
        // MAIN from outside the source means its first program.
        isMain: program.options.isMain && (index === 0 || !folder.options.isMain),
        omitsObject: program.options.omitsObject,
        splitsObjects: program.options.splitsObjects,
      };
      if (!isBuild || hasErrors(problems)) {
        return {
          ...summary,
          names: entryPoints(program).map(({ callee }) => callee.name),
          // Only a compilation tells which program makes a call, so the first stands for all.
          calls: index === 0 ? calledNames(analysis) : [],
          hasDynamicCalls: false,
        };
      }
      const compilation = compile(program, {
        release: purpose === 'release',
        recordsWrites: this.settings.recordsWrites,
      });
      const unit = origins?.unit(compilation.unit) ?? compilation.unit;
      if (!this.settings.cache) this.compilations.set(unit, compilation);
      const required = requiredCalls(insistent, program, unit.calls).map(call => ({
        ...call,
        place: origins?.place(call.place) ?? call.place,
      }));
      return {
        ...summary,
        names: unit.names,
        calls: unit.calls,
        hasDynamicCalls: unit.hasDynamicCalls,
        unit,
        requiredCalls: required,
      };
    });
    const inputs = inputsOf(file, text, folder, this.contentOf);
    const read = (each: string) => folder.read(each)?.text;
    const listing =
      isBuild && options.listingFolder !== undefined && !isTestFile(file)
        ? { folder: options.listingFolder, text: makeListing({ file: text, analysis, options, messages: found, read }) }
        : undefined;
    folder.release(text);
    const classes = purpose === 'dependencies' ? classOutlineOf(analysis) : undefined;
    return { file, problems, programs, listing, classes, format: analysis.syntax.formats.get(text), inputs };
  }
}

function entryOf({ file, folder }: Source, kind: string): string {
  return path.join(buildFolderOf(folder.root), kind, `${digest(file)}.json`);
}

function calledNames({ uses }: Analysis): string[] {
  return [...new Set(uses.flatMap(({ target }) => (target.kind === 'called-program' ? target.name : [])))];
}
