/** Literals as values: exact numbers, and text in the bytes that the program stores. */
import {
  codeUnitSize,
  decodeText,
  encodeText,
  findUnmappable,
  MAX_DIGITS,
  type NationalEncoding,
  toFullWidth,
} from '@cobol-studio/data-types';
import {
  type Expression,
  type Figurative,
  inNationalEncoding,
  type Literal,
  type NumberLiteral,
  storedCodes,
  type TextLiteral,
} from '../../model';
import { type Span, spanText } from '../../source/span';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { complete } from '../draft';
import { codesFit, encodeLiteral } from './encoding';

/** That of COMP-2, the widest item. */
const MAX_EXPONENT = 324;
/** A constant can double the one before it. */
const MAX_JOINED_BYTES = 1_000_000;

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
  return reportUnmappable(context, character, encoding, span);
}

function reportUnmappable(context: Context, character: string | undefined, encoding: string, span: Span): undefined {
  const message = `The character ${character} does not exist in ${encoding}, the encoding of this program.`;
  return context.error('invalid-literal', message, span);
}

/** The characters of a literal, for names of files and programs. */
export function literalText(context: Context, literal: TextLiteral | Figurative): string {
  return decodeText(literal.bytes, 0, literal.bytes.length, literal.national || context.program.encoding);
}

/** A number used as text is its digits as written, without sign or point. */
export function digitsAsText({ unscaled, digits }: NumberLiteral): TextLiteral {
  const text = String(unscaled < 0n ? -unscaled : unscaled).padStart(digits, '0');
  return { kind: 'text', bytes: Uint8Array.from(text, digit => digit.charCodeAt(0)), national: false };
}

export function nationalLiteral(
  context: Context,
  literal: Literal,
  encoding: NationalEncoding,
): TextLiteral | Figurative {
  return inNationalEncoding(literal.kind === 'number' ? digitsAsText(literal) : literal, encoding, context.program);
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
      return checkHex(context, node);
    case 'figurative':
      return figurative(context, FIGURATIVE_NAMES[node.value]);
    case 'all-literal': {
      const text = checkTextPart(context, node.literal);
      if (text?.kind !== 'text') return text;
      return { ...text, kind: 'figurative', name: 'all' };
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
  if (node.category === 'boolean') return booleanLiteral(node.value || '0');
  if (node.value === '') context.warning('empty-literal', 'An empty literal is taken as one space.', node.span);
  return node.category === 'national'
    ? checkNational(context, node)
    : textLiteral(context, node.value || ' ', node.span);
}

export function booleanLiteral(digits: string): TextLiteral {
  return { kind: 'text', bytes: new TextEncoder().encode(digits), national: false, isBoolean: true };
}

function checkNational(context: Context, { value, span }: syntax.StringLiteral): TextLiteral | undefined {
  const national = context.program.nationalEncoding;
  if (value === '') return { ...nationalLiteral(context, figurative(context, 'space'), national), kind: 'text' };
  const unmappable = findUnmappable(value, national);
  if (unmappable) return reportUnmappable(context, unmappable, national, span);
  const narrow = [...value].find(character => encodeText(character, national).length === 1);
  if (!narrow) return { kind: 'text', bytes: encodeText(value, national), national };
  const message = `A national literal in shift_jis holds only full-width characters. Write "${toFullWidth(narrow)}" for "${narrow}".`;
  return context.error('invalid-literal', message, span);
}

function checkHex(context: Context, { category, bytes, span }: syntax.HexLiteral): TextLiteral | undefined {
  if (category !== 'national')
    return { kind: 'text', bytes: Uint8Array.from(bytes.length > 0 ? bytes : [0]), national: false };
  const usual = context.program.nationalEncoding;
  const codes = bytes.length > 0 ? Uint8Array.from(bytes) : new Uint8Array(codeUnitSize(usual));
  // A program in UTF-32 may still have items in UTF-16.
  const national = codeUnitSize(usual) === 4 && codes.length % 4 !== 0 ? 'utf-16le' : usual;
  const literal: TextLiteral = { kind: 'text', bytes: storedCodes(codes, national), national, codes };
  return codesFit(context, literal, national, span) ? literal : undefined;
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
  if (parts.reduce((size, part) => size + part.bytes.length, 0) > MAX_JOINED_BYTES) {
    return context.error(
      'limit-exceeded',
      `Literals that & joins may have at most ${MAX_JOINED_BYTES} bytes.`,
      node.span,
    );
  }
  const national = parts.some(part => part.national) && context.program.nationalEncoding;
  const bytes = parts.flatMap(part => [...(national ? nationalLiteral(context, part, national) : part).bytes]);
  const codes = complete(parts.map(part => part.codes));
  return {
    kind: 'text',
    bytes: Uint8Array.from(bytes),
    national,
    ...(parts.every(part => part.isBoolean) && { isBoolean: true }),
    ...(codes && { codes: new Uint8Array(Buffer.concat(codes)) }),
  };
}
