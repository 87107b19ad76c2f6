/** Analyses the sources of a folder, supplies each with what it uses of the others, and notes what that was. */
import {
  type Analysis,
  analyse,
  type Callee,
  type ClassDeclarations,
  declareClasses,
  type DeclaredClass,
  entryPoints,
  type ParseCache,
  type Program,
  withNestedPrograms,
} from '@cobol-studio/language';
import { ProjectError } from './project-error';
import type { SourceFolder } from './source-folder';

/** For each source, the names that it asked for, and the file in which each was found. */
class Searches extends Map<string, Map<string, string | undefined>> {
  of(source: string): Map<string, string | undefined> {
    const found = this.get(source) ?? new Map<string, string | undefined>();
    this.set(source, found);
    return found;
  }
}

export class SourceAnalyses {
  /** Undefined while an analysis is under way, which stops two functions that use each other from looping. */
  private readonly analyses = new Map<string, Analysis | undefined>();
  private readonly declarations = new Map<string, ClassDeclarations>();
  private readonly functionSearches = new Searches();
  private readonly classSearches = new Searches();

  constructor(private readonly home: SourceFolder) {}

  forget(): void {
    this.analyses.clear();
    this.declarations.clear();
    this.functionSearches.clear();
    this.classSearches.clear();
  }

  /** False if it is kept, since others may need it. */
  release(file: string): boolean {
    if (this.analyses.get(file)?.programs.some(program => program.isFunction)) return false;
    this.analyses.delete(file);
    return true;
  }

  of(file: string, cache?: ParseCache): Analysis {
    const known = this.analyses.get(file);
    if (known) return known;
    const { home } = this;
    const source = home.read(file);
    if (!source) throw new ProjectError(`Cannot read ${file}: there is no such file.`);
    this.analyses.set(file, undefined);
    const findFunction = (name: string) => this.findFunction(name, file);
    const findClass = (name: string) => this.findClass(name, file);
    const findSource = (name: string) => {
      const found = home.programs.findSource(name, file);
      return found === undefined ? undefined : home.read(found);
    };
    const analysis = analyse(source, home.options, { copybooks: home, findFunction, findClass, findSource }, cache);
    this.analyses.set(file, analysis);
    return analysis;
  }

  declarationsOf(file: string): ClassDeclarations {
    const { home } = this;
    const known =
      this.declarations.get(file) ?? declareClasses(home.read(file) ?? { path: file, text: '' }, home.options, home);
    this.declarations.set(file, known);
    return known;
  }

  /** The functions and callees that the analysis or check of a source asked for, and where they were found. */
  functionsSoughtBy(file: string): ReadonlyMap<string, string | undefined> {
    return this.functionSearches.of(file);
  }

  /** Likewise for classes, of which only the declarations were read. */
  classesSoughtBy(file: string): ReadonlyMap<string, string | undefined> {
    return this.classSearches.of(file);
  }

  /** Gives what each CALL of a source reaches, unless errors there may have hidden some of its parameters. */
  calleeFinder(from: string): (name: string) => Callee | undefined {
    const own = this.of(from);
    let ownNames: Set<string> | undefined;
    const known = new Map<Analysis, Map<string, Callee>>();
    return name => {
      ownNames ??= new Set(calleesOf(withNestedPrograms(own.programs)).map(callee => callee.name.toUpperCase()));
      const analysis = ownNames.has(name.toUpperCase()) ? own : this.analysisDefining(name, from);
      if (!analysis) return undefined;
      const callees = known.get(analysis) ?? calleesIn(analysis, analysis === own);
      known.set(analysis, callees);
      return callees.get(name);
    };
  }

  private findFunction(name: string, from: string): Program | undefined {
    return this.analysisDefining(name, from)?.programs.find(
      program => program.isFunction && program.name.toUpperCase() === name.toUpperCase(),
    );
  }

  private findClass(name: string, from: string): DeclaredClass | undefined {
    const { home } = this;
    const file = home.programs.findSource(name, home.originalOf(from));
    this.classSearches.of(from).set(name, file);
    const classes = file === undefined ? [] : home.folderOf(file).analyses.declarationsOf(file).classes;
    return classes.find(({ program }) => program.name === name);
  }

  private analysisDefining(name: string, from: string): Analysis | undefined {
    const file = this.home.programs.findSource(name, from);
    this.functionSearches.of(from).set(name, file);
    if (!file) return undefined;
    const theirs = this.home.folderOf(file).analyses;
    const isUnderWay = theirs.analyses.has(file) && !theirs.analyses.get(file);
    return isUnderWay ? undefined : theirs.of(file);
  }
}

/** The first of each name. */
function calleesIn({ programs, diagnostics }: Analysis, takesNested: boolean): Map<string, Callee> {
  if (diagnostics.some(({ severity }) => severity === 'error')) return new Map();
  const callees = calleesOf(takesNested ? withNestedPrograms(programs) : programs);
  return new Map(callees.toReversed().map(callee => [callee.name, callee]));
}

function calleesOf(programs: readonly Program[]): Callee[] {
  return programs.flatMap(entryPoints).map(({ callee }) => callee);
}
