// Which tokens can begin a rule. Each table is asked of Chevrotain when it is first needed.
import * as chevrotain from 'chevrotain';
import type { Token } from '../../source/token';
import type { Rule } from './rule';
import { type TypeSet, typeSet, typesWithin } from './vocabulary';

interface Opening {
  readonly types: readonly chevrotain.TokenType[];
  readonly fits: TypeSet;
  /** Such a rule fits any token. */
  readonly mayBeEmpty: boolean;
}

export class Lookahead {
  private readonly openings = new Map<number, Opening>();
  /** For each choice, by type of token. */
  private readonly choices = new Map<readonly Rule<unknown>[], Map<number, readonly Rule<unknown>[]>>();

  constructor(private readonly describe: (rule: Rule<unknown>) => chevrotain.Rule) {}

  canBegin(rule: Rule<unknown>, token: Token): boolean {
    const { fits, mayBeEmpty } = this.openings.get(rule.index) ?? this.openingOf(rule);
    return mayBeEmpty || fits[token.tokenTypeIdx] === 1;
  }

  /** Those of the rules that can begin with the token. */
  candidates<T>(rules: readonly Rule<T>[], token: Token): readonly Rule<T>[] {
    const known = this.choices.get(rules)?.get(token.tokenTypeIdx) as readonly Rule<T>[] | undefined;
    return known ?? this.findCandidates(rules, token);
  }

  firstWords(rules: readonly Rule<unknown>[]): string[] {
    return rules.flatMap(rule => this.openingOf(rule).types.map(type => type.name));
  }

  private findCandidates<T>(rules: readonly Rule<T>[], token: Token): readonly Rule<T>[] {
    const found = rules.filter(rule => this.canBegin(rule, token));
    this.choices.set(rules, (this.choices.get(rules) ?? new Map()).set(token.tokenTypeIdx, found));
    return found;
  }

  private openingOf(rule: Rule<unknown>): Opening {
    let opening = this.openings.get(rule.index);
    if (opening) return opening;
    const paths = firstPaths(this.describe(rule));
    const types = paths.flat();
    opening = { types, fits: typeSet(types.flatMap(typesWithin)), mayBeEmpty: paths.some(path => path.length === 0) };
    this.openings.set(rule.index, opening);
    return opening;
  }
}

/** Chevrotain answers for a production within a rule, so the rule is put in one. */
function firstPaths(referencedRule: chevrotain.Rule): chevrotain.TokenType[][] {
  const { name } = referencedRule;
  const reference = new chevrotain.NonTerminal({ nonTerminalName: name, referencedRule });
  const rule = new chevrotain.Rule({ name, definition: [new chevrotain.Option({ definition: [reference], idx: 0 })] });
  return chevrotain.getLookaheadPaths({ rule, prodType: 'Option', occurrence: 0, maxLookahead: 1 })[0];
}
