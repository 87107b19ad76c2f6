/** COMP-1 and COMP-2: IEEE 754, little-endian. */
import type { FloatType } from './data-type';
import { Decimal, DOUBLE_POWERS_OF_TEN } from './decimal';

const scratch = new DataView(new ArrayBuffer(8));

export function readFloat(bytes: Uint8Array, offset: number, type: FloatType): number {
  for (let index = 0; index < type.size; index++) scratch.setUint8(index, bytes[offset + index]);
  return type.size === 4 ? scratch.getFloat32(0, true) : scratch.getFloat64(0, true);
}

export function writeFloat(bytes: Uint8Array, offset: number, type: FloatType, value: number): void {
  if (type.size === 4) scratch.setFloat32(0, value, true);
  else scratch.setFloat64(0, value, true);
  for (let index = 0; index < type.size; index++) bytes[offset + index] = scratch.getUint8(index);
}

/** The shortest decimal that is stored as the same bits, so that 0.1 comes back as 0.1. Zero if it is not finite. */
export function floatToDecimal(value: number, type: FloatType): Decimal {
  if (type.size === 8) return Decimal.ofDouble(value);
  const size = Math.abs(value);
  if (size >= 1e-4 && size < 1e15) return ordinarySingle(value);
  let text = '';
  for (let digits = 1; digits <= 9; digits++) {
    text = value.toPrecision(digits);
    if (Math.fround(Number(text)) === value) break;
  }
  return Decimal.parse(text) ?? Decimal.of(0);
}

/** Without going through text. No two numbers of six digits share a single, so shorter ones need no trial. */
function ordinarySingle(value: number): Decimal {
  const size = Math.abs(value);
  const wholeDigits = Math.floor(Math.log10(size)) + 1;
  for (let digits = 6; ; digits++) {
    const scale = digits - wholeDigits;
    const unit = DOUBLE_POWERS_OF_TEN[Math.abs(scale)];
    const rounded = Math.round(scale >= 0 ? size * unit : size / unit);
    const fits = Math.fround(scale >= 0 ? rounded / unit : rounded * unit) === size;
    if (fits || digits >= 9) return new Decimal(value < 0 ? -rounded : rounded, scale).trimmed();
  }
}
