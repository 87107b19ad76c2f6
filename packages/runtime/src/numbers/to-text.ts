/** Numbers as DISPLAY shows them. */
import { absoluteExact, type Decimal, type Exact, type FloatType, hasMinusSign } from '@cobol-studio/data-types';

export interface NumberFormat {
  readonly digits: number;
  readonly sign: 'none' | 'leading' | 'trailing';
  /** Digits after the point. With 0, no point is shown. */
  readonly decimals: number;
  readonly point: string;
}

function ascii(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

export function formatFixedPoint(value: Exact, format: NumberFormat): Uint8Array {
  const digits = String(absoluteExact(value)).padStart(format.digits, '0').slice(-format.digits);
  const whole = digits.length - format.decimals;
  const number = format.decimals > 0 ? digits.slice(0, whole) + format.point + digits.slice(whole) : digits;
  if (format.sign === 'none') return ascii(number);
  const sign = hasMinusSign(value) ? '-' : '+';
  return ascii(format.sign === 'leading' ? sign + number : number + sign);
}

/** A function's result, which has no PICTURE: only the digits it needs, but no fewer than `minimumDigits`. */
export function formatDecimal(value: Decimal, minimumDigits: number, point: string): Uint8Array {
  const negative = value.sign() < 0;
  const text = (negative ? value.negate() : value).trimmed().toString();
  const padded = text.padStart(minimumDigits + (text.includes('.') ? 1 : 0), '0');
  return ascii((negative ? '-' : '') + padded.replace('.', point));
}

/** The same as an operand of a text statement: without sign or point. */
export function decimalDigits(value: Decimal, minimumDigits: number): Uint8Array {
  return ascii(value.trimmed().toString().replace(/\D/g, '').padStart(minimumDigits, '0'));
}

/** As C's `%G` prints it. */
export function formatFloat(value: number, type: FloatType, point: string): Uint8Array {
  if (!Number.isFinite(value)) return ascii(Number.isNaN(value) ? 'NaN' : value < 0 ? '-INF' : 'INF');
  const digits = type.size === 4 ? 8 : 16;
  const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
  const isPlain = Number(exponent) >= -4 && Number(exponent) < digits;
  const number = isPlain ? value.toFixed(digits - 1 - Number(exponent)) : mantissa;
  const trimmed = number.includes('.') ? number.replace(/\.?0*$/, '') : number;
  return ascii(trimmed.replace('.', point) + (isPlain ? '' : `E${exponent}`));
}

export function formatPointer(address: number): Uint8Array {
  return ascii(`0x${address.toString(16).padStart(16, '0')}`);
}
