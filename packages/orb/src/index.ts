export type { CodeSetName } from './cdr/code-sets';
export { Client, type ClientSettings } from './client/client';
export * from './cobol-descriptions';
export { type Command, Driver, type Reply } from './driver';
export { IS_A, NON_EXISTENT, OBJECT_ID } from './giop/object-operations';
export { browseNaming, type NamedObject } from './naming/browse';
export { type Binding, BINDING_ITERATOR, BindingType, type Name, NAMING_CONTEXT } from './naming/cos-naming';
export { NamingClient, stringToObject } from './naming/naming-client';
export { serveNaming } from './naming/naming-service';
export {
  type Answer,
  type Completion,
  COMPLETIONS,
  failureOf,
  type Outcome,
  raise,
  returned,
  SystemException,
  systemFailure,
  type SystemFailure,
} from './outcome';
export { addressesOf, iorToString } from './references/ior';
export type { Request, Servant } from './server/object-table';
export { Server, type ServerSettings } from './server/server';
export * from './types';
