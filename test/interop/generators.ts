import { arithmeticCase } from './arithmetic';
import { generate, type Generated } from './case-program';
import { comparisonCase } from './comparisons';
import { moveCase } from './moves';
import { textCase } from './text-statements';

export const generators: Record<string, (seed: number) => Generated> = {
  moves: seed => generate(seed, 400, moveCase),
  arithmetic: seed => generate(seed, 300, arithmeticCase),
  comparisons: seed => generate(seed, 250, comparisonCase),
  text: seed => generate(seed, 250, textCase),
};
