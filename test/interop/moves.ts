import type { Case } from './case-program';
import { editedPicture, numberLiteral, numberShape } from './items';

function numberSource(each: Case, integer = false): string {
  const shape = numberShape(each.random, { integer });
  const value = numberLiteral(each.random, shape);
  return each.random.oneIn(5) ? value : each.item(shape.clauses, value);
}

function moveToNumber(each: Case, source: string): void {
  const shape = numberShape(each.random);
  const target = each.item(shape.clauses);
  each.add(`MOVE ${source} TO ${target}`);
  each.showNumber(target, shape);
}

function moveAndShow(each: Case, source: string, clauses: string): string {
  const target = each.item(clauses);
  each.add(`MOVE ${source} TO ${target}`);
  each.show(target);
  return target;
}

function textClauses({ random }: Case): string {
  if (random.oneIn(4)) return `PIC X${random.text('XXXB0/', random.between(1, 9))}B`;
  return `PIC X(${random.between(1, 20)})${random.oneIn(3) ? ' JUSTIFIED' : ''}`;
}

function textSource(each: Case, alphabet: string): string {
  const length = each.random.between(1, 12);
  const literal = `"${each.random.text(alphabet, length)}"`;
  return each.random.oneIn(3) ? literal : each.item(`PIC X(${length})`, literal);
}

/** A zero that has kept the minus sign of a value that was cut. */
function negativeZero(each: Case): string {
  const cut = each.item(`PIC S9V9 ${each.random.pick(['DISPLAY', 'COMP-3', 'SIGN LEADING SEPARATE'])}`);
  each.add(`MOVE ${each.item('PIC S9V999', '-0.004')} TO ${cut}`);
  return cut;
}

function moveToFloating(each: Case): string {
  const { clauses, wholeDigits } = editedPicture(each.random, true);
  const value = numberLiteral(each.random, { digits: wholeDigits + 3, scale: 3, signed: true });
  return moveAndShow(each, each.item('PIC S9(12)V999', value), clauses);
}

const MOVES: ((each: Case) => unknown)[] = [
  each => moveToNumber(each, numberSource(each)),
  each => moveToNumber(each, numberSource(each)),
  each => moveToNumber(each, numberSource(each)),
  each => moveToNumber(each, each.random.oneIn(4) ? 'ZERO' : negativeZero(each)),
  each => moveToNumber(each, textSource(each, '0123456789')),
  each => moveAndShow(each, numberSource(each), editedPicture(each.random).clauses),
  each => moveAndShow(each, numberSource(each), editedPicture(each.random).clauses),
  each => moveAndShow(each, each.random.oneIn(2) ? 'ZERO' : negativeZero(each), editedPicture(each.random).clauses),
  each => moveAndShow(each, textSource(each, '0123456789'), editedPicture(each.random).clauses),
  each => moveToNumber(each, moveAndShow(each, numberSource(each), editedPicture(each.random).clauses)),
  each => moveAndShow(each, numberSource(each, true), textClauses(each)),
  each => moveAndShow(each, textSource(each, 'ab 12'), textClauses(each)),
  each => moveAndShow(each, each.random.pick(['SPACE', 'ZERO', 'QUOTE']), textClauses(each)),
  // cobc does not edit an ALL literal of several characters.
  each => moveAndShow(each, each.random.pick(['ALL "ab"', 'ALL "123"']), `PIC X(${each.random.between(1, 9)})`),
  moveToFloating,
  moveToFloating,
  each => moveToNumber(each, moveToFloating(each)),
];

export function moveCase(each: Case): void {
  each.random.pick(MOVES)(each);
}
