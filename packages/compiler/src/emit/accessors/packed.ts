import { numericSize, PACKED_MINUS, PACKED_PLUS, PACKED_UNSIGNED, type PackedType } from '@cobol-studio/data-types';
import { at, groupSizes, type Import, type Reading, splitIntoGroups } from './code';

/**
 * Up to seven digits are read as one word and converted together. A byte counts its high digit 16 times instead of
 * 10, which one subtraction corrects for all bytes; the same is then done for pairs of bytes, and for the two halves.
 */
export function packedReading(type: PackedType, use: Import): Reading {
  const size = numericSize(type);
  const steps: string[] = [];
  let end = size;
  const terms = groupSizes(type.digits, type.hasSignNibble ? 7 : 6, 6).map((digits, index) => {
    const shift = index === 0 && type.hasSignNibble ? 4 : 0;
    const word = `word${index}`;
    steps.push(`let ${word} = (${use('memoryView')}.getInt32(${at(end - 4)}) >> ${shift}) & ${16 ** digits - 1};`);
    if (digits > 1) steps.push(`${word} -= ((${word} >> 4) & 0x0f0f0f0f) * 6;`);
    if (digits > 2) steps.push(`${word} -= ((${word} >> 8) & 0x00ff00ff) * 156;`);
    if (digits > 4) steps.push(`${word} -= (${word} >> 16) * 55536;`);
    end -= shift === 0 ? 3 : 4;
    return { value: word, digits };
  });
  return { steps, terms, isNegative: `(${use('memory')}[${at(size - 1)}] & 15) === ${PACKED_MINUS}` };
}

/** Two bytes at a time, from the right. */
export function packedWriting(type: PackedType, use: Import): string[] {
  const size = numericSize(type);
  const sign = type.signed ? `(isNegative ? ${PACKED_MINUS} : ${PACKED_PLUS})` : PACKED_UNSIGNED;
  const sizes = groupSizes(type.digits, type.hasSignNibble ? 3 : 4, 4);
  const stores = sizes.map((_digits, index) => {
    const digits = `${use('packedDigits')}[group${index}]`;
    const bytes = index === 0 && type.hasSignNibble ? `(${digits} << 4) | ${sign}` : digits;
    const start = size - 2 * index - 2;
    return start < 0 ? `${use('memory')}[at] = ${bytes};` : `${use('memoryView')}.setUint16(${at(start)}, ${bytes});`;
  });
  return [splitIntoGroups(sizes), ...stores];
}
