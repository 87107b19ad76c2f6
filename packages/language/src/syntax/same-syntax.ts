import type { Span } from '../source/span';
import type { Token } from '../source/token';

function isToken(value: object): value is Token {
  return 'tokenTypeIdx' in value;
}

/** For plain data. Pieces that the parser reused are the very same objects, so this seldom looks deep. */
export function isSameSyntax(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return false;
  if (isToken(one)) return isToken(other) && isSameToken(one, other);
  if (Array.isArray(one)) {
    return (
      Array.isArray(other) && one.length === other.length && one.every((each, at) => isSameSyntax(each, other[at]))
    );
  }
  const [entries, others] = [Object.entries(one), other as Record<string, unknown>];
  return (
    Object.getPrototypeOf(one) === Object.prototype &&
    entries.length === Object.keys(others).length &&
    entries.every(([key, value]) => isSameSyntax(value, others[key]))
  );
}

/** Most tokens are the very same objects. Those that were copied, replaced or joined are made anew each time. */
export function isSameToken(one: Token | undefined, other: Token | undefined): boolean {
  if (one === other) return true;
  if (!one || !other) return false;
  return (
    one.line === other.line &&
    one.start === other.start &&
    one.endLine === other.endLine &&
    one.end === other.end &&
    one.kind === other.kind &&
    one.image === other.image &&
    one.text === other.text &&
    one.separator === other.separator &&
    one.inAreaA === other.inAreaA &&
    isSameSpan(one.copy?.span, other.copy?.span) &&
    isSameSpan(one.replaces, other.replaces)
  );
}

function isSameSpan(one: Span | undefined, other: Span | undefined): boolean {
  if (!one || !other) return one === other;
  if (!isSameToken(one.first, other.first)) return false;
  // Both ends of a span came through the same copybooks, so the last is compared by its place alone.
  return one.last.endLine === other.last.endLine && one.last.end === other.last.end;
}
