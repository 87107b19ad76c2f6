// Gives the tokens of a line, or of a line with its continuation lines, each with its place.
import type { SourceFormat } from '../options';
import { findCodeEnd, type LineAreas, rightMargin } from './areas';
import { columnAt, type ColumnRules } from './columns';
import { intern } from './intern';
import { scan } from './scanner';
import {
  deriveToken,
  gapToken,
  type Problem,
  type Separator,
  type SourceLine,
  type Token,
  type TokenKind,
} from './token';

/** A stretch of one line within the text that continuation joins. */
interface Segment {
  readonly areas: LineAreas;
  /** Added to an offset in the joined text, gives the offset in the line. */
  readonly shift: number;
  /** Exclusive offset in the joined text. */
  readonly until: number;
}

export function scanLine(areas: LineAreas): readonly Token[] {
  const { line, start, end } = areas;
  const key = ((end * 256 + start) * 16 + areas.areaB) * 2 + Number(areas.kind === 'debugging');
  if (line.scannedAreas === key && line.tokens) return line.tokens;

  const tokens: Token[] = [];
  scan(line.text, start, end, (kind, from, to, separator, problem) => {
    tokens.push(createToken(kind, line.text.slice(from, to), separator, areas, from, line, to, problem));
  });
  if (line.keepsTokens) {
    line.scannedAreas = key;
    line.tokens = tokens;
  }
  return tokens;
}

export function scanContinuedLine(lines: readonly LineAreas[], format: SourceFormat, rules: ColumnRules): Token[] {
  const segments: Segment[] = [];
  const tokens: Token[] = [];
  let joined = '';
  let quote = '';
  let closingQuoteAtMargin = '';

  for (const areas of lines) {
    const { text } = areas.line;
    let { start } = areas;
    if (quote) {
      if (text[start] !== quote) return [missingQuote(areas, quote)];
      start++;
    } else if (closingQuoteAtMargin && text.startsWith(closingQuoteAtMargin.repeat(2), start)) {
      // What looked like the end of the literal was the first half of a doubled quote.
      start++;
    } else if (/["']/.test(text[start]) && joined.endsWith(text[start])) {
      joined += ' ';
    }

    const code = findCodeEnd(text, start, areas.end, quote);
    const unusedColumns = rightMargin + 1 - columnAt(text, code.end, rules);
    const shift = start - joined.length;
    quote = code.quote;
    joined += text.slice(start, code.end);
    // A continued literal runs to the margin, even where an editor has cut the blanks off.
    if (quote && format === 'FIX' && unusedColumns > 0) joined += ' '.repeat(unusedColumns);
    const reachesMargin = format !== 'FIX' || unusedColumns <= 0;
    closingQuoteAtMargin = !quote && reachesMargin && /["']/.test(text[code.end - 1]) ? text[code.end - 1] : '';
    segments.push({ areas, shift, until: joined.length });
  }

  let segment = 0;
  scan(joined, 0, joined.length, (kind, from, to, separator, problem) => {
    while (segments[segment].until <= from) segment++;
    const first = segments[segment];
    while (segments[segment].until < to) segment++;
    const { areas, shift } = segments[segment];
    const end = Math.min(to + shift, areas.end);
    const image = joined.slice(from, to);
    tokens.push(createToken(kind, image, separator, first.areas, from + first.shift, areas.line, end, problem));
  });
  return tokens;
}

function missingQuote({ line, start }: LineAreas, quote: string): Token {
  const message = `This line continues a literal, so its text must begin with ${quote}.`;
  return gapToken(line, start, start + 1, { code: 'invalid-continuation', message });
}

function createToken(
  kind: TokenKind,
  written: string,
  separator: Separator,
  areas: LineAreas,
  start: number,
  endLine: SourceLine,
  end: number,
  problem: Problem | undefined,
): Token {
  const image = kind === 'word' || written.length === 1 ? intern(written) : written;
  // Tokens are a third of an analysis's memory, so they lack the fields that most have no use for.
  const token: Token = {
    kind,
    image,
    text: comparedText(kind, image),
    separator,
    line: areas.line,
    start,
    endLine,
    end,
    inAreaA: start < areas.areaB,
    tokenTypeIdx: 0,
  };
  const onDebuggingLine = areas.kind === 'debugging';
  return onDebuggingLine || problem ? deriveToken(token, { onDebuggingLine, problem }) : token;
}

export function comparedText(kind: TokenKind, image: string): string {
  if (kind === 'string') return image;
  // Most words are in upper case already, and toUpperCase would copy them.
  for (let offset = 0; offset < image.length; offset++) {
    if (image.charCodeAt(offset) >= 0x61) return intern(image.toUpperCase());
  }
  return image;
}
