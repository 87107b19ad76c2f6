/** The special register DEBUG-ITEM. */
import type { DataType } from '@cobol-studio/data-types';
import type { DebugItem } from '../../model';
import type { Context } from '../context';
import { type DraftItem, newArea, newItem, TEXT_TYPE } from '../data/items';
import { figurative } from '../expressions/literals';

export interface DraftDebugItem extends DebugItem {
  readonly record: DraftItem;
  readonly contents: DraftItem;
}

const NAME_SIZE = 30;

export function declareDebugItem(context: Context): DraftDebugItem {
  const area = newArea('static');
  const record = Object.assign(newItem(1, 'special-register', area), { name: 'DEBUG-ITEM' });
  record.value = figurative(context, 'space');
  area.records.push(record);
  context.program.areas.push(area);
  context.scope.declare(record, false);

  const addField = (name: string, size: number, type = TEXT_TYPE): DraftItem => {
    // One space lies between each field and the next.
    const offset = record.size === 0 ? 0 : record.size + 1;
    const field = Object.assign(newItem(2, 'special-register', area), { name, parent: record, offset, size, type });
    record.children.push(field);
    record.size = area.size = offset + size;
    context.scope.declare(field, false);
    return field;
  };
  const { signZones } = context.dialect;
  const sign = { signed: true, signLeading: true, signSeparate: true, signZones };
  const subscriptType: DataType = { kind: 'zoned', digits: 4, scale: 0, ...sign };
  return {
    record,
    line: addField('DEBUG-LINE', 6),
    name: addField('DEBUG-NAME', NAME_SIZE),
    subscripts: [1, 2, 3].map(level => addField(`DEBUG-SUB-${level}`, 5, subscriptType)),
    contents: addField('DEBUG-CONTENTS', NAME_SIZE),
  };
}

/** DEBUG-CONTENTS is as long as the longest thing that is monitored. */
export function makeRoomFor({ record, contents }: DraftDebugItem, size: number): void {
  contents.size = Math.max(contents.size, size);
  record.size = record.area.size = contents.offset + contents.size;
}
