import type { Token } from '../../source/token';
import { isSameToken } from '../../syntax/parse-cache';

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
