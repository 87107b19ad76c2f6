/** From options back to their spellings, for a listing. */
import { optionTable } from './option-table';
import type { Effect } from './option-table/option-row';
import type { CompileOptions } from './options';

const SPELLING = /^[A-Z\d]+(\(.*\))?$/;

/** Those that have an effect here, by name. */
export function establishedOptions(given: CompileOptions): string[] {
  const { dialect } = given;
  const options: CompileOptions = {
    ...given,
    truncateBinary: given.truncateBinary ?? dialect.truncatesBinary,
    foldedNames: given.foldedNames ?? (dialect.foldsProgramNames ? 'all' : 'none'),
    binaryUnit: given.binaryUnit ?? (dialect.binarySizes[0] === 2 ? 'word' : undefined),
  };
  const holds = (effect: Effect) =>
    typeof effect !== 'string' && JSON.stringify({ ...options, ...effect }) === JSON.stringify(options);
  return optionTable
    .filter(row => !row.isInert)
    .toSorted((one, other) => (one.name < other.name ? -1 : 1))
    .flatMap(({ forms = {}, argument, whenAbsent }) => {
      const form = argument?.spell?.(options) ?? Object.keys(forms).find(spelling => holds(forms[spelling]));
      return form ?? (SPELLING.test(whenAbsent) ? whenAbsent : []);
    });
}
