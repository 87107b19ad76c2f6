// From a source file to the tokens that the grammar reads: COPY, then REPLACE, then what depends on context.
import { Diagnostics } from '../diagnostics';
import { isSupplied, suppliedCopybook } from '../embedded/supplied-copybooks';
import type { CompileOptions, SourceFormat } from '../options';
import { type DetectedFormat, detectFormat } from '../source/detect-format';
import type { DirectiveState, OptionsDirective } from '../source/directives';
import type { LineStore, PhysicalLine, SourceFile } from '../source/lines';
import { refusalOf } from '../source/refusal';
import { SourceReader, type SteadyReading } from '../source/source-reader';
import { type Span, tokenSpan } from '../source/span';
import { type CopySite, deriveToken, type Token } from '../source/token';
import { type CopyStatement, readCopyStatement } from './copy-statement';
import type { CopybookResolver } from './copybook-resolver';
import { joinNames } from './joining-phrase';
import { preprocessLimits, TextAllowance } from './limits';
import { hasDebuggingMode, toProgramText } from './program-text';
import { applyReplaceStatements } from './replace';
import { replaceText } from './replace-text';
import { takeSqlInclude } from './sql-include';
import { StatementCursor } from './statement-cursor';

/** A COPY statement or an EXEC SQL INCLUDE, and the file that it led to. */
export interface CopyReference {
  readonly name: string;
  readonly library?: string;
  readonly nameSpan: Span;
  readonly span: Span;
  /** Absent where the copybook was not found, or is supplied. */
  readonly path?: string;
  /** It is a record of SQL or CICS, of which the user has no copy. */
  readonly isSupplied?: boolean;
}

export interface PreprocessedSource {
  readonly tokens: Token[];
  /** In the order of the text, nested ones included. */
  readonly copies: readonly CopyReference[];
  readonly optionsDirectives: readonly OptionsDirective[];
  /** By path, the format in which the source and each copybook begin. */
  readonly formats: ReadonlyMap<string, DetectedFormat>;
  readonly diagnostics: Diagnostics;
  /** Of the source itself. Absent also where REPLACE or a defined constant may change any word. */
  readonly steadyReading?: SteadyReading;
}

export interface PreprocessContext {
  readonly options: CompileOptions;
  readonly copybooks: CopybookResolver;
  readonly lines: LineStore;
  /** Paths of files whose columns 73-80 are in doubt, and are to be read as code. */
  readonly readAsVariable: ReadonlySet<string>;
}

export function preprocess(file: SourceFile, context: PreprocessContext): PreprocessedSource {
  return new Preprocessor(context).run(file);
}

class Preprocessor {
  private readonly diagnostics = new Diagnostics();
  private readonly allowance = new TextAllowance();
  private readonly copies: CopyReference[] = [];
  private readonly formats = new Map<string, DetectedFormat>();
  private readonly output: Token[] = [];
  /** The paths of the files that are being read, outermost first. */
  private readonly openFiles: string[] = [];
  private readonly state: DirectiveState;
  private debuggingMode: boolean | undefined;

  constructor(private readonly context: PreprocessContext) {
    const { tabWidth, copybookFormat, sourceFormat } = context.options;
    this.state = {
      diagnostics: this.diagnostics,
      variables: new Map(),
      definitions: context.options.definitions,
      optionsDirectives: [],
      tabWidth,
      copybookFormat: copybookFormat ?? sourceFormat,
    };
  }

  run(file: SourceFile): PreprocessedSource {
    const { diagnostics, copies, formats, output } = this;
    const reader = this.read(file, this.context.options.sourceFormat);
    let words = this.allowance.isExhausted ? [] : applyReplaceStatements(output, this.allowance, diagnostics);
    if (this.allowance.isExhausted) {
      const limits = `${preprocessLimits.words} words and ${preprocessLimits.copyStatements} copybooks`;
      const message = `There is too much text here, with what COPY and REPLACE add: the limits are ${limits}.`;
      const span = copies.findLast(copy => !copy.span.first.copy)?.span ?? tokenSpan(output[0]);
      diagnostics.error('limit-exceeded', message, span);
      words = [];
    }
    const steadyReading = words === output && this.state.variables.size === 0 ? reader.steadyReading : undefined;
    const tokens = toProgramText(words, diagnostics);
    return { tokens, copies, optionsDirectives: this.state.optionsDirectives, formats, diagnostics, steadyReading };
  }

  private read(file: SourceFile, givenFormat?: SourceFormat, copy?: CopySite, includer?: SourceReader): SourceReader {
    const { options } = this.context;
    const lines = this.readableLines(file);
    if (copy) this.allowance.spend(file.text.length / preprocessLimits.charactersInWord);
    const encoding = file.encoding ?? 'utf8';
    let detected = givenFormat ? { format: givenFormat } : this.formats.get(file.path);
    if (!detected) {
      const rules = { tabWidth: this.state.tabWidth, columnUnit: options.columnUnit, encoding };
      const isChosen = this.context.readAsVariable.has(file.path);
      detected = isChosen ? { format: 'VAR' } : detectFormat(lines, rules, includer?.format === 'FREE');
    }
    this.formats.set(file.path, detected);

    const input = { lines, encoding, format: detected.format, copy, isSql: includer?.sqlPunctuation.copiesSql };
    const reader = new SourceReader(input, options, this.state, includer?.inIdentificationDivision);
    this.openFiles.push(file.path);
    for (let token = reader.next(); token && !this.allowance.isExhausted; token = reader.next()) {
      this.allowance.spend(1);
      if (token.text === 'COPY' && this.isActive(token)) this.copy(token, reader);
      else if (token.text === 'END-EXEC') this.endExec(token, reader);
      else this.output.push(token);
    }
    this.openFiles.pop();
    return reader;
  }

  private readableLines(file: SourceFile): readonly PhysicalLine[] {
    const lines = this.context.lines.linesOf(file);
    const refusal = refusalOf(file, lines);
    if (!refusal) return lines;
    this.diagnostics.addAll([refusal]);
    return [];
  }

  /** A COPY on a debugging line is a comment like the rest of that line, unless the program is in debugging mode. */
  private isActive(token: Token): boolean {
    if (!token.onDebuggingLine) return true;
    return (this.debuggingMode ||= hasDebuggingMode(this.output));
  }

  private copy(keyword: Token, reader: SourceReader): void {
    const statement = readCopyStatement(new StatementCursor(reader, keyword), this.diagnostics);
    this.include(statement, keyword, reader);
  }

  private endExec(last: Token, reader: SourceReader): void {
    const statement = takeSqlInclude(this.output, last);
    if (!statement) return void this.output.push(last);
    this.include(statement, statement.span.first, reader);
    // After a copybook that ends its own entry, a second period could be taken for part of a picture.
    if (this.output.at(-1)?.kind === 'period' && reader.peekOnLine()?.kind === 'period') reader.next();
  }

  private include(statement: CopyStatement | undefined, keyword: Token, reader: SourceReader): void {
    const file = statement && this.find(statement, keyword.line.path);
    if (!statement || !file) {
      this.output.push(deriveToken(keyword, { kind: 'gap', text: 'COPY' }));
      return;
    }
    const start = this.output.length;
    this.read(file, isSupplied(file.path) ? 'FREE' : this.state.copybookFormat, { span: statement.span }, reader);
    if (statement.joining) {
      // Shift_JIS has only one such sign.
      const isMinusSign = this.context.options.joinsWithMinusSign && file.encoding !== 'shift_jis';
      const joined = joinNames(this.output.splice(start), statement.joining, isMinusSign ? '\u2212' : '\uff0d');
      for (const token of joined) this.output.push(token);
    }
    if (statement.replacements.length === 0) return;
    const { replacesTwice } = this.context.options.dialect;
    const replaced = replaceText(this.output.splice(start), statement.replacements, this.allowance, replacesTwice);
    for (const token of replaced) this.output.push(token);
  }

  private find({ name, library, nameSpan, span }: CopyStatement, from: string): SourceFile | undefined {
    const file = this.context.copybooks.resolve({ name, library, from });
    const supplied = file ? undefined : suppliedCopybook(name, library);
    this.copies.push({ name, library, nameSpan, span, path: file?.path, ...(supplied && { isSupplied: true }) });
    if (this.copies.length > preprocessLimits.copyStatements) this.allowance.spend(Infinity);

    if (supplied) return supplied;
    if (!file && /^X[MF]DLIB$/i.test(library ?? '')) {
      const message = `COBOL Studio cannot read form descriptors, such as ${name} in ${library}.`;
      this.diagnostics.error('unsupported', message, nameSpan);
    } else if (!file) {
      const place = library === undefined ? '' : ` in ${library}`;
      this.diagnostics.error('missing-copybook', `The copybook ${name} was not found${place}.`, nameSpan);
    } else if (this.openFiles.includes(file.path)) {
      const cycle = [...this.openFiles.slice(this.openFiles.indexOf(file.path)), file.path].map(baseName);
      this.diagnostics.error('copy-cycle', `${name} copies itself: ${cycle.join(' -> ')}.`, nameSpan);
    } else if (this.openFiles.length > preprocessLimits.copyDepth) {
      const message = `Copybooks are nested more than ${preprocessLimits.copyDepth} deep.`;
      this.diagnostics.error('limit-exceeded', message, nameSpan);
    } else {
      return file;
    }
    return undefined;
  }
}

function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}
