/** Every compile option. To add one, give it a row in one of these lists, and one in docs/compile-options.md. */
import { dataOptions } from './data';
import { inertOptions } from './inert';
import { listingOptions } from './listings';
import { nationalOptions } from './national';
import type { OptionRow } from './option-row';
import { runTimeOptions } from './run-time';
import { sourceOptions } from './source';

export const optionTable: readonly OptionRow[] = [
  ...sourceOptions,
  ...dataOptions,
  ...nationalOptions,
  ...runTimeOptions,
  ...listingOptions,
  ...inertOptions,
];
