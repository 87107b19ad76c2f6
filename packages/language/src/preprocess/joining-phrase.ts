/** JOINING and DISJOINING in a COPY statement: a prefix or a suffix for the names of a copybook. */
import { comparedText } from '../source/line-tokens';
import { tokenSpan } from '../source/span';
import { deriveToken, isAttached, type Token } from '../source/token';
import type { StatementCursor } from './statement-cursor';

export interface Joining {
  readonly removed?: Token;
  readonly added: Token;
  readonly side: 'PREFIX' | 'SUFFIX';
}

export function readJoining(cursor: StatementCursor): Joining | undefined {
  if (!cursor.at('JOINING', 'DISJOINING')) return undefined;
  const removed = cursor.accept('DISJOINING') ? readWord(cursor) : undefined;
  cursor.expect('JOINING');
  const added = readWord(cursor);
  cursor.accept('AS');
  if (!cursor.accept('PREFIX', 'SUFFIX')) throw cursor.mistake('PREFIX or SUFFIX');
  return { removed, added, side: cursor.last.text === 'PREFIX' ? 'PREFIX' : 'SUFFIX' };
}

function readWord(cursor: StatementCursor): Token {
  const word = cursor.source.peek();
  const isWord = word?.kind === 'word' || (word?.kind === 'number' && /^\d+$/.test(word.text));
  if (!isWord || cursor.at('AS', 'JOINING')) throw cursor.mistake('a word');
  return cursor.take('a word');
}

/** JOINING alone changes the names that the copybook declares. With DISJOINING, every word that has the old affix. */
export function joinNames(tokens: readonly Token[], { removed, added, side }: Joining, wideMinus: string): Token[] {
  const affix = ({ image }: Token) => {
    const separator = /[^ -~]/.test(image) ? wideMinus : '-';
    return side === 'PREFIX' ? image + separator : separator + image;
  };
  const declared = removed ? undefined : declaredNames(tokens);
  const old = removed ? comparedText('word', affix(removed)) : '';
  const hasOld = ({ text }: Token) => (side === 'PREFIX' ? text.startsWith(old) : text.endsWith(old));
  return tokens.map((token, index) => {
    if (token.kind !== 'word' || !(declared?.has(token.text) ?? hasOld(token)) || isPicture(tokens, index))
      return token;
    const { image: written } = token;
    const image =
      side === 'PREFIX'
        ? affix(added) + written.slice(old.length)
        : written.slice(0, written.length - old.length) + affix(added);
    return deriveToken(token, { image, text: comparedText('word', image), replaces: tokenSpan(token) });
  });
}

/** What can follow the level number of an entry without a name. */
const CLAUSE =
  /^(FILLER|PIC|PICTURE|REDEFINES|OCCURS|VALUES?|USAGE|TYPE|SAME|SIGN|LEADING|TRAILING|JUST(IFIED)?|BLANK|SYNC(HRONIZED)?|BINARY(-(CHAR|SHORT|LONG|DOUBLE))?|COMP(UTATIONAL)?(-[1-6X])?|PACKED-DECIMAL|DISPLAY|NATIONAL|INDEX|POINTER|OBJECT|BIT|ASCENDING|DESCENDING|CHARACTER|PRINTING|IS|GLOBAL|EXTERNAL)$/;

function declaredNames(tokens: readonly Token[]): Set<string> {
  const names = new Set<string>();
  let isAmongIndexes = false;
  tokens.forEach(({ kind, text }, index) => {
    const isName = kind === 'word' && !CLAUSE.test(text);
    const followsLevel = tokens[index - 1]?.kind === 'number' && (index === 1 || endsEntry(tokens, index - 2));
    if (isName && (followsLevel || (isAmongIndexes && text !== 'BY'))) names.add(text);
    isAmongIndexes = text === 'INDEXED' || (isAmongIndexes && isName);
  });
  return names;
}

function endsEntry(tokens: readonly Token[], index: number): boolean {
  return tokens[index].kind === 'period' && !isAttached(tokens[index + 1]);
}

/** An item may be called X. A name between a picture's parentheses is a constant's. */
function isPicture(tokens: readonly Token[], index: number): boolean {
  if (tokens[index - 1]?.text === '(') return false;
  let start = index;
  while (start > 0 && isAttached(tokens[start])) start--;
  const before = tokens[start - 1]?.text === 'IS' ? tokens[start - 2] : tokens[start - 1];
  return before?.text === 'PIC' || before?.text === 'PICTURE';
}
