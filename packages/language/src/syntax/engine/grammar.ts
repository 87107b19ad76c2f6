// What rules are written with. Each method is one of Chevrotain's productions, which it numbers by itself.
//
// Chevrotain records the grammar by running every rule once with placeholder results. So a rule may branch only
// through these methods, never with an `if` around one of them, and must look inside results only within `action`.
// Lookahead is one token; gates and keyword patterns see further where COBOL needs it.
import { type IOrAlt, isRecognitionException, type ParserMethod, type TokenType } from 'chevrotain';
import type { Token } from '../../source/token';
import type { Node, Statement } from '../tree';
import { leadingWords, stepsOf } from './keyword-pattern';
import { listAlternatives, type Mistake, TooComplex, Unexpected, UnsupportedSyntax } from './mistakes';
import { syntaxLimits } from './parse-state';
import { declaredRules, type Rule, type Unspanned } from './rule';
import { TokenCursor } from './token-cursor';

type Cases<T> = Readonly<Record<string, () => T>>;

/** Chevrotain's highest occurrence number. */
const lastOccurrence = 255;

export class Grammar extends TokenCursor {
  private readonly methods: ParserMethod<[], unknown>[];
  private readonly root: ParserMethod<[() => unknown], unknown>;
  private readonly hoistedAlternatives = new Map<readonly Rule<unknown>[], IOrAlt<unknown>[]>();
  /** By rule, the number of every OPTION or MANY around it. They can share one because they share its lookahead. */
  private readonly occurrences: number[] = [];
  private occurrenceCount = 0;
  /** While a rule is recorded: numbers for productions that need no lookahead table, from the top down. */
  private spare = { terminal: 0, other: 0, used: new Set<string>() };

  constructor(
    /** Given here because statements contain statements, and their files must not import each other in a cycle. */
    readonly statement: Rule<Statement>,
    validate: boolean,
  ) {
    super(validate);
    this.methods = declaredRules.map(({ index, label, body }) =>
      this.RULE(`${label} #${index}`, () => {
        if (this.RECORDING_PHASE) this.spare = { terminal: lastOccurrence, other: lastOccurrence, used: new Set() };
        return body(this);
      }),
    );
    this.root = this.RULE('source text', (read: () => unknown) => this.ACTION(read));
    this.performSelfAnalysis();
  }

  get ruleCount(): number {
    return this.methods.length;
  }

  /** Runs code that calls rules on the loaded tokens. */
  run<T>(read: () => T): T {
    return this.root(read) as T;
  }

  parse<T>(rule: Rule<T>): T {
    return this.subrule(this.RECORDING_PHASE ? this.spare.terminal-- : 0, this.methods[rule.index]) as T;
  }

  optional<T>(rule: Rule<T>): T | undefined {
    if (!this.RECORDING_PHASE && rule.gate?.(this) === false) return undefined;
    const result = this.option(this.occurrenceOf(rule, 'option'), () => this.parse(rule));
    return this.RECORDING_PHASE ? undefined : result;
  }

  zeroOrMore<T>(rule: Rule<T>, results: T[] = []): T[] {
    if (!this.RECORDING_PHASE && rule.gate?.(this) === false) return results;
    this.many(this.occurrenceOf(rule, 'many'), {
      GATE: () => rule.gate?.(this) !== false,
      DEF: () => results.push(this.parse(rule)),
    });
    return this.RECORDING_PHASE ? [] : results;
  }

  oneOrMore<T>(rule: Rule<T>): T[] {
    return this.zeroOrMore(rule, [this.parse(rule)]);
  }

  choose<T>(label: string, rules: readonly Rule<T>[]): T {
    let alternatives = this.hoistedAlternatives.get(rules);
    if (!alternatives) {
      alternatives = rules.map(rule => {
        const { gate } = rule;
        const ALT = () => this.parse(rule);
        return gate ? { ALT, GATE: () => gate(this) } : { ALT, IGNORE_AMBIGUITIES: rule.isLastResort };
      });
      this.hoistedAlternatives.set(rules, alternatives);
    }
    return this.or(0, { DEF: alternatives, ERR_MSG: label }) as T;
  }

  /** Consumes a word, number, literal or picture. */
  token(type: TokenType, label: string): Token {
    const token = this.peek();
    if (this.RECORDING_PHASE) this.consume(this.spare.terminal--, type);
    else if (token.tokenTypeIdx === type.tokenTypeIdx || type.categoryMatchesMap?.[token.tokenTypeIdx]) this.skip();
    else throw new Unexpected(label);
    return token;
  }

  expect(pattern: string): void {
    if (this.RECORDING_PHASE) return this.recordPattern(pattern);
    if (this.accept(pattern)) return;
    for (const step of stepsOf(pattern)) {
      if (step.typeIndexes.includes(this.peek().tokenTypeIdx)) this.skip();
      else if (!step.isOptional) throw new Unexpected(listAlternatives(step.words), step.words);
    }
  }

  /** Consumes the keywords if they are all there. */
  accept(pattern: string): boolean {
    if (this.RECORDING_PHASE) {
      this.option(this.spare.other--, () => this.recordPattern(pattern));
      return false;
    }
    const length = this.matchLength(stepsOf(pattern));
    if (length > 0) this.position += length;
    return length >= 0;
  }

  /** An optional phrase: its keywords, then the rest. */
  after<T>(pattern: string, rest: Rule<T> | (() => T)): T | undefined {
    if (this.RECORDING_PHASE) return this.when(false, () => (this.recordPattern(pattern), this.read(rest)));
    return this.accept(pattern) ? this.read(rest) : undefined;
  }

  /** A required phrase: its keywords, then the rest. */
  following<T>(pattern: string, rest: Rule<T> | (() => T)): T {
    this.expect(pattern);
    return this.read(rest);
  }

  /** An optional part, which the caller has looked ahead for. */
  when<T>(isPresent: boolean, body: () => T): T | undefined {
    if (!this.RECORDING_PHASE) return isPresent ? body() : undefined;
    this.option(this.spare.other--, body);
    return undefined;
  }

  either<T>(isFirst: boolean, first: () => T, second: () => T): T {
    if (!this.RECORDING_PHASE) return isFirst ? first() : second();
    return this.recordAlternatives([first, second]);
  }

  repeatWhile(isPresent: () => boolean, body: () => void): void {
    if (this.RECORDING_PHASE) this.many(this.spare.other--, body);
    else while (isPresent()) body();
  }

  /** One or more, with keywords between them. */
  separated<T>(separator: string, item: Rule<T> | (() => T)): T[] {
    const items = [this.read(item)];
    this.repeatWhile(
      () => this.at(separator),
      () => items.push(this.following(separator, item)),
    );
    return this.RECORDING_PHASE ? [] : items;
  }

  /** The first case whose keywords are there. */
  select<T>(cases: Cases<T>, otherwise?: () => T): T {
    if (this.RECORDING_PHASE) {
      const bodies = Object.entries(cases).map(entry => () => this.following(...entry));
      return this.recordAlternatives(otherwise ? [...bodies, otherwise] : bodies);
    }
    for (const pattern in cases) if (this.accept(pattern)) return cases[pattern]();
    if (otherwise) return otherwise();
    throw this.noneOf(Object.keys(cases));
  }

  /** The value of the first pattern that is there. */
  pick<T>(values: Readonly<Record<string, T>>): T {
    if (this.RECORDING_PHASE)
      return this.recordAlternatives(Object.keys(values).map(key => () => this.expect(key))) as T;
    for (const pattern in values) if (this.accept(pattern)) return values[pattern];
    throw this.noneOf(Object.keys(values));
  }

  pickOptional<T>(values: Readonly<Record<string, T>>): T | undefined {
    if (this.RECORDING_PHASE) return this.when(false, () => this.pick(values));
    for (const pattern in values) if (this.accept(pattern)) return values[pattern];
    return undefined;
  }

  /** Optional phrases in any order. A second of the same kind is left unread, to be reported as unexpected. */
  anyOrder(cases: Cases<unknown>): void {
    if (this.RECORDING_PHASE) return this.many(this.spare.other--, () => this.select(cases));
    const remaining = new Set(Object.keys(cases));
    for (let found = true; found;) {
      const pattern = [...remaining].find(candidate => this.accept(candidate));
      found = pattern !== undefined && remaining.delete(pattern);
      if (pattern !== undefined) cases[pattern]();
    }
  }

  /** Code that looks inside results. */
  action<T>(body: () => T): T {
    return this.ACTION(body);
  }

  spanned<T extends Node>(body: ($: Grammar) => Unspanned<T>): T {
    const first = this.peek();
    const node: object = body(this);
    if (!this.RECORDING_PHASE) (node as { span: Node['span'] }).span = this.spanFrom(first);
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
      // The limit leaves little of Node's usual stack, and another host may have less.
      const isOverflow = error instanceof RangeError && error.message.includes('call stack');
      throw isOverflow ? new TooComplex('Statements and parentheses are nested too deeply here.') : error;
    } finally {
      state.depth -= weight;
    }
  }

  /** Gives up the statement or clause as one that is valid, but not read. */
  unsupported(construct: string): never {
    return this.ACTION(() => {
      throw new UnsupportedSyntax(construct);
    });
  }

  attempt<T>(body: () => T, recover: (mistake: Mistake) => T): T {
    if (this.RECORDING_PHASE) return body();
    try {
      return body();
    } catch (error) {
      if (error instanceof Unexpected || error instanceof UnsupportedSyntax || error instanceof TooComplex) {
        return recover(error);
      }
      if (!(error instanceof Error) || !isRecognitionException(error)) throw error;
      const [expected, ...keywords] = error.message.split('\n');
      return recover(new Unexpected(expected, keywords));
    }
  }

  private read<T>(part: Rule<T> | (() => T)): T {
    return typeof part === 'function' ? part() : this.parse(part);
  }

  /** Blames the pattern that matches furthest, or else all of them. */
  private noneOf(patterns: readonly string[]): Unexpected {
    const progress = patterns.map(pattern => -1 - this.matchLength(stepsOf(pattern)));
    const furthest = Math.max(...progress);
    if (furthest > 0) this.expect(patterns[progress.indexOf(furthest)]);
    const keywords = patterns.flatMap(leadingWords);
    return new Unexpected(listAlternatives(patterns.map(pattern => leadingWords(pattern)[0])), keywords);
  }

  private occurrenceOf(rule: Rule<unknown>, production: 'option' | 'many'): number {
    if (!this.RECORDING_PHASE) return this.occurrences[rule.index];
    const occurrence = (this.occurrences[rule.index] ??= this.occurrenceCount++);
    const key = `${production} ${occurrence}`;
    if (this.spare.used.has(key)) return this.spare.other--;
    this.spare.used.add(key);
    return occurrence;
  }

  private recordAlternatives<T>(bodies: readonly (() => T)[]): T {
    return this.or(this.spare.other--, { DEF: bodies.map(ALT => ({ ALT })), IGNORE_AMBIGUITIES: true }) as T;
  }

  private recordPattern(pattern: string): void {
    for (const { types, isOptional } of stepsOf(pattern)) {
      const terminals = types.map(type => () => this.consume(this.spare.terminal--, type));
      const step = terminals.length === 1 ? terminals[0] : () => this.recordAlternatives(terminals);
      if (isOptional) this.option(this.spare.other--, step);
      else step();
    }
  }
}
