/** SORT, MERGE, RELEASE and RETURN. A merge is a stable sort of its files, one after another. */
import type { CobolFile, Release, Return, Sort, SortKey, SortTable } from '@cobol-studio/language';
import {
  address,
  binary,
  call,
  construct,
  data,
  math,
  member,
  MEMORY,
  method,
  not,
  object,
  toValue,
  type Value,
} from '../../ir/values';
import type { Builder } from '../builder';
import { storeNumber } from '../operands/numbers';
import { elementField, locateField, occurrences, referenceTo } from '../operands/places';
import { fixedConstant } from '../operands/quantity';
import { storedText } from '../operands/text';
import { AT_END, fileObject, type FileOutcomes, operateOnFile, recordArea } from './file-status';
import { deliverRecord, lowerClose, lowerOpen, storeRelativeKey, writtenLength } from './files';
import { moveBytes } from './move';
import { performRange } from './perform';

/** In SORT-STATUS. A procedure may set it, to end the sort. */
const FAILED = 16;

function setStatus(code: Builder, status: number): void {
  const { sortStatus } = code.program;
  if (sortStatus) storeNumber(code, elementField(sortStatus), fixedConstant(BigInt(status)));
}

function hasNotFailed(code: Builder): Value {
  const { sortStatus } = code.program;
  return sortStatus ? binary(code.integer(referenceTo(sortStatus)), '!==', FAILED) : toValue(true);
}

function sorterVariable(code: Builder, file: CobolFile): Value {
  return code.unit.declare('sorter', file);
}

function activeSorter(code: Builder, file: CobolFile): Value {
  return code.pin(
    binary(sorterVariable(code, file), '??', call('fail', `no SORT or MERGE of ${file.name} is in progress`)),
  );
}

function describeKeys(keys: readonly SortKey[], origin: number): Value {
  return data(
    keys.map(({ item, descending }) => ({
      offset: item.offset - origin,
      length: item.size,
      type: item.type,
      descending,
    })),
  );
}

export function lowerSort(code: Builder, node: Sort): void {
  const { file, inputProcedure, outputProcedure } = node;
  const { minimumLength, maximumLength } = file;
  const collatingSequence = code.unit.byteTable(node.collatingSequence);
  const description = object({ keys: describeKeys(node.keys, 0), collatingSequence, minimumLength, maximumLength });
  const sorter = sorterVariable(code, file);
  code.assign(sorter, construct('Sorter', description, MEMORY, address(recordArea(file).place, 'escape')));
  setStatus(code, 0);
  if (inputProcedure) performRange(code, inputProcedure);
  for (const input of node.using) releaseFile(code, input, file, sorter);
  code.when(hasNotFailed(code), () => {
    code.evaluate(method(sorter, 'finishInput'));
    if (outputProcedure) performRange(code, outputProcedure);
    else giveFiles(code, node.giving, file, sorter);
  });
  code.evaluate(method(sorter, 'dispose'));
  code.assign(sorter, undefined);
}

/** Moves a record between two files' areas, and gives its length in the second. */
function copyRecord(code: Builder, from: CobolFile, length: Value, to: CobolFile): Value {
  const fitted = code.pin(math('min', math('max', length, to.minimumLength), to.maximumLength));
  moveBytes(code, storedText(recordArea(from, length)), recordArea(to));
  return fitted;
}

/** A file error that a USE procedure survives still fails the sort. */
function failing(code: Builder, label?: string): FileOutcomes {
  const afterError = () => {
    setStatus(code, FAILED);
    if (label) code.leave(label);
  };
  return { ignoresStatusItem: true, afterError };
}

function releaseFile(code: Builder, file: CobolFile, sortFile: CobolFile, sorter: Value): void {
  const object = fileObject(code, file);
  code.block(done => {
    lowerOpen(code, { kind: 'open', file, mode: 'input', noRewind: false }, failing(code, done));
    code.loop(loop =>
      operateOnFile(code, file, method(object, 'readNext'), {
        onSuccess: () =>
          code.evaluate(method(sorter, 'release', copyRecord(code, file, member(object, 'recordLength'), sortFile))),
        phrase: { statusClass: AT_END, body: () => code.leave(loop) },
        ...failing(code, loop),
      }),
    );
    lowerClose(code, { kind: 'close', file }, failing(code));
  });
}

function giveFiles(code: Builder, files: readonly CobolFile[], sortFile: CobolFile, sorter: Value): void {
  const isOpen = (file: CobolFile) => member(fileObject(code, file), 'isOpen');
  for (const file of files) lowerOpen(code, { kind: 'open', file, mode: 'output', noRewind: false }, failing(code));
  const recordNumber = code.temporary(0);
  code.loop(loop => {
    code.leaveIf(not(method(sorter, 'next')), loop);
    code.assign(recordNumber, binary(recordNumber, '+', 1));
    for (const file of files) {
      code.when(isOpen(file), () => {
        const object = fileObject(code, file);
        const length = copyRecord(code, sortFile, member(sorter, 'recordLength'), file);
        if (file.organization === 'relative') code.assign(member(object, 'relativeKey'), recordNumber);
        operateOnFile(code, file, method(object, 'write', length), {
          onSuccess: () => storeRelativeKey(code, file),
          ...failing(code),
        });
      });
    }
  });
  for (const file of files) code.when(isOpen(file), () => lowerClose(code, { kind: 'close', file }, failing(code)));
}

export function lowerRelease(code: Builder, { file, record }: Release): void {
  code.evaluate(method(activeSorter(code, file), 'release', writtenLength(code, file, record)));
}

export function lowerReturn(code: Builder, { file, into, atEnd }: Return): void {
  const sorter = activeSorter(code, file);
  code.when(
    binary(hasNotFailed(code), '&&', method(sorter, 'next')),
    () => {
      deliverRecord(code, file, member(sorter, 'recordLength'), into);
      code.statements(atEnd.onSuccess);
    },
    () => code.statements(atEnd.onFailure),
  );
}

export function lowerSortTable(code: Builder, { table, subscripts, keys, collatingSequence }: SortTable): void {
  const { place } = locateField(code, { kind: 'reference', item: table, subscripts });
  const start = address({ ...place, size: undefined }, 'write', toValue(table.size * (table.occurs?.maximum ?? 1)));
  const description = code.unit.declare('sortKeys', keys, () => describeKeys(keys, table.offset));
  const weights = code.unit.byteTable(collatingSequence) ?? toValue(undefined);
  code.evaluate(call('sortTable', MEMORY, start, occurrences(code, table), table.size, description, weights));
}
