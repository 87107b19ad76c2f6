import type { CompileOptions, SourceFormat } from '../options';
import { reservedWords } from '../reserved-words';
import { divideLine, type LineAreas } from './areas';
import type { ColumnRules } from './columns';
import type { SourceEncoding } from './decode';
import { Directives, type DirectiveState } from './directives';
import { scanContinuedLine, scanLine } from './line-tokens';
import type { PhysicalLine } from './lines';
import { tokenSpan } from './span';
import { SqlPunctuation } from './sql-punctuation';
import { type CopySite, deriveToken, gapToken, type Token } from './token';

export interface ReaderInput {
  readonly lines: readonly PhysicalLine[];
  readonly encoding: SourceEncoding;
  readonly format: SourceFormat;
  readonly copy?: CopySite;
  /** It is copied into an EXEC SQL block. */
  readonly isSql?: boolean;
}

export interface SteadyReading {
  readonly format: SourceFormat;
  readonly rules: ColumnRules;
}

export const commentParagraphs = new Set([
  'AUTHOR',
  'INSTALLATION',
  'DATE-WRITTEN',
  'DATE-COMPILED',
  'DATE-MODIFIED',
  'SECURITY',
  'REMARKS',
]);

const listingStatement = /^\s*(EJECT|SKIP[123]|TITLE(?=\s+["']))(\s+("[^"]*"|'[^']*'))?\s*\.?\s*$/i;
const listingWords = new Set(['EJECT', 'SKIP1', 'SKIP2', 'SKIP3', 'TITLE']);

/**
 * Gives the tokens of one file, without its comments and directives. It reads a line only when asked for a token of
 * it, because a copybook may define what the next directive tests.
 */
export class SourceReader {
  private readonly directives: Directives;
  private rules: ColumnRules;
  private lineIndex = 0;
  private tokens: readonly Token[] = [];
  private tokenIndex = 0;
  /** The line at which the search for continuation lines stopped. */
  private upcoming: LineAreas | undefined;
  private hasReadCode = false;
  private hasLateDirective = false;
  private inCommentEntry = false;
  readonly sqlPunctuation: SqlPunctuation;
  private readonly usedAsName = new Map<string, boolean>();

  constructor(
    private readonly input: ReaderInput,
    private readonly options: CompileOptions,
    private readonly state: DirectiveState,
    /** A copybook begins in the division of its COPY statement. */
    public inIdentificationDivision = false,
  ) {
    this.sqlPunctuation = new SqlPunctuation(input.isSql ?? false);
    this.directives = new Directives(input.format, state, input.copy);
    this.rules = { tabWidth: state.tabWidth, columnUnit: options.columnUnit, encoding: input.encoding };
  }

  /** The format at the line that is being read. */
  get format(): SourceFormat {
    return this.directives.format;
  }

  /** How every line of code so far was read, unless a directive stood among them. */
  get steadyReading(): SteadyReading | undefined {
    return this.hasLateDirective ? undefined : { format: this.format, rules: this.rules };
  }

  peek(): Token | undefined {
    while (this.tokenIndex === this.tokens.length) {
      if (this.lineIndex === this.input.lines.length) {
        this.directives.conditions.endFile();
        return undefined;
      }
      this.tokens = this.readLine();
      this.tokenIndex = 0;
    }
    return this.tokens[this.tokenIndex];
  }

  /** Looks ahead without reading another line. */
  peekOnLine(distance = 0): Token | undefined {
    return this.tokens[this.tokenIndex + distance];
  }

  next(): Token | undefined {
    const token = this.peek();
    if (token) this.tokenIndex++;
    return token;
  }

  private readLine(): readonly Token[] {
    const line = this.input.lines[this.lineIndex++];
    let areas = this.upcoming?.line === line ? this.upcoming : divideLine(line, this.format, this.rules);
    if (areas.kind === 'blank' || areas.kind === 'comment') return [];
    if (areas.kind === 'directive') {
      this.hasLateDirective ||= this.hasReadCode;
      this.directives.apply(areas);
      this.rules = { ...this.rules, tabWidth: this.state.tabWidth };
      return [];
    }
    if (this.directives.conditions.isSkipping) return [];
    if (!this.hasReadCode && !this.input.copy && this.directives.applyCompilerOptions(areas)) return [];
    if (this.inCommentEntry && areas.start >= areas.areaB) return [];
    if (areas.kind === 'invalid') areas = this.reportIndicator(areas);
    this.inCommentEntry = false;
    this.hasReadCode = true;

    const tokens = this.withoutCommentEntry(this.scanWithContinuations(areas));
    if (tokens.length > 0 && listingWords.has(tokens[0].text) && this.isListingStatement(tokens[0].text, areas))
      return [];
    const { copy } = this.input;
    const placed = copy ? tokens.map(token => deriveToken(token, { copy })) : tokens;
    return this.state.variables.size > 0 ? this.withConstants(placed) : placed;
  }

  private scanWithContinuations(first: LineAreas): readonly Token[] {
    if (this.format === 'FREE') return this.sqlPunctuation.restore(scanLine(first), first);
    const { lines } = this.input;
    let group: LineAreas[] | undefined;
    for (let index = this.lineIndex; index < lines.length; index++) {
      const areas = divideLine(lines[index], this.format, this.rules);
      if (areas.kind === 'continuation') {
        (group ??= [first]).push(areas);
        this.lineIndex = index + 1;
      } else if (areas.kind !== 'blank' && areas.kind !== 'comment') {
        this.upcoming = areas;
        break;
      }
    }
    const tokens = group ? scanContinuedLine(group, this.format, this.rules) : scanLine(first);
    return this.sqlPunctuation.restore(tokens, first, group);
  }

  /** The usual cause is code that begins a column early, so the line is read as that. */
  private reportIndicator(areas: LineAreas): LineAreas {
    const { line, start, end } = areas;
    const message =
      `Column 7 holds "${line.text[start]}", but may only be blank or hold *, /, - or D. ` +
      `In the ${this.format} format, code begins in column 8.`;
    const mark = deriveToken(gapToken(line, start, start + 1), { copy: this.input.copy });
    this.state.diagnostics.error('invalid-indicator', message, tokenSpan(mark));
    const beginsCode = start + 1 < end && /^[\p{L}\d]{2}/u.test(line.text.slice(start));
    return { ...areas, kind: 'code', start: beginsCode ? start : start + 1 };
  }

  /** What follows AUTHOR and its kin is free text: to the next line that uses area A, or in FREE to the line's end. */
  private withoutCommentEntry(tokens: readonly Token[]): readonly Token[] {
    for (let index = 0; index < tokens.length; index++) {
      const { text } = tokens[index];
      if (text === 'IDENTIFICATION' || namesProgram(tokens[index])) {
        this.inIdentificationDivision = true;
      } else if (this.inIdentificationDivision) {
        if (/^(ENVIRONMENT|DATA|PROCEDURE|SECTION)$/.test(text)) this.inIdentificationDivision = false;
        const startsParagraph =
          index === 0 || (tokens[index - 1].kind === 'period' && !namesProgram(tokens[index - 2]));
        if (startsParagraph && commentParagraphs.has(text)) {
          this.inCommentEntry = this.format !== 'FREE';
          return tokens.slice(0, index);
        }
      }
    }
    return tokens;
  }

  /** IBM's EJECT, SKIPn and TITLE. Where the dialect does not reserve them, a file may use them as names instead. */
  private isListingStatement(word: string, { line, start, end }: LineAreas): boolean {
    if (!listingStatement.test(line.text.slice(start, end))) return false;
    if (reservedWords(this.options.dialect.name).has('EJECT')) return true;
    if (!this.usedAsName.has(word)) {
      const isUsed = this.input.lines.some(other => this.usesAsName(divideLine(other, this.format, this.rules), word));
      this.usedAsName.set(word, isUsed);
    }
    return !this.usedAsName.get(word);
  }

  private usesAsName(areas: LineAreas, word: string): boolean {
    if (areas.kind !== 'code' || listingStatement.test(areas.line.text.slice(areas.start, areas.end))) return false;
    return scanLine(areas).some(token => token.text === word);
  }

  /** Puts in the values of `>>DEFINE CONSTANT` names, and of any variable after `CONSTANT FROM`. */
  private withConstants(tokens: readonly Token[]): readonly Token[] {
    return tokens.map((token, index) => {
      const variable = token.kind === 'word' ? this.state.variables.get(token.text) : undefined;
      const isAskedFor = tokens[index - 1]?.text === 'FROM' && tokens[index - 2]?.text === 'CONSTANT';
      if (!variable || !(variable.isConstant || isAskedFor)) return token;
      const { kind, image, text } = variable.value;
      return deriveToken(token, { kind, image, text, replaces: tokenSpan(token) });
    });
  }
}

function namesProgram(token: Token | undefined): boolean {
  const text = token?.text;
  return text === 'PROGRAM-ID' || text === 'FUNCTION-ID' || text === 'CLASS-ID' || text === 'METHOD-ID';
}
