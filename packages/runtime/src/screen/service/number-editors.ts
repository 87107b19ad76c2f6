/** Editing one numeric or numeric-edited field. Whatever is typed, the field ends up with a valid number. */
import { toHalfWidth } from '@cobol-studio/data-types';
import type { FieldDescription } from '../messages';
import { digitsOf, numberBytes, numberText, type NumberType, readNumber, textGlyphs } from './field-text';
import type { Glyph } from './grid';
import type { Editor, Typed } from './text-editor';

export interface NumberField {
  readonly field: FieldDescription;
  readonly type: NumberType;
  readonly bytes: Uint8Array;
  readonly decimalPoint: string;
}

abstract class NumberEditor {
  protected value: bigint;
  protected readonly decimals: number;
  protected readonly wholeDigits: number;

  constructor(protected readonly subject: NumberField) {
    const { field, type, bytes } = subject;
    this.value = field.startsEmpty ? 0n : readNumber(type, bytes);
    this.decimals = Math.min(Math.max(type.scale, 0), type.digits);
    this.wholeDigits = type.digits - this.decimals;
  }

  isEmpty(): boolean {
    return this.value === 0n;
  }

  isFull(): boolean {
    const { type } = this.subject;
    return type.kind === 'zoned' || !digitsOf(this.value, type.digits).startsWith('0');
  }

  bytes(): Uint8Array {
    return numberBytes(this.subject.type, this.value, this.subject.bytes.length);
  }

  protected edited(): string {
    const { type, bytes, field } = this.subject;
    return numberText(type, this.value, bytes.length, field);
  }
}

/** The first key clears the field. The number is typed as it is written, and aligned when the cursor leaves. */
export class FreeEditor extends NumberEditor implements Editor {
  private typed: string | undefined;

  glyphs(): readonly Glyph[] {
    return textGlyphs(this.typed ?? this.edited(), this.subject.field);
  }

  offset(): number {
    return this.typed?.length ?? 0;
  }

  moveTo(): void {}

  type(character: string): Typed {
    const { type, decimalPoint } = this.subject;
    const typed = (this.typed ?? '') + toHalfWidth(character);
    const unsigned = typed.replace(type.signed ? /^[-+]|[-+]$/ : /^\+/, '');
    const digits = this.decimals > 0 ? unsigned.replace(decimalPoint, '') : unsigned;
    const { length } = typed;
    const room = this.subject.bytes.length;
    if (!/^\d*$/.test(digits) || length > room) return 'refused';
    this.read(typed);
    return length === room ? 'filled' : 'taken';
  }

  press(key: string): boolean {
    if (key === 'BACKSPACE') this.read((this.typed ?? this.written()).slice(0, -1));
    else if (key === 'DELETE' || key === 'ERASE') this.read('');
    else return key === 'HOME' || key === 'END';
    return true;
  }

  settle(): void {
    this.typed = undefined;
  }

  private written(): string {
    const digits = digitsOf(this.value, this.subject.type.digits);
    const fraction = this.decimals > 0 ? this.subject.decimalPoint + digits.slice(this.wholeDigits) : '';
    return (this.value < 0n ? '-' : '') + digits.slice(0, this.wholeDigits).replace(/^0+/, '') + fraction;
  }

  private read(typed: string): void {
    const { type, decimalPoint } = this.subject;
    const [whole, fraction = ''] = typed.replace(/[-+]/g, '').split(decimalPoint);
    const digits = digitsOf(BigInt(whole + fraction.padEnd(this.decimals, '0').slice(0, this.decimals)), type.digits);
    this.typed = typed;
    this.value = BigInt(digits) * (typed.includes('-') ? -1n : 1n);
  }
}

/** Each digit replaces the one under the cursor. With `aligns`, the decimal point moves those typed up to it. */
export class DigitEditor extends NumberEditor implements Editor {
  /** The cell of each digit. */
  private readonly cells: number[];
  /** The first digit that is never suppressed. */
  private readonly start: number;
  private position: number;
  private isNegative: boolean;
  private isPastPoint = false;

  constructor(
    subject: NumberField,
    private readonly aligns: boolean,
  ) {
    super(subject);
    const { type } = subject;
    const sign = type.kind === 'zoned' && type.signed && type.signLeading ? 'S' : '';
    const mask = type.kind === 'zoned' ? sign + '9'.repeat(type.digits) : type.mask.replace('V', '');
    const cellsOf = (symbols: RegExp) => [...mask.matchAll(symbols)].map(match => match.index);
    // A floating string is one symbol longer than its digits, and a lone sign or currency symbol has none.
    const floating = [/\$/g, /\+/g, /-/g].flatMap(symbol => cellsOf(symbol).slice(1));
    this.cells = [...cellsOf(/[9Z*]/g), ...floating].sort((one, other) => one - other);
    const firstNine = this.cells.findIndex(cell => mask[cell] === '9');
    const units = Math.max(this.wholeDigits - 1, 0);
    this.position = this.start = firstNine < 0 ? units : Math.min(firstNine, units);
    this.isNegative = this.value < 0n;
  }

  glyphs(): readonly Glyph[] {
    return textGlyphs(this.edited(), this.subject.field);
  }

  offset(): number {
    return this.cells[Math.min(this.position, this.cells.length - 1)];
  }

  moveTo(offset: number): void {
    const digit = this.cells.findLastIndex(cell => cell <= offset);
    this.position = Math.max(this.start, digit);
  }

  type(typed: string): Typed {
    const character = toHalfWidth(typed);
    const { type, decimalPoint } = this.subject;
    const digits = digitsOf(this.value, type.digits);
    if (type.signed && (character === '-' || character === '+')) {
      this.isNegative = character === '-';
      this.store(digits);
      return 'taken';
    }
    if (character === decimalPoint)
      return this.aligns && this.position <= this.wholeDigits ? this.align(digits) : 'refused';
    if (!/^\d$/.test(character)) return 'refused';
    if (this.position === this.wholeDigits && this.canGrow(digits)) {
      this.store(digits.slice(1, this.wholeDigits) + character + digits.slice(this.wholeDigits));
    } else if (this.position < type.digits) {
      this.store(digits.slice(0, this.position) + character + digits.slice(++this.position));
    } else {
      return 'refused';
    }
    const hasRoom =
      this.position < type.digits || (this.decimals === 0 && this.canGrow(digitsOf(this.value, type.digits)));
    return hasRoom ? 'taken' : 'filled';
  }

  press(key: string): boolean {
    const count = this.subject.type.digits;
    const digits = digitsOf(this.value, count);
    const step = { LEFTARROW: -1, BACKSPACE: -1, RIGHTARROW: 1, HOME: -this.position, END: count - 1 - this.position }[
      key
    ];
    const position = this.position + (step ?? 0);
    if (position < 0 || (key === 'RIGHTARROW' && position >= count)) return false;
    this.position = position;
    if (key === 'BACKSPACE' || key === 'DELETE') {
      this.store(`${digits.slice(0, position)}0${digits.slice(position + 1)}`.slice(0, count));
    } else if (key === 'ERASE') {
      this.store(digits.slice(0, position).padEnd(count, '0'));
    } else {
      return step !== undefined;
    }
    return true;
  }

  settle(): void {
    this.position = this.start;
    this.isPastPoint = false;
  }

  /** Whether a further digit pushes the others left, into positions that are suppressed. */
  private canGrow(digits: string): boolean {
    return this.start > 0 && !this.isPastPoint && digits.startsWith('0');
  }

  private align(digits: string): Typed {
    this.store(digits.slice(0, this.position).padStart(this.wholeDigits, '0').padEnd(digits.length, '0'));
    this.position = this.wholeDigits;
    this.isPastPoint = true;
    return 'taken';
  }

  private store(digits: string): void {
    this.value = BigInt(digits) * (this.isNegative ? -1n : 1n);
  }
}
