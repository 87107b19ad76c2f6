import type { SourceFormat } from '../options';
import { cobol85Words } from '../reserved-words/cobol-85';
import {
  divideLine,
  findCodeEnd,
  indicatorColumn,
  lastCardColumn,
  type LineAreas,
  offsetOfColumn,
  rightMargin,
  skipBlanks,
  trimBlanks,
} from './areas';
import type { ColumnRules } from './columns';
import { isCompilerOptionsLine, switchesFormat } from './directive-syntax';
import type { PhysicalLine } from './lines';
import { gapToken, type Token } from './token';

export interface DetectedFormat {
  readonly format: SourceFormat;
  /** The first text in columns 73-80 that could be code as well as a card identifier. The format is then FIX. */
  readonly doubt?: Token;
}

const standardWords = new Set(cobol85Words);

/** So many lines that nearly all reach into columns 73-80 are numbered cards, not code. */
const cardDeck = { lines: 10, share: 0.9 };

/**
 * Finds the format of the lines before the first directive that names one. Lines vote between FREE and the others,
 * so that one slip in column 7 does not change how a whole file is read.
 */
export function detectFormat(lines: readonly PhysicalLine[], rules: ColumnRules, inFreeFile = false): DetectedFormat {
  let freeVotes = inFreeFile ? 0.5 : 0;
  let codeLines = 0;
  const overflows: Token[] = [];
  let passesCard = false;

  for (const line of lines) {
    if (isOrdinary(line)) {
      codeLines++;
      continue;
    }
    const areas = divideLine(line, 'VAR', rules);
    if (areas.kind === 'directive' && switchesFormat(line.text)) break;
    if (areas.kind === 'directive' && /^ {0,5}>>/.test(line.text)) freeVotes++;
    if (areas.kind === 'directive' || isCompilerOptionsLine(line.text)) continue;
    freeVotes += voteForFree(areas, rules);
    if (areas.kind === 'blank' || areas.kind === 'comment') continue;
    codeLines++;
    const margin = offsetOfColumn(line, rightMargin + 1, rules);
    if (margin === line.text.length) continue;
    const end = trimBlanks(line.text, 0, findCodeEnd(line.text, areas.start, areas.end).end);
    if (end <= margin) continue;
    overflows.push(gapToken(line, skipBlanks(line.text, margin), end));
    passesCard ||= end > offsetOfColumn(line, lastCardColumn + 1, rules);
  }

  if (freeVotes > 0) return { format: 'FREE' };
  if (codeLines >= cardDeck.lines && overflows.length >= codeLines * cardDeck.share && !passesCard) {
    return { format: 'FIX' };
  }
  return passesCard ? { format: 'VAR' } : { format: 'FIX', doubt: overflows[0] };
}

/** A line that every format reads alike, as most are. */
function isOrdinary({ isPlain, text }: PhysicalLine): boolean {
  return isPlain && text.length <= rightMargin && /^ {7,}\w/.test(text);
}

/** 1 for a line with code in columns 1-7, -1 for one that only FIX and VAR can read, 0 for the rest. */
function voteForFree({ line, kind, start }: LineAreas, rules: ColumnRules): number {
  const { text } = line;
  const indicator = offsetOfColumn(line, indicatorColumn, rules);
  const firstMark = skipBlanks(text, 0);
  if (firstMark === text.length || firstMark > indicator) return 0;
  if (text.startsWith('*>', firstMark)) return firstMark < indicator && kind !== 'comment' ? 1 : 0;
  if (/^\d{6}(?![\w-]*\.\s*$)|^\d{6}[ *]/.test(text)) return -1;
  // The hyphen of METHOD-ID in column 1 would pass for a continuation.
  if (kind === 'invalid' || /^METHOD-ID\b/i.test(text)) return 1;
  if (kind === 'comment') return start === indicator || firstMark < indicator ? -1 : 0;
  if (firstMark === indicator) return kind === 'debugging' && /^\S\S/.test(text.slice(indicator)) ? 0 : -1;

  const code = text.slice(firstMark);
  const firstWord = /^[\w-]*/.exec(code)?.[0].toUpperCase() ?? '';
  const startsEntry = /^(0?[1-9]|[1-4]\d|66|7[78]|88)\s{1,4}[\p{L}:]/u.test(code);
  // Two digits in columns 5-6 are a sequence number, or the level number of an indented entry.
  if (startsEntry) return firstMark < indicator - 2 ? 1 : 0;
  if (standardWords.has(firstWord) || /^[\p{L}\d-]+\.\s*$/u.test(code)) return 1;
  return kind === 'code' ? -1 : 0;
}
