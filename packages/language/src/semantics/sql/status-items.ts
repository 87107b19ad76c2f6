/** The items that receive the outcome of each statement. They are known by their names, alone or within SQLCA. */
import { isFixedPoint, isNumeric } from '@cobol-studio/data-types';
import { type DataItem, enclosingTables, type HostItem } from '../../model';
import type { Context } from '../context';
import { hostItem } from './host-variables';

interface Shape {
  readonly description: string;
  fits(item: DataItem): boolean;
}

const isSingle = (item: DataItem) => enclosingTables(item).length === 0;
const TEXT: Shape = { description: 'alphanumeric', fits: item => isSingle(item) && !isNumeric(item.type) };
const INTEGER: Shape = { description: 'an integer', fits: item => isSingle(item) && isFixedPoint(item.type) };

const SHAPES: Readonly<Record<string, Shape>> = {
  SQLSTATE: { description: 'PIC X(5)', fits: item => TEXT.fits(item) && item.size >= 5 },
  SQLCODE: {
    description: 'a signed integer, such as PIC S9(9) COMP-5',
    fits: item => isSingle(item) && isFixedPoint(item.type) && item.type.signed && item.type.scale === 0,
  },
  SQLMSG: TEXT,
  SQLERRMC: TEXT,
  SQLERRML: INTEGER,
  SQLERRD: {
    description: 'an integer with OCCURS 6',
    fits: item => isFixedPoint(item.type) && (item.occurs?.maximum ?? 0) >= 3 && enclosingTables(item).length === 1,
  },
  SQLWARN0: TEXT,
  SQLWARN1: TEXT,
  SQLWARN3: TEXT,
  SQLWARN8: TEXT,
};

export function checkStatusItems(context: Context): HostItem[] {
  return Object.entries(SHAPES).flatMap(([name, { description, fits }]) =>
    context.scope.find(name).flatMap(({ symbol: item }) => {
      if (item.kind !== 'data-item' || context.doubtfulItems.has(item) || !item.span) return [];
      if (fits(item)) return hostItem(item, [], item.occurs && item.size);
      context.error(
        'invalid-host-variable',
        `${name} receives the outcome of SQL, so it must be ${description}.`,
        item.span,
      );
      return [];
    }),
  );
}
