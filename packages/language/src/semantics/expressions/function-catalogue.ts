/** The intrinsic functions that can run, as an editor lists them. */
import { FOLDED_FUNCTIONS } from './folded-functions';
import { INTRINSICS } from './intrinsic-table';

export interface FunctionDescription {
  readonly name: string;
  /** What each argument is: `number`, `text` or `value`. */
  readonly parameters: readonly string[];
  readonly required: number;
  /** The last parameter may be given any number of times. */
  readonly repeats: boolean;
}

export function intrinsicFunctions(): FunctionDescription[] {
  const computed = [...INTRINSICS].map(([name, { classes, minimum, maximum }]) => {
    const repeats = maximum === Infinity;
    const parameters = Array.from({ length: repeats ? minimum : maximum }, (_, index) => {
      const argumentClass = classes[Math.min(index, classes.length - 1)];
      return argumentClass === 'comparable' ? 'value' : argumentClass;
    });
    return { name, parameters, required: minimum, repeats };
  });
  const folded = [...FOLDED_FUNCTIONS].map(([name, { argumentCount }]) => ({
    name,
    parameters: argumentCount === 0 ? [] : ['value'],
    required: argumentCount,
    repeats: false,
  }));
  return [...computed, ...folded];
}
