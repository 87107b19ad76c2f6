/** What each name in a file stands for, which no grammar can tell. Keywords and literals are left to the grammar. */
import type { Location } from '@cobol-studio/language';
import { type Access, mentions } from '../names/mentions';
import { comparePlaces, originalToken, standingPlace } from '../names/places';
import type { CobolSymbol } from '../names/symbol-at';
import type { View } from '../workspace/view';

export type NameClass = 'item' | 'group' | 'condition' | 'constant' | 'file' | 'procedure' | 'program';

export interface ClassifiedName {
  readonly place: Location;
  readonly nameClass: NameClass;
  readonly access: Access;
}

/** In order and without overlaps. */
export function classifyNames({ analysis, file }: View, fromLine = 1, toLine = Infinity): ClassifiedName[] {
  const inRange = mentions(analysis, (_, { first }) => {
    const { line } = originalToken(first);
    return first.kind !== 'string' && line.number >= fromLine && line.number <= toLine && line.path === file.path;
  });
  const names = inRange
    .map(({ symbol, span, access }) => ({ place: standingPlace(span), nameClass: classOf(symbol), access }))
    .filter(({ place }) => place.line === place.endLine)
    .sort((one, other) => comparePlaces(one.place, other.place));
  const kept: ClassifiedName[] = [];
  for (const name of names) {
    const previous = kept.at(-1)?.place;
    if (previous?.line !== name.place.line || previous.endColumn <= name.place.column) kept.push(name);
  }
  return kept;
}

export function classOf(symbol: CobolSymbol): NameClass {
  switch (symbol.kind) {
    case 'data-item':
      return symbol.children.length > 0 ? 'group' : 'item';
    case 'type':
      return 'group';
    case 'condition-name':
    case 'switch-status':
    case 'class':
      return 'condition';
    case 'file':
    case 'report':
    case 'communication-description':
      return 'file';
    case 'paragraph':
    case 'section':
      return 'procedure';
    case 'program':
    case 'called-program':
    case 'class-name':
    case 'copybook':
      return 'program';
    default:
      return 'constant';
  }
}
