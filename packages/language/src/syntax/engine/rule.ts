// How rules are declared. They are plain values, so that the grammar can be split into files that import each other.
import type { Node } from '../tree';
import type { Grammar } from './grammar';
import { stepsOf } from './keyword-pattern';

export type Gate = ($: Grammar) => boolean;

export interface Rule<T> {
  readonly index: number;
  /** What users call it, for "Expected a data name". */
  readonly label: string;
  /** The recorder also runs it once, with placeholders for all results. */
  readonly body: ($: Grammar) => T;
  /** What must hold besides its first token fitting, wherever the rule is one possibility among others. */
  readonly gate?: Gate;
  /** In a choice, it knowingly shares first tokens with earlier alternatives, which win. */
  readonly isLastResort?: boolean;
}

export type Unspanned<T> = T extends Node ? Omit<T, 'span'> : never;

/** By the keywords that begin it, how the rest of each clause or statement is read. */
export type Phrases<T extends Node> = Readonly<Record<string, ($: Grammar) => Unspanned<T>>>;

export const declaredRules: Rule<unknown>[] = [];

export function rule<T>(label: string, body: ($: Grammar) => T, gate?: Gate): Rule<T> {
  const declared = { index: declaredRules.length, label, body, gate };
  declaredRules.push(declared);
  return declared;
}

/** A rule whose result is given the span of all that it read. */
export function nodeRule<T extends Node>(label: string, body: ($: Grammar) => Unspanned<T>, gate?: Gate): Rule<T> {
  return rule(label, $ => $.spanned<T>(body), gate);
}

/** The first of several rules that fits. */
export function choice<T>(label: string, alternatives: readonly Rule<T>[], gate?: Gate): Rule<T> {
  return rule(label, $ => $.choose(label, alternatives), gate);
}

export function phraseRules<T extends Node>(phrases: Phrases<T>): Rule<T>[] {
  return Object.entries(phrases).map(([pattern, readRest]) => {
    const body = ($: Grammar) => {
      $.expect(pattern);
      return readRest($);
    };
    return nodeRule<T>(pattern, body, stepsOf(pattern).length > 1 ? $ => $.at(pattern) : undefined);
  });
}
