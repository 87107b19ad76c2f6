export {
  analyse,
  analyseExpression,
  type Analysis,
  type AnalysisEnvironment,
  type ClassDeclarations,
  declareClasses,
  invocableMethods,
} from './analyse';
export type { Diagnostic, Severity } from './diagnostics';
export { type Dialect, type DialectName, dialects } from './dialect';
export { isSuppliedClass } from './corba/supplied-classes';
export { CORBA_PICTURES, isCorbaName } from './corba/vocabulary';
export { isSupplied } from './embedded/supplied-copybooks';
export { establishedOptions } from './established-options';
export {
  COBOL_EXTENSIONS,
  COPYBOOK_EXTENSIONS,
  copybookEndings,
  hasExtension,
  SOURCE_EXTENSIONS,
} from './file-extensions';
export { calledName, type Callee, type CalleeParameter, entryPoints } from './flow/calls';
export { type ControlFlow, controlFlow } from './flow/control-flow';
export { checkCallArguments } from './lint/call-arguments';
export { type Lint, lint, lintWarnings } from './lint/lint';
export * from './model';
export { optionTable } from './option-table';
export { type AppliedOptions, applyOptionText, optionChoices } from './option-text';
export { type CompileOptions, defaultOptions, foldsNames, type SourceFormat } from './options';
export type { CopybookRequest, CopybookResolver } from './preprocess/copybook-resolver';
export type { CopyReference } from './preprocess/preprocess';
export { reservedWords } from './reserved-words';
export { intrinsicFunctions } from './semantics/expressions/function-catalogue';
export type { CalledProgram, UnsupportedConstruct, UseTarget } from './semantics/findings';
export { declaredSymbols, lookUpName, membersOf, uniqueName, visibleNames } from './semantics/look-up';
export type { DeclaredClass } from './semantics/objects/classes';
export type { ExpressionAnalysis } from './semantics/lone-expression';
export { findCodeEnd } from './source/areas';
export { columnAt, type ColumnRules, offsetAt } from './source/columns';
export { type DecodedSource, decodeSource, type SourceEncoding } from './source/decode';
export { doubtedCharacters } from '@cobol-studio/data-types';
export { formatChanges } from './source/format-changes';
export { loadIconv } from './source/iconv';
export { fileLimits } from './source/limits';
export { oversizedSource } from './source/refusal';
export type { SourceFile } from './source/lines';
export { type LoneLine, readLoneLine } from './source/lone-line';
export { copyChain, locate, type Location, type Span, spanText } from './source/span';
export type { Token } from './source/token';
export { apparentFormat, readWrittenLines, type WrittenLine } from './source/written-lines';
export { verbList } from './syntax/boundaries';
export { ParseCache } from './syntax/parse-cache';
export type { ParsedSource } from './syntax/parse-source';
export { type SourceSurvey, type SurveyedUnit, surveySource } from './syntax/survey-source';
export type * as syntax from './syntax/tree';
export { walkWrittenStatements } from './syntax/walk-statements';
export { isTestFile, outlineSuite } from './unit-tests/parse-suite';
