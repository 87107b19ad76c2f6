export * from './analyse';
export type { Diagnostic, Severity } from './diagnostics';
export { type Dialect, type DialectName, dialects } from './dialect';
export * from './model';
export { type AppliedOptions, applyOptionText } from './option-text';
export { type CompileOptions, defaultOptions, type SourceFormat } from './options';
export type { CalledProgram, UnsupportedConstruct, UseTarget } from './semantics/findings';
export { copyChain, locate, type Location, type Span, spanText } from './source/span';
export type * as syntax from './syntax/tree';
