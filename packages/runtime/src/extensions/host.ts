/** All that an extension may use of the runtime. It imports nothing else, or it would get a second copy of the state. */
export {
  codeUnitSize,
  Decimal,
  decodeText,
  encodeNational,
  encodeText,
  findUnmappable,
  floatToDecimal,
  isValidNumber,
  readFixedPoint,
  writeFixedPoint,
} from '@cobol-studio/data-types';
export { Bridge } from '../bridge/bridge';
export { writeError } from '../console/streams';
export * from '../control/arguments';
export { frames } from '../control/dispatcher';
export { describeError } from '../control/error-report';
export * from '../control/program';
export { runObservers } from '../control/run-observers';
export { findProgram } from '../control/units';
export { attachedDebugger } from '../debug/probe';
export { localPath } from '../environment/windows-paths';
export { CobolFile } from '../files/cobol-file';
export { isSuccessful, Status, toFileError } from '../files/file-status';
export { describeForUtility, whileHeld } from '../files/held-file';
export { copyIndexedEntries, readIndexedLayout } from '../files/indexed/maintenance';
export { readClock } from '../functions/clock';
export { defineBaseClass } from '../objects/base-class';
export * from '../objects/cobol-class';
export * from '../objects/exceptions';
export { settleObjects } from '../objects/finalize';
export * from '../objects/holders';
export * from '../objects/instances';
export * from '../objects/invoke';
export { closeFilesBetween } from '../objects/object-files';
export { addRoutines } from '../routines';
export { bytesAt, isPassed, numberAt, type Routines, storeInteger, storeText, textAt } from '../routines/parameters';
export { fail, RunError } from '../run-error';
export { Sorter } from '../sort/sorter';
export { endSqlTransactions } from '../sql/statements';
export * from '../storage';
export { decodeName } from '../text/encoding';
