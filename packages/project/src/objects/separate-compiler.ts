/** Compiles and links as a makefile asks: file by file, by flags alone, with no project and no cache. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { link, runtimeDigest } from '@cobol-studio/compiler';
import type { CompileOptions } from '@cobol-studio/language';
import { refuseSourceName, writeLibrary } from '../building/linker';
import { unresolvedCalls } from '../building/required-calls';
import { type Source, SourceCompiler } from '../building/source-compiler';
import { runAtOnce } from '../building/steps';
import { hasErrors } from '../problems';
import { ProjectError } from '../project-error';
import { copybookFoldersOf } from '../searching/copybook-search';
import { SourceFolder } from '../source-folder';
import { writeDerived } from '../text-files';
import type { Problem } from '../types';
import { type ObjectProgram, readLinkInput, writeObject } from './object-file';

export interface SeparateCompilation {
  readonly problems: readonly Problem[];
  /** Those of the source, whether or not they compiled. */
  readonly names: readonly string[];
  /** Empty after an error, and under NOOBJECT. */
  readonly programs: readonly ObjectProgram[];
  /** NAME: each program is to have an object of its own. */
  readonly splitsObjects: boolean;
  readonly listing?: string;
}

export interface LinkOrder {
  readonly output: string;
  readonly isLibrary: boolean;
  /** Those just compiled. */
  readonly programs: readonly ObjectProgram[];
  /** Objects, archives and libraries. */
  readonly files: readonly string[];
}

const EXECUTABLE_MODE = 0o755;

export class SeparateCompiler {
  private readonly runtimeText: string;
  private readonly runtime: string;

  constructor(private readonly runtimePath: string) {
    this.runtimeText = readFileSync(runtimePath, 'utf8');
    this.runtime = runtimeDigest(this.runtimeText);
  }

  /** `optionText` is what `options` were read from. */
  compile(
    source: string,
    options: CompileOptions,
    optionText: string,
    includeFolders: readonly string[],
  ): SeparateCompilation {
    const file = path.resolve(source);
    const searched = [...includeFolders, ...copybookFoldersOf(options, '.'), '.'].map(each => path.resolve(each));
    const origin = {
      kind: 'source',
      path: file,
      dialect: options.dialect.name,
      optionText,
      includeFolders: searched,
    } as const;
    const compiler = new SourceCompiler({ keepsListings: true });
    const { problems, programs, listing } = runAtOnce(
      compiler.compile(separateSource(file, options, searched), 'release'),
    );
    if (programs.length === 0 && !hasErrors(problems)) throw new ProjectError(`${source} holds no program.`);
    return {
      problems,
      listing: listing?.text,
      names: programs.map(program => program.name),
      splitsObjects: programs.some(program => program.splitsObjects),
      programs: programs.flatMap(({ name, isMain = false, omitsObject, hasParameters, requiredCalls = [], unit }) =>
        unit && !omitsObject ? { name, isMain, hasParameters, requiredCalls, unit, origin } : [],
      ),
    };
  }

  writeObject(file: string, programs: readonly ObjectProgram[]): void {
    refuseSourceName(file);
    writeObject(file, programs, this.runtime);
  }

  writeListing(file: string, text: string): void {
    refuseSourceName(file);
    writeDerived(file, text);
  }

  /** Gives the CALLs that nothing satisfies, and then writes nothing. */
  link({ output, isLibrary, programs: compiled, files }: LinkOrder): Problem[] {
    refuseSourceName(output);
    if (files.some(file => path.resolve(file) === path.resolve(output))) {
      throw new ProjectError(`The output would overwrite ${output}, which the link reads.`);
    }
    const inputs = files.map(file => ({ file, ...readLinkInput(file, this.runtime) }));
    const programsOf = (kind: 'object' | 'archive') =>
      inputs.flatMap(each => (each.kind === kind ? each.programs : []));
    const programs = withArchived([...compiled, ...programsOf('object')], programsOf('archive'));
    const libraries = inputs.filter(input => input.kind === 'library');
    const { runtimePath, runtimeText } = this;
    const units = programs.map(program => program.unit);
    if (isLibrary) {
      const origins = new Map(programs.map(({ origin }) => [origin.path, origin]));
      writeLibrary(units, [...origins.values()], runtimePath, output);
      return [];
    }

    const main = mainOf(programs);
    const names = [...units, ...libraries].flatMap(each => each.names);
    const problems = unresolvedCalls(
      programs.flatMap(program => program.requiredCalls),
      names,
      runtimePath,
    );
    if (problems.length > 0) return problems;
    const text = link(units, {
      ...{ mainProgram: main.name, runtimePath, runtimeText },
      run: { takesParameter: main.hasParameters },
      libraries: libraries.map(({ file }) => path.resolve(file)),
    });
    writeDerived(output, text, EXECUTABLE_MODE);
    return [];
  }
}

export function separateSource(file: string, options: CompileOptions, includeFolders: readonly string[]): Source {
  return { file, folder: new SourceFolder({ root: path.dirname(file), options, includeFolders }) };
}

/** An archive supplies what is called and not defined; all of it, where a CALL by a data item may want any. */
function withArchived(own: readonly ObjectProgram[], archived: readonly ObjectProgram[]): ObjectProgram[] {
  const programs = new Map<string, ObjectProgram>();
  for (const program of own) {
    if (programs.has(program.name)) throw new ProjectError(`${program.name} is defined more than once in this link.`);
    programs.set(program.name, program);
  }
  // The map grows as it is walked.
  for (const { unit } of programs.values()) {
    for (const member of archived.filter(each => !each.isMain && !programs.has(each.name))) {
      const isWanted = unit.hasDynamicCalls || member.unit.names.some(name => unit.calls.includes(name));
      if (isWanted && !programs.has(member.name)) programs.set(member.name, member);
    }
  }
  return [...programs.values()];
}

function mainOf(programs: readonly ObjectProgram[]): ObjectProgram {
  const mains = programs.filter(program => program.isMain);
  if (mains.length === 1) return mains[0];
  if (mains.length === 0) throw new ProjectError('There is no main program. Compile it with -M.');
  throw new ProjectError(`There is more than one main program: ${mains.map(({ name }) => name).join(', ')}.`);
}
