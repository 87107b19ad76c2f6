/** From the database's rows to host variables, and from a statement's outcome to SQLSTATE and its kin. */
import {
  Decimal,
  type Exact,
  type FloatType,
  isFixedPoint,
  NumericEditor,
  toExact,
  validRange,
  writeFixedPoint,
  writeFloat,
} from '@cobol-studio/data-types';
import type { HostItem, HostVariable, SqlStatus } from '../messages';
import type { Rows } from './cursors';
import type { Cell } from './database';
import type { HostStorage } from './host-storage';
import { codecOf, fillText } from './host-text';
import { conditionOf, NOT_FOUND, type Outcome, SqlError, SUCCESS, warning } from './status';

const BOOLEAN = 16;
/** BIGINT, SMALLINT, INTEGER, REAL, DOUBLE PRECISION and NUMERIC. */
const NUMBER_TYPES = new Set([20, 21, 23, 700, 701, 1700]);
const NULL_INDICATOR = -1;

export function storeRows(storage: HostStorage, targets: readonly HostVariable[], result: Rows): Outcome {
  const { rows, columnTypes } = result;
  if (rows.length === 0) return { status: NOT_FOUND };
  const counts = `The numbers of columns (${columnTypes.length}) and host variables (${targets.length}) differ`;
  if (targets.length > columnTypes.length) throw new SqlError('07002', counts);
  let firstWarning = targets.length < columnTypes.length ? warning('01503', counts) : undefined;
  rows.forEach((cells, row) => {
    targets.forEach((target, column) => {
      const found = storeCell(storage, target, row, cells[column], columnTypes[column]);
      firstWarning ??= found;
    });
  });
  return { status: firstWarning ?? SUCCESS, rowCount: rows.length };
}

/** Gives the warning, if there is one. */
export function storeCell(storage: HostStorage, target: HostVariable, row: number, cell: Cell, columnType: number) {
  const { name, value, indicator } = target;
  const indicate = (sign: number) => indicator && storeInteger(storage, indicator, row, sign);
  if (cell === null) {
    if (!indicator) throw new SqlError('22002', `The value for ${name} is NULL, and it has no indicator variable`);
    indicate(NULL_INDICATOR);
    return undefined;
  }
  const bytes = storage.store(value, row);
  if (storeNumber(bytes, target, columnType === BOOLEAN ? String(Number(cell === 't')) : cell)) {
    indicate(0);
    return undefined;
  }
  const { length, fullLength, isCut, isChanged } = fillText(bytes, cell, codecOf(value, storage.statement));
  if (isCut && NUMBER_TYPES.has(columnType) && cell.split('.')[0].length > length) throw overflow(cell, target);
  if (target.length) storeInteger(storage, target.length, row, length);
  indicate(isCut ? fullLength : 0);
  if (isCut) return warning('01004', `The value for ${name} was cut from ${fullLength} positions to ${length}`);
  return isChanged ? warning('01517', `The value for ${name} has a character that its encoding lacks`) : undefined;
}

/** False if the item is not numeric. Decimals that do not fit are dropped, as in a MOVE; other digits never are. */
function storeNumber(bytes: Uint8Array, target: HostVariable, text: string): boolean {
  const { type } = target.value;
  if (type.kind === 'float') {
    writeFloat(bytes, 0, type, toFloat(text, type, target));
    return true;
  }
  if (!isFixedPoint(type) && type.kind !== 'numeric-edited') return false;
  const scaled = toDecimal(text, target).atScale(type.scale);
  const { minimum, maximum } = validRange(type);
  if (scaled < minimum || scaled > maximum) throw overflow(text, target);
  // A small negative number that is cut to nothing must not keep its sign.
  const stored: Exact = scaled || 0;
  if (type.kind === 'numeric-edited') new NumericEditor(type).write(bytes, 0, stored);
  else writeFixedPoint(bytes, 0, type, stored);
  return true;
}

function toDecimal(text: string, target: HostVariable): Decimal {
  const number = Decimal.parse(text.trim());
  if (number) return number;
  if (/^(NaN|-?Infinity)$/.test(text)) throw overflow(text, target);
  throw new SqlError('22018', `The value for ${target.name} is not a number: '${text}'`);
}

function toFloat(text: string, { size }: FloatType, target: HostVariable): number {
  const value = toDecimal(text, target).toNumber();
  if (!Number.isFinite(size === 4 ? Math.fround(value) : value)) throw overflow(text, target);
  return value;
}

function overflow(text: string, { name }: HostVariable): SqlError {
  return new SqlError('22003', `The value ${text} does not fit in ${name}`);
}

/** A value that does not fit becomes the nearest that does, so that an SQLCODE keeps its sign. */
function storeInteger(storage: HostStorage, item: HostItem, row: number, value: number): void {
  const { type } = item;
  if (!isFixedPoint(type)) return;
  const { minimum, maximum } = validRange(type);
  const nearest = value < minimum ? toExact(minimum) : value > maximum ? toExact(maximum) : value;
  writeFixedPoint(storage.store(item, row), 0, type, nearest);
}

const WARNING_FLAGS: Readonly<Record<string, string | undefined>> = {
  SQLWARN1: '01004',
  SQLWARN3: '01503',
  SQLWARN8: '01517',
};

export function storeStatus(storage: HostStorage, { status, rowCount = 0, returnValue = 0 }: Outcome): void {
  const { statement } = storage;
  const storeText = (item: HostItem, text: string) => fillText(storage.store(item), text, codecOf(item, statement));
  let messageLength = 0;
  for (const { name, item } of statement.status) {
    if (name === 'SQLSTATE') storeText(item, status.state);
    else if (name === 'SQLCODE') storeInteger(storage, item, 0, status.code);
    else if (name === 'SQLMSG') storeText(item, oneLine(status));
    else if (name === 'SQLERRMC') messageLength = storeText(item, oneLine(status)).length;
    else if (name === 'SQLERRML') storeInteger(storage, item, 0, messageLength);
    else if (name === 'SQLERRD')
      [returnValue, 0, rowCount].forEach((each, row) => storeInteger(storage, item, row, each));
    else if (name === 'SQLWARN0') storeText(item, conditionOf(status) === 'warning' ? 'W' : '');
    else storeText(item, WARNING_FLAGS[name] === status.state ? 'W' : '');
  }
}

function oneLine({ message }: SqlStatus): string {
  return message.replaceAll('\n', ' ');
}
