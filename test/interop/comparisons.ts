import { numberItem } from './arithmetic';
import type { Case } from './case-program';
import { numberLiteral, numberShape, USAGES } from './items';

function numbers(each: Case): string[] {
  const { random } = each;
  const [one, other] = [numberShape(random), numberShape(random)];
  const value = numberLiteral(random, one);
  const left = each.item(one.clauses, value);
  // cobc decides by length alone, and so wrongly, when a negative literal is longer than the item.
  if (random.oneIn(4)) return [left, random.pick([value, 'ZERO', numberLiteral(random, one)])];
  if (random.oneIn(2)) return [left, each.item(other.clauses, numberLiteral(random, other))];
  // The same value in another usage.
  const alike = one.hasScaling ? one.clauses : `PIC ${one.clauses.split(' ')[1]} ${random.pick(USAGES)}`;
  return [left, each.item(alike, value)];
}

function text(each: Case, alphabet: string): string {
  const length = each.random.between(1, 6);
  return each.item(`PIC X(${length + each.random.between(0, 2)})`, `"${each.random.text(alphabet, length)}"`);
}

function expression(each: Case): string {
  const operator = each.random.pick(['+', '-', '*', '/']);
  // Where a condition divides by zero, cobc compares a meaningless value, and we end the run.
  const right = operator === '/' ? each.item('PIC 9(4)V9', String(each.random.between(1, 9999))) : numberItem(each);
  return `${numberItem(each)} ${operator} ${right}`;
}

const PAIRS: ((each: Case) => string[])[] = [
  numbers,
  numbers,
  numbers,
  each => [expression(each), each.item('PIC S9(9)V99', String(each.random.between(-999, 999)))],
  each => [text(each, 'a '), text(each, 'a ')],
  each => [text(each, 'ab0 '), each.random.pick(['SPACE', 'ZERO', 'HIGH-VALUE', 'LOW-VALUE', 'ALL "ab"', '"a"'])],
  each => [each.item('PIC 9(3)', each.random.text('01', 3)), text(each, '01')],
];

export function comparisonCase(each: Case): void {
  const pair = each.random.pick(PAIRS)(each);
  const [left, right] = each.random.oneIn(2) ? pair : pair.reverse();
  for (const operator of ['<', '=', each.random.pick(['>', '>=', '<=', 'NOT ='])]) {
    each.add(`IF ${left} ${operator} ${right} DISPLAY "${operator} " NO ADVANCING END-IF`);
  }
}
