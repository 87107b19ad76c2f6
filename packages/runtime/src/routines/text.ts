/** Routines that change text where it lies. */
import { SPACE } from '../text/move';
import { areaAt, bytesAt, isPassed, numberAt, type Routines } from './parameters';

const CASE_BIT = 0x20;
const LETTERS = 26;
const LAST_PRINTABLE = 0x7e;

function changeCase(firstLetter: string): () => number {
  const first = firstLetter.charCodeAt(0);
  return () => {
    const text = areaAt(0, numberAt(1));
    text.set(text.map(byte => (byte >= first && byte < first + LETTERS ? byte ^ CASE_BIT : byte)));
    return 0;
  };
}

/** To the right, unless the second argument begins with L (left) or C (centre). */
function justify(): number {
  const text = bytesAt(0);
  const isShown = (byte: number) => byte !== SPACE;
  const content = text.slice(text.findIndex(isShown), text.findLastIndex(isShown) + 1);
  const room = text.length - content.length;
  const side = isPassed(1) ? String.fromCharCode(bytesAt(1)[0]) : 'R';
  text.fill(SPACE).set(content, side === 'L' ? 0 : side === 'C' ? room >> 1 : room);
  return 0;
}

function makePrintable(): number {
  const text = bytesAt(0);
  const substitute = isPassed(1) ? bytesAt(1)[0] : '.'.charCodeAt(0);
  text.set(text.map(byte => (byte >= SPACE && byte <= LAST_PRINTABLE ? byte : substitute)));
  return 0;
}

export const textRoutines: Routines = {
  CBL_TOUPPER: changeCase('a'),
  CBL_TOLOWER: changeCase('A'),
  C$TOUPPER: changeCase('a'),
  C$TOLOWER: changeCase('A'),
  C$JUSTIFY: justify,
  C$PRINTABLE: makePrintable,
  CBL_GC_PRINTABLE: makePrintable,
};
