// The token types of the grammar. Each keyword and symbol has its own.
import type { TokenType } from 'chevrotain';
import { cobol85Words } from '../../reserved-words/cobol-85';
import { words } from '../../reserved-words/word-list';
import type { Token, TokenKind } from '../../source/token';

/** Keywords beyond COBOL-85. Each is also a user-defined word, so a program may use it as a name. */
const laterKeywords = words(`
  ABSENT ADDRESS ALLOCATE APPLY AS AUTOMATIC AWAY-FROM-ZERO BASED BINARY-C-LONG BINARY-CHAR BINARY-DOUBLE BINARY-INT
  BINARY-LONG BINARY-LONG-LONG BINARY-SHORT BIT BOOLEAN BYTE-LENGTH CALL-CONVENTION CHAINING CLASS-ID CLASSIFICATION COL
  COLUMNS COMMIT COMP-1 COMP-2 COMP-3 COMP-4 COMP-5 COMP-6 COMP-X COMPUTATIONAL-1 COMPUTATIONAL-2 COMPUTATIONAL-3
  COMPUTATIONAL-4 COMPUTATIONAL-5 COMPUTATIONAL-6 COMPUTATIONAL-X CONDITION CONSTANT CONV CONVERSION CRT CSV-FORMAT
  CURSOR CYCLE DEAD-LOCK DEFAULT DISPLAY-1 DOUBLE ENCODING END-ACCEPT END-DISPLAY END-EXEC END-INVOKE END-SET ENTRY
  EQUALS ERASE ESCAPE EXCLUSIVE EXEC EXHIBIT FACTORY FLOAT FLOAT-LONG FLOAT-SHORT FOREVER FORMAT FREE FUNCTION-ID
  FUNCTION-POINTER
  GET GOBACK GROUP-USAGE ID IGNORE IGNORING INHERITS INITIALIZED INTERFACE INTERFACE-ID INTRINSIC INVOKE JAPANESE JSON KEPT
  MANUAL METHOD METHOD-ID NAME NATIONAL NATIONAL-EDITED NEAREST-AWAY-FROM-ZERO NEAREST-EVEN NEAREST-TOWARD-ZERO NORMAL
  NOTHING NULL NULLS OBJECT ONLY ORGANISATION OVERRIDE PARAGRAPH PARSE PASSWORD POSITIONING PRESENT PREVIOUS
  PROCEDURE-POINTER PROGRAM-POINTER PROHIBITED PROPERTY PROTOTYPE RAISE RAISING READY RECORDING RECURSIVE REPOSITORY
  RETURNING ROLLBACK SHARING SIGNED SIGNED-INT SIGNED-LONG SIGNED-SHORT STRONG SYMBOL SYNCHRONISED TOWARD-GREATER
  TOWARD-LESSER TRACE TRANSFORM TRIM TRUNCATION TSV-FORMAT TYPEDEF UNBOUNDED UNIVERSAL UNLOCK UNSIGNED UNSIGNED-INT UNSIGNED-LONG
  UNSIGNED-SHORT UPDATE USER VOLATILE WAIT XML YYYYDDD YYYYMMDD

  AUTO AUTO-SKIP AUTOTERMINATE BACKGROUND-COLOR BACKGROUND-COLOUR BEEP BELL BLINK ECHO EMPTY-CHECK EOL EOS
  FOREGROUND-COLOR FOREGROUND-COLOUR FULL GRID HIGHLIGHT LEFTLINE LENGTH-CHECK LOWER LOWLIGHT MINUS NO-ECHO OVERLINE
  PROMPT REQUIRED REVERSE-VIDEO SCREEN SECURE TAB TIME-OUT TIMEOUT UNDERLINE UPPER

  ANGLE CPI DEGREES FONT FORM MOCS PITCH POINT PROCESSING SELECTED SOCS
`);

/**
 * The later keywords that can follow a list of names or operands. There, and only there, it matters whether the
 * dialect reserves one.
 */
const listEnders = new Set(
  words(`
    ABSENT ALLOCATE AS COL COMMIT CRT CURSOR DEFAULT END-ACCEPT END-DISPLAY END-EXEC END-INVOKE ENTRY EQUALS ERASE
    EXEC EXHIBIT FREE GOBACK INVOKE JSON NATIONAL NATIONAL-EDITED NULL NULLS ORGANISATION PRESENT RAISE RAISING READY
    RECORDING RETURNING ROLLBACK SHARING SYNCHRONISED TRANSFORM UNLOCK UPDATE XML
  `),
);

/** Reserved, but they stand where a data name does. */
const specialRegisters = /^(LINAGE-COUNTER|LINE-COUNTER|PAGE-COUNTER|DEBUG-.*)$/;

const symbols = words('( ) : + - * / ** = < > <= >= <> & ->');

/** They are numbered from 1, as 0 is for a token that has not been classified. */
let typeCount = 1;

function tokenType(name: string): TokenType {
  return { name, tokenTypeIdx: typeCount++, categoryMatches: [], categoryMatchesMap: {} };
}

export const UserWord = tokenType('UserWord');
export const NumberToken = tokenType('Number');
export const StringToken = tokenType('String');
export const PictureToken = tokenType('Picture');
const Period = tokenType('Period');
const Unreadable = tokenType('Unreadable');

const typesByKind: Readonly<Record<TokenKind, TokenType>> = {
  word: UserWord,
  number: NumberToken,
  string: StringToken,
  picture: PictureToken,
  period: Period,
  symbol: Unreadable,
  gap: Unreadable,
};

const typesByText = new Map<string, TokenType>([['.', Period]]);
const standardKeywords = new Set(cobol85Words.filter(word => !specialRegisters.test(word)));
for (const text of [...standardKeywords, ...symbols, ...laterKeywords]) typesByText.set(text, tokenType(text));

/** The later keywords come last. */
const firstLaterIndex = typeIndex(keywordType(laterKeywords[0]));

const userWordTypes = [UserWord, ...laterKeywords.map(keywordType)];
UserWord.categoryMatches = userWordTypes.slice(1).map(typeIndex);
UserWord.categoryMatchesMap = Object.fromEntries(UserWord.categoryMatches.map(index => [index, true]));

/** By the number of a type: 1 if it is in the set. */
export type TypeSet = Readonly<Uint8Array>;

export function typeSet(types: readonly TokenType[]): TypeSet {
  const set = new Uint8Array(typeCount);
  for (const type of types) set[typeIndex(type)] = 1;
  return set;
}

/** The types whose tokens will do where this one is wanted. */
export function typesWithin(type: TokenType): readonly TokenType[] {
  return type === UserWord ? userWordTypes : [type];
}

export function isOfType(token: Token, type: TokenType): boolean {
  return type === UserWord ? isUserWord(token) : token.tokenTypeIdx === type.tokenTypeIdx;
}

export function keywordType(text: string): TokenType {
  const type = typesByText.get(text);
  if (!type) throw new Error(`The grammar uses ${text}, which is not in its vocabulary.`);
  return type;
}

function typeIndex(type: TokenType): number {
  return type.tokenTypeIdx ?? 0;
}

export function classify(tokens: readonly Token[]): void {
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token.tokenTypeIdx !== 0) continue;
    const own = token.kind === 'word' || token.kind === 'symbol' ? typesByText.get(token.text) : undefined;
    token.tokenTypeIdx = typeIndex(own ?? typesByKind[token.kind]);
  }
}

/** Whether a token can be a name. */
export function isUserWord(token: Token): boolean {
  return token.tokenTypeIdx === UserWord.tokenTypeIdx || isLaterKeyword(token);
}

export function isLaterKeyword(token: Token): boolean {
  return token.tokenTypeIdx >= firstLaterIndex;
}

export function canEndList(token: Token): boolean {
  return isLaterKeyword(token) && listEnders.has(token.text);
}

export function allKeywords(): string[] {
  return [...standardKeywords, ...laterKeywords];
}
