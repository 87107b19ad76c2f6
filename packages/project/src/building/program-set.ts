/** The programs that go into one executable, and which of them is the main one. */
import path from 'node:path';
import { errorAt } from '../problems';
import { ProjectError } from '../project-error';
import type { Problem } from '../types';
import type { CompiledSource, ProgramSummary, Source } from './source-compiler';
import type { Steps } from './steps';

export interface Member {
  readonly source: Source;
  readonly program: ProgramSummary;
  readonly fingerprint: string;
}

export class ProgramSet {
  readonly members: Member[] = [];
  readonly problems: Problem[] = [];
  private readonly files = new Set<string>();
  private readonly definitions = new Map<string, Member>();

  constructor(private readonly compile: (source: Source) => Steps<CompiledSource>) {}

  *add(source: Source): Steps<void> {
    if (this.files.has(source.file)) return;
    this.files.add(source.file);
    const { problems, programs, fingerprint } = yield* this.compile(source);
    for (const problem of problems) this.problems.push(problem);
    for (const program of programs) {
      const member = { source, program, fingerprint };
      const earlier = this.definitions.get(program.name);
      if (earlier) this.problems.push(duplicateProgram(member, earlier));
      this.members.push(member);
      for (const name of program.names) this.definitions.set(name, earlier ?? member);
    }
  }

  /** For sources that were named one by one: all that they call. */
  *addCallees(): Steps<void> {
    const home = this.members.at(0)?.source;
    // The list grows as it is walked.
    for (const { source, program } of this.members) {
      for (const name of program.calls) {
        if (this.definitions.has(name)) continue;
        const file = source.folder.programs.findSource(name, source.file);
        if (file) yield* this.add({ file, folder: source.folder.folderOf(file) });
      }
    }
    if (home && this.members.some(({ program }) => program.hasDynamicCalls)) yield* this.addPossibleCallees(home);
    yield* this.addGenerated();
  }

  /** For a project's sources: what they use of the classes and programs that its IDL files stand for. */
  *addGenerated(): Steps<void> {
    // The list grows as it is walked.
    for (const { source, program } of this.members) {
      for (const name of program.calls) {
        const file = this.definitions.has(name) ? undefined : source.folder.generated.findSource(name);
        if (file) yield* this.add({ file, folder: source.folder });
      }
    }
  }

  /** A name in a data item may be that of any program in the folder. One with errors must not stop the build. */
  private *addPossibleCallees({ folder, file: caller }: Source): Steps<void> {
    for (const file of folder.programs.sourcesNear(caller).filter(each => !this.files.has(each))) {
      const source = { file, folder: folder.folderOf(file) };
      const { problems, programs } = yield* this.compile(source);
      if (programs.some(program => this.definitions.has(program.name))) continue;
      const error = problems.find(problem => problem.severity === 'error');
      const message = `${path.basename(file)} is left out of the build, so no CALL will find it: ${error?.message}`;
      if (error) this.problems.push({ ...error, severity: 'warning', code: 'program-left-out', message });
      else yield* this.add(source);
    }
  }
}

function duplicateProgram({ source, program }: Member, earlier: Member): Problem {
  const advice = source.folder.project
    ? 'Take one of the two out of the project.'
    : 'Build one of the two by naming its file.';
  return errorAt(
    program.place,
    'duplicate-program',
    `${program.name} is also defined in ${earlier.source.file}. ${advice}`,
  );
}

/** The programs that no other calls, in their order. More than one is a doubt for the caller to settle. */
export function mainCandidates(members: readonly Member[]): Member[] {
  const runnable = members.filter(({ program }) => program.canBeMain);
  if (runnable.length === 0) throw new ProjectError('There is no program to run: no source has a PROGRAM-ID.');
  const called = new Set(members.flatMap(({ program }) => program.calls));
  let candidates = runnable.filter((each, index) => runnable[index - 1]?.source !== each.source);
  const preferences = [
    ({ program }: Member) => program.isMain === true,
    ({ program }: Member) => !program.names.some(name => called.has(name)),
    ({ program }: Member) => !program.hasParameters,
  ];
  for (const isPreferred of preferences) {
    if (candidates.some(isPreferred)) candidates = candidates.filter(isPreferred);
  }
  return candidates;
}
