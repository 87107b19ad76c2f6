import { booleanFunctions } from './booleans';
import { conversionFunctions } from './conversions';
import { dateFunctions } from './dates';
import { formattedDateFunctions } from './formatted-dates';
import type { Intrinsics } from './intrinsic';
import { mathematicalFunctions } from './mathematics';
import { numvalFunctions } from './numval';
import { random } from './random';
import { statisticalFunctions } from './statistics';
import { textFunctions } from './text';

/** The intrinsic functions by name. The compiler works out LENGTH and WHEN-COMPILED itself. */
export const intrinsics: Intrinsics = {
  ...booleanFunctions,
  ...conversionFunctions,
  ...dateFunctions,
  ...formattedDateFunctions,
  ...mathematicalFunctions,
  ...numvalFunctions,
  ...statisticalFunctions,
  ...textFunctions,
  RANDOM: random,
};
