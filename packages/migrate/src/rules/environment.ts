/** SPECIAL-NAMES and FILE-CONTROL: m0305 to m0321. */
import type { syntax } from '@cobol-studio/language';
import { clauseOf, itemDeclaredBy, nestedEntries, nodesOf, type ProgramContext } from './context';

/** Of the item that Micro Focus declares for a name in ASSIGN. */
const IMPLIED_NAME_LENGTH = 65;

export function convertSwitches({ program, edits }: ProgramContext): void {
  for (const clause of program.environment?.configuration ?? []) {
    if (clause.kind !== 'mnemonic') continue;
    const { name, span } = clause.systemName;
    if (span.first === span.last) continue;
    const steps = edits.replacing(span, name);
    if (name !== 'SWITCH-8') edits.convert(span.first, 'm0305', `The switch is now spelt ${name}.`, steps);
    else edits.convert(span.first, 'm0306', 'NetCOBOL takes SWITCH-8 for the same switch as SWITCH-0.', steps, 'W');
  }
}

export function convertNumericSign(context: ProgramContext): void {
  const { program, outermost, edits } = context;
  const clause = outermost.environment?.configuration.find(each => each.kind === 'numeric-sign');
  if (!clause) return;
  const sign = `SIGN IS ${clause.position}${clause.separate ? ' SEPARATE' : ''}`;
  if (program === outermost) {
    const { first, last } = clause.span;
    const following = edits.neighbour(last, 1);
    const isAlone = edits.neighbour(first, -1)?.kind === 'period' && following?.kind === 'period';
    const steps = edits.replacing({ first, last: isAlone ? following : last }, '');
    if (!edits.convert(first, 'm0307', 'NUMERIC SIGN is now said for each item.', steps)) return;
  }
  for (const { entry, groups } of nestedEntries(program.data)) {
    const type = itemDeclaredBy(context, entry)?.type;
    const picture = clauseOf(entry, 'picture');
    if (!picture || type?.kind !== 'zoned' || !type.signed) continue;
    if ([entry, ...groups].some(each => clauseOf(each, 'sign'))) continue;
    const { first, last } = entry.span;
    const anchor = last.kind === 'period' ? edits.neighbour(last, -1) : last;
    edits.convert(first, 'm0307', `${sign} is added.`, [
      anchor && !anchor.replaces ? [anchor, { after: ` ${sign}` }] : [last, { before: ` ${sign}` }],
    ]);
  }
}

export function convertAssignments(context: ProgramContext): void {
  const { program, edits, directives, isMigrated, newEntries } = context;
  const usual = directives.findLast(({ name }) => name === 'ASSIGN')?.value?.toUpperCase() ?? 'DYNAMIC';
  for (const clause of nodesOf(program.environment, 'assign')) {
    const target = clause.targets.at(0);
    const word = target?.kind === 'reference' ? target.name : undefined;
    const isDeclared = word !== undefined && isVisible(context, word.name);
    const binding = clause.binding ?? (isMigrated ? undefined : usual);
    const keyword = edits.tokensIn(clause.span).find(({ text }) => text === 'EXTERNAL' || text === 'DYNAMIC');
    if (binding === 'EXTERNAL' && isDeclared) {
      const message = `${word.spelling} is both an external name and a data item, which NetCOBOL would use. Rename one.`;
      edits.report(word.span.first, 'm0310', 'E', message);
      continue;
    }
    if (keyword) {
      const advice = binding === 'EXTERNAL' && word ? ` Give the path in the environment variable ${word.name}.` : '';
      edits.convert(keyword, 'm0310', `${keyword.text} is removed.${advice}`, [[keyword, { text: '' }]]);
    }
    if (binding === 'DYNAMIC' && word && !isDeclared) {
      newEntries.add(`01  ${word.spelling} IS GLOBAL PIC X(${IMPLIED_NAME_LENGTH}) VALUE "${word.spelling}".`);
      edits.report(word.span.first, 'm0311', 'I', `${word.spelling} is now declared, to hold the file's path.`);
    }
  }
}

/** Whether the program has an item of the name, or one around it has a global one. */
function isVisible(context: ProgramContext, name: string): boolean {
  const holds = (outer: syntax.Program): boolean => outer === context.program || outer.nested.some(holds);
  const declares = (program: syntax.Program): boolean =>
    nodesOf(program.data, 'data-entry').some(
      entry => entry.name?.name === name && (program === context.program || itemDeclaredBy(context, entry)?.global),
    ) || program.nested.filter(holds).some(declares);
  return declares(context.outermost);
}

export function convertSplitKeys({ program, edits, targets }: ProgramContext): void {
  const splitKeys = nodesOf(program, 'record-key').filter(clause => clause.parts.length > 0);
  const uses = [
    ...nodesOf(program, 'read').flatMap(({ key }) => key ?? []),
    ...nodesOf(program, 'start').flatMap(({ key }) => key?.name ?? []),
  ];
  const namesKey = (use: syntax.QualifiedName, key: syntax.QualifiedName) => {
    const target = targets.get(use.span.first);
    return target?.kind === 'split-key' && target.span.first === key.span.first;
  };
  for (const { key, parts } of splitKeys) {
    const listed = parts.map(part => edits.textOf(part.span)).join(' ');
    const message = `The split key ${key.name.spelling} is now written as its parts, ${listed}.`;
    const heading = { first: key.span.first, last: edits.neighbour(parts[0].span.first, -1) ?? key.span.last };
    if (!edits.convert(key.span.first, 'm0321', message, edits.replacing(heading, ''))) continue;
    for (const use of uses.filter(each => namesKey(each, key))) {
      edits.convert(use.span.first, 'm0321', message, edits.replacing(use.span, listed));
    }
  }
}
