// Random descriptions of data items, and values that fit them.
import type { Random } from './random';

interface Precision {
  digits: number;
  scale: number;
  signed: boolean;
}

export interface EditedShape extends Precision {
  clauses: string;
}

export interface NumberShape extends EditedShape {
  hasScaling: boolean;
}

export const USAGES = ['DISPLAY', 'DISPLAY', 'COMP-3', 'COMP', 'COMP-5'];
const SIGNS = ['', '', ' SIGN LEADING', ' SIGN LEADING SEPARATE', ' SIGN TRAILING SEPARATE'];

function repeated(symbol: string, count: number): string {
  return count > 0 ? `${symbol}(${count})` : '';
}

export function numberShape(random: Random, { integer = false, scaling = true, mostDigits = 18 } = {}): NumberShape {
  const usage = random.pick(USAGES);
  const digits = Math.min(random.oneIn(3) ? random.between(14, 18) : random.between(1, 10), mostDigits);
  const signed = !random.oneIn(3);
  // cobc reads a packed item that has P from the wrong half bytes, and sizes a binary one as if P were 9.
  const scalers =
    scaling && usage === 'DISPLAY' && digits < 15 && random.oneIn(5)
      ? Math.min(random.between(1, 3), mostDigits - digits)
      : 0;
  let scale = integer || random.oneIn(3) ? 0 : random.between(0, Math.min(digits, 6));
  let picture = repeated('9', digits - scale) + (scale > 0 ? `V9(${scale})` : '');
  if (scalers > 0) {
    scale = integer || random.oneIn(2) ? -scalers : digits + scalers;
    picture = scale < 0 ? `9(${digits})P(${scalers})` : `VP(${scalers})9(${digits})`;
  }
  const sign = signed && usage === 'DISPLAY' ? random.pick(SIGNS) : '';
  const clauses = `PIC ${signed ? 'S' : ''}${picture} ${usage}${sign}`;
  return { clauses, digits, scale, signed, hasScaling: scalers > 0 };
}

function storedDigits(random: Random, digits: number): string {
  if (digits >= 16 && random.oneIn(3)) return String(2n ** 53n + BigInt(random.between(-3, 3)));
  if (random.oneIn(12)) return '0';
  if (random.oneIn(8)) return '9'.repeat(digits);
  const length = random.oneIn(2) ? digits : random.between(1, digits);
  return random.text(random.oneIn(4) ? '05' : '0123456789', length);
}

export function numberLiteral(random: Random, { digits, scale, signed }: Precision): string {
  const stored = storedDigits(random, digits);
  const sign = signed && /[1-9]/.test(stored) && random.oneIn(2) ? '-' : '';
  if (scale <= 0) return sign + String(BigInt(stored) * 10n ** BigInt(-scale));
  const padded = String(BigInt(stored)).padStart(scale + 1, '0');
  return `${sign}${padded.slice(0, -scale)}.${padded.slice(-scale)}`;
}

/** cobc puts a digit where the floating symbol belongs when a value is too large, so only one that fits may float. */
export function editedPicture(random: Random, mayFloat = false): EditedShape {
  const suppressor = random.pick(mayFloat ? ['$', '+', '-'] : ['9', 'Z', 'Z', '*']);
  const nines = random.between(suppressor === '9' ? 1 : 0, 3);
  let whole = suppressor.repeat(random.between(mayFloat ? 2 : 1, 8)) + '9'.repeat(nines);
  const wholeDigits = whole.length - Number(mayFloat);
  // cobc prints 0 and / even among suppressed zeros, where the standard has the fill character.
  const insertion = suppressor === '9' ? random.pick([',', 'B', '0', '/']) : random.pick([',', ',', 'B']);
  // It also refuses an insertion character among floating currency signs.
  if (whole.length > 5 && suppressor !== '$' && random.oneIn(2))
    whole = whole.slice(0, -3) + insertion + whole.slice(-3);
  const decimal = nines === 0 && suppressor !== '$' && random.oneIn(2) ? suppressor : '9';
  const fraction = random.oneIn(3) ? '' : `.${decimal.repeat(random.between(1, 4))}`;
  const currency = !mayFloat && random.oneIn(4) ? '$' : '';
  // cobc loses a currency sign that follows a leading + or -.
  const leading = currency || suppressor === '$' ? [] : ['+#', '-#'];
  // It takes a last + or - straight after floating currency signs for one more of them.
  const trailing = suppressor === '$' ? [] : ['#+', '#-'];
  const signs = '+-'.includes(suppressor) ? ['#'] : ['#', ...leading, ...trailing, '#CR', '#DB'];
  const picture = random.pick(signs).replace('#', () => currency + whole + fraction);
  const blanking = suppressor !== '*' && random.oneIn(6) ? ' BLANK WHEN ZERO' : '';
  const scale = Math.max(fraction.length - 1, 0);
  return { clauses: `PIC ${picture}${blanking}`, digits: wholeDigits + scale, scale, signed: true };
}
