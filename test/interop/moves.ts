import type { Case } from './case-program';
import { editedPicture, numberLiteral, numberShape } from './items';

function numberSource(each: Case, wanted = {}): string {
  const shape = numberShape(each.random, wanted);
  const value = numberLiteral(each.random, shape);
  return each.random.oneIn(5) ? value : each.item(shape.clauses, value);
}

function moveToNumber(each: Case, source: string, shape = numberShape(each.random)): void {
  const target = each.item(shape.clauses);
  each.add(`MOVE ${source} TO ${target}`);
  each.showNumber(target, shape);
}

function moveBetweenNumbers(each: Case): void {
  const shape = numberShape(each.random);
  // cobc scales a value for a binary item in 64 bits, before it cuts it.
  const mostDigits = /COMP(-5)?$/.test(shape.clauses) ? 18 - shape.scale : 18;
  // cobc misplaces the digits of an item with P that is moved to a packed one.
  moveToNumber(each, numberSource(each, { mostDigits, scaling: !shape.clauses.includes('COMP-3') }), shape);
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

/** cobc lets the position of +, - or $ take a digit that should be lost, so such a picture gets a value that fits. */
function moveToEdited(each: Case, anySource: (each: Case) => string, mayFloat = false) {
  const shape = editedPicture(each.random, mayFloat);
  const mustFit = mayFloat || /[$+-]/.test(shape.clauses);
  const source = mustFit ? each.item('PIC S9(12)V9(4)', numberLiteral(each.random, shape)) : anySource(each);
  return { name: moveAndShow(each, source, shape.clauses), clauses: shape.clauses };
}

function moveFromEdited(each: Case): void {
  const { name, clauses } = moveToEdited(each, numberSource, each.random.oneIn(2));
  // cobc reads an inserted 0 as a digit, and does not take DB as a sign.
  if (!/0|DB/.test(clauses)) moveToNumber(each, name);
}

const MOVES: ((each: Case) => unknown)[] = [
  moveBetweenNumbers,
  moveBetweenNumbers,
  moveBetweenNumbers,
  each => moveToNumber(each, each.random.oneIn(4) ? 'ZERO' : negativeZero(each)),
  each => moveToNumber(each, textSource(each, '0123456789')),
  each => moveToEdited(each, numberSource),
  each => moveToEdited(each, numberSource),
  each => moveAndShow(each, each.random.oneIn(2) ? 'ZERO' : negativeZero(each), editedPicture(each.random).clauses),
  each => moveToEdited(each, () => textSource(each, '0123456789')),
  each => moveToEdited(each, numberSource, true),
  moveFromEdited,
  moveFromEdited,
  // cobc cuts a number on the right even in a JUSTIFIED item, so that has room for any.
  each => moveAndShow(each, numberSource(each, { integer: true }), textClauses(each).replace(/\d+(?=\) JUST)/, '20')),
  each => moveAndShow(each, textSource(each, 'ab 12'), textClauses(each)),
  each => moveAndShow(each, each.random.pick(['SPACE', 'ZERO', 'QUOTE']), textClauses(each)),
  // cobc does not edit an ALL literal of several characters.
  each => moveAndShow(each, each.random.pick(['ALL "ab"', 'ALL "123"']), `PIC X(${each.random.between(1, 9)})`),
];

export function moveCase(each: Case): void {
  each.random.pick(MOVES)(each);
}
