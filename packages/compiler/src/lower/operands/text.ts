/** Operands as runs of bytes. */
import {
  type DataType,
  decodeText,
  firstDigitOffset,
  isFixedPoint,
  isUnicode,
  type NationalEncoding,
  type TextEncoding,
  type ZonedType,
} from '@cobol-studio/data-types';
import {
  type DataItem,
  elementaryItems,
  type Expression,
  type Figurative,
  inNationalEncoding,
  type Literal,
  type National,
  nationalOfType,
  nationalParts,
  type NumberLiteral,
  positionSize,
  type TextLiteral,
} from '@cobol-studio/language';
import { type Access, address, call, member, MEMORY, plus, toValue, type Value } from '../../ir/values';
import type { Builder } from '../builder';
import { loadNumber, storeNumber } from './numbers';
import { displace, type Field, locateField } from './places';
import type { Quantity } from './quantity';

export interface Text {
  readonly bytes: Value;
  readonly offset: Value;
  readonly length: Value;
  readonly national: National;
  /** What the length cannot pass, where it is known only at run time. */
  readonly longest?: number;
  /** The bytes, when they are known at compile time. */
  readonly constant?: Uint8Array;
  /** A figurative constant, of which this is one repetition. */
  readonly repeats?: boolean;
  /** What it was made from, where that decides how it is converted. */
  readonly literal?: TextLiteral | Figurative;
  readonly group?: DataItem;
}

/** The three arguments by which the runtime takes text. */
export function textArguments(text: Text): [Value, Value, Value] {
  return [text.bytes, text.offset, text.length];
}

export function characterSize(text: Text): number {
  return positionSize(text.national);
}

export function constantText(code: Builder, constant: Uint8Array, national: National = false): Text {
  return { bytes: MEMORY, offset: code.unit.literal(constant), length: toValue(constant.length), national, constant };
}

/** The text in an array that the runtime makes. */
export function arrayText(code: Builder, array: Value, national: National = false): Text {
  const bytes = code.pin(array);
  return { bytes, offset: toValue(0), length: member(bytes, 'length'), national };
}

/** A number's digits, without its sign or its decimal point. */
export function literalDigits({ unscaled, digits }: NumberLiteral): Uint8Array {
  return new TextEncoder().encode((unscaled < 0n ? -unscaled : unscaled).toString().padStart(digits, '0'));
}

export function literalText(code: Builder, literal: Literal): Text {
  if (literal.kind === 'number') return constantText(code, literalDigits(literal));
  const { bytes, offset, length, national, constant } = constantText(code, literal.bytes, literal.national);
  return { bytes, offset, length, national, constant, repeats: literal.kind === 'figurative', literal };
}

/** An item's bytes as they lie in storage. */
export function storedText(field: Field, access: Access = 'read'): Text {
  const { place, length, type } = field;
  const group = type.kind === 'group' ? place.item : undefined;
  // A caller's storage may well be longer than its description here.
  const longest = place.area.lifetime === 'static' ? place.area.size : undefined;
  const offset = address(place, access, length);
  return { bytes: MEMORY, offset, length, longest, national: nationalOfType(type), group };
}

/** The part of a zoned item that holds its digits. */
export function digitsField(field: Field, type: ZonedType): Field {
  const place = displace(field.place, toValue(firstDigitOffset(type)));
  return { place: { ...place, size: type.digits }, length: toValue(type.digits), type };
}

/** An item as text. A number is its digits, with a zero for each P after them. */
export function fieldText(code: Builder, field: Field): Text {
  const { type } = field;
  if (field.bits) {
    return arrayText(code, call('readBits', MEMORY, address(field.place, 'read'), field.bits.first, field.bits.count));
  }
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
  return { bytes: text.bytes, offset: plus(text.offset, distance), length, national: text.national };
}

export function encodingOf(code: Builder, text: Text): TextEncoding {
  return text.national || code.program.encoding;
}

export function asNational(code: Builder, text: Text, encoding: NationalEncoding): Text {
  if (text.national === encoding) return text;
  if (text.literal) return literalText(code, inNationalEncoding(text.literal, encoding, code.program));
  // A group of such items is national text already.
  if (text.group && elementaryItems(text.group).every(item => nationalOfType(item.type) === encoding)) {
    return { ...text, national: encoding };
  }
  const converted = call('toNational', ...textArguments(text), encodingOf(code, text), encoding);
  return { ...arrayText(code, converted, encoding), repeats: text.repeats };
}

/** Text that is to be matched against, or joined to, the subject. */
export function textLike(code: Builder, text: Text, subject: Pick<Text, 'national'>): Text {
  return subject.national ? asNational(code, text, subject.national) : text;
}

/** Text in one encoding throughout, though it be national or a group with national items. */
export function plainText(code: Builder, text: Text, encoding: TextEncoding = code.program.encoding): Text {
  const from = encodingOf(code, text);
  const parts = text.group && isUnicode(code.program.nationalEncoding) ? nationalParts(text.group) : [];
  if (parts.length > 0) {
    return arrayText(code, call('convertGroup', ...textArguments(text), code.unit.sharedData(parts), from, encoding));
  }
  if (from === encoding) return text.national ? { ...text, national: false } : text;
  return arrayText(code, call('convertText', ...textArguments(text), from, encoding));
}

export function decodedName(code: Builder, text: Text): Value {
  const { constant } = text;
  if (constant) return toValue(decodeText(constant, 0, constant.length, encodingOf(code, text)).split('\0')[0].trim());
  if (text.national) return call('decodeName', ...textArguments(text), text.national);
  return call('decodeName', ...textArguments(plainText(code, text)), code.program.encoding);
}
