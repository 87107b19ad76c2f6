/** Compiles a target's sources and all that they call, and chooses the main program. */
import path from 'node:path';
import { type Compilation, compile, type CompileSettings } from '@cobol-studio/compiler';
import { locate, type Program } from '@cobol-studio/language';
import type { FileAccess } from './file-access';
import { buildProblems, hasErrors, type Problem, toProblem } from './problems';
import { ProjectError } from './project-error';
import { isExistingFolder, sourcesOf, type Target, type TargetSource } from './target';

export interface CompiledTarget {
  readonly problems: readonly Problem[];
  /** Absent when there are errors. */
  readonly mainProgram?: string;
  readonly compilations: readonly Compilation[];
}

interface CompiledProgram {
  readonly source: TargetSource;
  readonly program: Program;
  readonly compilation: Compilation;
}

export function compileTarget(target: Target, settings: CompileSettings, access?: FileAccess): CompiledTarget {
  const options = { ...target.options, checkBounds: target.options.checkBounds ?? !settings.release };
  const named = sourcesOf({ ...target, options }, access);
  const closure = new CallClosure(settings);
  named.forEach(source => closure.add(source));
  const candidates = [...closure.programs];
  closure.addCallees();
  if (hasErrors(closure.problems)) return { problems: closure.problems, compilations: [] };
  const main = chooseMain(candidates, !isExistingFolder(target.paths[0]));
  // The main program comes first, since the first unit to claim a name keeps it.
  const compilations = [main, ...closure.programs.filter(other => other !== main)].map(each => each.compilation);
  return { problems: closure.problems, mainProgram: main.program.name, compilations };
}

class CallClosure {
  readonly programs: CompiledProgram[] = [];
  readonly problems: Problem[] = [];
  private readonly files = new Set<string>();
  private readonly definitions = new Map<string, CompiledProgram>();

  constructor(private readonly settings: CompileSettings) {}

  add(source: TargetSource): void {
    if (this.files.has(source.file)) return;
    this.files.add(source.file);
    const analysis = source.folder.analyse(source.file);
    const problems = buildProblems(analysis);
    this.problems.push(...problems);
    if (hasErrors(problems)) return;
    for (const program of analysis.programs) {
      const compiled = { source, program, compilation: compile(program, this.settings) };
      const earlier = this.definitions.get(program.name);
      if (earlier) this.problems.push(duplicateProgram(program, earlier.source.file));
      this.programs.push(compiled);
      for (const name of compiled.compilation.unit.names) this.definitions.set(name, earlier ?? compiled);
    }
  }

  addCallees(): void {
    // The list grows as it is walked.
    for (const { source, compilation } of this.programs) {
      for (const name of compilation.unit.calls) {
        const file = this.definitions.has(name) ? undefined : source.folder.findSource(name, source.file);
        if (file) this.add({ file, folder: source.folder });
      }
    }
    const caller = this.programs.find(({ compilation }) => compilation.unit.hasDynamicCalls);
    if (caller) this.addPossibleCallees(caller.source);
  }

  /** A name in a data item may be that of any program in the folder. One with errors must not stop the build. */
  private addPossibleCallees({ folder, file: caller }: TargetSource): void {
    for (const file of folder.sourcesNear(caller).filter(each => !this.files.has(each))) {
      const analysis = folder.analyse(file);
      if (analysis.programs.some(program => this.definitions.has(program.name))) continue;
      const error = buildProblems(analysis).find(problem => problem.severity === 'error');
      const message = `${path.basename(file)} is left out of the build, so no CALL will find it: ${error?.message}`;
      if (error) this.problems.push({ ...error, severity: 'warning', code: 'program-left-out', message });
      else this.add({ file, folder });
    }
  }
}

function duplicateProgram(program: Program, otherFile: string): Problem {
  const message = `${program.name} is also defined in ${otherFile}. Build one of the two by naming its file.`;
  return toProblem({ span: program.span, severity: 'error', code: 'duplicate-program', message });
}

/** The program that no other calls. Where files were named, their order settles a doubt. */
function chooseMain(programs: readonly CompiledProgram[], firstWins: boolean): CompiledProgram {
  const runnable = programs.filter(({ program }) => !program.isFunction);
  if (runnable.length === 0) throw new ProjectError('There is no program to run: no source has a PROGRAM-ID.');
  const called = new Set(programs.flatMap(({ compilation }) => compilation.unit.calls));
  const firstInFile = runnable.filter((each, index) => runnable[index - 1]?.source !== each.source);
  let candidates = firstInFile;
  const preferences = [
    ({ compilation }: CompiledProgram) => !compilation.unit.names.some(name => called.has(name)),
    ({ program }: CompiledProgram) => program.parameters.length === 0,
  ];
  for (const isPreferred of preferences) {
    if (candidates.some(isPreferred)) candidates = candidates.filter(isPreferred);
  }
  if (candidates.length === 1 || firstWins) return candidates[0];
  const list = candidates.map(
    ({ program }) => `\n  ${program.name} (${path.relative('.', locate(program.span).file)})`,
  );
  throw new ProjectError(
    `More than one program could be the main one. Name the file of the one that you mean:${list.join('')}`,
  );
}
