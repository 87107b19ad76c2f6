/** How an item is written in an expression. */
import type { DataItem, Program } from '@cobol-studio/language';

const countsByProgram = new WeakMap<Program, Map<string, number>>();

function nameCounts(program: Program): Map<string, number> {
  const known = countsByProgram.get(program);
  if (known) return known;
  const counts = new Map<string, number>();
  const add = (name: string | undefined) => name && counts.set(name, (counts.get(name) ?? 0) + 1);
  const visit = (item: DataItem) => {
    for (const { name } of [item, ...item.conditionNames]) add(name);
    [...item.children, ...item.renamingItems].forEach(visit);
  };
  program.areas.flatMap(area => area.records).forEach(visit);
  countsByProgram.set(program, counts);
  return counts;
}

export function withSubscripts(name: string, subscripts: readonly number[]): string {
  return subscripts.length > 0 ? `${name}(${subscripts.join(', ')})` : name;
}

/** Qualified only if the name is not unique. */
export function qualifiedName(name: string, parent: DataItem | undefined, program: Program): string {
  if ((nameCounts(program).get(name) ?? 0) <= 1) return name;
  const names = [name];
  for (let group = parent; group; group = group.parent) if (group.name) names.push(group.name);
  return names.join(' OF ');
}
