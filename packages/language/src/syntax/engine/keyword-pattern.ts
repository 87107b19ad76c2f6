// A run of keywords, written much as in a reference manual: 'NOT ON? SIZE ERROR', 'THRU|THROUGH'.
import type { TokenType } from 'chevrotain';
import { keywordType, type TypeSet, typeSet } from './vocabulary';

export interface PatternStep {
  readonly words: readonly string[];
  readonly types: readonly TokenType[];
  readonly fits: TypeSet;
  readonly isOptional: boolean;
}

const compiled = new Map<string, readonly PatternStep[]>();

export function stepsOf(pattern: string): readonly PatternStep[] {
  let steps = compiled.get(pattern);
  if (!steps) {
    steps = pattern.split(' ').map(compileStep);
    compiled.set(pattern, steps);
  }
  return steps;
}

function compileStep(step: string): PatternStep {
  const isOptional = step.endsWith('?');
  const words = (isOptional ? step.slice(0, -1) : step).split('|');
  const types = words.map(keywordType);
  return { words, types, fits: typeSet(types), isOptional };
}

/** The words of the first step that cannot be left out. */
export function leadingWords(pattern: string): readonly string[] {
  return stepsOf(pattern).find(step => !step.isOptional)?.words ?? [];
}
