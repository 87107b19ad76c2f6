/** What an object reference leads to: the object's class, and the data that each class of its lineage gave it. */
import type { DataItem, Program } from '@cobol-studio/language';
import type { AgentObject } from '@cobol-studio/runtime';
import type { Viewpoint } from './variable';

export interface ObjectPart {
  readonly view: Viewpoint;
  readonly records: readonly DataItem[];
}

export interface ShownObject {
  readonly summary: string;
  /** Of its own class first. */
  readonly parts: readonly ObjectPart[];
}

export function instanceRecords({ areas }: Program): DataItem[] {
  return areas.filter(({ lifetime }) => lifetime === 'instance').flatMap(({ records }) => records);
}

/** `expression` names the reference, where anything does. */
export async function objectOf(view: Viewpoint, handle: number, expression?: string): Promise<ShownObject> {
  if (handle === 0) return { summary: 'NULL', parts: [] };
  const { object } = await view.storage.agent.ask('object', { handle });
  if (!object) return { summary: 'no object: it has ended, or the reference was overwritten', parts: [] };
  const summary = object.side === 'factory' ? `FACTORY OF ${object.className}` : `${object.className} #${handle}`;
  return { summary, parts: object.parts.flatMap(part => partOf(view, object, part, expression)) };
}

/** A class that was not built for this session, such as one in a library that is loaded later, has none. */
function partOf(
  view: Viewpoint,
  { side }: AgentObject,
  { className, address }: AgentObject['parts'][number],
  expression: string | undefined,
): ObjectPart[] {
  const unit = view.scope.unit.ofBuild.find(({ outermost }) => outermost.name === className);
  const program = unit?.outermost.nestedPrograms.find(({ definition }) => definition?.kind === side);
  const slot = program && unit?.storage.instanceSlots.get(program);
  if (!unit || !program || slot === undefined) return [];
  const scope = { unit, program, instance: { slot, address } };
  return [{ view: { storage: view.storage, scope, owner: { expression } }, records: instanceRecords(program) }];
}
