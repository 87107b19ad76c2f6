import type { Token } from '../source/token';

/**
 * FREE and ALLOCATE, where a source uses them and never declares them. They can then only be verbs, even in a dialect
 * that leaves them free to be names.
 */
export function undeclaredVerbs(tokens: readonly Token[]): string[] {
  const isDeclared = new Map<string, boolean>();
  for (let index = 0; index < tokens.length; index++) {
    const { text } = tokens[index];
    if (text === 'FREE' || text === 'ALLOCATE') isDeclared.set(text, isDeclared.get(text) || declares(tokens, index));
  }
  return [...isDeclared].flatMap(([verb, declared]) => (declared ? [] : verb));
}

function declares(tokens: readonly Token[], index: number): boolean {
  const [previous, next] = [tokens[index - 1], tokens[index + 1]];
  if (previous?.kind === 'number') return tokens[index - 2]?.kind === 'period';
  return /^(FD|SD|BY|INDEXED)$/.test(previous?.text) || next?.kind === 'period' || next?.text === 'SECTION';
}
