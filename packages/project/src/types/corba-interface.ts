/** An interface of an IDL file, as a client sees it. What is built in has no place. */
import type { Place } from './project';

export interface CorbaCall {
  readonly name: string;
  /** In IDL. */
  readonly signature: string;
  /** In COBOL, with `${NAME}` for each data item. */
  readonly pattern: string;
  readonly place?: Place;
}

export interface CorbaInterface {
  /** Such as `SAMPLE::CALC`. */
  readonly name: string;
  readonly repositoryId: string;
  readonly place?: Place;
  readonly calls: readonly CorbaCall[];
}
