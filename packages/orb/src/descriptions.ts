/** The part of the package that describes and does nothing, so that the IDL compiler loads no sockets. */
export * from './cobol-descriptions';
export { OBJECT_ID } from './giop/object-operations';
export * from './types';
