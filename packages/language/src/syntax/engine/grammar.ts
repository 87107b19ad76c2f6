// What rules are written with: here the productions read tokens, and in `recorder.ts` they describe the grammar.
//
// The recorder runs a rule once with placeholder results. So a rule may branch only through these methods, never with
// an `if` around one of them, and must look inside results only within `action`.
// Lookahead is one token; gates and keyword patterns see further where COBOL needs it.
import type { TokenType } from 'chevrotain';
import type { Token } from '../../source/token';
import type { Node, Statement } from '../tree';
import { leadingWords, stepsOf } from './keyword-pattern';
import type { Lookahead } from './lookahead';
import { listAlternatives, type Mistake, TooComplex, Unexpected, UnsupportedSyntax } from './mistakes';
import { syntaxLimits } from './parse-state';
import type { Rule, Unspanned } from './rule';
import { TokenCursor } from './token-cursor';
import { isOfType } from './vocabulary';

export type Cases<T> = Readonly<Record<string, () => T>>;

export class Grammar extends TokenCursor {
  constructor(
    /** Given here because statements contain statements, and their files must not import each other in a cycle. */
    readonly statement: Rule<Statement>,
    private readonly lookahead: Lookahead,
  ) {
    super();
  }

  parse<T>(rule: Rule<T>): T {
    return rule.body(this);
  }

  optional<T>(rule: Rule<T>): T | undefined {
    return this.isAt(rule) ? rule.body(this) : undefined;
  }

  zeroOrMore<T>(rule: Rule<T>, results: T[] = []): T[] {
    for (let last = -1; this.position > last && this.isAt(rule);) {
      last = this.position;
      results.push(rule.body(this));
    }
    return results;
  }

  oneOrMore<T>(rule: Rule<T>): T[] {
    return this.zeroOrMore(rule, [this.parse(rule)]);
  }

  choose<T>(label: string, rules: readonly Rule<T>[]): T {
    const candidates = this.lookahead.candidates(rules, this.peek());
    for (let index = 0; index < candidates.length; index++) {
      const { gate, body } = candidates[index];
      if (!gate || gate(this)) return body(this);
    }
    throw new Unexpected(label, this.lookahead.firstWords(rules));
  }

  /** Consumes a word, number, literal or picture. */
  token(type: TokenType, label: string): Token {
    if (!isOfType(this.peek(), type)) throw new Unexpected(label);
    return this.skip();
  }

  expect(pattern: string): void {
    if (this.accept(pattern)) return;
    for (const step of stepsOf(pattern)) {
      if (step.fits[this.peek().tokenTypeIdx]) this.skip();
      else if (!step.isOptional) throw new Unexpected(listAlternatives(step.words), step.words);
    }
  }

  /** Consumes the keywords if they are all there. */
  accept(pattern: string): boolean {
    const length = this.matchLength(stepsOf(pattern), 0);
    if (length > 0) this.position += length;
    return length >= 0;
  }

  /** An optional phrase: its keywords, then the rest. */
  after<T>(pattern: string, rest: Rule<T> | (() => T)): T | undefined {
    return this.accept(pattern) ? this.read(rest) : undefined;
  }

  /** A required phrase: its keywords, then the rest. */
  following<T>(pattern: string, rest: Rule<T> | (() => T)): T {
    this.expect(pattern);
    return this.read(rest);
  }

  /** An optional part, which the caller has looked ahead for. */
  when<T>(isPresent: boolean, body: () => T): T | undefined {
    return isPresent ? body() : undefined;
  }

  either<T>(isFirst: boolean, first: () => T, second: () => T): T {
    return isFirst ? first() : second();
  }

  repeatWhile(isPresent: () => boolean, body: () => void): void {
    while (isPresent()) body();
  }

  /** One or more, with keywords between them. */
  separated<T>(separator: string, item: Rule<T> | (() => T)): T[] {
    const items = [this.read(item)];
    while (this.accept(separator)) items.push(this.read(item));
    return items;
  }

  /** The first case whose keywords are there. */
  select<T>(cases: Cases<T>, otherwise?: () => T): T {
    for (const pattern in cases) if (this.accept(pattern)) return cases[pattern]();
    if (otherwise) return otherwise();
    throw this.noneOf(Object.keys(cases));
  }

  /** The value of the first pattern that is there. */
  pick<T>(values: Readonly<Record<string, T>>): T {
    for (const pattern in values) if (this.accept(pattern)) return values[pattern];
    throw this.noneOf(Object.keys(values));
  }

  pickOptional<T>(values: Readonly<Record<string, T>>): T | undefined {
    for (const pattern in values) if (this.accept(pattern)) return values[pattern];
    return undefined;
  }

  /** Optional phrases in any order. A second of the same kind is left unread, to be reported as unexpected. */
  anyOrder(cases: Cases<unknown>): void {
    const remaining = new Set(Object.keys(cases));
    for (let found = true; found;) {
      const pattern = [...remaining].find(candidate => this.accept(candidate));
      found = pattern !== undefined && remaining.delete(pattern);
      if (pattern !== undefined) cases[pattern]();
    }
  }

  /** Code that looks inside results. */
  action<T>(body: () => T): T {
    return body();
  }

  spanned<T extends Node>(body: ($: Grammar) => Unspanned<T>): T {
    const first = this.peek();
    const node: object = body(this);
    (node as { span: Node['span'] }).span = this.spanFrom(first);
    return node as T;
  }

  /** Wraps every construct that can contain itself. */
  nested<T>(body: () => T, weight = 1): T {
    const { state } = this;
    if (state.depth + weight > syntaxLimits.nesting) {
      const { nesting, conditionWeight, argumentListWeight } = syntaxLimits;
      const limits = `${nesting} levels, or ${nesting / conditionWeight} of conditions, or ${nesting / argumentListWeight} of subscripts and arguments`;
      throw new TooComplex(`Statements and parentheses are nested too deeply here. The limit is ${limits}.`);
    }
    state.depth += weight;
    try {
      return body();
    } catch (error) {
      // Another host may have less stack than Node usually does.
      const isOverflow = error instanceof RangeError && error.message.includes('call stack');
      throw isOverflow ? new TooComplex('Statements and parentheses are nested too deeply here.') : error;
    } finally {
      state.depth -= weight;
    }
  }

  /** Gives up the statement or clause as one that is valid, but not read. */
  unsupported(construct: string): never {
    return this.action(() => {
      throw new UnsupportedSyntax(construct);
    });
  }

  attempt<T>(body: () => T, recover: (mistake: Mistake) => T): T {
    try {
      return body();
    } catch (error) {
      const isMistake =
        error instanceof Unexpected || error instanceof UnsupportedSyntax || error instanceof TooComplex;
      if (isMistake) return recover(error);
      throw error;
    }
  }

  protected read<T>(part: Rule<T> | (() => T)): T {
    return typeof part === 'function' ? part() : this.parse(part);
  }

  private isAt(rule: Rule<unknown>): boolean {
    return this.lookahead.canBegin(rule, this.peek()) && (!rule.gate || rule.gate(this));
  }

  /** Blames the pattern that matches furthest, or else all of them. */
  private noneOf(patterns: readonly string[]): Unexpected {
    const progress = patterns.map(pattern => -1 - this.matchLength(stepsOf(pattern), 0));
    const furthest = Math.max(...progress);
    if (furthest > 0) this.expect(patterns[progress.indexOf(furthest)]);
    const keywords = patterns.flatMap(leadingWords);
    return new Unexpected(listAlternatives(patterns.map(pattern => leadingWords(pattern)[0])), keywords);
  }
}
