/** Moving and comparing national text. `space` is the code that pads it. */
import {
  codeUnitSize,
  encodeNational,
  forEachNationalPart,
  groupSpaces,
  isNationalSpace,
  isShiftJisLead,
  type NationalEncoding,
  type NationalPart,
  readCodeUnit,
  SHIFT_JIS_SPACE,
  swapCodeUnits,
  writeCodeUnit,
} from '@cobol-studio/data-types';
import { copyBytes, copyOf, replicate, SPACE, viewOf } from './move';

export function moveNational(
  source: Uint8Array,
  from: number,
  sourceLength: number,
  target: Uint8Array,
  to: number,
  targetLength: number,
  justified: boolean,
  encoding: NationalEncoding,
  space: number,
): void {
  const length = Math.max(0, Math.min(sourceLength, targetLength));
  const padding = targetLength - length;
  if (justified) copyBytes(source, from + sourceLength - length, target, to + padding, length);
  else copyBytes(source, from, target, to, length);
  fillNational(target, justified ? to : to + length, padding, encoding, space);
}

export function fillNational(
  target: Uint8Array,
  to: number,
  length: number,
  encoding: NationalEncoding,
  code: number,
): void {
  if (length <= 0) return;
  writeCodeUnit(target, to, encoding, code);
  replicate(target, to, codeUnitSize(encoding), length);
}

/** The contents of a national-edited item. */
export function editNational(
  source: Uint8Array,
  from: number,
  length: number,
  repeats: boolean,
  mask: string,
  encoding: NationalEncoding,
  space: number,
): Uint8Array {
  const unit = codeUnitSize(encoding);
  const edited = new Uint8Array(mask.length * unit);
  let taken = 0;
  [...mask].forEach((symbol, index) => {
    if (symbol === '0' || symbol === '/') return edited.set(encodeNational(symbol, encoding), index * unit);
    if (symbol === 'B' || taken >= length) return writeCodeUnit(edited, index * unit, encoding, space);
    copyBytes(source, from + taken, edited, index * unit, unit);
    taken = repeats ? (taken + unit) % length : taken + unit;
  });
  return edited;
}

/** By code, whatever the byte order. With `equatesSpaces`, every kind of space is like those of a group move. */
export function compareNational(
  left: Uint8Array,
  leftOffset: number,
  leftLength: number,
  right: Uint8Array,
  rightOffset: number,
  rightLength: number,
  rightRepeats: boolean,
  encoding: NationalEncoding,
  space: number,
  equatesSpaces = false,
): number {
  const unit = codeUnitSize(encoding);
  const length = rightRepeats ? leftLength : Math.max(leftLength, rightLength);
  for (let index = 0; index < length; index += unit) {
    const inRight = rightRepeats ? index % rightLength : index;
    const one = index < leftLength ? readCodeUnit(left, leftOffset + index, encoding) : space;
    const other = inRight < rightLength ? readCodeUnit(right, rightOffset + inRight, encoding) : space;
    if (one === other) continue;
    const difference = equatesSpaces ? withOneSpace(one, encoding) - withOneSpace(other, encoding) : one - other;
    if (difference !== 0) return difference;
  }
  return 0;
}

function withOneSpace(code: number, encoding: NationalEncoding): number {
  return isNationalSpace(code, encoding) || code === groupSpaces(encoding) ? SPACE : code;
}

/** For NSPCOMP(ASP): a copy of a group in Unicode whose national spaces are alphanumeric ones. */
export function withNarrowSpaces(
  bytes: Uint8Array,
  offset: number,
  length: number,
  parts: readonly NationalPart[],
): Uint8Array {
  const copy = copyOf(bytes, offset, length);
  forEachNationalPart(copy, parts, (item, encoding) => {
    const unit = codeUnitSize(encoding);
    for (let at = 0; at < item.length; at += unit) {
      if (isNationalSpace(readCodeUnit(item, at, encoding), encoding)) item.fill(SPACE, at, at + unit);
    }
  });
  return copy;
}

/** The same for Shift_JIS, where a full-width space shows by itself in whatever item it stands. */
export function withNarrowShiftJisSpaces(bytes: Uint8Array, offset: number, length: number): Uint8Array {
  const copy = copyOf(bytes, offset, length);
  for (let at = 0; at < copy.length; at += isShiftJisLead(copy[at]) ? 2 : 1) {
    if (readCodeUnit(copy, at, 'shift_jis') === SHIFT_JIS_SPACE) copy.fill(SPACE, at, at + 2);
  }
  return copy;
}

/** The subroutines #NATBETOLE and #NATLETOBE, which do the same. */
export function swapByteOrder(bytes: Uint8Array, offset: number, length: number, parts: readonly NationalPart[]): void {
  forEachNationalPart(viewOf(bytes, offset, length), parts, (item, encoding) => {
    if (encoding !== 'shift_jis') swapCodeUnits(item, encoding);
  });
}
