/** What generated COBOL tells the runtime, as JSON. Users keep generated files, so the format has a version. */
import type { Interface, Operation, Type } from './types';

export const DESCRIPTION_VERSION = 1;

/** `className` is there where the object-oriented mapping makes a class of the type. */
export type MappedType = Type & { readonly className?: string };

export interface MappedOperation extends Operation {
  /** The method that carries it out. */
  readonly selector?: string;
}

export interface MappedInterface extends Interface {
  readonly operations: readonly MappedOperation[];
  readonly className: string;
  /** Such as `Bank::Account`. A server is known by it in the naming service. */
  readonly scopedName: string;
}

/** Each has one of the three. */
export interface Description {
  readonly version: number;
  readonly type?: MappedType;
  readonly interface?: MappedInterface;
  readonly operation?: Operation;
}
