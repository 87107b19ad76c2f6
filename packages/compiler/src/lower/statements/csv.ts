/** STRING and UNSTRING BY CSV-FORMAT. */
import { isFixedPoint, isNumeric } from '@cobol-studio/data-types';
import {
  csvFields,
  type DataItem,
  nationalOfType,
  type Reference,
  type StringCsv,
  type UnstringCsv,
} from '@cobol-studio/language';
import type { CsvCoding, CsvFormat } from '@cobol-studio/runtime';
import {
  address,
  binary,
  call,
  conditional,
  construct,
  math,
  member,
  MEMORY,
  method,
  minus,
  plus,
  times,
  type Value,
} from '../../ir/values';
import type { Builder } from '../builder';
import { loadNumber, storeNumber } from '../operands/numbers';
import {
  type Field,
  fieldWithin,
  inCharacters,
  laterElement,
  locateField,
  nameOf,
  occurrences,
} from '../operands/places';
import { dynamic, fixedCount, toDecimal } from '../operands/quantity';
import { arrayText, characterSize, encodingOf, storedText, type Text, textArguments } from '../operands/text';
import { addTo } from './arithmetic';
import { move } from './move';
import { lowerOutcomes } from './outcomes';

/** More than any COMP-2 item has. */
const FLOAT_DIGITS = 309;

export function lowerStringCsv(code: Builder, node: StringCsv): void {
  const row = storedText(locateField(code, node.row, 'receiving'), 'write');
  const writer = begin(code, 'CsvWriter', node, row);
  forEachField(code, node.record, (field, name) => {
    const { type, place } = field;
    if (!isNumeric(type)) {
      const text = storedText(field);
      return code.evaluate(method(writer, 'addText', name, ...textArguments(text), encodingOf(code, text)));
    }
    const isValid = call('isValidNumber', MEMORY, address(place, 'read'), code.unit.sharedData(type));
    const number = conditional(
      isValid,
      code.inline(() => toDecimal(loadNumber(code, field))),
      undefined,
    );
    code.evaluate(method(writer, 'addNumber', name, number, !isFixedPoint(type) || type.signed));
  });
  end(code, writer, node, row);
}

export function lowerUnstringCsv(code: Builder, node: UnstringCsv): void {
  const row = code.text(node.row);
  const reader = begin(code, 'CsvReader', node, row);
  forEachField(code, node.record, (field, name) => {
    const { type } = field;
    if (isNumeric(type) || type.kind === 'numeric-edited') {
      const integerDigits = type.kind === 'float' ? FLOAT_DIGITS : type.digits - type.scale;
      const store = () => storeNumber(code, field, dynamic(member(reader, 'number')));
      return code.when(method(reader, 'nextNumber', name, integerDigits), store);
    }
    const coding: CsvCoding = { encoding: code.program.encoding, national: nationalOfType(type) };
    const mask = 'mask' in type ? type.mask : undefined;
    const room = mask ? mask.replace(/[^XN]/g, '').length * characterSize(storedText(field)) : field.length;
    code.when(method(reader, 'nextText', name, code.unit.sharedData(coding), room), () =>
      move(code, { kind: 'text', text: arrayText(code, member(reader, 'text'), coding.national) }, field),
    );
  });
  code.evaluate(method(reader, 'finish'));
  if (node.tally) addTo(code, node.tally, fixedCount(member(reader, 'fieldCount')));
  end(code, reader, node, row);
}

function begin(code: Builder, worker: 'CsvWriter' | 'CsvReader', node: StringCsv | UnstringCsv, row: Text): Value {
  const format: CsvFormat = {
    encoding: code.program.encoding,
    national: row.national,
    separator: node.separator,
    point: code.program.decimalPointIsComma ? ',' : '.',
    isHandled: node.overflow.onFailure !== undefined,
    mode: node.kind === 'string-csv' ? node.mode : undefined,
  };
  const start = node.pointer ? times(minus(code.integer(node.pointer), 1), characterSize(row)) : 0;
  return code.pin(construct(worker, code.unit.sharedData(format), call('viewOf', ...textArguments(row)), start));
}

function end(code: Builder, worker: Value, { pointer, overflow }: StringCsv | UnstringCsv, row: Text): void {
  const next = plus(inCharacters(member(worker, 'position'), characterSize(row)), 1);
  const isInside = binary(member(worker, 'position'), '>=', 0);
  if (pointer) code.when(isInside, () => storeNumber(code, locateField(code, pointer), fixedCount(next)));
  lowerOutcomes(code, overflow, member(worker, 'overflowed'));
}

/** A table's DEPENDING ON item is read when the table is reached, so it may be an earlier field of the row. */
function forEachField(code: Builder, record: Reference, visit: (field: Field, name: string) => void): void {
  const visitWithin = (field: Field, item: DataItem): void => {
    if (field.type.kind !== 'group' || item.children.length === 0) return visit(field, nameOf(item));
    for (const child of csvFields(item)) {
      const first = fieldWithin(field, item, child);
      if (child.occurs) visitTable(first, child, child.occurs.maximum);
      else visitWithin(first, child);
    }
  };
  const visitTable = (first: Field, table: DataItem, maximum: number): void => {
    const count = code.pin(math('min', occurrences(code, table, record.pointer), maximum));
    const index = code.temporary(0);
    code.loop(loop => {
      code.leaveIf(binary(index, '>=', count), loop);
      visitWithin(laterElement(first, table, index), table);
      code.assign(index, plus(index, 1));
    });
  };
  visitWithin(locateField(code, record, 'receiving'), record.item);
}
