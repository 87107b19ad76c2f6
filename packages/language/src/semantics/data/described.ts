import type { NationalEncoding } from '@cobol-studio/data-types';
import type { ConditionName, DataItem } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Configuration, Context } from '../context';
import type { Draft } from '../draft';
import type { DraftItem } from './items';

/** An item beside its entry, until its description is complete. */
export interface Described {
  readonly item: DraftItem;
  readonly entry: syntax.DataEntry;
  readonly children: Described[];
  readonly renamings: Described[];
  readonly conditions: { readonly condition: Draft<ConditionName>; readonly entry: syntax.DataEntry }[];
  readonly indexes: DataItem[];
  /** From the ENCODING clause of its file. */
  readonly fileEncoding?: NationalEncoding;
  /** The program in which the entry was written. The constants in a GLOBAL type are that program's. */
  home: Context;
  /** From the groups around the item that SAME AS names. */
  outerSign?: Configuration['defaultSign'];
}
