import type { Case } from './case-program';

const OVERFLOW = '\nON OVERFLOW DISPLAY "overflow" NO ADVANCING END-DISPLAY';

function text(each: Case, length: number, mayBeLiteral = true): string {
  const literal = `"${each.random.text('aab, ', length)}"`;
  return mayBeLiteral && each.random.oneIn(2) ? literal : each.item(`PIC X(${length})`, literal);
}

function several(each: Case, make: () => string, separator = '\n'): string {
  return Array.from({ length: each.random.between(1, 3) }, make).join(separator);
}

function counter(each: Case, least: number, most: number): string {
  const usage = each.random.pick(['DISPLAY', 'COMP', 'COMP-3']);
  return each.item(`PIC 99 ${usage}`, String(each.random.between(least, most)));
}

function stringCase(each: Case): void {
  const { random } = each;
  const delimiter = () => (random.oneIn(3) ? random.pick(['SIZE', 'SPACE']) : text(each, random.between(1, 2)));
  const sources = several(each, () => `${text(each, random.between(1, 8))} DELIMITED BY ${delimiter()}`);
  const target = each.item(`PIC X(${random.between(1, 14)})`, 'ALL "."');
  const pointer = counter(each, 0, 6);
  each.add(`STRING ${sources} INTO ${target} ${random.oneIn(2) ? `POINTER ${pointer}` : ''}${OVERFLOW} END-STRING`);
  each.show(target, pointer);
}

function unstringCase(each: Case): void {
  const { random } = each;
  const shown: string[] = [];
  const noted = (name: string) => shown[shown.push(name) - 1];
  const isDelimited = !random.oneIn(5);
  const delimiter = () => (random.oneIn(3) ? 'ALL ' : '') + text(each, random.between(1, 2));
  const receiver = () => noted(each.item(`PIC X(${random.between(1, 5)})${random.oneIn(4) ? ' JUST' : ''}`, 'ALL "."'));
  const field = () =>
    receiver() +
    (isDelimited && random.oneIn(2) ? ` DELIMITER IN ${receiver()}` : '') +
    (isDelimited && random.oneIn(2) ? ` COUNT IN ${noted(counter(each, 50, 50))}` : '');
  const phrases = [
    `UNSTRING ${text(each, random.between(1, 14), false)}`,
    isDelimited ? `DELIMITED BY ${several(each, delimiter, ' OR ')}` : '',
    `INTO ${several(each, field)}`,
    random.oneIn(2) ? `POINTER ${noted(counter(each, 0, 6))}` : '',
    random.oneIn(2) ? `TALLYING ${noted(counter(each, 0, 3))}` : '',
  ];
  each.add(`${phrases.join(' ')}${OVERFLOW} END-UNSTRING`);
  each.show(...shown);
}

function inspectCase(each: Case): void {
  const { random } = each;
  const subject = text(each, random.between(2, 16), false);
  const tally = counter(each, 0, 3);
  const limit = () =>
    random.oneIn(2) ? '' : ` ${random.pick(['BEFORE', 'AFTER'])} ${text(each, random.between(1, 2))}`;
  // cobc runs each phrase over the whole item before the next, so only single characters compete as in the standard.
  const length = random.between(1, 2);
  const phrases = (make: () => string) => (length === 1 ? several(each, make) : make());
  const tallying = () => `ALL ${text(each, length)}${limit()}`;
  const replacing = () => `ALL ${text(each, length)} BY "${random.text('XYZ', length)}"${limit()}`;
  const rest = random.pick([
    () => `TALLYING ${tally} FOR ${phrases(tallying)}`,
    // cobc refuses CHARACTERS among other phrases.
    () => `TALLYING ${tally} FOR CHARACTERS${limit()}`,
    () => `TALLYING ${tally} FOR LEADING ${text(each, length)}${limit()}`,
    () => `REPLACING ${replacing()}`,
    () => `REPLACING ${random.pick(['LEADING', 'FIRST'])} ${text(each, length)} BY ZERO${limit()}`,
    () => `REPLACING CHARACTERS BY "#"${limit()}`,
    () => `TALLYING ${tally} FOR ${tallying()} REPLACING ${replacing()}`,
    () => `CONVERTING ${random.pick(['"ab,"', '"b a"'])} TO ${text(each, 3)}${limit()}`,
  ])();
  each.add(`INSPECT ${subject} ${rest}`);
  each.show(subject, tally);
}

export function textCase(each: Case): void {
  each.random.pick([stringCase, unstringCase, inspectCase])(each);
}
