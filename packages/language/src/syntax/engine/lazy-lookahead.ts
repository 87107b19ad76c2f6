import { type ILookaheadStrategy, LLkLookaheadStrategy } from 'chevrotain';

type AlternationOptions = Parameters<ILookaheadStrategy['buildLookaheadForAlternation']>[0];
type OptionalOptions = Parameters<ILookaheadStrategy['buildLookaheadForOptional']>[0];

/** Builds each lookahead table when it is first used. Most programs use a small part of the grammar. */
export class LazyLookahead extends LLkLookaheadStrategy {
  override buildLookaheadForAlternation(options: AlternationOptions) {
    return lazily(() => super.buildLookaheadForAlternation(options));
  }

  override buildLookaheadForOptional(options: OptionalOptions) {
    return lazily(() => super.buildLookaheadForOptional(options));
  }
}

function lazily<Argument, Result>(build: () => (argument?: Argument) => Result): (argument?: Argument) => Result {
  let decide: ((argument?: Argument) => Result) | undefined;
  return function (this: unknown, argument) {
    return (decide ??= build()).call(this, argument);
  };
}
