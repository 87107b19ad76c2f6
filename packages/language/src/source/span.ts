import type { Token } from './token';

/** The stretch of program text that a node was read from. Both ends are included. */
export interface Span {
  readonly first: Token;
  readonly last: Token;
}

/** A range in one file. Lines and columns are 1-based, columns count UTF-16 units, and the end is exclusive. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export function tokenSpan(token: Token): Span {
  return { first: token, last: token };
}

export function joinSpans(from: Span, to: Span): Span {
  return { first: from.first, last: to.last };
}

/**
 * Where a span was written. Text that REPLACING or REPLACE produced lies at the replacement operand, or at the word
 * that was partly replaced. A span with more than that in it lies where the replaced text stood, and one that runs
 * into or out of a copybook lies in the file that holds both ends.
 */
export function locate(span: Span): Location {
  const { first, last } = writtenEnds(span);
  return {
    file: first.line.path,
    line: first.line.number,
    column: first.start + 1,
    endLine: last.endLine.number,
    endColumn: last.end + 1,
  };
}

/** The COPY statements that a span came through, innermost first. */
export function copyChain(span: Span): Location[] {
  const chain: Location[] = [];
  for (let site = writtenEnds(span).first.copy; site; site = site.span.first.copy) {
    chain.push(locate(site.span));
  }
  return chain;
}

/** The text of a span on one line, for messages and labels. A single token is given as the compiler reads it. */
export function spanText(span: Span): string {
  if (span.first === span.last) return span.first.image;
  const { first, last } = writtenEnds(span);
  if (first.line === last.endLine) return first.line.text.slice(first.start, last.end);
  return `${span.first.image} ... ${span.last.image}`;
}

/** The same span, between two tokens that lie in order in one file. */
export function writtenEnds(span: Span): Span {
  let { first, last } = span;
  if (first === last) return span;
  while (first.replaces?.first !== last.replaces?.first) {
    first = first.replaces?.first ?? first;
    last = last.replaces?.last ?? last;
  }
  for (;;) {
    const depth = copyDepth(first);
    const lastDepth = copyDepth(last);
    if (depth === lastDepth && isSameInclusion(first, last)) break;
    if (depth >= lastDepth && first.copy) first = first.copy.span.first;
    if (lastDepth >= depth && last.copy) last = last.copy.span.last;
  }
  return isInOrder(first, last) ? { first, last } : tokenSpan(first);
}

function copyDepth(token: Token): number {
  return token.copy ? copyDepth(token.copy.span.first) + 1 : 0;
}

/** Sites are compared by place, because a reused piece of the tree keeps the site objects of an earlier parse. */
function isSameInclusion(one: Token, other: Token): boolean {
  if (!one.copy || !other.copy) return one.copy === other.copy;
  const site = one.copy.span.first;
  const otherSite = other.copy.span.first;
  return site.line === otherSite.line && site.start === otherSite.start && isSameInclusion(site, otherSite);
}

function isInOrder(first: Token, last: Token): boolean {
  if (first.line.path !== last.endLine.path) return false;
  return first.line.number === last.endLine.number ? first.start <= last.end : first.line.number < last.endLine.number;
}
