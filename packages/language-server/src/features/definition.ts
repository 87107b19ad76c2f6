import type { Location } from '@cobol-studio/language';
import { type Position, standingPlace, startOf } from '../names/places';
import { allPrograms, symbolAt } from '../names/symbol-at';
import type { Task } from '../workspace/task';
import type { Workspace } from '../workspace/workspace';

export async function definition(workspace: Workspace, position: Position, task: Task): Promise<Location | undefined> {
  const { analysis } = await workspace.view(position.file, task);
  const symbol = symbolAt(analysis, position)?.symbol;
  if (symbol?.kind === 'copybook') return symbol.path === undefined ? undefined : startOf(symbol.path);
  if (symbol?.kind !== 'called-program') return symbol?.span && standingPlace(symbol.span);
  const own = allPrograms(analysis.programs).find(({ name }) => name === symbol.name);
  if (own) return standingPlace(own.span);
  const source = await workspace.folders.findSource(symbol.name, position.file, task);
  const callee = source && workspace.analysisOf(source)?.programs.find(({ name }) => name === symbol.name);
  return callee ? standingPlace(callee.span) : undefined;
}
