/** Bytes as the user sees them. */
import {
  Decimal,
  decodeGroup,
  decodeText,
  floatToDecimal,
  isNumeric,
  isValidNumber,
  NOT_A_CHARACTER,
  readBits,
  readFixedPoint,
  readFloat,
  type TextEncoding,
} from '@cobol-studio/data-types';
import { type DataItem, nationalOf, nationalOfType, nationalParts, type Program } from '@cobol-studio/language';
import type { Evaluation } from '@cobol-studio/runtime';
import type { Analysed } from './expressions';

/** Controls, and what a decoder leaves for bytes that are no character. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\ufffd\uffff]/gu;
const ELLIPSIS = '…';

export function hexOf(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('hex').toUpperCase();
}

export function encodingOf(item: DataItem, program: Program): TextEncoding {
  return nationalOfType(item.type) || program.encoding;
}

/** `size` is that of the whole, of which `bytes` may be only the start. */
export function formatHex(bytes: Uint8Array, size = bytes.length): string {
  return `X"${hexOf(bytes)}"${size > bytes.length ? ELLIPSIS : ''}`;
}

export function decode(bytes: Uint8Array, encoding: TextEncoding, isCut = false): string {
  const text = decodeText(bytes, 0, bytes.length, encoding);
  return isCut ? withoutSplitCharacter(text) : text;
}

function withoutSplitCharacter(text: string): string {
  return text.endsWith(NOT_A_CHARACTER) ? text.slice(0, -1) : text.replace(/\p{Cs}$/u, '');
}

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, '·');
}

export function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** Text that cannot be shown as it is has its bytes beside it. */
export function formatText(bytes: Uint8Array, encoding: TextEncoding, size = bytes.length): string {
  const isCut = size > bytes.length;
  const text = decode(bytes, encoding, isCut);
  const shown = quoted(printable(text)) + (isCut ? ELLIPSIS : '');
  return printable(text) === text ? shown : `${shown} (${formatHex(bytes, size)})`;
}

function formatBoolean(digits: Uint8Array): string {
  const text = Buffer.from(digits).toString('latin1');
  return /^[01]*$/.test(text) ? `B"${text}"` : `invalid data ${formatHex(digits)}`;
}

export function formatItem(
  item: DataItem,
  program: Program,
  bytes: Uint8Array,
  size = bytes.length,
  firstBit = item.bits?.offset ?? 0,
): string {
  const { type, bits } = item;
  if (type.kind === 'boolean') {
    const digits = bits ? readBits(bytes, 0, firstBit, Math.min(bits.length, bytes.length * 8 - firstBit)) : bytes;
    return formatBoolean(digits) + (size > bytes.length ? ELLIPSIS : '');
  }
  if (type.kind === 'group') {
    const isCut = size > bytes.length;
    const text = decodeGroup(bytes, nationalParts(item), program.encoding);
    return quoted(printable(isCut ? withoutSplitCharacter(text) : text)) + (isCut ? ELLIPSIS : '');
  }
  if (!isNumeric(type)) return formatText(bytes, encodingOf(item, program), size);
  if (!isValidNumber(bytes, 0, type)) {
    const text = type.kind === 'zoned' ? ` ${quoted(printable(decode(bytes, program.encoding)))}` : '';
    return `invalid data ${formatHex(bytes)}${text}`;
  }
  if (type.kind === 'float') {
    const value = readFloat(bytes, 0, type);
    return Number.isFinite(value)
      ? floatToDecimal(value, type).trimmed().toString()
      : `invalid data ${formatHex(bytes)}`;
  }
  const number = Decimal.of(readFixedPoint(bytes, 0, type), type.scale).toString();
  return number === '0' && (item.usage.endsWith('pointer') || item.usage === 'object') ? 'NULL' : number;
}

/** The value of the fragment that `fragmentFor` chose. */
export function formatEvaluation(result: Evaluation, analysis: Analysed, program: Program): string {
  if (result.kind === 'error') return `<${result.message}>`;
  if (result.kind === 'truth') return formatTruth(result.value);
  if (result.kind === 'number') return withoutLongTail(result.value);
  const bytes = Buffer.from(result.bytes, 'hex');
  const size = result.kind === 'location' ? result.size : bytes.length;
  const expression = analysis.kind === 'expression' ? analysis.expression : undefined;
  const isBoolean =
    (expression?.kind === 'reference' && expression.item.type.kind === 'boolean') ||
    (expression?.kind === 'intrinsic' && expression.result === 'boolean');
  if (isBoolean) return formatBoolean(bytes);
  if (expression?.kind === 'reference' && !expression.slice) return formatItem(expression.item, program, bytes, size);
  return formatText(bytes, (expression && nationalOf(expression)) || program.encoding, size);
}

export function formatTruth(value: boolean): string {
  return value ? 'TRUE' : 'FALSE';
}

/** A quotient has dozens of decimals, and where it came out even they are only noise. */
function withoutLongTail(number: string): string {
  return /\.\d{19,}$/.test(number) ? number.replace(/\.?0*$/, '') : number;
}

export function describeType(item: DataItem): string {
  const parts = [
    item.type.kind === 'group' ? `group of ${item.size} ${item.size === 1 ? 'byte' : 'bytes'}` : '',
    item.declaredType ? `TYPE ${item.declaredType.name}` : '',
    item.picture ? `PIC ${item.picture}` : '',
    usageOf(item),
    item.type.kind === 'national' ? `in ${item.type.encoding}` : '',
    item.redefines ? `REDEFINES ${item.redefines.name ?? 'FILLER'}` : '',
  ];
  return parts.filter(part => part !== '').join(' ');
}

function usageOf({ usage, type, objectType }: DataItem): string {
  if (objectType) {
    const { side, className, only } = objectType;
    return ['OBJECT REFERENCE', side === 'factory' && 'FACTORY OF', className, only && 'ONLY']
      .filter(Boolean)
      .join(' ');
  }
  if (usage === 'index' || usage === 'bit' || usage.endsWith('pointer')) return usage.toUpperCase();
  if (type.kind === 'packed') return type.hasSignNibble ? 'COMP-3' : 'COMP-6';
  if (type.kind === 'binary') return type.littleEndian ? 'COMP-5' : 'BINARY';
  if (type.kind === 'float') return type.size === 4 ? 'COMP-1' : 'COMP-2';
  return '';
}
