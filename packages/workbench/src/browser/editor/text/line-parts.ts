/** A line in terms of its reference format's areas. Columns are counted from 1, as the compiler counts them. */
import type { SourceFormat } from '@cobol-studio/language';
import { columnAt, type ColumnRules, offsetAt } from '@cobol-studio/language/source-text';

export interface LineStyle extends ColumnRules {
  readonly format: SourceFormat;
}

export const indicatorColumn = 7;
export const areaA = 8;
export const areaB = 12;
export const rightMargin = 72;
export const indentStep = 4;

export const blanks = (count: number) => ' '.repeat(Math.max(0, count));
export const widthOf = (text: string, style: LineStyle) => columnAt(text, text.length, style) - 1;
export const padTo = (text: string, width: number, style: LineStyle) => text + blanks(width - widthOf(text, style));
export const firstCodeColumn = ({ format }: LineStyle) => (format === 'FREE' ? 1 : areaA);

/** A directive or a CBL line that begins where the sequence number would be. */
export function hasCodeInMargin(text: string): boolean {
  return /^ {0,6}(>>|\$\s*[A-Z]{2}|@OPTIONS\b|CBL\s|PROCESS\s)/i.test(text);
}

export interface Margins {
  readonly sequence: string;
  /** Empty where a wide character covers columns 6 and 7. */
  readonly indicator: string;
  readonly rest: string;
}

/** For FIX and VAR. Short lines are padded, and tabs before area A become blanks. */
export function marginsOf(text: string, style: LineStyle): Margins {
  const end = offsetAt(text, areaA, style);
  let margin = '';
  for (const character of text.slice(0, end)) {
    margin = character === '\t' ? padTo(margin, widthOf(`${margin}\t`, style), style) : margin + character;
  }
  const whole = padTo(margin, indicatorColumn, style) + text.slice(end);
  const [indicator, code] = [indicatorColumn, areaA].map(column => offsetAt(whole, column, style));
  return { sequence: whole.slice(0, indicator), indicator: whole.slice(indicator, code), rest: whole.slice(code) };
}

/** Takes the card identifier off a FIX line. A word that merely runs over the margin is not one. */
export function splitIdentifier(text: string, style: LineStyle): { code: string; identifier: string } {
  const margin = style.format === 'FIX' ? offsetAt(text, rightMargin + 1, style) : text.length;
  const identifier = text.slice(margin);
  const standsApart = /\s/.test(text.charAt(margin - 1)) || /^\S{7}\d\s*$/.test(identifier);
  return identifier.trim() && standsApart
    ? { code: text.slice(0, margin), identifier }
    : { code: text, identifier: '' };
}

export function withIdentifier(code: string, identifier: string, style: LineStyle): string {
  return identifier ? padTo(code.trimEnd(), rightMargin, style) + identifier : code;
}

/** The offset and column at which a line's code begins, if it has any. */
export function codeStart(text: string, style: LineStyle): { offset: number; column: number } | undefined {
  const { code } = splitIdentifier(text, style);
  const from = offsetAt(code, firstCodeColumn(style), style);
  const indent = code.slice(from).search(/\S/);
  return indent < 0 ? undefined : { offset: from + indent, column: columnAt(code, from + indent, style) };
}

export function isComment(text: string, style: LineStyle): boolean {
  if (style.format !== 'FREE' && /[*/]/.test(marginsOf(text, style).indicator)) return true;
  const start = codeStart(text, style);
  return start !== undefined && text.startsWith('*>', start.offset);
}
