// The last step before the grammar: what depends on context, and so must wait until COPY and REPLACE are done.
// It drops inactive debugging lines, and joins the text words of pictures and of numbers with a decimal comma.
import type { Diagnostics } from '../diagnostics';
import { withCicsConstants } from '../embedded/cics-constants';
import { withVaryingItems } from '../embedded/sql/varying-items';
import { comparedText } from '../source/line-tokens';
import { tokenSpan, writtenEnds } from '../source/span';
import { deriveToken, isAttached, type Token, type TokenKind } from '../source/token';

export function hasDebuggingMode(tokens: readonly Token[]): boolean {
  return tokens.some((token, index) => token.text === 'DEBUGGING' && tokens[index + 1]?.text === 'MODE');
}

export function toProgramText(tokens: readonly Token[], diagnostics: Diagnostics): Token[] {
  return new ProgramText(tokens, diagnostics).build();
}

const notPictures = new Set(['SYMBOL', 'VALUE', 'USAGE', 'OCCURS']);
const embeddedLanguages = new Set(['SQL', 'SQLIMS', 'CICS', 'DLI']);

class ProgramText {
  private readonly output: Token[] = [];
  private index = 0;
  private programDepth = 0;
  private debuggingMode = false;
  private decimalComma = false;
  private inExec = false;
  private usesCics = false;
  private usesSql = false;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly diagnostics: Diagnostics,
  ) {}

  build(): Token[] {
    while (this.index < this.tokens.length) {
      const token = this.tokens[this.index];
      if (token.onDebuggingLine && !this.debuggingMode) this.index++;
      else if (token.kind === 'word') this.takeWord(token);
      else if (this.inExec && this.startsSqlComment(token)) this.skipLine(token);
      else if (this.inExec || !this.decimalComma || !this.takeCommaNumber(token)) this.takeOther(token);
    }
    const output = this.usesSql ? withVaryingItems(this.output) : this.output;
    return this.usesCics ? withCicsConstants(output, this.diagnostics) : output;
  }

  private takeWord(token: Token): void {
    const previous = this.output[this.output.length - 1];
    this.output.push(token);
    this.index++;
    switch (token.text) {
      case 'PIC':
      case 'PICTURE':
        if (!this.inExec) this.takePicture();
        break;
      case 'EXEC':
      case 'END-EXEC':
        this.inExec = token.text === 'EXEC' && embeddedLanguages.has(this.tokens[this.index]?.text);
        this.usesCics ||= this.inExec && this.tokens[this.index].text === 'CICS';
        this.usesSql ||= this.inExec && this.tokens[this.index].text === 'SQL';
        break;
      case 'MODE':
        this.debuggingMode ||= previous?.text === 'DEBUGGING';
        break;
      case 'DECIMAL-POINT':
        this.decimalComma = true;
        break;
      case 'PROGRAM-ID':
      case 'FUNCTION-ID':
      case 'CLASS-ID':
        // Both modes reach into nested programs, and end with the outermost.
        if (this.programDepth++ === 0) this.debuggingMode = this.decimalComma = false;
        break;
      case 'PROGRAM':
      case 'FUNCTION':
      case 'CLASS':
        if (previous?.text === 'END' && this.programDepth > 0) this.programDepth--;
        break;
    }
  }

  private takeOther(token: Token): void {
    const following = this.tokens[++this.index];
    if (token.problem) this.diagnostics.error(token.problem.code, token.problem.message, tokenSpan(token));
    if (this.inExec) {
      this.output.push(token);
    } else if (token.text === ',') {
      if (following && !following.onDebuggingLine) this.takeAfterComma(following);
    } else if (token.text === '-' && this.continuesLiteral(token, following)) {
      this.output.push(deriveToken(token, { text: '&' }));
    } else {
      if (this.decimalComma && token.kind === 'number' && token.text.includes('.')) this.reportPoint(token);
      this.output.push(token);
    }
  }

  /** A comma with no space after it is still a separator. The grammar sees it only on the next token. */
  private takeAfterComma(following: Token): void {
    if (following.text !== '(' && following.text !== '+' && following.text !== '-' && following.kind !== 'number')
      return;
    const separated = deriveToken(following, { separator: 'comma' });
    if (!this.decimalComma || !this.takeCommaNumber(separated)) this.takeOther(separated);
  }

  private takePicture(): void {
    const { tokens } = this;
    if (tokens[this.index]?.text === 'IS') this.output.push(tokens[this.index++]);
    // CURRENCY SIGN ... WITH PICTURE SYMBOL has no picture, and neither has an entry that is still being typed.
    if (notPictures.has(tokens[this.index]?.text) || this.startsNextEntry()) return;
    let end = this.index;
    while (end < tokens.length && (end === this.index || isAttached(tokens[end]))) {
      const { kind } = tokens[end];
      if (kind === 'string' || kind === 'gap' || (kind === 'period' && !isAttached(tokens[end + 1]))) break;
      end++;
    }
    if (end > this.index) this.join('picture', tokens[this.index], end);
  }

  private startsNextEntry(): boolean {
    const token = this.tokens[this.index];
    return (
      token?.kind === 'number' &&
      /[0-8]/.test(token.text) &&
      token.line !== this.tokens[this.index - 1].line &&
      /^\d\d?$/.test(token.text)
    );
  }

  private takeCommaNumber(first: Token): boolean {
    const previous = this.output[this.output.length - 1];
    const followsOperand = isAttached(first) && previous && (previous.kind !== 'symbol' || previous.text === ')');
    if (first.kind !== 'number' && followsOperand) return false;
    let text = first.text;
    let end: number | undefined;
    for (
      let index = this.index + 1;
      isAttached(this.tokens[index]) && /^[\d+,E-]+$/.test(text) && index < this.index + 6;
      index++
    ) {
      text += this.tokens[index].text;
      if (/^[+-]?\d*,\d+(E[+-]?\d+)?$/.test(text)) end = index + 1;
    }
    if (end !== undefined) this.join('number', first, end);
    return end !== undefined;
  }

  private join(kind: TokenKind, first: Token, end: number): void {
    let { image } = first;
    for (let index = this.index + 1; index < end; index++) image += this.tokens[index].image;
    const place = writtenEnds({ first, last: this.tokens[end - 1] });
    const { endLine, end: endOffset } = place.last;
    const { separator } = first;
    this.output.push(
      deriveToken(place.first, { kind, image, text: comparedText(kind, image), separator, endLine, end: endOffset }),
    );
    this.index = end;
  }

  /** `"ab"-` at the end of a line, and `"cd"` on the next. */
  private continuesLiteral(hyphen: Token, following: Token | undefined): boolean {
    const followsLiteral = isAttached(hyphen) && this.output.at(-1)?.kind === 'string';
    return followsLiteral && following?.kind === 'string' && following.line !== hyphen.line;
  }

  private startsSqlComment(token: Token): boolean {
    const following = this.tokens[this.index + 1];
    return token.text === '-' && isAttached(following) && following.text === '-';
  }

  private skipLine({ line }: Token): void {
    while (this.tokens[this.index]?.line === line) this.index++;
  }

  private reportPoint(token: Token): void {
    const message = `Under DECIMAL-POINT IS COMMA, this number is written ${token.image.replace('.', ',')}.`;
    this.diagnostics.error('invalid-literal', message, tokenSpan(token));
  }
}
