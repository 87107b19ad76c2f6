// The lower half of the parser: a place in the tokens, with the means to look at them.
import type { Span } from '../../source/span';
import { gapToken, type Token } from '../../source/token';
import { type PatternStep, stepsOf } from './keyword-pattern';
import { ParseState } from './parse-state';
import { canEndList, classify, isUserWord } from './vocabulary';

const endOfText = gapToken({ path: '', number: 1, text: '' }, 0, 0);

export class TokenCursor {
  state = new ParseState();
  /** The index of the next token. */
  position = 0;
  /** The furthest token that has been looked at. A cached piece depends on all up to it. */
  furthest = 0;
  private tokens: readonly Token[] = [];
  tokenCount = 0;
  private reservedWords: ReadonlySet<string> = new Set();

  load(tokens: readonly Token[], reservedWords: ReadonlySet<string>): void {
    classify(tokens);
    this.position = 0;
    this.tokens = tokens;
    this.tokenCount = tokens.length;
    this.reservedWords = reservedWords;
  }

  get atEnd(): boolean {
    return this.position >= this.tokenCount;
  }

  get previous(): Token {
    return this.peek(-1);
  }

  /** Beyond either end of the text this gives a gap. */
  peek(distance = 0): Token {
    const index = this.position + distance;
    if (index > this.furthest) this.furthest = index;
    return index >= 0 && index < this.tokenCount ? this.tokens[index] : endOfText;
  }

  hasToken(distance: number): boolean {
    return this.peek(distance) !== endOfText;
  }

  /** Passes over a token outside the grammar, as recovery does. */
  skip(): Token {
    const token = this.peek();
    if (!this.atEnd) this.position++;
    return token;
  }

  spanFrom(first: Token): Span {
    return { first, last: this.previous };
  }

  at(pattern: string, distance = 0): boolean {
    return this.matchLength(stepsOf(pattern), distance) >= 0;
  }

  startsLine(distance = 0): boolean {
    const token = this.peek(distance);
    const before = this.peek(distance - 1);
    return (token.replaces?.first ?? token).line !== (before.replaces?.last ?? before).endLine;
  }

  isReserved(token: Token): boolean {
    return this.reservedWords.has(token.text);
  }

  /** Whether a word is a name at a place where a keyword could stand as well. */
  atName(distance = 0): boolean {
    const token = this.peek(distance);
    return isUserWord(token) && !(canEndList(token) && this.isReserved(token));
  }

  /** How many tokens a pattern matches. Where it fails, the result is -1 minus the number that matched before that. */
  protected matchLength(steps: readonly PatternStep[], distance: number): number {
    let length = 0;
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index];
      if (step.fits[this.peek(distance + length).tokenTypeIdx]) length++;
      else if (!step.isOptional) return -1 - length;
    }
    return length;
  }
}
