// Finds the first pair that matches at a token, in a time that does not grow with the number of pairs.
import { isAttached, type Token } from '../source/token';
import type { Replacement } from './replacing-phrase';

/** A tree of the patterns' words. */
interface Branch {
  readonly next: Map<string, Branch>;
  /** The position of the first pair whose pattern ends here. */
  position?: number;
}

export class ReplacementFinder {
  private readonly patterns: Branch = { next: new Map() };
  /** The position of the first pair with each affix. */
  private readonly affixes = { LEADING: new Map<string, number>(), TRAILING: new Map<string, number>() };
  private readonly affixLengths = new Set<number>();

  constructor(private readonly replacements: readonly Replacement[]) {
    for (const [position, { part, pattern }] of replacements.entries()) {
      if (part === 'WHOLE') this.addPattern(pattern, position);
      else this.addAffix(this.affixes[part], imageOf(pattern).toUpperCase(), position);
    }
  }

  find(tokens: readonly Token[], start: number): Replacement | undefined {
    const position = Math.min(this.firstPatternAt(tokens, start), this.firstAffixOf(tokens[start]));
    return position === Infinity ? undefined : this.replacements[position];
  }

  private addPattern(pattern: readonly Token[], position: number): void {
    let branch = this.patterns;
    for (const word of pattern.map(comparedWord)) {
      const next = branch.next.get(word) ?? { next: new Map() };
      branch.next.set(word, next);
      branch = next;
    }
    branch.position ??= position;
  }

  private addAffix(positions: Map<string, number>, affix: string, position: number): void {
    if (!positions.has(affix)) positions.set(affix, position);
    this.affixLengths.add(affix.length);
  }

  private firstPatternAt(tokens: readonly Token[], start: number): number {
    let first = Infinity;
    let branch: Branch | undefined = this.patterns;
    for (let end = start; end < tokens.length;) {
      branch = branch.next.get(comparedWord(tokens[end++]));
      if (!branch) break;
      const { position = Infinity } = branch;
      if (position < first && !splitsAtPoint(tokens, start) && !splitsAtPoint(tokens, end)) first = position;
    }
    return first;
  }

  private firstAffixOf({ kind, text }: Token): number {
    let first = Infinity;
    if (this.affixLengths.size === 0 || kind !== 'word') return first;
    const { LEADING, TRAILING } = this.affixes;
    for (const length of this.affixLengths) {
      first = Math.min(first, LEADING.get(text.slice(0, length)) ?? first, TRAILING.get(text.slice(-length)) ?? first);
    }
    return first;
  }
}

/** The kind of quotation mark does not count. */
function comparedWord({ kind, text }: Token): string {
  return kind === 'string' ? text.replaceAll("'", '"') : text;
}

/** A picture such as ZZ9.99 is one text word, though it is scanned as three tokens. */
function splitsAtPoint(tokens: readonly Token[], boundary: number): boolean {
  const isInnerPoint = (index: number) =>
    tokens[index]?.kind === 'period' && isAttached(tokens[index]) && isAttached(tokens[index + 1]);
  return (
    (isInnerPoint(boundary) && isWordPart(tokens[boundary - 1])) ||
    (isInnerPoint(boundary - 1) && isWordPart(tokens[boundary]))
  );
}

export function isWordPart(token: Token | undefined): boolean {
  return token?.kind === 'word' || token?.kind === 'number' || token?.text === '-';
}

export function imageOf(tokens: readonly Token[]): string {
  return tokens.map(token => token.image).join('');
}
