/** NUMVAL and its kin. One scanner both reads a number and finds the first character that is out of place. */
import { Decimal, decodeText, MINUS, SAFE_DIGITS, toHalfWidth } from '@cobol-studio/data-types';
import { SPACE } from '../text/move';
import {
  bytesOf,
  type FunctionContext,
  type Intrinsic,
  type Intrinsics,
  latin1Of,
  type Value,
  ZERO,
} from './intrinsic';

const COMMA = 0x2c;
const POINT = 0x2e;
const DIGIT_ZERO = 0x30;
const MOST_DIGITS = 38;
const MOST_EXPONENT_DIGITS = 4;

type Notation = 'plain' | 'currency' | 'floating';

class NumberScanner {
  /** After a failed scan, the index of the character at fault; the length if the text ended too soon. */
  position = 0;
  private sign: string | undefined;
  private digits = '';

  constructor(
    private readonly text: string,
    private readonly notation: Notation,
    private readonly currency: string,
    private readonly decimalPointIsComma: boolean,
  ) {}

  scan(): Decimal | undefined {
    const [point, grouping] = this.decimalPointIsComma ? [',', '.'] : ['.', ','];
    this.scanSign();
    if (this.notation === 'currency' && this.take(this.currency)) this.scanSign();
    this.scanDigits();
    while (this.notation === 'currency' && this.digits !== '' && this.take(grouping)) this.scanDigits();
    const wholeDigits = this.digits.length;
    if (this.take(point)) this.scanDigits();
    if (this.digits === '') return undefined;
    const exponent = this.notation === 'floating' ? this.scanExponent() : 0;
    if (exponent === undefined || !this.scanEnd()) return undefined;
    const unscaled = BigInt(this.digits);
    return new Decimal(this.sign === '-' ? -unscaled : unscaled, this.digits.length - wholeDigits - exponent);
  }

  private scanSign(): void {
    this.skipSpaces();
    this.sign ??= this.takeSign();
    this.skipSpaces();
  }

  private scanDigits(): void {
    this.digits += this.takeDigits(MOST_DIGITS - this.digits.length);
  }

  private scanExponent(): number | undefined {
    this.skipSpaces();
    if (!this.take('E')) return 0;
    this.skipSpaces();
    const sign = this.takeSign();
    if (!sign) return undefined;
    this.skipSpaces();
    const digits = this.takeDigits(MOST_EXPONENT_DIGITS);
    return digits === '' ? undefined : Number(sign + digits);
  }

  private scanEnd(): boolean {
    this.scanSign();
    if (!this.sign && this.notation !== 'floating') {
      const secondLetter = this.takeLetter('C') ? 'R' : this.takeLetter('D') ? 'B' : undefined;
      if (secondLetter && !this.takeLetter(secondLetter)) return false;
      if (secondLetter) this.sign = '-';
      this.skipSpaces();
    }
    return this.position === this.text.length;
  }

  private takeSign(): string | undefined {
    return this.take('+') ? '+' : this.take('-') ? '-' : undefined;
  }

  private takeDigits(most: number): string {
    const { text, position: start } = this;
    while (this.position - start < most && text[this.position] >= '0' && text[this.position] <= '9') this.position++;
    return text.slice(start, this.position);
  }

  private takeLetter(letter: string): boolean {
    return this.take(letter) || this.take(letter.toLowerCase());
  }

  private take(expected: string): boolean {
    const isThere = this.text.startsWith(expected, this.position);
    if (isThere) this.position += expected.length;
    return isThere;
  }

  private skipSpaces(): void {
    while (this.text[this.position] === ' ') this.position++;
  }
}

function scannerFor([text, currency]: Value[], notation: Notation, context: FunctionContext): NumberScanner {
  const { currencySymbol, national, decimalPointIsComma } = context;
  const read = (value: Value) => {
    const bytes = bytesOf(value);
    return national ? toHalfWidth(decodeText(bytes, 0, bytes.length, national)) : latin1Of(bytes);
  };
  const symbol = currency ? read(currency).replace(/^ +| +$/g, '') : currencySymbol;
  return new NumberScanner(read(text), notation, symbol, decimalPointIsComma);
}

function reading(notation: Notation): Intrinsic {
  return (args, context) => simpleNumber(args, context) ?? scannerFor(args, notation, context).scan() ?? ZERO;
}

/** Nearly every argument is a short number between blanks, with perhaps a minus before it, and needs no scanner. */
function simpleNumber(args: Value[], { national, decimalPointIsComma }: FunctionContext): Decimal | undefined {
  const [text] = args;
  if (args.length > 1 || national || text instanceof Decimal) return undefined;
  let at = 0;
  while (at < text.length && text[at] === SPACE) at++;
  const isNegative = text[at] === MINUS;
  if (isNegative) at++;
  let size = 0;
  let digits = 0;
  let wholeDigits: number | undefined;
  for (; at < text.length && text[at] !== SPACE; at++) {
    const digit = text[at] - DIGIT_ZERO;
    if (digit >= 0 && digit <= 9) {
      size = size * 10 + digit;
      digits++;
    } else if (text[at] === (decimalPointIsComma ? COMMA : POINT) && wholeDigits === undefined) {
      wholeDigits = digits;
    } else {
      return undefined;
    }
  }
  while (at < text.length && text[at] === SPACE) at++;
  if (at < text.length || digits === 0 || digits > SAFE_DIGITS) return undefined;
  return Decimal.of(isNegative ? -size : size, digits - (wholeDigits ?? digits));
}

function testing(notation: Notation): Intrinsic {
  return (args, context) => {
    const scanner = scannerFor(args, notation, context);
    return scanner.scan() ? ZERO : Decimal.of(scanner.position + 1);
  };
}

export const numvalFunctions: Intrinsics = {
  NUMVAL: reading('plain'),
  'NUMVAL-C': reading('currency'),
  'NUMVAL-F': reading('floating'),
  'TEST-NUMVAL': testing('plain'),
  'TEST-NUMVAL-C': testing('currency'),
  'TEST-NUMVAL-F': testing('floating'),
};
