/** COB_FILE_SORT. */
import { codeUnitSize, type DataType, isNumeric, numericSize } from '@cobol-studio/data-types';
import { runningProgram, Sorter } from '../extensions/host';
import type { SortKey } from '../sort/key-encoder';
import { createWhole, inputShape, ORGANIZATIONS, recordsIn, VARIABLE, writeRecords } from './record-files';
import { refuse, type Request } from './request';

const TEXT: DataType = { kind: 'alphanumeric', alphabetic: false, justified: false };
const SIGN_ZONES = { plus: 4, minus: 5 };

interface Key extends SortKey {
  /** For a BIT item: its bits within one byte. */
  readonly mask?: number;
}

export function sort(request: Request): void {
  const shape = inputShape(request, request.choice('INPUT-ATTR', { ...ORGANIZATIONS, L: 'line-sequential' }));
  const keys = request.positions('SORT-KEYNUM', 'SORT-OFFSET').map(index => keyAt(request, index, shape.maximumLength));
  const reach = Math.max(...keys.map(({ offset, length }) => offset + length));

  // A byte for each key goes before the record, where a BIT key is put without its neighbours.
  const area = Buffer.alloc(keys.length + shape.maximumLength);
  const moved = keys.map((key, index) => ({ ...key, offset: key.mask ? index : keys.length + key.offset }));
  const sorter = new Sorter({ keys: moved, minimumLength: 0, maximumLength: area.length }, area, 0);
  function* sorted() {
    let count = 0;
    for (const record of recordsIn(request.path('INPUT-FILENAME'), shape)) {
      count++;
      const isPadded = shape.organization === 'line-sequential';
      if (record.length < reach && !isPadded) refuse(`record ${count} is too short to hold the keys`);
      area.fill(' ', keys.length + record.length).set(record, keys.length);
      keys.forEach(({ offset, mask = 0 }, index) => (area[index] = record[offset] & mask));
      sorter.release(keys.length + record.length);
    }
    sorter.finishInput();
    while (sorter.next()) yield area.subarray(keys.length, sorter.recordLength);
  }
  try {
    createWhole(request.path('OUTPUT-FILENAME'), draft => writeRecords(draft, VARIABLE, sorted()));
  } finally {
    sorter.dispose();
  }
}

function keyAt(request: Request, index: number, recordLength: number): Key {
  const attribute = request.condition('SORT-KEYATTR', index);
  const offset = request.number('SORT-OFFSET', 0, recordLength - 1, index);
  const descending = request.choice('SORT-KEYSEQ', { A: false, D: true }, index);
  if (attribute === 'PIC1B')
    return { offset, length: 1, type: TEXT, descending, mask: request.number('SORT-KEYLEN', 1, 0xff, index) };
  const isFloat = attribute === 'PICC1' || attribute === 'PICC2';
  const count = isFloat ? 1 : request.number('SORT-KEYLEN', 1, 2 * recordLength, index);
  const type = typeOf(attribute, count);
  const length = isNumeric(type)
    ? numericSize(type)
    : count * (type.kind === 'national' ? codeUnitSize(type.encoding) : 1);
  if (offset + length > recordLength) refuse(`sort key ${index + 1} ends beyond the record`);
  return { offset, length, type, descending };
}

function typeOf(attribute: string, digits: number): DataType {
  if (attribute === 'PICN')
    return {
      kind: 'national',
      encoding: runningProgram()?.description.nationalEncoding ?? 'utf-16le',
      justified: false,
    };
  if (attribute === 'PICC1' || attribute === 'PICC2') return { kind: 'float', size: attribute === 'PICC1' ? 4 : 8 };
  const [, sign, form] = /^PIC(S?)9(.*)/.exec(attribute) ?? [];
  if (form === undefined) return TEXT;
  const number = { digits, scale: 0, signed: sign === 'S' };
  if (form === 'PD') return { ...number, kind: 'packed', hasSignNibble: true };
  if (form === 'B' || form === 'C5') {
    const size = digits <= 4 ? 2 : digits <= 9 ? 4 : 8;
    return { ...number, kind: 'binary', size, littleEndian: form === 'C5', range: 'storage' };
  }
  const [signLeading, signSeparate] = [form.startsWith('L'), form.endsWith('S')];
  return { ...number, kind: 'zoned', signLeading, signSeparate, signZones: SIGN_ZONES };
}
