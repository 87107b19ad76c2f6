// Looking ahead for where things begin and end, for gates and for recovery. Nothing here consumes a token.
import type { Token } from '../source/token';
import type { Grammar } from './engine/grammar';
import { isUserWord } from './engine/vocabulary';

export const verbList = [
  ...['ACCEPT', 'ADD', 'ALLOCATE', 'ALTER', 'CALL', 'CANCEL', 'CLOSE', 'COMMIT', 'COMPUTE', 'CONTINUE', 'DELETE'],
  ...['DISABLE', 'DISPLAY', 'DIVIDE', 'ENABLE', 'ENTER', 'ENTRY', 'EVALUATE', 'EXEC', 'EXHIBIT', 'EXIT', 'FREE'],
  ...['GENERATE', 'GO', 'GOBACK', 'IF', 'INITIALIZE', 'INITIATE', 'INSPECT', 'INVOKE', 'JSON', 'MERGE', 'MOVE'],
  ...['MULTIPLY', 'OPEN', 'PERFORM', 'PURGE', 'RAISE', 'READ', 'READY', 'RECEIVE', 'RELEASE', 'RESET', 'RETURN'],
  ...['REWRITE', 'ROLLBACK', 'SEARCH', 'SEND', 'SET', 'SORT', 'START', 'STOP', 'STRING', 'SUBTRACT', 'SUPPRESS'],
  ...['TERMINATE', 'TRANSFORM', 'UNLOCK', 'UNSTRING', 'WRITE', 'XML'],
];

const verbs = new Set(verbList);

export function atStatement($: Grammar, distance = 0): boolean {
  const { kind, text } = $.peek(distance);
  return kind === 'word' && (verbs.has(text) || (text === 'NEXT' && $.peek(distance + 1).text === 'SENTENCE'));
}

const completeAlone = new Set(['GOBACK', 'COMMIT', 'ROLLBACK']);

/** At a verb that cannot be a name here. One beyond COBOL-85 can, if it is not reserved or has no operand. */
export function atCertainStatement($: Grammar, distance = 0): boolean {
  if (!atStatement($, distance) || $.atName(distance)) return false;
  const verb = $.peek(distance);
  if (!isUserWord(verb) || completeAlone.has(verb.text)) return true;
  const next = $.peek(distance + 1);
  return (
    !$.at('.|SECTION|THRU|THROUGH', distance + 1) &&
    !(verbs.has(next.text) && !isUserWord(next) && verb.text !== 'JSON' && verb.text !== 'XML')
  );
}

export function isProcedureName(token: Token): boolean {
  return isUserWord(token) || isUnsignedInteger(token);
}

export function isUnsignedInteger(token: Token): boolean {
  return token.kind === 'number' && /^\d+$/.test(token.text);
}

/** At the header of a paragraph or a section, although the sentence before it has not ended. */
export function atHeaderInSentence($: Grammar): boolean {
  const token = $.peek();
  const following = $.peek(1);
  if (following.text === 'SECTION') return isProcedureName(token);
  if (!token.inAreaA || $.state.statementInAreaA || following.kind !== 'period') return false;
  return (
    isProcedureName(token) &&
    !atCertainStatement($) &&
    !/^END-/.test($.isReserved(token) ? token.text : '') &&
    $.startsLine()
  );
}

/** At a division header, or where a program begins or ends. */
export function atProgramBoundary($: Grammar): boolean {
  const { text } = $.peek();
  if (text === 'END') return $.at('END PROGRAM|FUNCTION|CLASS|FACTORY|OBJECT|METHOD|INTERFACE|DECLARATIVES');
  return (
    text === 'PROGRAM-ID' || $.peek(1).text === 'DIVISION' || $.at('FUNCTION-ID|CLASS-ID|METHOD-ID|INTERFACE-ID .')
  );
}

export function isLevelNumber(token: Token): boolean {
  return token.kind === 'number' && token.text.length <= 2 && isUnsignedInteger(token);
}

/** At a new entry or header in the declarations, although the entry before it has not ended. */
export function atNextEntry($: Grammar): boolean {
  if (!$.startsLine()) return false;
  if (isLevelNumber($.peek())) return $.atName(1) || $.at('FILLER|PIC|PICTURE|TYPE', 1);
  return (
    $.at('FD|SD|RD|CD|SELECT|EXEC|SOURCE-COMPUTER|OBJECT-COMPUTER|SPECIAL-NAMES|FILE-CONTROL|I-O-CONTROL') ||
    $.at('REPOSITORY .') ||
    $.at('SECTION', 1) ||
    atProgramBoundary($)
  );
}

/** At what no parentheses can hold, so that the search for a closing one can stop. */
export function isBeyondParentheses($: Grammar, distance: number): boolean {
  const token = $.peek(distance);
  return token.kind === 'period' || token.kind === 'gap' || (verbs.has(token.text) && !isUserWord(token));
}

/** The distance of the token after the parenthesis that closes the one at `distance`. */
export function afterParentheses($: Grammar, distance: number): number {
  let depth = 0;
  for (let next = distance; ; next++) {
    if (isBeyondParentheses($, next)) return next;
    const { text } = $.peek(next);
    if (text === '(') depth++;
    else if (text === ')' && --depth === 0) return next + 1;
  }
}

/** The distance of the token after the operand that begins here. */
export function afterOperand($: Grammar): number {
  let distance = $.at('FUNCTION') || ($.at('LENGTH') && $.atName(1)) ? 2 : 1;
  while ($.at('OF|IN', distance)) distance += 2;
  for (;;) {
    if ($.at('(', distance)) distance = afterParentheses($, distance);
    else if ($.at(': :', distance)) distance += 3;
    else return distance;
  }
}
