/** Alphanumeric, national and edited items. Their padding is not part of their text. */
import { Decimal, NumericEditor, type NumericEditedType, validRange } from '@cobol-studio/data-types';
import type { Field } from '../layout/fields';
import { type Charset, describeUnmappable } from './charsets';
import { FieldCodec } from './field-codec';

/** HIGH-VALUES and LOW-VALUES are no text in some encodings, so a field full of either has this text of its own. */
const FIGURATIVES = [
  { byte: 0xff, character: '\uffff' },
  { byte: 0x00, character: '\0' },
];

export class TextField extends FieldCodec {
  readonly isNumeric = false;
  readonly isJustified: boolean;
  private readonly padding: Uint8Array;
  /** A national item may be padded with either of Unicode's blanks, or by a move to its group. */
  private readonly blanks: readonly Uint8Array[];

  constructor(
    field: Field,
    readonly charset: Charset,
    padsWide = false,
  ) {
    super(field);
    this.isJustified = 'justified' in field.type && field.type.justified;
    this.padding = (padsWide ? undefined : charset.encode(' ')) ?? charset.encode('\u3000') ?? Uint8Array.of(0x20);
    const others = [charset.encode('\u3000') ?? this.padding, this.padding.map(() => 0x20)];
    this.blanks = field.type.kind === 'national' ? [this.padding, ...others] : [this.padding];
  }

  read(record: Buffer, length: number): string {
    const unit = this.padding.length;
    let start = this.offset;
    let end = Math.min(this.end, length);
    if (this.isJustified) while (start < end && this.isPadding(record, start)) start += unit;
    else while (end > start && this.isPadding(record, end - unit)) end -= unit;
    const text = this.charset.decode(record, start, end);
    if (text !== undefined) return text;
    const figurative = FIGURATIVES.find(({ byte }) => this.isFilledWith(record, byte));
    if (figurative) return figurative.character.repeat(this.field.size / unit);
    throw this.invalidBytes(record, length, `this is not ${this.charset.name} text`);
  }

  write(record: Buffer, text: string, length = Infinity): void {
    const end = Math.min(this.end, length);
    const room = end - this.offset;
    let bytes = this.charset.encode(text);
    if (!bytes || bytes.length > room) {
      const count = this.field.size / this.padding.length;
      const figurative = FIGURATIVES.find(({ character }) => text === character.repeat(count));
      if (figurative) return void record.fill(figurative.byte, this.offset, end);
      bytes = this.charset.encode(this.fitted(text));
    }
    if (!bytes) throw this.invalidText(text, describeUnmappable(text, this.charset));
    if (bytes.length > room) {
      const cause = `${JSON.stringify(text)} takes ${bytes.length} bytes in ${this.charset.name}, but the field has ${room}`;
      throw this.invalidText(text, cause);
    }
    record.fill(this.padding.length === 1 ? this.padding[0] : this.padding, this.offset, end);
    record.set(bytes, this.isJustified ? end - bytes.length : this.offset);
  }

  isFilledWith(record: Buffer, byte: number): boolean {
    for (let at = this.offset; at < this.end; at++) if (record[at] !== byte) return false;
    return true;
  }

  /** Blanks where the padding goes are no loss, and a double-byte item has only the wide blank. */
  private fitted(text: string): string {
    const trimmed = text.replace(this.isJustified ? /^[ \u3000]+/ : /[ \u3000]+$/, '');
    return this.charset.encode(' ') ? trimmed : trimmed.replaceAll(' ', '\u3000');
  }

  private isPadding(record: Buffer, at: number): boolean {
    if (this.padding.length === 1) return record[at] === this.padding[0];
    return this.blanks.some(blank => blank.every((byte, index) => record[at + index] === byte));
  }
}

/** Its text is what it shows. A plain number that is given instead is edited as a MOVE would. */
export class EditedField extends TextField {
  private readonly editor: NumericEditor;

  constructor(
    field: Field,
    charset: Charset,
    private readonly type: NumericEditedType,
  ) {
    super(field, charset);
    this.editor = new NumericEditor(type);
  }

  override write(record: Buffer, text: string, length?: number): void {
    const number = Decimal.parse(text.trim());
    if (!number || this.isAlreadyEdited(text)) return super.write(record, text, length);
    const { minimum, maximum } = validRange(this.type);
    const value = number.atScale(this.type.scale);
    if (!number.fitsScale(this.type.scale) || value < minimum || value > maximum) {
      throw this.invalidText(text, `${text.trim()} does not fit PIC ${this.field.item?.picture}`);
    }
    super.write(record, this.edited(value), length);
  }

  private isAlreadyEdited(text: string): boolean {
    // An inserted zero cannot be told from a digit.
    if (this.type.mask.includes('0')) return text.length === this.field.size;
    const digits = BigInt(text.replace(/\D/g, ''));
    const value = Decimal.of(text.includes('-') ? -digits : digits).atScale(0);
    return this.edited(value).trimEnd() === text.trimEnd();
  }

  private edited(value: number | bigint): string {
    const bytes = Buffer.alloc(this.field.size);
    this.editor.write(bytes, 0, value);
    return bytes.toString('latin1');
  }
}
