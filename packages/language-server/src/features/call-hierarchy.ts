/** Who performs or calls what. A program's callees are all that it CALLs, and what its unnamed opening performs. */
import {
  type Analysis,
  calledName,
  controlFlow,
  type Location,
  type Paragraph,
  type PerformRange,
  type Program,
  type Section,
  withNestedPrograms,
} from '@cobol-studio/language';
import { placeKey, type Position, standingPlace } from '../names/places';
import { symbolAt } from '../names/symbol-at';
import type { EntryPoint } from '../workspace/program-index';
import type { Task } from '../workspace/task';
import type { Workspace } from '../workspace/workspace';

export interface Routine {
  readonly kind: 'program' | 'section' | 'paragraph';
  readonly name: string;
  readonly place: Location;
  /** The source whose analysis holds it, since a copybook's paragraph may be in many. */
  readonly source: string;
}

export interface Link {
  readonly routine: Routine;
  /** The PERFORM and CALL statements. */
  readonly sites: readonly Location[];
}

type Procedure = Program | Section | Paragraph;
type Site = readonly [Routine, Location];

export async function routineAt(workspace: Workspace, position: Position, task: Task): Promise<Routine | undefined> {
  const view = await workspace.view(position.file, task);
  const symbol = symbolAt(view.analysis, position)?.symbol;
  if (symbol?.kind === 'called-program') {
    const callee = await workspace.programs.findCallee(symbol.name, view, task);
    return callee && entryRoutine(callee);
  }
  const isProcedure = symbol?.kind === 'program' || symbol?.kind === 'section' || symbol?.kind === 'paragraph';
  return isProcedure ? routineOf(symbol, view.source) : undefined;
}

export async function callers(workspace: Workspace, routine: Routine, task: Task): Promise<Link[]> {
  if (routine.kind === 'program') return grouped(await callingPrograms(workspace, routine, task));
  const found = findProcedure(workspace, routine);
  if (!found) return [];
  const { program, procedure } = found;
  const target = procedure.kind === 'paragraph' ? procedure : procedure.paragraphs[0];
  const sites = controlFlow(program).paragraphs.flatMap(({ paragraph, transfers }) =>
    transfers
      .filter(({ kind, range }) => kind === 'perform' && performed(range, program).includes(ownerOf(target, program)))
      .map(({ span }): Site => [routineOf(ownerOf(paragraph, program), routine.source), standingPlace(span)]),
  );
  return grouped(sites);
}

export async function callees(workspace: Workspace, routine: Routine, task: Task): Promise<Link[]> {
  const found = findProcedure(workspace, routine);
  if (!found) return [];
  const { analysis, program, procedure } = found;
  const { source } = routine;
  const sites: Site[] = [];
  const calls: { name?: string; place: Location }[] = [];
  for (const flow of controlFlow(program).paragraphs) {
    const isOwn = ownerOf(flow.paragraph, program) === procedure || flow.paragraph.section === procedure;
    for (const { kind, range, span } of isOwn ? flow.transfers : []) {
      if (kind !== 'perform') continue;
      for (const target of performed(range, program)) sites.push([routineOf(target, source), standingPlace(span)]);
    }
    for (const { call, span } of isOwn || procedure === program ? flow.calls : []) {
      calls.push({ name: calledName(call, program), place: standingPlace(span) });
    }
  }
  for (const { name, place } of calls) {
    const callee = name && (await workspace.programs.findCallee(name, { analysis, source }, task));
    if (callee) sites.push([entryRoutine(callee), place]);
  }
  return grouped(sites);
}

async function callingPrograms(workspace: Workspace, routine: Routine, task: Task): Promise<Site[]> {
  const { programs, folders } = workspace;
  const sites: Site[] = [];
  for await (const source of folders.sourcesMentioning(routine.name, routine.source, task)) {
    const summaries = programs.programsIn(source);
    const own = summaries.flatMap(({ entryPoints }) => entryPoints).find(({ name }) => name === routine.name);
    const callee = own ?? (await programs.findElsewhere(routine.name, source, task));
    if (callee?.source !== routine.source) continue;
    for (const { entryPoints, calls } of summaries) {
      for (const { name, place } of calls) if (name === routine.name) sites.push([entryRoutine(entryPoints[0]), place]);
    }
  }
  return sites;
}

function findProcedure(
  workspace: Workspace,
  { kind, place, source }: Routine,
): { analysis: Analysis; program: Program; procedure: Procedure } | undefined {
  const text = workspace.read(source);
  const analysis = workspace.folders.holdsProgram(text)
    ? workspace.analysisOf(source)
    : workspace.viewAlone(text).analysis;
  for (const program of analysis ? withNestedPrograms(analysis.programs) : []) {
    const procedure = [program, ...program.sections, ...program.paragraphs].find(
      each => each.kind === kind && placeKey(standingPlace(each.span)) === placeKey(place),
    );
    if (analysis && procedure) return { analysis, program, procedure };
  }
  return undefined;
}

/** The paragraphs in a range, or the section in place of those of its own that begin with it. */
function performed({ first, last }: PerformRange, program: Program): Procedure[] {
  const inRange = first.index <= last.index ? program.paragraphs.slice(first.index, last.index + 1) : [first, last];
  const isInWholeSection = ({ section }: Paragraph) => section && section.paragraphs[0].index >= first.index;
  return [...new Set(inRange.map(each => (isInWholeSection(each) && each.section) || ownerOf(each, program)))];
}

function ownerOf(paragraph: Paragraph, program: Program): Procedure {
  return paragraph.name === undefined ? (paragraph.section ?? program) : paragraph;
}

function routineOf({ kind, name = '', span }: Procedure, source: string): Routine {
  return { kind, name, place: standingPlace(span), source };
}

function entryRoutine({ name, place, source }: EntryPoint): Routine {
  return { kind: 'program', name, place, source };
}

function grouped(sites: readonly Site[]): Link[] {
  const links = new Map<string, { routine: Routine; sites: Location[] }>();
  for (const [routine, place] of sites) {
    const link = links.get(placeKey(routine.place)) ?? { routine, sites: [] };
    link.sites.push(place);
    links.set(placeKey(routine.place), link);
  }
  return [...links.values()];
}
