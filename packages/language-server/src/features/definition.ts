import { copyChain, isSupplied, type Location } from '@cobol-studio/language';
import { type Position, standingPlace, startOf } from '../names/places';
import { symbolAt } from '../names/symbol-at';
import type { Task } from '../workspace/task';
import type { Workspace } from '../workspace/workspace';

export async function definition(workspace: Workspace, position: Position, task: Task): Promise<Location | undefined> {
  const view = await workspace.view(position.file, task);
  const symbol = symbolAt(view.analysis, position)?.symbol;
  if (symbol?.kind === 'copybook') return symbol.path === undefined ? undefined : startOf(symbol.path);
  if (symbol?.kind === 'called-program') return (await workspace.programs.findCallee(symbol.name, view, task))?.place;
  const source =
    symbol?.kind === 'class-name' && (await workspace.programs.findCallee(symbol.externalName, view, task));
  if (source) return source.place;
  if (!symbol?.span) return undefined;
  const place = standingPlace(symbol.span);
  // What the system supplies has no file. The statement that asks for it is the nearest thing.
  return isSupplied(place.file) ? copyChain(symbol.span).at(0) : place;
}
