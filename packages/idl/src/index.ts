export { analyseIdl } from './analyse';
export { describeInterface, describeOperations, describeType, NotTransmissible } from './describe';
export { completionsAt, covers, findDefinition, nameAt } from './editor/navigation';
export { signatureOf } from './editor/signature';
export type { Constant, Definition, Diagnostic, IdlType, Occurrence, Span, Specification } from './model';
export type { IdlOptions, SourceFile } from './preprocess/preprocess';
export { ancestorsOf, scopedName, typeText, underlying } from './semantics/types';
