import { splitLiteral } from '../source/literal-text';
import { tokenSpan } from '../source/span';
import type { Token } from '../source/token';
import type { Grammar } from './engine/grammar';
import { nodeRule, rule } from './engine/rule';
import { NumberToken, StringToken } from './engine/vocabulary';
import type { FigurativeConstant, HexLiteral, NumericLiteral, StringLiteral } from './tree';

export const zero = 'ZERO|ZEROS|ZEROES';

const figuratives = {
  [zero]: 'ZERO',
  'SPACE|SPACES': 'SPACE',
  'HIGH-VALUE|HIGH-VALUES': 'HIGH-VALUE',
  'LOW-VALUE|LOW-VALUES': 'LOW-VALUE',
  'QUOTE|QUOTES': 'QUOTE',
  'NULL|NULLS': 'NULL',
} as const;

export const figurativeConstant = nodeRule<FigurativeConstant>('a figurative constant', $ => ({
  kind: 'figurative',
  value: $.pick(figuratives),
}));

export const numericLiteral = rule('a number', $ => numberOf($.token(NumberToken, 'a number')));

export function numberOf(token: Token): NumericLiteral {
  const span = tokenSpan(token);
  const text = token.text.replace(',', '.');
  const exponentAt = text.indexOf('E');
  if (exponentAt < 0) return { kind: 'numeric-literal', text, span };
  return {
    kind: 'numeric-literal',
    text: text.slice(0, exponentAt),
    exponent: Number(text.slice(exponentAt + 1)),
    span,
  };
}

export const quotedLiteral = rule('a quoted literal', $ => {
  const token = $.token(StringToken, 'a quoted literal');
  return $.action(() => quotedValue($, token));
});

function quotedValue($: Grammar, token: Token): StringLiteral | HexLiteral | NumericLiteral {
  const span = tokenSpan(token);
  const { prefix, content } = splitLiteral(token);
  const digits = (valid: RegExp, requirement: string): string => {
    if (valid.test(content)) return content;
    $.state.diagnostics.error(
      'invalid-literal',
      `A literal that begins with ${prefix} must hold ${requirement}.`,
      span,
    );
    return '0';
  };
  switch (prefix) {
    case 'X':
    case 'NX': {
      const bytes = [...Buffer.from(digits(/^([\dA-F]{2})*$/i, 'pairs of hexadecimal digits'), 'hex')];
      return { kind: 'hex-literal', category: prefix === 'X' ? 'alphanumeric' : 'national', bytes, span };
    }
    case 'H':
      return {
        kind: 'numeric-literal',
        text: BigInt(`0x${digits(/^[\dA-F]{1,16}$/i, '1 to 16 hexadecimal digits')}`).toString(),
        span,
      };
    case 'B':
      return { kind: 'string-literal', category: 'boolean', value: digits(/^[01]*$/, 'only 0 and 1'), span };
    case 'BX': {
      const nibbles = [...digits(/^[\dA-F]*$/i, 'hexadecimal digits')];
      const value = nibbles.map(digit => parseInt(digit, 16).toString(2).padStart(4, '0')).join('');
      return { kind: 'string-literal', category: 'boolean', value, span };
    }
    case 'N':
    case 'NC':
    case 'G':
      return { kind: 'string-literal', category: 'national', value: content, span };
    default:
      return {
        kind: 'string-literal',
        category: 'alphanumeric',
        value: prefix === 'Z' ? `${content}\0` : content,
        span,
      };
  }
}
