/** The run-time object for a file, and what follows each operation on it: FILE STATUS, phrases and declaratives. */
import { codeUnitSize, isFixedPoint, isLittleEndian, validRange } from '@cobol-studio/data-types';
import {
  type CobolFile,
  type DataItem,
  type FileErrorProcedure,
  nationalSpaceOf,
  type Program,
} from '@cobol-studio/language';
import {
  address,
  all,
  binary,
  call,
  construct,
  data,
  member,
  MEMORY,
  toValue,
  type Value,
  variable,
} from '../../ir/values';
import type { Builder } from '../builder';
import { type Field, GROUP, locateField } from '../operands/places';
import { performRange } from './perform';

/** The tens digit of the statuses that AT END and INVALID KEY take. */
export const AT_END = 1;
export const INVALID_KEY = 2;

export interface FileOutcomes {
  readonly onSuccess?: () => void;
  readonly phrase?: { readonly statusClass: number; readonly body: () => void };
  /** An error that the program survives even when it has no way to handle it. */
  readonly harmlessStatus?: number;
  /** After an error that the program survives. */
  readonly afterError?: () => void;
  /** SORT has no way to tell its own code of an error, so FILE STATUS alone does not count as handling one. */
  readonly ignoresStatusItem?: boolean;
}

export function recordArea(file: CobolFile, length: Value = toValue(file.maximumLength)): Field {
  return { place: { area: file.area, offset: 0, size: file.area.size }, length, type: GROUP };
}

export function fileObject(code: Builder, file: CobolFile): Value {
  const start = address(recordArea(file).place, 'escape');
  const create = () => construct('CobolFile', data(describe(code, file)), MEMORY, start);
  if (file.area.lifetime === 'instance' || file.area.lifetime === 'local') {
    const make = code.unit.declare('newFile', file, () => ({
      kind: 'lambda',
      parameter: variable('_'),
      result: create(),
    }));
    return call('fileAt', start, file.name, make);
  }
  return code.unit.declare('file', file, () => (file.external ? call('externalFile', file.name, create()) : create()));
}

function describe(code: Builder, file: CobolFile): object {
  const { name, organization, access, optional, isPrintFile, minimumLength, maximumLength } = file;
  const { lockMode, locksMultipleRecords, sharing, nationalEncoding: encoding } = file;
  const keyType = file.relativeKey?.item.type;
  return {
    ...{ name, organization, access, optional, isPrintFile, minimumLength, maximumLength },
    ...{ lockMode, locksMultipleRecords, sharing },
    keys: file.keys.map(({ parts, duplicates }) => ({
      parts: parts.map(part => ({ offset: part.offset, length: part.size, littleEndianUnit: littleEndianUnit(part) })),
      duplicates,
    })),
    relativeKeyLimit: keyType && isFixedPoint(keyType) ? Number(validRange(keyType).maximum) : undefined,
    conventions: code.dialect.fileConventions,
    isShiftJis: code.program.encoding === 'shift_jis' || undefined,
    nationalText: encoding && { encoding, space: nationalSpaceOf(code.program, encoding) },
  };
}

function littleEndianUnit({ type }: DataItem): number | undefined {
  return type.kind === 'national' && isLittleEndian(type.encoding) ? codeUnitSize(type.encoding) : undefined;
}

/** Runs an operation that returns a file status. */
export function operateOnFile(code: Builder, file: CobolFile, operation: Value, outcomes: FileOutcomes = {}): void {
  const { onSuccess, phrase } = outcomes;
  const status = code.pin(operation);
  if (file.statusItem) {
    code.evaluate(call('storeFileStatus', MEMORY, address(locateField(code, file.statusItem).place, 'write'), status));
  }
  const lowest = (phrase?.statusClass ?? 0) * 10;
  const isPhrase = phrase ? all([binary(status, '>=', lowest), binary(status, '<', lowest + 10)]) : toValue(false);
  code.when(
    binary(status, '<', 10),
    () => onSuccess?.(),
    () =>
      code.when(
        isPhrase,
        () => phrase?.body(),
        () => handleError(code, file, outcomes),
      ),
  );
}

function handleError(code: Builder, file: CobolFile, outcomes: FileOutcomes): void {
  const { afterError, harmlessStatus, ignoresStatusItem } = outcomes;
  const object = fileObject(code, file);
  if (code.dialect.fileConventions === 'netcobol') code.evaluate(call('mentionFileError', object));
  code.block(handled => {
    for (const { section, mode } of applicableProcedures(code.program, file, false)) {
      code.when(mode ? binary(member(object, 'mode'), '===', mode) : toValue(true), () => {
        performRange(code, { first: section.paragraphs[0], last: section.paragraphs[section.paragraphs.length - 1] });
        code.leave(handled);
      });
    }
    if (harmlessStatus) code.leaveIf(binary(member(object, 'status'), '===', harmlessStatus), handled);
    if (!file.statusItem || ignoresStatusItem) code.evaluate(call('failFile', object));
  });
  afterError?.();
}

/** In order of precedence: by file and then by mode, in the program and then GLOBAL ones in each around it. */
function applicableProcedures(
  program: Program | undefined,
  file: CobolFile,
  globalOnly: boolean,
): FileErrorProcedure[] {
  if (!program) return [];
  const own = program.fileErrorProcedures.filter(procedure => procedure.global || !globalOnly);
  const byName = own.find(procedure => procedure.files.includes(file));
  if (byName) return [byName];
  return [...own.filter(procedure => procedure.mode), ...applicableProcedures(program.container, file, true)];
}
