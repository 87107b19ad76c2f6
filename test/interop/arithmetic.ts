import type { Case } from './case-program';
import { editedPicture, numberLiteral, numberShape } from './items';

const MODES = [
  'AWAY-FROM-ZERO',
  'NEAREST-AWAY-FROM-ZERO',
  'NEAREST-EVEN',
  'NEAREST-TOWARD-ZERO',
  'TOWARD-GREATER',
  'TOWARD-LESSER',
  'TRUNCATION',
];

export function numberItem(each: Case): string {
  const shape = numberShape(each.random);
  return each.item(shape.clauses, numberLiteral(each.random, shape));
}

function operand(each: Case): string {
  return each.random.oneIn(5) ? numberLiteral(each.random, numberShape(each.random)) : numberItem(each);
}

function expression(each: Case, depth: number): string {
  const { random } = each;
  if (random.oneIn(10))
    return `(${each.item('PIC S9(3)V99', `${random.between(-99, 99)}.25`)} ** ${random.between(0, 6)})`;
  // cobc folds two literals in 64 bits, which overflow, so one side is always an item.
  const [left, right] = [numberItem, operand].map(leaf =>
    depth > 1 && random.oneIn(2) ? expression(each, depth - 1) : leaf(each),
  );
  return `(${left} ${random.pick(['+', '-', '*', '/'])} ${right})`;
}

export function arithmeticCase(each: Case): void {
  const { random } = each;
  const shows: (() => void)[] = [];
  const receiver = (mayBeEdited: boolean, mayRound = true): string => {
    const shape = numberShape(random);
    const isEdited = mayBeEdited && random.oneIn(6);
    const name = isEdited
      ? each.item(editedPicture(random).clauses)
      : each.item(shape.clauses, numberLiteral(random, shape));
    shows.push(() => (isEdited ? each.show(name) : each.showNumber(name, shape)));
    return name + (mayRound ? random.pick(['', '', ' ROUNDED', ` ROUNDED MODE ${random.pick(MODES)}`]) : '');
  };
  const receivers = (mayBeEdited: boolean) =>
    receiver(mayBeEdited) + (random.oneIn(5) ? ` ${receiver(mayBeEdited)}` : '');
  const statement = random.pick([
    () => `ADD ${operand(each)} TO ${receivers(false)}`,
    () => `ADD ${operand(each)} ${numberItem(each)} GIVING ${receivers(true)}`,
    () => `SUBTRACT ${operand(each)} FROM ${receivers(false)}`,
    () => `SUBTRACT ${operand(each)} ${numberItem(each)} FROM ${operand(each)} GIVING ${receivers(true)}`,
    () => `MULTIPLY ${operand(each)} BY ${receivers(false)}`,
    () => `MULTIPLY ${operand(each)} BY ${numberItem(each)} GIVING ${receivers(true)}`,
    () => `DIVIDE ${operand(each)} INTO ${receivers(false)}`,
    () => `DIVIDE ${numberItem(each)} BY ${operand(each)} GIVING ${receivers(true)}`,
    () => `DIVIDE ${operand(each)} BY ${operand(each)} GIVING ${receiver(true)} REMAINDER ${receiver(true, false)}`,
    () => `COMPUTE ${receivers(true)} = ${expression(each, 1)}`,
    () => `COMPUTE ${receivers(true)} = ${expression(each, 2)}`,
    () => `COMPUTE ${receivers(true)} = ${expression(each, 3)}`,
  ])();
  // cobc stores the remainder after a size error in the quotient, which the standard forbids.
  const checksSize = random.oneIn(2) && !statement.includes('REMAINDER');
  const phrase = checksSize ? '\nON SIZE ERROR DISPLAY "size" NO ADVANCING END-DISPLAY' : '';
  each.add(`${statement}${phrase} END-${statement.split(' ')[0]}`);
  shows.forEach(show => show());
}
