// Carries out the directive lines of one file: `>>`, `$`, `@OPTIONS` and `CBL`.
import type { Diagnostics } from '../diagnostics';
import type { CompileOptions, SourceFormat } from '../options';
import { type LineAreas, trimBlanks } from './areas';
import { type CompilationVariables, ConditionalCompilation } from './conditional-compilation';
import { compilerOptionsLine, formatNamed } from './directive-syntax';
import { scanLine } from './line-tokens';
import { wordOrContent } from './literal-text';
import { type Span, tokenSpan } from './span';
import { type CopySite, deriveToken, gapToken, type Token } from './token';

/** Compile options given in the source. SRF and TAB have taken effect; the rest are for the caller. */
export interface OptionsDirective {
  /** `PROCESS` is `CBL`. */
  readonly kind: '@OPTIONS' | 'CBL';
  /** What follows the keyword: `MAIN,SRF(FIX)`. */
  readonly text: string;
  readonly span: Span;
}

/** What directives change for the rest of a source file and the copybooks that it includes. */
export interface DirectiveState {
  readonly diagnostics: Diagnostics;
  readonly variables: CompilationVariables;
  readonly definitions?: CompileOptions['definitions'];
  readonly optionsDirectives: OptionsDirective[];
  tabWidth: number;
  copybookFormat: SourceFormat | undefined;
}

/** They shape a listing, and say nothing about the program. */
const listingDirectives = new Set(['LISTING', 'PAGE']);

export class Directives {
  readonly conditions: ConditionalCompilation;

  constructor(
    public format: SourceFormat,
    private readonly state: DirectiveState,
    private readonly copy: CopySite | undefined,
  ) {
    this.conditions = new ConditionalCompilation(state.variables, state.diagnostics, state.definitions);
  }

  apply(areas: LineAreas): void {
    const span = this.spanOf(areas, areas.start);
    const tokens = scanLine(areas);
    const wordIndex = tokens.findIndex(token => token.kind === 'word');
    const directive = tokens[wordIndex]?.text ?? '';
    const operands = tokens.slice(wordIndex + 1).filter(token => token.kind !== 'period');
    if (this.conditions.apply(directive, operands, span) || this.conditions.isSkipping) return;

    if (directive === 'OPTIONS') this.applyOptions(areas.line.text.slice(tokens[wordIndex].end, areas.end), span);
    else if (directive === 'SOURCE') this.setFormat(operands.at(-1), span);
    else if (directive === 'DEFINE') this.define(operands, span);
    else if (directive === 'SET') this.set(operands, span);
    else if (directive === 'DISPLAY') this.state.diagnostics.info('directive-message', displayed(operands), span);
    else if (directive === 'EVALUATE') this.invalid('>>EVALUATE is not supported. Use >>IF and >>ELIF.', span);
    else if (!listingDirectives.has(directive)) this.ignore(directive, span);
  }

  /** Takes a `CBL` or `PROCESS` line, and returns false for any other. */
  applyCompilerOptions(areas: LineAreas): boolean {
    const keyword = compilerOptionsLine.exec(areas.line.text);
    if (!keyword) return false;
    const span = this.spanOf(areas, keyword[0].length);
    this.state.optionsDirectives.push({ kind: 'CBL', text: span.first.image, span });
    return true;
  }

  private applyOptions(text: string, span: Span): void {
    this.state.optionsDirectives.push({ kind: '@OPTIONS', text: text.trim(), span });
    const formats = /\bSRF\s*\(\s*(\w*)\s*(?:,\s*(\w*)\s*)?\)/i.exec(text);
    if (formats) {
      const [source, copybook] = [formatNamed(formats[1]), formatNamed(formats[2] ?? formats[1])];
      if (!source || !copybook) this.invalid('SRF takes FIX, VAR or FREE.', span);
      this.format = source ?? this.format;
      this.state.copybookFormat = copybook ?? this.state.copybookFormat;
    }
    const tabWidth = /\bTAB\s*\(\s*(\w*)\s*\)/i.exec(text)?.[1];
    if (tabWidth === '4' || tabWidth === '8') this.state.tabWidth = Number(tabWidth);
    else if (tabWidth !== undefined) this.invalid('TAB takes 4 or 8.', span);
  }

  private setFormat(name: Token | undefined, span: Span): void {
    const format = name && formatNamed(wordOrContent(name));
    if (format) this.format = format;
    else this.invalid('Expected the format FIXED, VARIABLE or FREE.', span);
  }

  private define(operands: readonly Token[], span: Span): void {
    const isConstant = operands[0]?.text === 'CONSTANT';
    const terms = operands.filter(token => !['CONSTANT', 'AS', 'OVERRIDE'].includes(token.text));
    const [name, value] = terms;
    if (terms.length !== 2 || name.kind !== 'word') this.invalid('Expected >>DEFINE NAME AS a literal, or OFF.', span);
    else if (value.kind === 'number' || value.kind === 'string')
      this.state.variables.set(name.text, { value, isConstant });
    // No parameters are passed in, and a variable without its parameter is undefined.
    else if (value.text === 'OFF' || value.text === 'PARAMETER') this.state.variables.delete(name.text);
    else this.invalid(`Expected a literal, OFF or PARAMETER, but found ${value.image}.`, span);
  }

  /** Settings are written `NAME`, `NAME"value"` or `NAME(value)`. */
  private set(operands: readonly Token[], span: Span): void {
    let index = 0;
    const takeValue = (): Token | undefined => {
      if (operands[index]?.text !== '(') return operands[index]?.kind === 'word' ? undefined : operands[index++];
      const value = operands[index + 1];
      while (index < operands.length && operands[index++].text !== ')');
      return value;
    };
    while (index < operands.length) {
      const setting = operands[index++];
      const constant = setting.text === 'CONSTANT' ? operands[index++] : undefined;
      const value = takeValue();
      if (constant && value) this.state.variables.set(constant.text, { value, isConstant: true });
      else if (/^SOURCE-?FORMAT$/.test(setting.text)) this.setFormat(value, span);
      else this.ignore(setting.text, tokenSpan(deriveToken(setting, { copy: this.copy })));
    }
  }

  private spanOf({ line, end }: LineAreas, start: number): Span {
    return tokenSpan(deriveToken(gapToken(line, start, trimBlanks(line.text, start, end)), { copy: this.copy }));
  }

  private invalid(message: string, span: Span): void {
    this.state.diagnostics.error('invalid-directive', message, span);
  }

  private ignore(name: string, span: Span): void {
    this.state.diagnostics.warning('ignored-directive', `The directive ${name} has no effect here.`, span);
  }
}

function displayed(operands: readonly Token[]): string {
  return operands.map(wordOrContent).join(' ');
}
