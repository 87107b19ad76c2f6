import type { Span } from './span';

/** One physical line. With a parse cache it survives edits elsewhere in its file, and is only renumbered. */
export interface SourceLine {
  readonly path: string;
  /** 1-based. */
  number: number;
  /** As written, without its line end. */
  readonly text: string;
}

/** One inclusion of a copybook. */
export interface CopySite {
  /** The COPY statement. Its own tokens lead to the site that encloses it. */
  readonly span: Span;
}

export type TokenKind =
  | 'word'
  | 'number'
  /** A quoted literal, with any prefix. */
  | 'string'
  | 'picture'
  | 'period'
  /** An operator, a parenthesis, a colon, `==`, or any other character. */
  | 'symbol'
  /** Stands for what could not be read, or for a COPY that failed. Its error has been reported already. */
  | 'gap';

/** What lies between a token and the one before it. A line end is a space; a semicolon is a comma. */
export type Separator = 'none' | 'space' | 'comma';

export interface Token {
  readonly kind: TokenKind;
  /** As written, with continuation lines joined. */
  readonly image: string;
  /** What is compared: the image, in upper case unless it is a quoted literal. */
  readonly text: string;
  readonly separator: Separator;
  readonly line: SourceLine;
  /** 0-based offset in `line.text`. */
  readonly start: number;
  /** Differs from `line` where the token is continued. */
  readonly endLine: SourceLine;
  /** Exclusive offset in `endLine.text`. */
  readonly end: number;
  /** Begins in columns 8-11 of a FIX or VAR line. */
  readonly inAreaA: boolean;
  readonly onDebuggingLine?: boolean;
  /** The COPY that brought it in. */
  readonly copy?: CopySite;
  /** For the product of REPLACING or REPLACE: the text that it took the place of. */
  readonly replaces?: Span;
  /** Why a gap could not be read. It is reported only if the gap survives into the program's text. */
  readonly problem?: Problem;
  /** The parser's classification; 0 until it has one. */
  tokenTypeIdx: number;
}

export interface Problem {
  readonly code: string;
  readonly message: string;
}

/** A token like another. The fields are spelt out so that all such tokens share one shape in the engine. */
export function deriveToken(token: Token, changes: Partial<Token>): Token {
  return {
    kind: changes.kind ?? token.kind,
    image: changes.image ?? token.image,
    text: changes.text ?? token.text,
    separator: changes.separator ?? token.separator,
    line: changes.line ?? token.line,
    start: changes.start ?? token.start,
    endLine: changes.endLine ?? token.endLine,
    end: changes.end ?? token.end,
    inAreaA: changes.inAreaA ?? token.inAreaA,
    onDebuggingLine: changes.onDebuggingLine ?? token.onDebuggingLine,
    copy: changes.copy ?? token.copy,
    replaces: changes.replaces ?? token.replaces,
    problem: changes.problem ?? token.problem,
    tokenTypeIdx: 0,
  };
}

/** A gap over part of a line, which also serves to place a diagnostic where there is no token. */
export function gapToken(line: SourceLine, start: number, end: number, problem?: Problem): Token {
  const image = line.text.slice(start, end);
  return {
    kind: 'gap',
    image,
    text: '',
    separator: 'space',
    line,
    start,
    endLine: line,
    end,
    inAreaA: false,
    onDebuggingLine: false,
    copy: undefined,
    replaces: undefined,
    problem,
    tokenTypeIdx: 0,
  };
}

/** Whether a token follows the one before it with nothing between them. */
export function isAttached(token: Token | undefined): token is Token & { separator: 'none' } {
  return token?.separator === 'none';
}
