/** A row of the Variables or Watch view. It holds for one stop. */
import type { TextEncoding } from '@cobol-studio/data-types';
import type { StorageArea } from '@cobol-studio/language';
import type { ByteRange } from '@cobol-studio/runtime';
import type { Scope } from '../program-map';
import type { StoppedStorage } from './stopped-storage';

export interface Variable {
  readonly name: string;
  readonly value: string;
  readonly type?: string;
  /** Text that names it in an expression. A FILLER has none. */
  readonly expression?: string;
  /** For a condition-name, whose `stored` is that of its item. */
  readonly isCondition?: boolean;
  readonly stored?: Stored;
  readonly children?: Children;
  /** Refuses a value that does not fit, and otherwise gives the row as it then is. */
  readonly assign?: (value: string) => Promise<Variable>;
}

/** The bytes behind a row. */
export interface Stored extends ByteRange {
  readonly scope: Scope;
  readonly area: StorageArea;
  readonly encoding: TextEncoding;
  /** The first ones, of a large item. */
  readonly bytes: Uint8Array;
  format(bytes: Uint8Array): string;
}

export interface Children {
  /** For a table: the number of its elements. Only then does `list` heed its arguments, which count from 0. */
  readonly elementCount?: number;
  list(start?: number, count?: number): Promise<Variable[]>;
}

export interface Viewpoint {
  readonly storage: StoppedStorage;
  readonly scope: Scope;
  /** Within an object: how the stopped program names the reference to it. */
  readonly owner?: { readonly expression?: string };
}

/** A client names a row to change it, so each FILLER needs a name of its own. */
export function withDistinctNames(variables: readonly Variable[]): Variable[] {
  const counts = new Map<string, number>();
  return variables.map(variable => {
    const count = (counts.get(variable.name) ?? 0) + 1;
    counts.set(variable.name, count);
    return count === 1 ? variable : { ...variable, name: `${variable.name} #${count}` };
  });
}
