/** Values as error reports and failed tests show them. */
import {
  type DataType,
  Decimal,
  decodeText,
  isFixedPoint,
  isNumeric,
  isValidNumber,
  readFixedPoint,
  readFloat,
  type TextEncoding,
} from '@cobol-studio/data-types';
import { memory } from '../storage';

export function showBytes(bytes: Uint8Array): string {
  return `X"${Buffer.from(bytes).toString('hex').toUpperCase()}"`;
}

/** Without its trailing blanks, which no comparison heeds. Text that cannot be printed is shown as bytes. */
export function showText(bytes: Uint8Array, offset: number, length: number, encoding: TextEncoding): string {
  const part = bytes.subarray(offset, offset + length);
  const text = decodeText(bytes, offset, length, encoding);
  if (/[\p{Cc}\p{Cs}\ufffd]/u.test(text)) return showBytes(part);
  let end = text.length;
  while (text[end - 1] === ' ') end--;
  return end === 0 ? 'SPACES' : `"${text.slice(0, end).replaceAll('"', '""')}"`;
}

export function showItem(address: number, size: number, type: DataType, encoding: TextEncoding): string {
  if (!isNumeric(type)) return showText(memory, address, size, type.kind === 'national' ? type.encoding : encoding);
  if (!isValidNumber(memory, address, type))
    return `invalid data ${showBytes(memory.subarray(address, address + size))}`;
  if (isFixedPoint(type)) return Decimal.of(readFixedPoint(memory, address, type), type.scale).toString();
  return String(readFloat(memory, address, type));
}
