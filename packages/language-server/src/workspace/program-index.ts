/** What programs offer to each other and ask of each other, kept as plain data after their analyses are let go. */
import path from 'node:path';
import {
  type Analysis,
  calledName,
  type Callee,
  entryPoints,
  type Location,
  type Program,
  walkActions,
  withNestedPrograms,
} from '@cobol-studio/language';
import { standingPlace } from '../names/places';
import type { Task } from './task';
import type { View } from './view';
import type { Workspace } from './workspace';

export interface EntryPoint extends Callee {
  readonly place: Location;
  /** The file whose analysis holds it. */
  readonly source: string;
  /** Errors may have hidden some of its parameters, or their sizes. */
  readonly isDoubtful: boolean;
}

export interface ProgramSummary {
  readonly isNested: boolean;
  /** The program's own comes first. */
  readonly entryPoints: readonly EntryPoint[];
  /** A call has no name when that is in a data item. */
  readonly calls: readonly { readonly name?: string; readonly place: Location }[];
}

export class ProgramIndex {
  private readonly summaries = new Map<string, { programs: ProgramSummary[]; copybookStems: string[] }>();
  /** By calling source, then by name. */
  private readonly callees = new Map<string, Map<string, EntryPoint | undefined>>();

  constructor(private readonly workspace: Workspace) {
    workspace.onChange(file => this.forget(file));
  }

  programsIn(source: string): readonly ProgramSummary[] {
    const known = this.summaries.get(source);
    if (known) return known.programs;
    const text = this.workspace.folders.read(source);
    const analysis = text && this.workspace.folders.holdsProgram(text) && this.workspace.analysisOf(source);
    if (!analysis) return [];
    // Names are slices of their source, and would keep all of it in memory unless they were copied.
    const summary = structuredClone({
      programs: summarise(analysis, source),
      copybookStems: analysis.syntax.copies.map(copy => stemOf(copy.path ?? copy.name)),
    });
    this.summaries.set(source, summary);
    return summary.programs;
  }

  /** What a CALL in a source reaches: a program of its own, or else the one that a build would choose. */
  async findCallee(name: string, { analysis, source }: Pick<View, 'analysis' | 'source'>, task: Task) {
    return (
      ownEntryPoints(analysis, source).find(entry => entry.name === name) ?? this.findElsewhere(name, source, task)
    );
  }

  async findElsewhere(name: string, from: string, task: Task): Promise<EntryPoint | undefined> {
    const known = this.callees.get(from) ?? new Map<string, EntryPoint | undefined>();
    this.callees.set(from, known);
    if (!known.has(name)) {
      const source = await this.workspace.folders.findSource(name, from, task);
      const programs = source === undefined ? [] : this.programsIn(source).filter(({ isNested }) => !isNested);
      known.set(
        name,
        programs.flatMap(program => program.entryPoints).find(entry => entry.name === name),
      );
    }
    return known.get(name);
  }

  async learnCallees({ analysis, source }: View, task: Task): Promise<void> {
    const names = calledNames(analysis);
    for (const { name } of names.size > 0 ? ownEntryPoints(analysis, source) : []) names.delete(name);
    for (const name of names) {
      await this.findElsewhere(name, source, task);
      await task.pause();
    }
  }

  /** Those that can be relied on, and need no search. */
  knownCallees({ analysis, source }: View): Map<string, Callee> {
    const known = new Map<string, Callee>();
    if (calledNames(analysis).size === 0) return known;
    for (const entry of [...(this.callees.get(source)?.values() ?? []), ...ownEntryPoints(analysis, source)]) {
      if (entry?.isDoubtful) known.delete(entry.name);
      else if (entry) known.set(entry.name, entry);
    }
    return known;
  }

  private forget(changed?: string): void {
    // By stem, since a new copybook may be one that was missing, or hide one further away.
    const stem = changed === undefined ? undefined : stemOf(changed);
    for (const [source, { copybookStems }] of this.summaries) {
      if (stem === undefined || source === changed || copybookStems.includes(stem)) this.summaries.delete(source);
    }
    for (const caller of this.callees.keys()) if (caller !== changed) this.callees.delete(caller);
  }
}

function stemOf(file: string): string {
  return path.parse(file).name.toUpperCase();
}

function calledNames({ uses }: Analysis): Set<string> {
  const names = new Set<string>();
  for (const { target } of uses) if (target.kind === 'called-program') names.add(target.name);
  return names;
}

function ownEntryPoints(analysis: Analysis, source: string): EntryPoint[] {
  return withNestedPrograms(analysis.programs).flatMap(program => entryPointsOf(program, analysis, source));
}

function entryPointsOf(program: Program, { diagnostics }: Analysis, source: string): EntryPoint[] {
  const isDoubtful = diagnostics.some(({ severity }) => severity === 'error');
  return entryPoints(program).map(({ callee, span }) => ({
    ...callee,
    place: standingPlace(span),
    source,
    isDoubtful,
  }));
}

function summarise(analysis: Analysis, source: string): ProgramSummary[] {
  return withNestedPrograms(analysis.programs).map(program => {
    const calls: { name?: string; place: Location }[] = [];
    walkActions(program, (action, { span }) => {
      if (action.kind === 'call') calls.push({ name: calledName(action, program), place: standingPlace(span) });
    });
    return { isNested: program.container !== undefined, entryPoints: entryPointsOf(program, analysis, source), calls };
  });
}
