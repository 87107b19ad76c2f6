import type { DataItem, Location } from '@cobol-studio/language';
import { mentions } from '../../names/mentions';
import { originalToken, type Position, standingPlace } from '../../names/places';
import { type CobolSymbol, symbolAt } from '../../names/symbol-at';
import type { FieldPicture } from '../../picture-types';
import type { View } from '../../workspace/view';

export function recordLayoutPicture<Place>(
  { analysis }: View,
  position: Position,
  toPlace: (location: Location) => Place,
): FieldPicture<Place> | undefined {
  const onLine = mentions(analysis, (_, { first }) => {
    const { line } = originalToken(first);
    return line.number === position.line && line.path === position.file;
  });
  const symbols = [symbolAt(analysis, position), ...onLine].flatMap(found => found?.symbol ?? []);
  const record = symbols.map(recordOf).find(each => each !== undefined);
  const describe = (item: DataItem): FieldPicture<Place> => ({
    name: item.name ?? 'FILLER',
    level: item.level,
    offset: item.offset,
    size: item.size,
    occurs: item.occurs?.maximum,
    picture: item.picture,
    usage: item.usage,
    encoding: item.type.kind === 'national' ? item.type.encoding : undefined,
    redefines: item.redefines?.name,
    place: item.span && toPlace(standingPlace(item.span)),
    fields: [...item.children, ...item.renamingItems].map(describe),
  });
  return record && describe(record);
}

function recordOf(symbol: CobolSymbol): DataItem | undefined {
  if (symbol.kind === 'condition-name') return recordOf(symbol.variable);
  if (symbol.kind === 'file') return symbol.records.at(0);
  if (symbol.kind !== 'data-item') return undefined;
  const owner = symbol.parent ?? symbol.indexOf;
  return owner ? recordOf(owner) : symbol;
}
