/** Editing a number into its PICTURE, and reading it back. The mask is worked through once, when the editor is made. */
import type { NumericEditedType } from './data-type';
import { digitBuffer, joinDigits, splitDigits } from './digits';
import type { Exact } from './exact';
import { floatingSymbol } from './picture-order';
import { MINUS } from './zoned';

const SPACE = 0x20;
const ZERO = 0x30;
const ASTERISK = 0x2a;

/** What the mask prints apart from its digits, for a value of one sign. */
interface Template {
  readonly bytes: Uint8Array;
  /** The character before the first digit shown, or 0 when nothing floats. */
  readonly floating: number;
}

export class NumericEditor {
  private readonly positive: Template;
  private readonly negative: Template;
  private readonly digitPositions: number[];
  /** Leading zeros are replaced from `suppressFrom` up to, but not including, `suppressTo`. */
  private readonly suppressFrom: number;
  private readonly suppressTo: number;
  private readonly fill: number;
  /** The whole item for a zero that shows no digit. */
  private readonly zeroImage?: Uint8Array;

  constructor(type: NumericEditedType) {
    const symbols = type.mask.replace('V', '');
    const floating = floatingSymbol(symbols);
    const suppressor = floating ?? /[Z*]/.exec(symbols)?.[0];
    const positions = [...symbols].flatMap((symbol, index) => (symbol === '9' || symbol === suppressor ? [index] : []));
    this.digitPositions = floating ? positions.slice(1) : positions;
    this.positive = template(type, symbols, floating, false);
    this.negative = template(type, symbols, floating, true);
    this.fill = suppressor === '*' ? ASTERISK : SPACE;

    const firstKept = type.mask.search(/[9.V]/);
    this.suppressFrom = suppressor ? symbols.indexOf(suppressor) : 0;
    this.suppressTo = !suppressor ? 0 : firstKept < 0 ? symbols.length : firstKept;
    if (type.blankWhenZero || !symbols.includes('9')) {
      const keepsPoint = this.fill === ASTERISK;
      this.zeroImage = this.positive.bytes.map((byte, at) => (keepsPoint && symbols[at] === '.' ? byte : this.fill));
    }
  }

  /** The value is the stored integer; digits that do not fit are lost. */
  write(bytes: Uint8Array, offset: number, value: Exact): void {
    const { digitPositions, zeroImage } = this;
    const count = digitPositions.length;
    splitDigits(value, count);
    let significant = 0;
    while (significant < count && digitBuffer[significant] === 0) significant++;
    const isZero = significant === count;
    if (isZero && zeroImage) return bytes.set(zeroImage, offset);

    const { bytes: pattern, floating } = value < 0 && !isZero ? this.negative : this.positive;
    for (let index = 0; index < pattern.length; index++) bytes[offset + index] = pattern[index];
    for (let index = 0; index < count; index++) bytes[offset + digitPositions[index]] = ZERO | digitBuffer[index];
    const firstShown = isZero ? this.suppressTo : Math.min(digitPositions[significant], this.suppressTo);
    for (let index = this.suppressFrom; index < firstShown; index++) bytes[offset + index] = this.fill;
    if (floating !== 0 && firstShown > this.suppressFrom) bytes[offset + firstShown - 1] = floating;
  }

  /** De-editing: the stored integer that the characters show. */
  read(bytes: Uint8Array, offset: number): Exact {
    const { digitPositions, negative, positive } = this;
    for (let index = 0; index < digitPositions.length; index++) {
      const digit = bytes[offset + digitPositions[index]] - ZERO;
      digitBuffer[index] = digit >= 0 && digit <= 9 ? digit : 0;
    }
    let showsMinus = false;
    for (let index = 0; index < negative.bytes.length && !showsMinus; index++) {
      const actual = bytes[offset + index];
      showsMinus = actual === MINUS || (actual === negative.bytes[index] && actual !== positive.bytes[index]);
    }
    return joinDigits(digitPositions.length, showsMinus);
  }
}

function template(type: NumericEditedType, symbols: string, floating: string | undefined, negative: boolean): Template {
  const printed = (symbol: string): string => {
    switch (symbol) {
      case '$':
        return String.fromCharCode(type.currencySign);
      case '+':
        return negative ? '-' : '+';
      case '-':
        return negative ? '-' : ' ';
      case 'CR':
      case 'DB':
        return negative ? symbol : '  ';
      case 'B':
        return ' ';
      case '.':
        return type.decimalPointIsComma ? ',' : '.';
      case ',':
        return type.decimalPointIsComma ? '.' : ',';
      default:
        return symbol;
    }
  };
  return {
    bytes: Uint8Array.from(symbols.replace(/CR|DB|./g, printed), character => character.charCodeAt(0)),
    floating: floating ? printed(floating).charCodeAt(0) : 0,
  };
}
