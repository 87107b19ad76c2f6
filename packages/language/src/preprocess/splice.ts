/**
 * After most keystrokes, the program's text is the last one with the tokens of a line or two exchanged. That is so
 * where those lines hold nothing that preprocessing heeds, and they and their neighbours came through it untouched.
 */
import { Diagnostics } from '../diagnostics';
import { words } from '../reserved-words/word-list';
import { divideLine } from '../source/areas';
import { detectFormat } from '../source/detect-format';
import { scanLine } from '../source/line-tokens';
import type { PhysicalLine, SourceFile } from '../source/lines';
import type { SteadyReading } from '../source/source-reader';
import type { Token } from '../source/token';
import { isSameSyntax } from '../syntax/same-syntax';
import type { CopybookRequest } from './copybook-resolver';
import { preprocess, type PreprocessContext, type PreprocessedSource } from './preprocess';

/** More than this is no keystroke. */
const MAX_CHANGED_LINES = 50;

const HEADINGS = words('DIVISION IDENTIFICATION PROGRAM-ID FUNCTION-ID CLASS-ID METHOD-ID');
const HEEDED_WORDS = new Set([
  ...HEADINGS,
  ...words(`COPY REPLACE EXEC END-EXEC SQL SQLIMS CICS DLI INCLUDE DFHRESP DFHVALUE PIC PICTURE DEBUGGING MODE
    DECIMAL-POINT EJECT SKIP1 SKIP2 SKIP3 TITLE`),
]);
/** They mean something in SQL, in pseudo-text, under DECIMAL-POINT IS COMMA, or after a literal that goes on. */
const HEEDED_MARK = /[,;]|--|==|\.\d|["']-/;

interface Earlier {
  readonly source: PreprocessedSource;
  readonly file: SourceFile;
  readonly lines: readonly PhysicalLine[];
  readonly options: PreprocessContext['options'];
  readonly copybooks: readonly (readonly [CopybookRequest, SourceFile | undefined])[];
  /** The index of the word DIVISION in the last header, if that begins procedures. */
  readonly procedureStart: number;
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
  const header = source.tokens.findLastIndex(({ text }) => HEADINGS.includes(text));
  const procedureStart = source.tokens[header - 1]?.text === 'PROCEDURE' ? header : Infinity;
  return { source, file, lines: context.lines.linesOf(file), options: context.options, copybooks, procedureStart };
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

function splice({ source, lines: old, procedureStart }: Earlier, lines: readonly PhysicalLine[]): Token[] | undefined {
  const { steadyReading, tokens } = source;
  if (!steadyReading) return undefined;
  const shorter = Math.min(old.length, lines.length);
  let head = 0;
  while (head < shorter && old[head] === lines[head]) head++;
  let tail = 0;
  while (head + tail < shorter && old[old.length - 1 - tail] === lines[lines.length - 1 - tail]) tail++;
  if (Math.max(old.length, lines.length) - head - tail > MAX_CHANGED_LINES) return undefined;

  const hasCode = (line: PhysicalLine) => plainTokens([line], steadyReading)?.length !== 0;
  while (head > 0 && !hasCode(old[--head]));
  while (tail > 0 && !hasCode(old[old.length - tail--]));
  const [removed, added] = [old, lines].map(all => plainTokens(all.slice(head, all.length - tail), steadyReading));
  const start = removed ? tokens.indexOf(removed[0]) : -1;
  if (!removed || !added || start <= procedureStart) return undefined;
  const isUntouched = removed.every((token, offset) => tokens[start + offset] === token);
  return isUntouched ? tokens.slice(0, start).concat(added, tokens.slice(start + removed.length)) : undefined;
}

/** Nothing if one of the lines needs more than scanning. */
function plainTokens(lines: readonly PhysicalLine[], { format, rules }: SteadyReading): Token[] | undefined {
  const tokens: Token[] = [];
  for (const line of lines) {
    const areas = divideLine(line, format, rules);
    if (areas.kind === 'blank' || areas.kind === 'comment') continue;
    if (areas.kind !== 'code' || HEEDED_MARK.test(line.text)) return undefined;
    for (const token of scanLine(areas)) {
      if (token.problem || HEEDED_WORDS.has(token.text)) return undefined;
      tokens.push(token);
    }
  }
  return tokens;
}
