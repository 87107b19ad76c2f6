export {
  type Compilation,
  compile,
  type CompiledUnit,
  type CompileSettings,
  type DebugInformation,
  type StatementInformation,
} from './compile';
export { compileFragment, type Fragment } from './fragment';
export { link, linkLibrary, runtimeDigest } from './link';
export { makeListing } from './listing/listing';
export { highestSeverityCode, messageText } from './listing/messages';
export { extensionOfSubroutine } from './lower/extensions';
export { type AreaHome, planStorage, programsOf, type StoragePlan } from './storage-plan';
