/** Where a name is declared, read and written: in one file for highlights, and in the workspace for references. */
import { type Analysis, isMethod, isSupplied, locate, type Location } from '@cobol-studio/language';
import { type Access, mentions } from '../names/mentions';
import { comparePlaces, distinct, originalToken, placeKey, type Position, standingPlace } from '../names/places';
import { belongsToClass, type CobolSymbol, symbolAt } from '../names/symbol-at';
import type { Task } from '../workspace/task';
import type { View } from '../workspace/view';
import type { Workspace } from '../workspace/workspace';

export interface Reference {
  readonly place: Location;
  readonly access: Access;
}

type Test = (symbol: CobolSymbol) => boolean;

export function highlights(view: View, position: Position): Reference[] {
  const symbol = symbolAt(view.analysis, position)?.symbol;
  if (!symbol) return [];
  const found = mentions(view.analysis, isSameInView(symbol, view)).flatMap(({ span, access }) => {
    const place = [locate(span), standingPlace(span)].find(({ file }) => file === position.file);
    return place ? { place, access } : [];
  });
  return inOrder(found);
}

export async function references(workspace: Workspace, position: Position, task: Task): Promise<Reference[]> {
  const view = await workspace.view(position.file, task);
  const symbol = symbolAt(view.analysis, position)?.symbol;
  if (!symbol) return [];
  const found = [referencesIn(view.analysis, isSameInView(symbol, view))];
  const isSame = isSameAnywhere(symbol);
  for await (const { source, analysis } of otherUsers(workspace, symbol, view, task)) {
    if (source !== view.source) found.push(referencesIn(analysis, isSame));
  }
  return inOrder(found.flat().filter(({ place }) => !isSupplied(place.file)));
}

function referencesIn(analysis: Analysis, isSame: Test): Reference[] {
  return mentions(analysis, isSame).map(({ span, access }) => ({ place: standingPlace(span), access }));
}

async function* otherUsers(workspace: Workspace, symbol: CobolSymbol, view: View, task: Task) {
  if (symbol.kind === 'program' && isMethod(symbol)) {
    return yield* workspace.mentioning(symbol.definition.selector.replace(/^_[GS]ET_/, ''), view, task);
  }
  if (symbol.kind === 'program' && symbol.container) return;
  const isCalled = symbol.kind === 'program' || symbol.kind === 'called-program' || symbol.kind === 'class-name';
  if (isCalled || belongsToClass(symbol, view.analysis))
    return yield* workspace.mentioning(symbol.name ?? 'FILLER', view, task);
  const declared = symbol.kind === 'copybook' ? undefined : symbol.span && originalToken(symbol.span.first);
  const copybook = symbol.kind === 'copybook' ? symbol.path : declared?.copy && declared.line.path;
  if (copybook !== undefined && !isSupplied(copybook)) yield* workspace.usersOf(copybook, task);
}

/** A copybook that is included twice declares two items. From the program they are distinct; in the copybook, one. */
function isSameInView(symbol: CobolSymbol, { role }: View): Test {
  const isKnownByName =
    symbol.kind === 'program' ||
    symbol.kind === 'called-program' ||
    symbol.kind === 'class-name' ||
    symbol.kind === 'copybook';
  const item = symbol.kind === 'condition-name' ? symbol.variable : symbol;
  const isInType = item.kind === 'data-item' && (item.sharesEntry || (item !== symbol && item.declaredType));
  return isKnownByName || isInType || role !== 'source' ? isSameAnywhere(symbol) : other => other === symbol;
}

/** Across analyses, a symbol is known by where its declaration stands, whatever REPLACING has made of its name. */
function isSameAnywhere(symbol: CobolSymbol): Test {
  const identity = identityOf(symbol);
  return other => identityOf(other) === identity;
}

function identityOf(symbol: CobolSymbol): string {
  if (symbol.kind === 'program' || symbol.kind === 'called-program') return `program ${symbol.name}`;
  if (symbol.kind === 'class-name') return `program ${symbol.externalName}`;
  if (symbol.kind === 'copybook') return `copybook ${symbol.path ?? symbol.name}`;
  return symbol.span ? `${symbol.kind} ${placeKey(standingPlace(symbol.span))}` : `register ${symbol.name}`;
}

/** An operand that is both read and written counts as written. */
function inOrder(found: Reference[]): Reference[] {
  const rank = ({ access }: Reference) => ['declaration', 'write', 'read'].indexOf(access);
  found.sort((one, other) => comparePlaces(one.place, other.place) || rank(one) - rank(other));
  return distinct(found, ({ place }) => placeKey(place));
}
