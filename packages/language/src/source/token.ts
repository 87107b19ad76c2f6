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
  readonly onDebuggingLine: boolean;
  /** The COPY that brought it in. */
  readonly copy: CopySite | undefined;
  /** For the product of REPLACING or REPLACE: the text that it took the place of. */
  readonly replaces: Span | undefined;
  /** The parser's classification. */
  tokenTypeIdx: number;
}
