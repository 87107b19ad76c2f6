/** Columns of the three reference formats: comment lines, and wrapping at the margin. */
import {
  columnAt,
  type ColumnRules,
  defaultOptions,
  offsetAt,
  readWrittenLines,
  type SourceFormat,
  type Token,
} from '@cobol-studio/language';

export interface LineStyle {
  readonly format: SourceFormat;
  readonly rules: ColumnRules;
}

export const LONGEST_LINE = 251;
const FIXED_MARGIN = 72;
const INDICATOR_COLUMN = 7;
const AREA_B_INDENT = 11;
const CONTINUATION = '      -    ';

/** The tokens of a stretch of code that is on no particular line. */
export function tokensOf(code: string): readonly Token[] {
  const [line] = readWrittenLines({ path: '', text: code }, 'FREE', defaultOptions);
  return line.tokens;
}

export function widthOf(text: string, { format, rules }: LineStyle): number {
  return columnAt(text, text.length, format === 'FIX' ? rules : { ...rules, columnUnit: 'bytes' }) - 1;
}

export function marginOf({ format }: Pick<LineStyle, 'format'>): number {
  return format === 'FIX' ? FIXED_MARGIN : LONGEST_LINE;
}

/** The blanks that come before area A. */
export function areaAIndent({ format }: Pick<LineStyle, 'format'>): number {
  return format === 'FREE' ? 0 : INDICATOR_COLUMN;
}

/** No character of the line is lost, except an indicator that the asterisk takes the place of. */
export function commentedOut(text: string, { format, rules }: LineStyle): string {
  if (format === 'FREE') return `*> ${text}`;
  const indicator = offsetAt(text, INDICATOR_COLUMN, rules);
  const isInPlace = columnAt(text, indicator, rules) === INDICATOR_COLUMN && ' $-'.includes(text[indicator]);
  return isInPlace ? `${text.slice(0, indicator)}*${text.slice(indicator + 1)}` : `      *${text}`;
}

/** Breaks a line between words, and within a literal that no line can hold. Its code begins at `start`. */
export function wrap(text: string, start: number, style: LineStyle): string[] {
  const fits = (line: string) => widthOf(line, style) <= marginOf(style);
  if (fits(text)) return [text];
  const areaB = ' '.repeat(style.format === 'FREE' ? 4 : AREA_B_INDENT);
  const indent = ' '.repeat(columnAt(text, start, style.rules) + 3);
  const words = wordsOf(text.slice(start));
  // Padding that lined clauses up gives way before the line does.
  const closedUp = text.slice(0, start) + words.map(word => word.trim()).join(' ');
  if (fits(closedUp)) return [closedUp];

  const lines: string[] = [];
  let current = text.slice(0, start);
  for (const [index, word] of words.entries()) {
    if (fits(current + word)) {
      current += word;
      continue;
    }
    const starts = index === 0 ? [current.slice(0, areaB.length)] : [indent, areaB];
    if (index > 0) lines.push(current);
    const fitting = starts.map(each => each + word.trim()).find(fits);
    const parts = fitting ? [fitting] : splitWord(starts[starts.length - 1], word.trim(), style);
    current = parts.pop() ?? '';
    lines.push(...parts);
  }
  return [...lines, current];
}

/** Runs of tokens with nothing between them, each with the blanks before it. */
function wordsOf(code: string): string[] {
  const breaks = tokensOf(code).flatMap((token, index) => (index > 0 && token.separator !== 'none' ? token.start : []));
  const ends = [...breaks.map(offset => code.slice(0, offset).trimEnd().length), code.length];
  return ends.map((end, index) => code.slice(ends[index - 1] ?? 0, end));
}

function splitWord(lead: string, word: string, style: LineStyle): string[] {
  const margin = marginOf(style);
  if (widthOf(lead + word, style) <= margin) return [lead + word];
  // FREE has no continuation lines, so its literals are closed and concatenated.
  const room = margin - (style.format === 'FREE' ? '" &'.length : 0);
  let cut = word.length;
  while (widthOf(lead + word.slice(0, cut), style) > room) cut--;
  const literal = tokensOf(word).find(({ kind, start, end }) => kind === 'string' && start < cut && cut < end);
  if (!literal) {
    if (style.format === 'FREE') return [lead + word];
    return [lead + word.slice(0, cut), ...splitWord(CONTINUATION, word.slice(cut), style)];
  }

  const quote = literal.image[literal.image.length - 1];
  const opening = literal.start + literal.image.indexOf(quote);
  const splitsCharacter = () => word[cut - 1] === quote || /[\ud800-\udbff]/.test(word[cut - 1]);
  while (cut > opening + 2 && (cut === literal.end - 1 || splitsCharacter())) cut--;
  const [head, rest] = [word.slice(0, cut), word.slice(cut)];
  if (style.format === 'FREE') {
    const prefix = word.slice(literal.start, opening);
    return [`${lead}${head}${quote} &`, ...splitWord(lead, prefix + quote + rest, style)];
  }
  // In FIX a continued literal runs to the margin, so it must end there.
  const padding = style.format === 'FIX' ? ' '.repeat(margin - widthOf(lead + head, style)) : '';
  return [lead + padding + head, ...splitWord(CONTINUATION, quote + rest, style)];
}
