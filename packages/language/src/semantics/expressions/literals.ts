/** Literals as values: exact numbers, and text in the bytes that the program stores. */
import { MAX_DIGITS } from '@cobol-studio/data-types';
import type { Expression, Figurative, Literal, NumberLiteral, TextLiteral } from '../../model';
import { type Span, spanText } from '../../source/span';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { complete } from '../draft';
import { decodeLiteral, encodeLiteral, encodeNational } from './encoding';

/** That of COMP-2, the widest item. */
const MAX_EXPONENT = 324;

export function integerLiteral(value: number | bigint): NumberLiteral {
  return numberLiteral(BigInt(value), 0);
}

export function numberLiteral(unscaled: bigint, scale: number): NumberLiteral {
  const digits = Math.max(String(unscaled < 0n ? -unscaled : unscaled).length, scale);
  return { kind: 'number', unscaled, scale, digits, hasSign: unscaled < 0n };
}

export function isLiteral(expression: Expression): expression is Literal {
  return expression.kind === 'number' || expression.kind === 'text' || expression.kind === 'figurative';
}

export function isFigurative(expression: Expression, name: Figurative['name']): boolean {
  return expression.kind === 'figurative' && expression.name === name;
}

export function figurative(context: Context, name: Exclude<Figurative['name'], 'all'>): Figurative {
  const byte = {
    zero: 0x30,
    space: 0x20,
    quote: context.program.options.apostrophe ? 0x27 : 0x22,
    'low-value': context.configuration.lowValue,
    'high-value': context.configuration.highValue,
    null: 0x00,
  }[name];
  return { kind: 'figurative', name, bytes: Uint8Array.of(byte), national: false };
}

export function textLiteral(context: Context, text: string, span: Span): TextLiteral | undefined {
  const { encoding } = context.program;
  const bytes = encodeLiteral(text, encoding);
  if (bytes) return { kind: 'text', bytes, national: false };
  const character = [...text].find(candidate => !encodeLiteral(candidate, encoding));
  const message = `The character ${character} does not exist in ${encoding}, the encoding of this program.`;
  return context.error('invalid-literal', message, span);
}

/** The characters of a literal, for names of files and programs. */
export function literalText(context: Context, literal: TextLiteral | Figurative): string {
  return decodeLiteral(literal.bytes, literal.national ? 'national' : context.program.encoding);
}

/** A number used as text is its digits as written, without sign or point. */
export function digitsAsText({ unscaled, digits }: NumberLiteral): TextLiteral {
  const text = String(unscaled < 0n ? -unscaled : unscaled).padStart(digits, '0');
  return { kind: 'text', bytes: Uint8Array.from(text, digit => digit.charCodeAt(0)), national: false };
}

export function nationalLiteral(context: Context, literal: Literal): TextLiteral | Figurative {
  const text = literal.kind === 'number' ? digitsAsText(literal) : literal;
  if (text.national) return text;
  if (isFigurative(text, 'high-value')) return { ...text, bytes: Uint8Array.of(0xff, 0xff), national: true };
  if (isFigurative(text, 'low-value')) return { ...text, bytes: Uint8Array.of(0x00, 0x00), national: true };
  return { ...text, bytes: encodeNational(literalText(context, text)), national: true };
}

const FIGURATIVE_NAMES = {
  ZERO: 'zero',
  SPACE: 'space',
  QUOTE: 'quote',
  'HIGH-VALUE': 'high-value',
  'LOW-VALUE': 'low-value',
  NULL: 'null',
} as const;

export function checkLiteral(context: Context, node: syntax.Literal): Literal | undefined {
  switch (node.kind) {
    case 'numeric-literal':
      return checkNumber(context, node);
    case 'string-literal':
      return checkString(context, node);
    case 'hex-literal':
      return checkHex(node);
    case 'figurative':
      return figurative(context, FIGURATIVE_NAMES[node.value]);
    case 'all-literal': {
      const text = checkTextPart(context, node.literal);
      if (text?.kind !== 'text') return text;
      return { kind: 'figurative', name: 'all', bytes: text.bytes, national: text.national };
    }
    case 'concatenation':
      return checkConcatenation(context, node);
  }
}

function checkNumber(context: Context, node: syntax.NumericLiteral): NumberLiteral | undefined {
  const [whole, fraction = ''] = node.text.replace(/^[+-]/, '').split('.');
  const digits = whole.length + fraction.length;
  const magnitude = BigInt(whole + fraction);
  if (String(magnitude).length > MAX_DIGITS || fraction.length > MAX_DIGITS) {
    return context.error('invalid-literal', `A number may have at most ${MAX_DIGITS} digits.`, node.span);
  }
  const unscaled = node.text.startsWith('-') ? -magnitude : magnitude;
  if (node.exponent === undefined) {
    return { kind: 'number', unscaled, scale: fraction.length, digits, hasSign: /^[+-]/.test(node.text) };
  }
  if (Math.abs(node.exponent) > MAX_EXPONENT) {
    const message = `An exponent must lie between -${MAX_EXPONENT} and ${MAX_EXPONENT}.`;
    return context.error('invalid-literal', message, node.span);
  }
  const scale = fraction.length - node.exponent;
  return scale >= 0 ? numberLiteral(unscaled, scale) : integerLiteral(unscaled * 10n ** BigInt(-scale));
}

function checkString(context: Context, node: syntax.StringLiteral): TextLiteral | undefined {
  if (node.category === 'boolean') return context.cannotRun('boolean literal', node.span);
  if (node.value === '') context.warning('empty-literal', 'An empty literal is taken as one space.', node.span);
  const text = node.value || ' ';
  if (node.category === 'national') return { kind: 'text', bytes: encodeNational(text), national: true };
  return textLiteral(context, text, node.span);
}

/** NX"3042" names a code unit, which is stored low byte first. */
function checkHex({ category, bytes }: syntax.HexLiteral): TextLiteral {
  const national = category === 'national';
  const written = bytes.length > 0 ? bytes : national ? [0, 0] : [0];
  const stored = Uint8Array.from(written, (byte, index) => (national ? written[index ^ 1] : byte));
  return { kind: 'text', bytes: stored, national };
}

function checkTextPart(context: Context, node: syntax.Expression): TextLiteral | Figurative | undefined {
  const part = context.expression(node);
  if (!part) return undefined;
  if (isLiteral(part)) return part.kind === 'number' ? digitsAsText(part) : part;
  return context.error('not-constant', `${spanText(node.span)} is not a literal or a constant.`, node.span);
}

function checkConcatenation(context: Context, node: syntax.Concatenation): TextLiteral | undefined {
  const parts = complete(node.parts.map(part => checkTextPart(context, part)));
  if (!parts) return undefined;
  const national = parts.some(part => part.national);
  const bytes = parts.flatMap(part => [...(national ? nationalLiteral(context, part) : part).bytes]);
  return { kind: 'text', bytes: Uint8Array.from(bytes), national };
}
