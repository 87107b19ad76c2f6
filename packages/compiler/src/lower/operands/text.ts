/** Operands as runs of bytes. */
import { type DataType, firstDigitOffset, isFixedPoint, type ZonedType } from '@cobol-studio/data-types';
import type { Expression, Literal, NumberLiteral } from '@cobol-studio/language';
import { type Access, address, call, member, MEMORY, plus, toValue, type Value } from '../../ir/values';
import type { Builder } from '../builder';
import { LITERALS } from '../unit-builder';
import { loadNumber, storeNumber } from './numbers';
import { displace, type Field, locateField } from './places';
import type { Quantity } from './quantity';

export interface Text {
  readonly bytes: Value;
  readonly offset: Value;
  readonly length: Value;
  readonly isNational: boolean;
  /** The bytes, when they are known at compile time. */
  readonly constant?: Uint8Array;
  /** A figurative constant, of which this is one repetition. */
  readonly repeats?: boolean;
}

/** The three arguments by which the runtime takes text. */
export function textArguments(text: Text): [Value, Value, Value] {
  return [text.bytes, text.offset, text.length];
}

export function characterSize(text: Text): number {
  return text.isNational ? 2 : 1;
}

export function constantText(code: Builder, constant: Uint8Array, isNational = false): Text {
  const offset = toValue(code.unit.literalOffset(constant));
  return { bytes: LITERALS, offset, length: toValue(constant.length), isNational, constant };
}

/** The text in an array that the runtime makes. */
export function arrayText(code: Builder, array: Value, isNational = false): Text {
  const bytes = code.pin(array);
  return { bytes, offset: toValue(0), length: member(bytes, 'length'), isNational };
}

/** A number's digits, without its sign or its decimal point. */
export function literalDigits({ unscaled, digits }: NumberLiteral): Uint8Array {
  return new TextEncoder().encode((unscaled < 0n ? -unscaled : unscaled).toString().padStart(digits, '0'));
}

export function literalText(code: Builder, literal: Literal): Text {
  if (literal.kind === 'number') return constantText(code, literalDigits(literal));
  return { ...constantText(code, literal.bytes, literal.national), repeats: literal.kind === 'figurative' };
}

/** An item's bytes as they lie in storage. */
export function storedText(field: Field, access: Access = 'read'): Text {
  const isNational = field.type.kind === 'national';
  return { bytes: MEMORY, offset: address(field.place, access, field.length), length: field.length, isNational };
}

/** The part of a zoned item that holds its digits. */
export function digitsField(field: Field, type: ZonedType): Field {
  const place = displace(field.place, toValue(firstDigitOffset(type)));
  return { place: { ...place, size: type.digits }, length: toValue(type.digits), type };
}

/** An item as text. A number is its digits, with a zero for each P after them. */
export function fieldText(code: Builder, field: Field): Text {
  const { type } = field;
  if (!isFixedPoint(type)) return storedText(field);
  if (type.kind === 'zoned' && type.scale >= 0 && (!type.signed || type.signSeparate)) {
    return storedText(digitsField(field, type));
  }
  return numberText(code, loadNumber(code, field), type.digits - Math.min(type.scale, 0), Math.max(type.scale, 0));
}

/** An operand of STRING or UNSTRING: a USAGE DISPLAY number is its characters as they lie, sign and all. */
export function characterOperand(code: Builder, operand: Expression): Text {
  const isZoned = operand.kind === 'reference' && operand.item.type.kind === 'zoned';
  return isZoned ? storedText(locateField(code, operand)) : code.text(operand);
}

export function unsignedZoned(code: Builder, digits: number, scale = 0): DataType {
  const { signZones } = code.dialect;
  return { kind: 'zoned', digits, scale, signed: false, signLeading: false, signSeparate: false, signZones };
}

export function numberText(code: Builder, number: Quantity, digits: number, scale = 0): Text {
  const field = { place: code.unit.scratch(digits), length: toValue(digits), type: unsignedZoned(code, digits, scale) };
  storeNumber(code, field, number);
  return storedText(field);
}

export function partOfText(text: Text, distance: Value, length: Value): Text {
  return { bytes: text.bytes, offset: plus(text.offset, distance), length, isNational: text.isNational };
}

/** Each byte of a figurative constant or of ASCII digits becomes the national character with that code. */
export function widenBytes(bytes: Uint8Array): Uint8Array {
  return Uint8Array.from([...bytes].flatMap(byte => [byte, byte === 0xff ? 0xff : 0]));
}

export function asNational(code: Builder, text: Text): Text {
  if (text.isNational) return text;
  if (text.constant?.every(byte => byte < 0x80 || (text.repeats && byte === 0xff))) {
    return { ...constantText(code, widenBytes(text.constant), true), repeats: text.repeats };
  }
  const converted = call('toNational', ...textArguments(text), code.program.encoding);
  return { ...arrayText(code, converted, true), repeats: text.repeats };
}

/** Text that is to be matched against, or joined to, the subject. */
export function textLike(code: Builder, text: Text, subject: { readonly isNational: boolean }): Text {
  return subject.isNational ? asNational(code, text) : text;
}

export function decodedName(code: Builder, text: Text): Value {
  if (!text.constant) return call('decodeName', ...textArguments(text), code.program.encoding);
  return toValue(new TextDecoder(code.program.encoding).decode(text.constant).split('\0')[0].trim());
}
