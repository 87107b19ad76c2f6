import type { Location } from '@cobol-studio/language';
import { placeKey } from '../../names/places';
import type { CallGraphPicture, ProgramNode } from '../../picture-types';
import type { EntryPoint, ProgramSummary } from '../../workspace/program-index';
import type { Task } from '../../workspace/task';
import type { Workspace } from '../../workspace/workspace';

interface Definition {
  readonly node: number;
  readonly entry: EntryPoint;
  readonly isNested: boolean;
}

export async function callGraphPicture<Place>(
  workspace: Workspace,
  task: Task,
  toPlace: (location: Location) => Place,
): Promise<CallGraphPicture<Place>> {
  const programs = await allPrograms(workspace, task);
  const definitions = new Map<string, Definition[]>();
  const nodes = programs.map(({ entryPoints, isNested, calls }, node): ProgramNode<Place> => {
    for (const entry of entryPoints) {
      definitions.set(entry.name, [...(definitions.get(entry.name) ?? []), { node, entry, isNested }]);
    }
    const [{ name, place }] = entryPoints;
    return { name, place: toPlace(place), hasDynamicCalls: calls.some(call => call.name === undefined) };
  });

  const absent = new Map<string, number>();
  const nodeCalled = async (name: string, source: string): Promise<number> => {
    const namesakes = definitions.get(name) ?? [];
    const visible = namesakes.filter(({ isNested }) => !isNested);
    let chosen =
      namesakes.find(({ entry }) => entry.source === source) ?? (visible.length === 1 ? visible[0] : undefined);
    const nearest = !chosen && visible.length > 1 && (await workspace.programs.findElsewhere(name, source, task));
    if (nearest) chosen = visible.find(({ entry }) => placeKey(entry.place) === placeKey(nearest.place));
    const node = chosen?.node ?? absent.get(name) ?? nodes.push({ name, hasDynamicCalls: false }) - 1;
    if (!chosen) absent.set(name, node);
    return node;
  };

  const edges = new Map<string, { from: number; to: number; places: Place[] }>();
  for (const [from, { entryPoints, calls }] of programs.entries()) {
    for (const { name, place } of calls) {
      if (name === undefined) continue;
      const to = await nodeCalled(name, entryPoints[0].source);
      const edge = edges.get(`${from} ${to}`) ?? { from, to, places: [] };
      edge.places.push(toPlace(place));
      edges.set(`${from} ${to}`, edge);
    }
  }
  return { nodes, edges: [...edges.values()] };
}

async function allPrograms(workspace: Workspace, task: Task): Promise<ProgramSummary[]> {
  const programs: ProgramSummary[] = [];
  for (const file of workspace.allFiles()) {
    await task.pause();
    programs.push(...workspace.programs.programsIn(file));
  }
  return programs;
}
