/** The DATA DIVISION: m0402 to m0407. */
import { parsePicture } from '@cobol-studio/data-types';
import { type DataItem, enclosingTables, type syntax } from '@cobol-studio/language';
import type { Step } from '../edits';
import {
  clauseOf,
  itemDeclaredBy,
  itemOf,
  type NestedEntry,
  nestedEntries,
  nodesOf,
  type ProgramContext,
} from './context';
import { isPlainLiteral, isZeroOrQuote, nationalFigurative, nationalLiteral } from './national-text';

/** The digits of the binary item that stands for COMP-X of 1 byte, 2 bytes and so on. */
const DIGITS_BY_SIZE = [2, 4, 7, 9, 12, 14, 16, 18, 28, 28, 28, 28, 31];
const MOST_DIGITS = 18;
const DEEPEST_LEVEL = 49;

export function convertReportConstants({ program, edits, newConstants }: ProgramContext): void {
  const reports = program.data?.sections.filter(section => section.kind === 'report-section');
  for (const { level, name, value, span } of nodesOf(reports, 'constant-entry')) {
    if (level !== 78) continue;
    if (!['numeric-literal', 'string-literal', 'hex-literal'].includes(value.kind)) {
      const message = `Only a plain literal can move to SYMBOLIC CONSTANT. Declare ${name.spelling} in WORKING-STORAGE.`;
      edits.report(span.first, 'm0402', 'E', message);
      continue;
    }
    const definition = `${edits.textOf(name.span)} IS ${edits.textOf(value.span)}`;
    const message = `${name.spelling} is moved to SYMBOLIC CONSTANT.`;
    if (edits.convert(span.first, 'm0402', message, edits.replacing(span, ''))) newConstants.add(definition);
  }
}

export function convertTopLevelTables(context: ProgramContext): void {
  const { program, edits } = context;
  for (const section of program.data?.sections ?? []) {
    const entries = nestedEntries(section);
    for (const { entry } of entries) {
      if ((entry.level !== 1 && entry.level !== 77) || !clauseOf(entry, 'occurs')) continue;
      const members = entries.flatMap(each =>
        each.groups.includes(entry) && each.entry.level !== 88 ? each.entry : [],
      );
      const obstacle = obstacleToGrouping(context, section, entry, members, entries);
      if (obstacle) edits.report(entry.span.first, 'm0403', 'E', `OCCURS needs a group around it, but ${obstacle}.`);
      else putInGroup(context, entry, members);
    }
  }
}

function obstacleToGrouping(
  { program }: ProgramContext,
  section: syntax.DataSection,
  table: syntax.DataEntry,
  members: readonly syntax.DataEntry[],
  entries: readonly NestedEntry[],
): string | undefined {
  const isTable = (name: syntax.Name | undefined) => name !== undefined && name.name === table.name?.name;
  if (section.kind === 'file-section') return 'this is the record of a file';
  if (program.procedure?.header.using.some(({ name }) => isTable(name))) return 'this is a parameter';
  if (clauseOf(table, 'external') ?? clauseOf(table, 'based')) return 'this is EXTERNAL or BASED';
  if (entries.some(({ entry }) => isTable(clauseOf(entry, 'redefines')?.name)))
    return 'another record redefines this one';
  return members.some(({ level }) => level === DEEPEST_LEVEL) ? `level ${DEEPEST_LEVEL} can go no deeper` : undefined;
}

function putInGroup(context: ProgramContext, table: syntax.DataEntry, members: readonly syntax.DataEntry[]): void {
  const { program, edits } = context;
  const moved = table.clauses.filter(({ kind }) => kind === 'redefines' || kind === 'global');
  const heading = ['01  FILLER', ...moved.map(clause => edits.textOf(clause.span))].join(' ');
  const steps: Step[] = [
    [table.span.first, { linesBefore: [`${heading}.`], text: '02' }],
    ...moved.flatMap(clause => edits.replacing(clause.span, '')),
    ...members.map(({ span, level }): Step => [span.first, { text: String(level + 1).padStart(2, '0') }]),
  ];
  if (!edits.convert(table.span.first, 'm0403', 'The table is now in a group, one level down.', steps)) return;

  const record = itemDeclaredBy(context, table);
  const isInRecord = (item: DataItem) => enclosingTables(item).length === 1 && enclosingTables(item)[0] === record;
  const wholeTables = new Set<unknown>([
    ...nodesOf(program, 'search').map(search => search.table.span.first),
    ...edits.tokens.filter((_, index) => edits.tokens[index - 1]?.text === 'SORT'),
  ]);
  for (const reference of nodesOf([program.procedure, program.nested], 'reference')) {
    const item = itemOf(context, reference);
    if (!item || !isInRecord(item) || reference.subscripts.length > 0 || wholeTables.has(reference.span.first))
      continue;
    const { last } = (reference.qualifiers.at(-1) ?? reference.name).span;
    edits.convert(last, 'm0403', `${reference.name.spelling} now names its first element.`, [[last, { after: '(1)' }]]);
  }
}

export function convertCompX(context: ProgramContext): void {
  const { program, edits } = context;
  for (const { entry, groups } of nestedEntries(program.data)) {
    const usage = [entry, ...groups].map(each => clauseOf(each, 'usage')).find(Boolean);
    if (usage?.usage !== 'COMP-X') continue;
    const at = entry.span.first;
    const toBinary: Step[] = entry.clauses.includes(usage) ? [[usage.span.last, { text: 'BINARY' }]] : [];
    const clause = clauseOf(entry, 'picture');
    if (!clause && toBinary.length === 0) continue;
    const parsed = clause && parsePicture(clause.picture);
    const picture = parsed && 'picture' in parsed ? parsed.picture : undefined;
    if (!clause?.picture.toUpperCase().startsWith('X')) {
      const isLong = picture !== undefined && picture.digits > MOST_DIGITS;
      const message = `COMP-X is now BINARY${isLong ? `, but has more than ${MOST_DIGITS} digits: check its size` : ''}.`;
      edits.convert(at, 'm0404', message, toBinary, isLong ? 'W' : 'I');
      continue;
    }
    const size = picture?.length ?? itemDeclaredBy(context, entry)?.size;
    const digits = size ? DIGITS_BY_SIZE.at(size - 1) : undefined;
    if (digits === undefined) {
      edits.report(at, 'm0405', 'E', `No binary item is as large as PIC ${clause.picture} COMP-X.`);
      continue;
    }
    const isLong = digits > MOST_DIGITS;
    const message = `PIC ${clause.picture} COMP-X is now PIC 9(${digits}) BINARY${isLong ? ': check its size' : ''}.`;
    edits.convert(
      at,
      'm0405',
      message,
      [...edits.replacing(clause.span, `9(${digits})`), ...toBinary],
      isLong ? 'W' : 'I',
    );
  }
}

export function convertNationalValues(context: ProgramContext): void {
  const { program, edits } = context;
  for (const { entry, groups } of nestedEntries(program.data)) {
    const variable = entry.level === 88 ? groups.at(0) : entry;
    if (!variable || itemDeclaredBy(context, variable)?.type.kind !== 'national') continue;
    const values = clauseOf(entry, 'value')?.values.flatMap(({ from, through }) => (through ? [from, through] : from));
    for (const value of values ?? []) {
      const { span } = value;
      const message = 'The value is now a national literal.';
      if (isZeroOrQuote(value))
        edits.convert(span.first, 'm0406', message, edits.replacing(span, nationalFigurative(value)));
      else if (isPlainLiteral(value))
        edits.convert(span.first, 'm0407', message, edits.replacing(span, nationalLiteral(value)));
    }
  }
}
