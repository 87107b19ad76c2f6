/** What the compiler, the editor and the debugger ask about national items and literals. */
import {
  codeUnitBytes,
  codeUnitSize,
  type DataType,
  decodeText,
  encodeNational,
  isLittleEndian,
  type NationalEncoding,
  type NationalPart,
  nationalSpace,
  swapCodeUnits,
} from '@cobol-studio/data-types';
import type { DataItem } from './data';
import type { Expression, Figurative, National, TextLiteral } from './expressions';
import type { Program } from './program';

export function nationalOfType(type: DataType): National {
  return type.kind === 'national' && type.encoding;
}

export function nationalOf(expression: Expression): National {
  switch (expression.kind) {
    case 'text':
    case 'figurative':
      return expression.national;
    case 'reference':
      return nationalOfType(expression.item.type);
    case 'intrinsic':
      return expression.encoding ?? false;
    case 'user-function':
      return nationalOfType(expression.result.type);
    default:
      return false;
  }
}

/** The bytes of one character position. */
export function positionSize(national: National): number {
  return national ? codeUnitSize(national) : 1;
}

/** The code that pads a program's national items. */
export function nationalSpaceOf({ options }: Program, encoding: NationalEncoding): number {
  return nationalSpace(encoding, options.padsWithFullWidthSpace);
}

/** Where an item has national text. A redefinition is not counted, since nothing says which description holds. */
export function nationalParts(item: DataItem, origin = item.offset): NationalPart[] {
  const { type, size } = item;
  if (type.kind === 'national') return [{ offset: item.offset - origin, size, encoding: type.encoding }];
  return item.children.flatMap(child => {
    if (child.redefines) return [];
    if (!child.occurs) return nationalParts(child, origin);
    const parts = nationalParts(child);
    return parts.length > 0
      ? [{ offset: child.offset - origin, size: child.size, count: child.occurs.maximum, parts }]
      : [];
  });
}

/** The elementary items that an item consists of, without those that redefine others. */
export function elementaryItems(item: DataItem): DataItem[] {
  return item.children.length === 0 ? [item] : item.children.filter(child => !child.redefines).flatMap(elementaryItems);
}

export function firstNationalEncoding(item: DataItem): NationalEncoding | undefined {
  return elementaryItems(item).flatMap(({ type }) => nationalOfType(type) || [])[0];
}

/** The codes of an NX literal, which are written with their high byte first, as an item stores them. */
export function storedCodes(codes: Uint8Array, encoding: NationalEncoding): Uint8Array {
  return isLittleEndian(encoding) ? swapCodeUnits(codes.slice(), encoding) : codes;
}

/** A literal or a figurative constant takes the encoding of the national operand that it meets. */
export function inNationalEncoding<Text extends TextLiteral | Figurative>(
  literal: Text,
  encoding: NationalEncoding,
  program: Program,
): Text {
  if (literal.national === encoding) return literal;
  return { ...literal, bytes: nationalBytes(literal, encoding, program), national: encoding };
}

function nationalBytes(literal: TextLiteral | Figurative, encoding: NationalEncoding, program: Program): Uint8Array {
  const { bytes, codes, national } = literal;
  if (codes && codes.length % codeUnitSize(encoding) === 0) return storedCodes(codes, encoding);
  switch (literal.kind === 'figurative' && literal.name) {
    case 'space':
      return codeUnitBytes(nationalSpaceOf(program, encoding), encoding);
    case 'high-value':
      return codeUnitBytes(0xffffffff, encoding);
    case 'low-value':
    case 'null':
      return codeUnitBytes(0, encoding);
    default:
      return encodeNational(decodeText(bytes, 0, bytes.length, national || program.encoding), encoding);
  }
}
