import { blanks, codeStart, hasCodeInMargin, isComment, type LineStyle, marginsOf } from './line-parts';

export interface StyledLine {
  readonly text: string;
  readonly style: LineStyle;
}

/** A line that has an indicator keeps it inside the comment, as `*(-)`, so that it can come back. */
const keptIndicator = /^\(([-Dd*/ ])\)/;

/**
 * Comments the lines out, or back in if all are comments. Among code, a comment is commented once more, so that
 * toggling twice gives back what was there.
 */
export function toggleComments(lines: readonly StyledLine[]): string[] {
  const isWritten = ({ text, style }: StyledLine) => isComment(text, style) || codeStart(text, style) !== undefined;
  const isAffected = (line: StyledLine) => lines.length === 1 || isWritten(line);
  const affected = lines.filter(isAffected);
  const restores = affected.every(({ text, style }) => isComment(text, style));
  const indent = affected.reduce((least, { text }) => Math.min(least, text.search(/\S|$/)), Infinity);
  return lines.map(line => {
    if (!isAffected(line)) return line.text;
    return restores ? uncomment(line) : comment(line, indent);
  });
}

function comment({ text, style }: StyledLine, indent: number): string {
  if (style.format === 'FREE') return `${text.slice(0, indent)}*> ${text.slice(indent)}`;
  const { sequence, indicator, rest } = marginsOf(text, style);
  if (hasCodeInMargin(text) || !/[-Dd*/ ]/.test(indicator)) return `${blanks(6)}*${text}`;
  const readsAsMark = /^>(?!>)/.test(rest) || keptIndicator.test(rest);
  return indicator === ' ' && !readsAsMark ? `${sequence}*${rest}` : `${sequence}*(${indicator})${rest}`;
}

function uncomment({ text, style }: StyledLine): string {
  const { sequence, indicator, rest } = marginsOf(text, style);
  if (style.format === 'FREE' || !/[*/]/.test(indicator)) return text.replace(/\*> ?/, '');
  const kept = keptIndicator.exec(rest);
  if (kept) return sequence + kept[1] + rest.slice(kept[0].length);
  return `${sequence} ${rest.replace(/^>(?!>)/, ' ')}`;
}
