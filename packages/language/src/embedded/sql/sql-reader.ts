/** Reads the parts that SQL statements share from COBOL's tokens: names, host variables, and text to pass on. */
import { splitLiteral } from '../../source/literal-text';
import { type Span, tokenSpan } from '../../source/span';
import { deriveToken, isAttached, type Token } from '../../source/token';
import { nameOf } from '../../syntax/names';
import type { ExecBlock, Name, QualifiedName } from '../../syntax/tree';
import type { HostName, HostReference, Piece } from './tree';

export class SqlMistake extends Error {
  constructor(
    message: string,
    readonly span: Span,
  ) {
    super(message);
  }
}

const OPERATOR = /^([=<>|]|<=|>=|<>|LIKE|BETWEEN)$/;

export class SqlReader {
  private readonly tokens: Token[];
  private index = 0;

  constructor(private readonly block: ExecBlock) {
    this.tokens = withReplacedCommas(withoutComments(withoutAttachedComments(block.tokens)));
    if (this.tokens.at(-1)?.text === ';') this.tokens.pop();
  }

  get atEnd(): boolean {
    return this.index >= this.tokens.length;
  }

  peek(distance = 0): Token | undefined {
    return this.tokens[this.index + distance];
  }

  /** Whether these words come next. */
  at(phrase: string, distance = 0): boolean {
    return phrase.split(' ').every((word, offset) => this.peek(distance + offset)?.text === word);
  }

  /** Takes the first of these phrases that comes next. */
  accept<Phrase extends string>(...phrases: Phrase[]): Phrase | undefined {
    const found = phrases.find(phrase => this.at(phrase));
    if (found) this.index += found.split(' ').length;
    return found;
  }

  expect<Phrase extends string>(...phrases: Phrase[]): Phrase {
    return this.accept(...phrases) ?? this.fail(phrases.join(' or '));
  }

  skipRest(): void {
    this.index = this.tokens.length;
  }

  fail(wanted: string): never {
    const found = this.peek() ?? this.block.span.last;
    throw new SqlMistake(`Expected ${wanted}, but found ${found.image}.`, tokenSpan(found));
  }

  name(wanted: string): Name {
    return this.peek()?.kind === 'word' ? nameOf(this.take()) : this.fail(wanted);
  }

  /** A paragraph or a section, with or without a colon before it. */
  procedureName(): QualifiedName {
    this.accept(':');
    const word = () =>
      this.peek()?.kind === 'number' ? nameOf(this.take()) : this.name('a paragraph or section name');
    const name = word();
    const qualifiers = this.accept('OF', 'IN') ? [word()] : [];
    return { name, qualifiers, span: this.spanFrom(name.span.first) };
  }

  /** A literal, a word or a host variable. */
  operand(wanted: string): string | HostName {
    if (this.at(':')) return this.hostName();
    const token = this.peek();
    if (token?.kind === 'string') return splitLiteral(this.take()).content;
    return token?.kind === 'word' ? this.take().image : this.fail(wanted);
  }

  integerOperand(): string | HostName {
    if (this.at(':')) return this.hostName();
    return /^[+-]?\d+$/.test(this.peek()?.text ?? '') ? this.take().text : this.fail('an integer or a host variable');
  }

  hostList(): HostReference[] {
    const list = [this.hostReference()];
    while (this.accept(',')) list.push(this.hostReference());
    return list;
  }

  /** Text with host variables in it, up to the end or to where `stops` says so outside all parentheses. */
  pieces(stops: () => boolean = () => false): Piece[] {
    const pieces: Piece[] = [];
    let text = '';
    for (let depth = 0; !this.atEnd && (depth > 0 || !stops());) {
      const token = this.tokens[this.index];
      if (token.text === ';' && depth === 0) {
        throw new SqlMistake('An EXEC SQL block may hold only one statement.', tokenSpan(token));
      }
      if (!isAttached(token)) text += ' ';
      if (this.atHostVariable()) {
        const followsOperator = OPERATOR.test(this.peek(-1)?.text ?? '');
        const reference = this.hostReference();
        pieces.push(text, { ...reference, isOperand: followsOperator || OPERATOR.test(this.peek()?.text ?? '') });
        text = '';
      } else if (token.text === '$') {
        text += this.dollarQuoted();
      } else {
        if (token.text === '(' || token.text === '[') depth++;
        else if (token.text === ')' || token.text === ']') depth--;
        text += this.take().image;
      }
    }
    return [...pieces, text];
  }

  private take(): Token {
    return this.tokens[this.index++];
  }

  private spanFrom(first: Token): Span {
    return { first, last: this.tokens[this.index - 1] };
  }

  /** Neither the cast in `A::TEXT` nor the slice in `A[1:N]`. */
  private atHostVariable(): boolean {
    const [before, colon, name] = [this.peek(-1), this.peek(), this.peek(1)];
    if (colon?.text !== ':' || name?.kind !== 'word') return false;
    return !isAttached(colon) || (before?.text !== ':' && before?.kind !== 'number');
  }

  private hostReference(): HostReference {
    const variable = this.hostName();
    const hasIndicator = this.accept('INDICATOR') || (this.at(':') && this.peek(1)?.kind === 'word');
    return { variable, indicator: hasIndicator ? this.hostName() : undefined };
  }

  private hostName(): HostName {
    if (!this.accept(':')) this.fail('a host variable, which begins with a colon');
    const name = this.dataName();
    const subscripts: (QualifiedName | number)[] = [];
    if (this.accept('(')) {
      do subscripts.push(this.subscript());
      while (this.accept(',') || !this.accept(')'));
    }
    return { name, subscripts, span: this.spanFrom(name.span.first) };
  }

  private subscript(): QualifiedName | number {
    if (/^\d+$/.test(this.peek()?.text ?? '')) return Number(this.take().text);
    this.accept(':');
    return this.peek()?.kind === 'word' ? this.dataName() : this.fail('an integer or a data name as a subscript');
  }

  /** SQL qualifies from the outside in, as in `:CUSTOMER.NAME`. COBOL's OF is read too. */
  private dataName(): QualifiedName {
    const parts = [this.name('a data name')];
    const { first } = parts[0].span;
    while (this.peek(1)?.kind === 'word' && this.accept('.')) parts.unshift(this.name('a data name'));
    while (this.accept('OF')) parts.push(this.name('a data name'));
    return { name: parts[0], qualifiers: parts.slice(1), span: this.spanFrom(first) };
  }

  /** The body of a routine, as in `$$ BEGIN ...; END $$`, where neither a colon nor a semicolon is ours. */
  private dollarQuoted(): string {
    const opening = this.tokens[this.index];
    const length = this.at('$ $') ? 2 : this.peek(1)?.kind === 'word' && this.at('$', 2) ? 3 : 1;
    const quote = Array.from({ length }, () => this.take().image).join('');
    if (length === 1) return quote;
    let text = quote;
    do {
      if (this.atEnd) throw new SqlMistake(`This ${quote} is not closed.`, tokenSpan(opening));
      const token = this.take();
      text += (isAttached(token) ? '' : ' ') + token.image;
    } while (!text.endsWith(quote) || text.length < quote.length * 2);
    return text;
  }
}

/** The operands of REPLACING and REPLACE are scanned as COBOL, where a comma is only a mark on the next token. */
function withReplacedCommas(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token, index) => {
    const lacksComma = token.replaces && token.separator === 'comma' && !/^[,;]$/.test(tokens[index - 1]?.text);
    return lacksComma ? [deriveToken(token, { kind: 'symbol', image: ',', text: ',' }), token] : token;
  });
}

/** In `PART--note` COBOL sees one word. Passed on, it would make a comment of all the rest of the statement. */
function withoutAttachedComments(tokens: readonly Token[]): Token[] {
  let commentLine: Token['line'] | undefined;
  return tokens.flatMap((token, index) => {
    if (token.line === commentLine) return [];
    const isHostName = tokens[index - 1]?.text === ':' && tokens[index - 2]?.text !== ':';
    if (token.kind !== 'word' || !token.image.includes('--') || isHostName) return token;
    commentLine = token.line;
    const [image] = token.image.split('--');
    return deriveToken(token, { image, text: image.toUpperCase() });
  });
}

/** Comments that begin with `--` are gone already. */
function withoutComments(tokens: readonly Token[]): Token[] {
  const kept: Token[] = [];
  let opening: Token | undefined;
  let followsComment = false;
  for (let index = 0; index < tokens.length; index++) {
    const [token, next] = [tokens[index], tokens[index + 1]];
    const pair = isAttached(next) ? token.text.slice(-1) + next.text[0] : '';
    if (opening && pair === '*/') {
      opening = undefined;
      followsComment = true;
      index++;
    } else if (pair === '/*') {
      opening ??= token;
    } else if (!opening) {
      kept.push(followsComment && isAttached(token) ? deriveToken(token, { separator: 'space' }) : token);
      followsComment = false;
    }
  }
  if (opening) throw new SqlMistake('This comment is not closed.', tokenSpan(opening));
  return kept;
}
