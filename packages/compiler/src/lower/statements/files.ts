/** OPEN, CLOSE, READ, WRITE, REWRITE, DELETE, START and UNLOCK. */
import {
  type Close,
  type CobolFile,
  type Delete,
  type DeleteFile,
  nationalParts,
  type Open,
  type Outcomes,
  type Read,
  type Reference,
  type Rewrite,
  type Start,
  type Unlock,
  type Write,
} from '@cobol-studio/language';
import { call, member, method, object, toValue, type Value } from '../../ir/values';
import type { Builder } from '../builder';
import { storeNumber } from '../operands/numbers';
import { elementField, locateField } from '../operands/places';
import { fixed, fixedCount } from '../operands/quantity';
import { decodedName, storedText, textArguments } from '../operands/text';
import { printLayout } from '../print-layout';
import { AT_END, fileObject, type FileOutcomes, INVALID_KEY, operateOnFile, recordArea } from './file-status';
import { moveTo } from './move';
import { lowerOutcomes } from './outcomes';

const MISSING_FILE = 35;
const RECORD_NUMBERS = { minimum: 0n, maximum: BigInt(Number.MAX_SAFE_INTEGER) };

function withPhrases(code: Builder, statusClass: number, phrases: Outcomes, afterSuccess?: () => void): FileOutcomes {
  return {
    onSuccess: () => {
      afterSuccess?.();
      code.statements(phrases.onSuccess);
    },
    phrase: phrases.onFailure && { statusClass, body: () => code.statements(phrases.onFailure) },
  };
}

export function lowerOpen(code: Builder, { file, mode, noRewind, sharing }: Open, outcomes: FileOutcomes = {}): void {
  passLinage(code, file);
  if (mayBePrinter(code, file)) code.unit.services.add('printer');
  const operation = method(
    fileObject(code, file),
    'open',
    mode,
    assignmentOf(code, file),
    object({ noRewind, sharing }),
  );
  operateOnFile(code, file, operation, { ...outcomes, onSuccess: () => storeLinageCounter(code, file) });
}

export function lowerDeleteFile(code: Builder, { file }: DeleteFile): void {
  const operation = method(fileObject(code, file), 'deleteFile', assignmentOf(code, file));
  // That the file was not there to begin with is no reason to end the run.
  operateOnFile(code, file, operation, { harmlessStatus: MISSING_FILE });
}

/** Where a print file goes is known only when it is opened. */
function mayBePrinter(code: Builder, file: CobolFile): boolean {
  return file.isPrintFile && code.dialect.fileConventions === 'netcobol';
}

function assignmentOf(code: Builder, file: CobolFile): Value {
  return object({ kind: file.assignment.kind, name: assignedName(code, file) });
}

function assignedName(code: Builder, { assignment }: CobolFile): Value {
  switch (assignment.kind) {
    case 'literal':
      return toValue(assignment.path);
    case 'word':
      return toValue(assignment.name);
    case 'device':
      return toValue(assignment.device);
    case 'data-item':
      return decodedName(code, code.text(assignment.reference));
  }
}

function passLinage(code: Builder, file: CobolFile): void {
  if (!file.linage) return;
  const { lines, footing, top, bottom } = file.linage;
  const values = [lines, footing, top, bottom].map(value => (value ? code.integer(value) : 0));
  code.evaluate(method(fileObject(code, file), 'setLinage', ...values));
}

function storeLinageCounter(code: Builder, file: CobolFile): void {
  if (!file.linage) return;
  storeNumber(code, elementField(file.linage.counter), fixedCount(member(fileObject(code, file), 'linageCounter')));
}

function passRelativeKey(code: Builder, file: CobolFile): void {
  if (file.relativeKey) code.assign(member(fileObject(code, file), 'relativeKey'), code.integer(file.relativeKey));
}

export function storeRelativeKey(code: Builder, file: CobolFile): void {
  if (!file.relativeKey) return;
  const number = fixed(member(fileObject(code, file), 'relativeKey'), 0, RECORD_NUMBERS);
  storeNumber(code, locateField(code, file.relativeKey), number);
}

export function lowerClose(code: Builder, { file, option }: Close, outcomes?: FileOutcomes): void {
  operateOnFile(code, file, method(fileObject(code, file), 'close', option), outcomes);
}

export function lowerRead(code: Builder, { file, direction, keyIndex, into, lock, outcomes }: Read): void {
  const object = fileObject(code, file);
  const isByKey = direction === 'by-key';
  if (isByKey) passRelativeKey(code, file);
  const operation = isByKey
    ? method(object, 'readByKey', keyIndex, lock)
    : method(object, direction === 'next' ? 'readNext' : 'readPrevious', lock);
  const afterRead = () => {
    if (!isByKey) storeRelativeKey(code, file);
    deliverRecord(code, file, member(object, 'recordLength'), into);
  };
  operateOnFile(code, file, operation, withPhrases(code, isByKey ? INVALID_KEY : AT_END, outcomes, afterRead));
}

/** After READ or RETURN: the DEPENDING ON item and the INTO phrase. */
export function deliverRecord(code: Builder, file: CobolFile, length: Value, into: Reference | undefined): void {
  if (file.lengthItem) storeNumber(code, locateField(code, file.lengthItem), fixedCount(length));
  if (!into) return;
  const [record] = file.records;
  const isVariable = file.minimumLength !== file.maximumLength && file.organization !== 'line-sequential';
  const isElementary = file.records.length === 1 && record.type.kind !== 'group' && !isVariable;
  const field = isElementary
    ? elementField(record)
    : recordArea(file, isVariable || file.lengthItem ? length : undefined);
  moveTo(code, { kind: 'field', field }, into);
}

export function writtenLength(code: Builder, file: CobolFile, record: Reference): Value {
  if (file.lengthItem) return code.integer(file.lengthItem);
  const isFixed =
    file.minimumLength === file.maximumLength && file.organization !== 'line-sequential' && !file.isPrintFile;
  return isFixed ? toValue(file.maximumLength) : locateField(code, record).length;
}

export function lowerWrite(code: Builder, node: Write): void {
  const { file, record, advancing, invalidKey, endOfPage } = node;
  const object = fileObject(code, file);
  const length = writtenLength(code, file, record);
  passLinage(code, file);
  passRelativeKey(code, file);
  if (mayBePrinter(code, file))
    code.evaluate(method(object, 'setLayout', code.unit.sharedData(printLayout(code, node))));
  const printed = printedText(code, node, length);
  const lines = advancing && (advancing.lines === 'page' ? -1 : code.integer(advancing.lines));
  const operation = advancing
    ? method(object, 'writeAdvancing', length, advancing.when === 'before', lines, ...printed)
    : method(object, 'write', length, ...printed);
  const afterWrite = () => {
    if (file.access === 'sequential') storeRelativeKey(code, file);
    storeLinageCounter(code, file);
    lowerOutcomes(code, endOfPage, member(object, 'atEndOfPage'));
  };
  operateOnFile(code, file, operation, withPhrases(code, INVALID_KEY, invalidKey, afterWrite));
}

/** A printed line is in one encoding, so its national items are converted. Empty when it has none in Unicode. */
function printedText(code: Builder, { file, record, from }: Write, length: Value): Value[] {
  const { encoding, nationalEncoding } = code.program;
  if (!file.isPrintFile || file.nationalEncoding || nationalEncoding === 'shift_jis') return [];
  const isGroupMove = from && [from, record].some(({ item }) => item.type.kind === 'group');
  const parts = nationalParts(isGroupMove ? from.item : record.item);
  if (parts.length === 0) return [];
  const text = textArguments(storedText(recordArea(file, length)));
  return [call('convertGroup', ...text, code.unit.sharedData(parts), encoding, encoding)];
}

function operateByKey(code: Builder, file: CobolFile, invalidKey: Outcomes, operation: Value): void {
  passRelativeKey(code, file);
  operateOnFile(code, file, operation, withPhrases(code, INVALID_KEY, invalidKey));
}

export function lowerRewrite(code: Builder, { file, record, invalidKey }: Rewrite): void {
  operateByKey(code, file, invalidKey, method(fileObject(code, file), 'rewrite', writtenLength(code, file, record)));
}

export function lowerDelete(code: Builder, { file, invalidKey }: Delete): void {
  operateByKey(code, file, invalidKey, method(fileObject(code, file), 'delete'));
}

export function lowerStart(code: Builder, { file, relation, keyIndex, keyLength, invalidKey }: Start): void {
  operateByKey(code, file, invalidKey, method(fileObject(code, file), 'start', relation, keyIndex, keyLength));
}

export function lowerUnlock(code: Builder, { file }: Unlock): void {
  operateOnFile(code, file, method(fileObject(code, file), 'unlock'));
}
