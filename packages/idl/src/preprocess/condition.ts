/** The expression of an #if, after its macros are expanded. */
import { fault } from '../fault';
import { NESTING } from '../limits';
import type { Span } from '../model';
import { integerOf, type Token } from './scanner';

type Operator = (left: bigint, right: bigint) => bigint | boolean;

/** From the loosest binding. */
const LEVELS: readonly Record<string, Operator>[] = [
  { '||': (a, b) => a !== 0n || b !== 0n },
  { '&&': (a, b) => a !== 0n && b !== 0n },
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '>': (a, b) => a > b, '<=': (a, b) => a <= b, '>=': (a, b) => a >= b },
  { '<<': (a, b) => a << (b & 63n), '>>': (a, b) => a >> (b & 63n) },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => a / b, '%': (a, b) => a % b },
];

export function evaluateCondition(tokens: readonly Token[], directive: Span): boolean {
  let at = 0;
  const wrong = (message: string) => fault(tokens[at]?.span ?? directive, 'bad-condition', message);
  const takes = (text: string) => tokens[at]?.text === text && ++at > 0;

  // `isLive` is false in an operand that short-circuiting leaves unevaluated.
  function conditional(depth: number, isLive: boolean): bigint {
    const test = binary(0, depth, isLive);
    if (!takes('?')) return test;
    const chosen = conditional(depth + 1, isLive && test !== 0n);
    if (!takes(':')) wrong('A ":" is missing from the condition.');
    const other = conditional(depth + 1, isLive && test === 0n);
    return test ? chosen : other;
  }

  function binary(level: number, depth: number, isLive: boolean): bigint {
    if (level === LEVELS.length) return unary(depth, isLive);
    let left = binary(level + 1, depth, isLive);
    while (tokens[at] && Object.hasOwn(LEVELS[level], tokens[at].text)) {
      const { text } = tokens[at++];
      const right = binary(level + 1, depth, isLive && text !== (left ? '||' : '&&'));
      const dividesByZero = right === 0n && (text === '/' || text === '%');
      if (dividesByZero && isLive) wrong('The condition divides by zero.');
      left = dividesByZero ? 0n : BigInt.asIntN(64, BigInt(LEVELS[level][text](left, right)));
    }
    return left;
  }

  function unary(depth: number, isLive: boolean): bigint {
    if (depth > NESTING) wrong(`The condition is nested more than ${NESTING} deep.`);
    if (takes('!')) return BigInt(unary(depth + 1, isLive) === 0n);
    if (takes('~')) return ~unary(depth + 1, isLive);
    if (takes('-')) return -unary(depth + 1, isLive);
    if (takes('+')) return unary(depth + 1, isLive);
    if (takes('(')) {
      const inner = conditional(depth + 1, isLive);
      return takes(')') ? inner : wrong('A ")" is missing from the condition.');
    }
    const value = tokens[at]?.kind === 'word' ? 0n : integerOf(tokens[at]?.text.replace(/[ul]{1,3}$/i, '') ?? '');
    if (value === undefined) return wrong('The condition needs an integer or a name here.');
    at++;
    return value;
  }

  const value = conditional(0, true);
  return at < tokens.length ? wrong('The condition needs an operator here.') : value !== 0n;
}
