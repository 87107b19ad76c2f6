import { firstDigitOffset, MINUS, PLUS, signOffset, type ZonedType } from '@cobol-studio/data-types';
import { at, groupSizes, type Import, type Reading, splitIntoGroups } from './code';

/** Four digits are one 32-bit word. A shorter group is read with the bytes before it, which are masked off. */
export function zonedReading(type: ZonedType, use: Import): Reading {
  const end = firstDigitOffset(type) + type.digits;
  const steps: string[] = [];
  const terms = groupSizes(type.digits, 4, 4).map((digits, index) => {
    if (digits === 1) return { value: `(${use('memory')}[${at(end - 4 * index - 1)}] & 15)`, digits };
    const [word, pairs] = [`word${index}`, `pairs${index}`];
    const mask = 0x0f0f0f0f >> (8 * (4 - digits));
    steps.push(`const ${word} = ${use('memoryView')}.getInt32(${at(end - 4 * index - 4)}) & ${mask};`);
    steps.push(`const ${pairs} = (${word} >> 8) * 10 + ${word};`);
    return { value: `(((${pairs} >> 16) & 255) * 100 + (${pairs} & 255))`, digits };
  });
  const sign = `${use('memory')}[${at(signOffset(type))}]`;
  const isNegative = type.signSeparate ? `${sign} === ${MINUS}` : `(${sign} & 240) === ${type.signZones.minus}`;
  return { steps, terms, isNegative };
}

export function zonedWriting(type: ZonedType, use: Import): string[] {
  const [memory, view] = [use('memory'), use('memoryView')];
  const end = firstDigitOffset(type) + type.digits;
  const sizes = groupSizes(type.digits, 4, 4);
  const { plus, minus } = type.signZones;
  const zone = `(isNegative ? ${minus} : ${plus})`;
  // Changing a byte of a word that has just been stored would stall the processor's next reading of it.
  const isSignInWord = type.signed && !type.signSeparate && !type.signLeading && sizes[0] === 4;
  const stores = sizes.flatMap((digits, index) => {
    const start = end - 4 * index - digits;
    const bytes = `${use('zonedDigits')}[group${index}]`;
    if (index === 0 && isSignInWord) return [`${view}.setInt32(${at(start)}, (${bytes} & ~240) | ${zone});`];
    if (digits === 4) return [`${view}.setInt32(${at(start)}, ${bytes});`];
    const pair = digits >= 2 ? [`${view}.setUint16(${at(start + digits - 2)}, ${bytes});`] : [];
    return digits === 2 ? pair : [...pair, `${memory}[${at(start)}] = ${bytes} >> ${8 * (digits - 1)};`];
  });
  const sign = `${memory}[${at(signOffset(type))}]`;
  const signStore = type.signSeparate
    ? `${sign} = isNegative ? ${MINUS} : ${PLUS};`
    : `${sign} = (${sign} & 15) | ${zone};`;
  return [splitIntoGroups(sizes), ...stores, ...(type.signed && !isSignInWord ? [signStore] : [])];
}
