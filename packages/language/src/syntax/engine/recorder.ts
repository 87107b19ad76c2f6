// Describes rules to Chevrotain, which works out their lookahead and, in a test, looks for ambiguities.
import * as chevrotain from 'chevrotain';
import type { Token } from '../../source/token';
import type { Node, Statement } from '../tree';
import { type Cases, Grammar } from './grammar';
import { stepsOf } from './keyword-pattern';
import { Lookahead } from './lookahead';
import type { Rule, Unspanned } from './rule';

type Production = chevrotain.IProduction;

/** Stands for every result. Frozen, since a rule must not build on it. */
const placeholder = Object.freeze({}) as never;

export function createGrammar(statement: Rule<Statement>): Grammar {
  return new Grammar(statement, new Recorder(statement).lookaheadTables);
}

export class Recorder extends Grammar {
  readonly lookaheadTables: Lookahead;
  private readonly described: chevrotain.Rule[] = [];
  private sequence: Production[] = [];
  /** Chevrotain tells the productions of a rule apart by number. */
  private count = 0;

  constructor(statement: Rule<Statement>) {
    const lookahead = new Lookahead(rule => this.describe(rule));
    super(statement, lookahead);
    this.lookaheadTables = lookahead;
  }

  describe({ index, label, body }: Rule<unknown>): chevrotain.Rule {
    const name = `${label} #${index}`;
    return (this.described[index] ??= new chevrotain.Rule({ name, definition: this.record(() => body(this)) }));
  }

  override parse<T>(rule: Rule<T>): T {
    const reference = new chevrotain.NonTerminal({ nonTerminalName: rule.label });
    // Most programs need a small part of the grammar.
    return this.add(Object.defineProperty(reference, 'referencedRule', { get: () => this.describe(rule) }));
  }

  override optional<T>(rule: Rule<T>): undefined {
    return this.when(false, () => this.parse(rule));
  }

  override zeroOrMore<T>(rule: Rule<T>): T[] {
    this.addRepetition(() => this.parse(rule));
    return [];
  }

  override choose<T>(_label: string, rules: readonly Rule<T>[]): T {
    const alternatives = rules.map(rule => {
      const ignoreAmbiguities = rule.gate !== undefined || rule.isLastResort;
      return new chevrotain.Alternative({ definition: this.record(() => this.parse(rule)), ignoreAmbiguities });
    });
    return this.add(new chevrotain.Alternation({ definition: alternatives, idx: this.count++ }));
  }

  override token(terminalType: chevrotain.TokenType): Token {
    this.add(new chevrotain.Terminal({ terminalType }));
    return this.peek();
  }

  override expect(pattern: string): void {
    for (const { types, isOptional } of stepsOf(pattern)) {
      const terminals = types.map(type => () => this.token(type));
      const step = terminals.length === 1 ? terminals[0] : () => this.addAlternatives(terminals);
      if (isOptional) this.when(false, step);
      else step();
    }
  }

  override accept(pattern: string): boolean {
    this.when(false, () => this.expect(pattern));
    return false;
  }

  override after<T>(pattern: string, rest: Rule<T> | (() => T)): undefined {
    return this.when(false, () => this.following(pattern, rest));
  }

  override when<T>(_isPresent: boolean, body: () => T): undefined {
    this.add(new chevrotain.Option({ definition: this.record(body), idx: this.count++ }));
    return undefined;
  }

  override either<T>(_isFirst: boolean, first: () => T, second: () => T): T {
    return this.addAlternatives([first, second]);
  }

  override repeatWhile(_isPresent: () => boolean, body: () => void): void {
    this.addRepetition(body);
  }

  override separated<T>(separator: string, item: Rule<T> | (() => T)): T[] {
    this.read(item);
    this.addRepetition(() => this.following(separator, item));
    return [];
  }

  override select<T>(cases: Cases<T>, otherwise?: () => T): T {
    const bodies = Object.entries(cases).map(entry => () => this.following(...entry));
    return this.addAlternatives(otherwise ? [...bodies, otherwise] : bodies);
  }

  override pick<T>(values: Readonly<Record<string, T>>): T {
    return this.addAlternatives(Object.keys(values).map(pattern => () => this.expect(pattern)));
  }

  override pickOptional<T>(values: Readonly<Record<string, T>>): undefined {
    return this.when(false, () => this.pick(values));
  }

  override anyOrder(cases: Cases<unknown>): void {
    this.addRepetition(() => this.select(cases));
  }

  override action<T>(): T {
    return undefined as T;
  }

  override spanned<T extends Node>(body: ($: Grammar) => Unspanned<T>): T {
    body(this);
    return placeholder;
  }

  private add<T>(production: Production): T {
    this.sequence.push(production);
    return placeholder;
  }

  private addRepetition(body: () => unknown): void {
    this.add(new chevrotain.Repetition({ definition: this.record(body), idx: this.count++ }));
  }

  /** The rule's own code chooses among them, so they may begin alike. */
  private addAlternatives<T>(bodies: readonly (() => unknown)[]): T {
    const definition = bodies.map(body => new chevrotain.Alternative({ definition: this.record(body) }));
    const alternation = new chevrotain.Alternation({ definition, idx: this.count++ });
    return this.add(Object.assign(alternation, { ignoreAmbiguities: true }));
  }

  private record(body: () => unknown): Production[] {
    const outer = this.sequence;
    const inner = (this.sequence = []);
    body();
    this.sequence = outer;
    return inner;
  }
}
