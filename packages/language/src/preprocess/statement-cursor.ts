import type { Span } from '../source/span';
import type { Token } from '../source/token';

export interface TokenSource {
  peek(): Token | undefined;
  /** Looks ahead without going on to another line. */
  peekOnLine(distance: number): Token | undefined;
  next(): Token | undefined;
}

/** A fault in a COPY or REPLACE statement. */
export class MalformedStatement extends Error {
  constructor(
    message: string,
    readonly token: Token,
  ) {
    super(message);
  }
}

/** Reads the rest of a COPY or REPLACE statement. These are read before the grammar runs, since they change its input. */
export class StatementCursor {
  last: Token;

  constructor(
    readonly source: TokenSource,
    private readonly keyword: Token,
  ) {
    this.last = keyword;
  }

  get span(): Span {
    return { first: this.keyword, last: this.last };
  }

  at(...texts: string[]): boolean {
    return texts.includes(this.source.peek()?.text ?? '');
  }

  accept(...texts: string[]): boolean {
    if (!this.at(...texts)) return false;
    this.take('');
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.mistake(text);
  }

  take(expected: string): Token {
    const token = this.source.next();
    if (!token) throw this.mistake(expected);
    return (this.last = token);
  }

  mistake(expected: string): MalformedStatement {
    const found = this.source.peek();
    if (found?.problem) return new MalformedStatement(found.problem.message, found);
    const actual = !found ? 'the file ends' : `found ${found.kind === 'period' ? 'a period' : found.image}`;
    return new MalformedStatement(
      `Expected ${expected} in this ${this.keyword.text}, but ${actual}.`,
      found ?? this.last,
    );
  }

  /** Skips what is left of a faulty statement. */
  skipToPeriod(): void {
    let inPseudoText = false;
    while (this.source.peek()) {
      const token = this.take('');
      if (token.text === '==') inPseudoText = !inPseudoText;
      if (token.kind === 'period' && !inPseudoText) return;
    }
  }
}
