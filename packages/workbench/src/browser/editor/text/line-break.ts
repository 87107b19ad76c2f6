/** Enter. The new line begins in the area that the line before it calls for. */
import { columnAt } from '@cobol-studio/language/source-text';
import {
  blanks,
  codeStart,
  firstCodeColumn,
  hasCodeInMargin,
  indentStep,
  isComment,
  type LineStyle,
  marginsOf,
  splitIdentifier,
  withIdentifier,
} from './line-parts';

export interface BrokenLine {
  readonly upper: string;
  readonly lower: string;
  /** Of the cursor, in the lower line. */
  readonly offset: number;
  /** The other one keeps the sequence number. */
  readonly added: 'upper' | 'lower';
}

const dataSection = /^(FILE|WORKING-STORAGE|LOCAL-STORAGE|LINKAGE|REPORT|SCREEN|CONFIGURATION|INPUT-OUTPUT)\s/i;
const procedureHeader = /^[\p{L}\p{N}_-]+(\s+SECTION)?\.$/iu;
const loneStatement = /^(END-\S+|EXIT|GOBACK|CONTINUE)\.$/i;
const groupEntry = /^(0?[1-9]|[1-4]\d)\s(?!.*\s(PIC|PICTURE|USAGE|POINTER|INDEX|COMP\S*|BINARY\S*)[\s.]).*\.$/i;
const blockOpener = /^(IF|ELSE|EVALUATE|WHEN|PERFORM\s+(UNTIL|VARYING|WITH|TEST|\S+\s+TIMES))(\s|$)(?!.*(\bEND-|\.$))/i;

/** `index` is that of the cursor's line in `lines`. */
export function breakLine(lines: readonly string[], index: number, offset: number, style: LineStyle): BrokenLine {
  const text = lines[index];
  const start = codeStart(text, style);
  const isInMargin = columnAt(text, offset, style) < firstCodeColumn(style);
  if (text.slice(offset).trim() && (isInMargin || (start && offset <= start.offset))) {
    return { upper: '', lower: text, offset, added: 'upper' };
  }

  const parts = splitIdentifier(text, style);
  const { code, identifier } = offset > parts.code.length ? { code: text, identifier: '' } : parts;
  const head = code.slice(0, offset).trimEnd();
  const tail = code.slice(offset).trim();
  const lead = tail ? leadOfRemainder(head, style) : blanks(columnAfter(head, lines, index, style) - 1);
  return { upper: withIdentifier(head, identifier, style), lower: lead + tail, offset: lead.length, added: 'lower' };
}

/** The rest of a comment stays a comment, and that of a debugging line a debugging line. */
function leadOfRemainder(head: string, style: LineStyle): string {
  const start = codeStart(head, style);
  const column = start?.column ?? firstCodeColumn(style);
  const { indicator, rest } = marginsOf(head, style);
  if (style.format !== 'FREE' && /[*/Dd]/.test(indicator)) {
    const mark = indicator === '/' ? '*' : indicator;
    return rest.startsWith('>') ? `${blanks(6)}*> ` : `${blanks(6)}${mark}`.padEnd(column - 1);
  }
  if (head.replace(/"[^"]*"?|'[^']*'?/g, '').includes('*>')) return `${blanks(column - 1)}*> `;
  return blanks((columnBelow(head, style) ?? column) - 1);
}

function columnAfter(head: string, lines: readonly string[], index: number, style: LineStyle): number {
  let column = columnBelow(head, style);
  for (let above = index - 1; column === undefined && above >= 0; above--) column = columnBelow(lines[above], style);
  return column ?? firstCodeColumn(style);
}

/** Undefined for a line that says nothing about the next: a blank, a comment or a directive. */
function columnBelow(text: string, style: LineStyle): number | undefined {
  const start = codeStart(text, style);
  if (!start || isComment(text, style) || hasCodeInMargin(text)) return undefined;
  const code = splitIdentifier(text, style).code.slice(start.offset).replace(/\*>.*/, '').trimEnd();
  const areaB = firstCodeColumn(style) + indentStep;
  if (start.column < areaB && procedureHeader.test(code) && !loneStatement.test(code)) {
    return dataSection.test(code) ? start.column : areaB;
  }
  return groupEntry.test(code) || blockOpener.test(code) ? start.column + indentStep : start.column;
}
