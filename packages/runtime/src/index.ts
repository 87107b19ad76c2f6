/**
 * What generated code may name. A built program embeds the runtime that it was compiled against, so this list is
 * private to the compiler and may change with it.
 */
export {
  absoluteExact,
  addExact,
  Decimal,
  divideExact,
  divideRounded,
  editText,
  fitBoolean,
  floatToDecimal,
  isValidNumber,
  multiplyExact,
  NumericEditor,
  readBits,
  readFixedPoint,
  remainderExact,
  writeBits,
  writeFixedPoint,
} from '@cobol-studio/data-types';
export * from './bounds';
export { registerService } from './bridge/bridge';
export { limitCheckMessages } from './checks/check-failure';
export * from './checks/numbers';
export * from './checks/parameters';
export { showItem, showText } from './checks/shown-values';
export { registerDetails, type ReportedOperand, type StatementDetails } from './checks/statement-details';
export * from './console/accept';
export * from './console/assigned-streams';
export * from './console/display';
export * from './console/environment';
export * from './control/arguments';
export * from './control/debugging-sections';
export { Dispatcher } from './control/dispatcher';
export { allowLibraries } from './control/dynamic-programs';
export * from './control/program';
export * from './control/run';
export { type LineTable, registerLineTable } from './control/source-lines';
export * from './control/switches';
export * from './control/units';
export { awaitDebugger } from './debug/attach/await-debugger';
export type * from './debug/messages';
export { Probe } from './debug/probe';
export { describeRun, type RunDescription } from './environment/run-environment';
export * as extensionHost from './extensions/host';
export { loadExtension } from './extensions/load';
export * from './file-statements';
export { CobolFile } from './files/cobol-file';
export { intrinsics } from './functions';
export { power } from './functions/power';
export { findLibrariesFrom } from './libraries';
export { Monitor } from './monitor/monitor';
export type { Profile } from './monitor/profile';
export type * from './monitor/statement-table';
export * from './numbers/arithmetic';
export * from './numbers/digit-tables';
export * from './numbers/from-text';
export * from './numbers/to-text';
export * from './objects';
export type { PrintedItem, PrintLayout } from './printing/messages';
export * from './reports/report';
export type * from './requests/messages';
export { fail } from './run-error';
export type { FieldDescription, ScreenStatement } from './screen/messages';
export { screen } from './screen/statements';
export { sortTable } from './sort/sort-table';
export { Sorter } from './sort/sorter';
export type { SqlStatement } from './sql/messages';
export * from './sql/statements';
export * from './storage';
export * from './text/compare';
export { countUnequalKeys } from './text/search';
export * from './text/conversion';
export * from './text/csv';
export * from './text/encoding';
export * from './text/in-place-functions';
export * from './text/inspect';
export * from './text/move';
export * from './text/national';
export * from './text/string';
export * from './text/unstring';
export * from './unit-tests/mocks';
export * from './unit-tests/test-case';
