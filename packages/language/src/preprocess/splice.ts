/**
 * After most keystrokes, the program's text is the last one with the tokens of a line or two exchanged. That is so
 * where those lines hold nothing that preprocessing heeds, and they and their neighbours gave just what they would alone.
 */
import { Diagnostics } from '../diagnostics';
import { words } from '../reserved-words/word-list';
import { divideLine } from '../source/areas';
import { detectFormat } from '../source/detect-format';
import { scanLine } from '../source/line-tokens';
import type { PhysicalLine, SourceFile } from '../source/lines';
import { commentParagraphs, type SteadyReading } from '../source/source-reader';
import type { Token } from '../source/token';
import { isSameSyntax, isSameToken } from '../syntax/same-syntax';
import type { CopybookRequest } from './copybook-resolver';
import { preprocess, type PreprocessContext, type PreprocessedSource } from './preprocess';
import { toProgramText } from './program-text';

/** More than this is no keystroke. */
const MAX_CHANGED_LINES = 50;
const MAX_CHANGED_WORDS = 2000;

const HEADINGS = new Set(words('DIVISION IDENTIFICATION PROGRAM-ID FUNCTION-ID CLASS-ID METHOD-ID'));
const HEEDED_WORDS = new Set([
  ...HEADINGS,
  ...commentParagraphs,
  ...words(`COPY REPLACE EXEC END-EXEC SQL SQLIMS CICS DLI INCLUDE DFHRESP DFHVALUE DEBUGGING MODE DECIMAL-POINT
    EJECT SKIP1 SKIP2 SKIP3 TITLE`),
]);
/** They mean something in pseudo-text, or after a literal that goes on. */
const HEEDED_MARK = /==|["']-/;
/** These mean something else in SQL, or under DECIMAL-POINT IS COMMA. */
const AMBIGUOUS_MARK = /[,;]|--|\.\d|\bPIC/i;

interface Earlier {
  readonly source: PreprocessedSource;
  readonly file: SourceFile;
  readonly lines: readonly PhysicalLine[];
  readonly options: PreprocessContext['options'];
  readonly copybooks: readonly (readonly [CopybookRequest, SourceFile | undefined])[];
  /** Tokens after this index can be exchanged. */
  readonly spliceableFrom: number;
  /** It has neither an EXEC block nor DECIMAL-POINT, so a line reads the same wherever it stands. */
  readonly isOrdinary: boolean;
}

export class SplicingPreprocessor {
  private earlier?: Earlier;

  preprocess(file: SourceFile, context: PreprocessContext): PreprocessedSource {
    const isPlainReading = context.readAsVariable.size === 0;
    const lines = context.lines.linesOf(file);
    const { earlier } = this;
    const tokens = earlier && isPlainReading && holds(earlier, file, lines, context) && splice(earlier, lines);
    const present =
      earlier && tokens ? { ...earlier, source: { ...earlier.source, tokens }, file, lines } : afresh(file, context);
    this.earlier = isPlainReading ? present : undefined;
    // The parser adds its own.
    const diagnostics = new Diagnostics();
    diagnostics.addAll(present.source.diagnostics.all);
    return { ...present.source, diagnostics };
  }
}

function afresh(file: SourceFile, context: PreprocessContext): Earlier {
  const copybooks: [CopybookRequest, SourceFile | undefined][] = [];
  const resolve = (request: CopybookRequest) => {
    const copybook = context.copybooks.resolve(request);
    copybooks.push([request, copybook]);
    return copybook;
  };
  const source = preprocess(file, { ...context, copybooks: { resolve } });
  const { tokens } = source;
  const isOrdinary = !tokens.some(({ text }) => text === 'EXEC' || text === 'DECIMAL-POINT');
  const spliceableFrom = firstSpliceable(tokens, isOrdinary ? ['PROCEDURE', 'DATA'] : ['PROCEDURE']);
  const lines = context.lines.linesOf(file);
  return { source, file, lines, options: context.options, copybooks, spliceableFrom, isOrdinary };
}

/** The index of the word DIVISION in the earliest header from which on there are only these divisions. */
function firstSpliceable(tokens: readonly Token[], divisions: readonly string[]): number {
  let first = Infinity;
  for (let index = tokens.length - 1; index > 0; index--) {
    if (!HEADINGS.has(tokens[index].text)) continue;
    if (!divisions.includes(tokens[index - 1].text)) break;
    first = index;
  }
  return first;
}

/** Whether all but the file's own text is as it was. */
function holds(
  earlier: Earlier,
  file: SourceFile,
  lines: readonly PhysicalLine[],
  context: PreprocessContext,
): boolean {
  const { options } = context;
  const encoding = file.encoding ?? 'utf8';
  const detected = () => detectFormat(lines, { tabWidth: options.tabWidth, columnUnit: options.columnUnit, encoding });
  return (
    file.path === earlier.file.path &&
    file.encoding === earlier.file.encoding &&
    file.doubt?.kind === earlier.file.doubt?.kind &&
    isSameSyntax(options, earlier.options) &&
    (options.sourceFormat !== undefined || isSameSyntax(detected(), earlier.source.formats.get(file.path))) &&
    earlier.copybooks.every(([request, copybook]) => isSameSyntax(context.copybooks.resolve(request), copybook))
  );
}

function splice(earlier: Earlier, lines: readonly PhysicalLine[]): Token[] | undefined {
  const { lines: old, spliceableFrom, isOrdinary } = earlier;
  const { steadyReading, tokens } = earlier.source;
  if (!steadyReading) return undefined;
  const shorter = Math.min(old.length, lines.length);
  let head = 0;
  while (head < shorter && old[head] === lines[head]) head++;
  let tail = 0;
  while (head + tail < shorter && old[old.length - 1 - tail] === lines[lines.length - 1 - tail]) tail++;
  if (Math.max(old.length, lines.length) - head - tail > MAX_CHANGED_LINES) return undefined;

  const hasCode = (line: PhysicalLine) => scanned([line], steadyReading, isOrdinary)?.length !== 0;
  while (head > 0 && !hasCode(old[--head]));
  while (tail > 0 && !hasCode(old[old.length - tail--]));
  const [removed, added] = [old, lines].map(all => {
    const words = scanned(all.slice(head, all.length - tail), steadyReading, isOrdinary);
    return words && programText(words);
  });
  const start = removed ? tokens.indexOf(removed[0]) : -1;
  if (!removed || !added || start <= spliceableFrom || awaitsPicture(tokens[start - 1])) return undefined;
  const isUntouched = removed.every((token, offset) => isSameToken(tokens[start + offset], token));
  return isUntouched ? tokens.toSpliced(start, removed.length, ...added) : undefined;
}

function awaitsPicture(token: Token | undefined): boolean {
  return token?.text === 'PIC' || token?.text === 'PICTURE';
}

/** Nothing if the words have a fault, or would change the one after them. */
function programText(words: readonly Token[]): Token[] | undefined {
  if (words.length > MAX_CHANGED_WORDS || words.at(-1)?.text === ',') return undefined;
  const diagnostics = new Diagnostics();
  const tokens = toProgramText(words, diagnostics);
  const isOpenEnded = awaitsPicture(tokens.at(-1)) || (tokens.at(-1)?.text === 'IS' && awaitsPicture(tokens.at(-2)));
  return diagnostics.all.length > 0 || isOpenEnded ? undefined : tokens;
}

/** Nothing if one of the lines needs more than scanning. */
function scanned(lines: readonly PhysicalLine[], reading: SteadyReading, isOrdinary: boolean): Token[] | undefined {
  const tokens: Token[] = [];
  for (const line of lines) {
    const areas = divideLine(line, reading.format, reading.rules);
    if (areas.kind === 'blank' || areas.kind === 'comment') continue;
    if (areas.kind !== 'code' || HEEDED_MARK.test(line.text)) return undefined;
    if (!isOrdinary && AMBIGUOUS_MARK.test(line.text)) return undefined;
    for (const token of scanLine(areas)) {
      if (HEEDED_WORDS.has(token.text)) return undefined;
      tokens.push(token);
    }
  }
  return tokens;
}
