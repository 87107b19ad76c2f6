import type { CompileOptions } from '../../options';
import { callableName } from '../parameters';

/** The name of a class or a method. It is folded as words are, even in a literal, so that the two always agree. */
export function definitionName(options: CompileOptions, written: string): string {
  return callableName(options, written, 'word');
}
