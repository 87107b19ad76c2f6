export { defineBaseClass } from './base-class';
export { CobolClass, type MethodDescription, type PartDescription, type ReferenceLayout } from './cobol-class';
export {
  declareExceptionProcedures,
  endException,
  exceptionHandle,
  raise,
  raiseInCaller,
  takeException,
} from './exceptions';
export { settleObjects } from './finalize';
export { adoptReferences, releaseReferences, returnReferences } from './holders';
export { classNameOf, factoryHandle, selfAddress, selfHandle, viewObject } from './instances';
export { invokeMethod, invokeUnchecked, resultSize, wantResultSize } from './invoke';
export * from './object-files';
