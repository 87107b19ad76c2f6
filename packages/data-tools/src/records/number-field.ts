/** Numeric items. The codecs are those of running programs; only foreign digits, signs and byte orders are added. */
import {
  Decimal,
  type Exact,
  firstDigitOffset,
  type FixedPointType,
  floatToDecimal,
  type FloatType,
  hasMinusSign,
  type IntegerRange,
  isValidNumber,
  MINUS,
  PACKED_PLUS,
  PACKED_UNSIGNED,
  type PackedType,
  PLUS,
  readFixedPoint,
  readFloat,
  signOffset,
  validRange,
  writeFixedPoint,
  writeFloat,
  type ZonedType,
} from '@cobol-studio/data-types';
import type { Field } from '../layout/fields';
import { FieldCodec } from './field-codec';
import type { Representation } from './representation';
import { conventionsWithSign } from './signs';

const ZERO = 0x30;
const CUT_SHORT = 'the record ends inside this field';

export class NumberField<Type extends FixedPointType = FixedPointType> extends FieldCodec {
  readonly isNumeric = true;
  private readonly range: IntegerRange;

  constructor(
    field: Field,
    readonly type: Type,
  ) {
    super(field);
    this.range = validRange(type);
  }

  /** The stored integer, or undefined if the bytes are no number. */
  value(record: Buffer): Exact | undefined {
    return readFixedPoint(record, this.offset, this.type);
  }

  store(record: Buffer, value: Exact): void {
    writeFixedPoint(record, this.offset, this.type, value);
  }

  checkedValue(record: Buffer, length: number): Exact {
    if (this.end > length) throw this.invalidBytes(record, length, CUT_SHORT);
    const value = this.value(record);
    if (value === undefined) throw this.invalidBytes(record, length, this.describeInvalid(record));
    return value;
  }

  read(record: Buffer, length: number): string {
    const value = this.checkedValue(record, length);
    // A zero keeps its minus sign, so that the same bytes come back.
    return (Object.is(value, -0) ? '-' : '') + Decimal.of(value, this.type.scale).toString();
  }

  write(record: Buffer, text: string): void {
    const { scale, signed } = this.type;
    const number = Decimal.parse(text);
    if (!number) throw this.invalidText(text, `${JSON.stringify(text)} is not a number`);
    const value = number.atScale(scale);
    const picture = this.field.item?.picture ? `PIC ${this.field.item.picture}` : 'the field';
    if (!number.fitsScale(scale)) throw this.invalidText(text, `${text} has more decimals than ${picture}`);
    if (value < this.range.minimum || value > this.range.maximum) {
      const cause = hasMinusSign(value) && !signed ? `is negative, and ${picture} has no sign` : `overflows ${picture}`;
      throw this.invalidText(text, `${text} ${cause}`);
    }
    this.store(record, value === 0 && signed && text.startsWith('-') ? -0 : value);
  }

  protected describeInvalid(_record: Buffer): string {
    return `invalid digit or sign in a ${this.type.kind} number`;
  }
}

export class PackedField extends NumberField<PackedType> {
  private readonly otherSignedness: PackedType = { ...this.type, signed: !this.type.signed };

  /** Mainframes write C and F for a positive number with little regard to the PICTURE. */
  override value(record: Buffer): Exact | undefined {
    const { type, offset } = this;
    const sign = record[this.end - 1] & 15;
    const hasOtherPlus = sign === (type.signed ? PACKED_UNSIGNED : PACKED_PLUS);
    if (!isValidNumber(record, offset, hasOtherPlus ? this.otherSignedness : type)) return undefined;
    const hasSpareDigit = (type.digits + (type.hasSignNibble ? 1 : 0)) % 2 === 1 && record[offset] > 15;
    return hasSpareDigit ? undefined : readFixedPoint(record, offset, type);
  }
}

/** Translates to and from the bytes that a running program would have. */
export class ZonedField extends NumberField<ZonedType> {
  private readonly native = new Uint8Array(this.field.size);
  private readonly signAt = this.type.signed ? signOffset(this.type) : -1;
  private readonly firstDigit = firstDigitOffset(this.type);
  /** For each byte in the sign's position, the native one, or 0. */
  private readonly nativeSigns = new Uint8Array(256);
  private readonly ownSigns = new Uint8Array(256);
  private readonly zero: number;

  constructor(
    field: Field,
    type: ZonedType,
    readonly representation: Representation,
  ) {
    super(field, type);
    const { signs, text, isEbcdic } = representation;
    this.zero = isEbcdic ? 0xf0 : ZERO;
    const pair = (own: number, native: number) => {
      this.nativeSigns[own] = native;
      this.ownSigns[native] = own;
    };
    if (type.signSeparate) for (const sign of [PLUS, MINUS]) pair(text.fromAscii[sign], sign);
    for (let digit = 0; digit < 10 && !type.signSeparate; digit++) {
      pair(this.zero | digit, ZERO | digit);
      pair(signs.plus[digit], type.signZones.plus | digit);
      pair(signs.minus[digit], type.signZones.minus | digit);
    }
  }

  override value(record: Buffer): Exact | undefined {
    const { native, offset, signAt, zero } = this;
    for (let index = 0; index < native.length; index++) {
      const byte = record[offset + index];
      if (index === signAt) native[index] = this.nativeSigns[byte];
      else if ((byte ^ zero) <= 9) native[index] = byte;
      else return undefined;
    }
    return signAt >= 0 && native[signAt] === 0 ? undefined : readFixedPoint(native, 0, this.type);
  }

  override store(record: Buffer, value: Exact): void {
    const { native, offset, signAt } = this;
    writeFixedPoint(native, 0, this.type, value);
    for (let index = 0; index < native.length; index++) {
      record[offset + index] = index === signAt ? this.ownSigns[native[index]] : this.zero | (native[index] & 15);
    }
  }

  protected override describeInvalid(record: Buffer): string {
    const bytes = record.subarray(this.offset, this.end);
    const digits = bytes.filter((_, index) => index !== this.signAt);
    const { isEbcdic, text } = this.representation;
    if (bytes.every(byte => text.toAscii[byte] === 0x20)) return 'invalid digits: the number is blank';
    if (!isEbcdic && bytes[this.firstDigit] >= 0xf0 && bytes[this.firstDigit] <= 0xf9) {
      return 'invalid digits. They are those of EBCDIC: give the encoding, as in --from-encoding cp037';
    }
    if (digits.some(byte => (byte ^ this.zero) > 9)) return 'invalid digit';
    const others = isEbcdic || this.type.signSeparate ? [] : conventionsWithSign(bytes[this.signAt]);
    const remedy = others.map(name => `--from-signs ${name}`).join(' or ');
    return `invalid digit or sign${remedy && `. It would be a sign with ${remedy}`}`;
  }
}

export class FloatField extends FieldCodec {
  readonly isNumeric = true;

  constructor(
    field: Field,
    private readonly type: FloatType,
    readonly isBigEndian: boolean,
  ) {
    super(field);
  }

  read(record: Buffer, length: number): string {
    if (this.end > length) throw this.invalidBytes(record, length, CUT_SHORT);
    const bytes = Buffer.from(record.subarray(this.offset, this.end));
    const value = readFloat(this.isBigEndian ? bytes.reverse() : bytes, 0, this.type);
    if (!Number.isFinite(value)) throw this.invalidBytes(record, length, 'this is not a finite number');
    return Object.is(value, -0) ? '-0' : String(floatToDecimal(value, this.type).toNumber());
  }

  write(record: Buffer, text: string): void {
    if (!Decimal.parse(text)) throw this.invalidText(text, `${JSON.stringify(text)} is not a number`);
    const value = this.type.size === 4 ? Math.fround(Number(text)) : Number(text);
    if (!Number.isFinite(value)) throw this.invalidText(text, `${text} overflows a floating-point item`);
    writeFloat(record, this.offset, this.type, value);
    if (this.isBigEndian) record.subarray(this.offset, this.end).reverse();
  }
}
