/** From the entries of a report to its groups, their lines, and the fields on each line. */
import type { DataItem, LinePosition, ReportField, ReportGroup, ReportGroupType, ReportLine } from '../../model';
import type * as syntax from '../../syntax/tree';
import { clauseOf, clausesOf } from '../clauses';
import type { Described } from '../data/entries';
import type { Draft } from '../draft';
import { wholeItem } from '../expressions/references';
import { canMove } from '../statements/move';
import { placeOf } from '../wording';
import type { ReportScope } from './report-scope';

export interface DescribedGroup {
  readonly group: ReportGroup;
  readonly record: Described;
}

const GROUP_TYPES: Readonly<Record<syntax.ReportGroupType, ReportGroupType>> = {
  'REPORT HEADING': 'report-heading',
  'PAGE HEADING': 'page-heading',
  'CONTROL HEADING': 'control-heading',
  DETAIL: 'detail',
  'CONTROL FOOTING': 'control-footing',
  'PAGE FOOTING': 'page-footing',
  'REPORT FOOTING': 'report-footing',
};

const ELEMENTARY_CLAUSES = ['column', 'source', 'sum', 'value', 'reset', 'group-indicate'];
const STORAGE_CLAUSES = ['redefines', 'external', 'global', 'based'];

export function typeName({ type }: ReportGroup): string {
  return type.toUpperCase().replace('-', ' ');
}

/** An entry and all those below it, in source order. */
export function entriesOf(described: Described): Described[] {
  return [described, ...described.children.flatMap(entriesOf)];
}

/** `printedSums` gives, for each sum counter, the item that prints it. */
export function checkGroups(
  scope: ReportScope,
  records: readonly Described[],
  printedSums: ReadonlyMap<DataItem, DataItem>,
): DescribedGroup[] {
  const groups: DescribedGroup[] = [];
  for (const record of records) {
    const group = checkType(scope, record);
    if (!group) continue;
    const earlier = groups.find(other => other.group.type === group.type && other.group.level === group.level);
    if (earlier && group.type !== 'detail') {
      const what = `a ${typeName(group)}${group.level === undefined ? '' : ' for this control'}`;
      scope.error(
        `${scope.symbol.name} already has ${what} (${placeOf(earlier.record.entry.span)}).`,
        record.entry.span,
      );
    }
    new GroupReader(scope, group, printedSums).read(record);
    groups.push({ group, record });
  }
  return groups;
}

function checkType(scope: ReportScope, { item, entry }: Described): Draft<ReportGroup> | undefined {
  const clause = clauseOf(entry.clauses, 'group-type');
  if (!clause || entry.level !== 1) {
    return entry.damaged ? undefined : scope.error('A report group needs level 01 and a TYPE clause.', entry.span);
  }
  const type = GROUP_TYPES[clause.type];
  const hasControl = type === 'control-heading' || type === 'control-footing';
  const level = hasControl ? scope.levelOf(clause.control, clause.span) : undefined;
  if (hasControl && level === undefined) return undefined;
  const next = clauseOf(entry.clauses, 'next-group');
  const nextGroup = next && (next.nextPage ? 'page' : linePosition(next));
  return { item, type, level, startsPage: false, lines: [], nextGroup };
}

/** NEXT PAGE alone is the first line that the group may have there. */
function linePosition({ number, relative }: syntax.ReportPosition): LinePosition {
  return number === undefined ? { number: 1, relative: true } : { number, relative };
}

class GroupReader {
  private line?: Draft<ReportLine>;

  constructor(
    private readonly scope: ReportScope,
    private readonly group: Draft<ReportGroup>,
    private readonly printedSums: ReadonlyMap<DataItem, DataItem>,
  ) {}

  read(record: Described): void {
    for (const described of entriesOf(record)) {
      this.checkClauses(described);
      const [line, another] = clausesOf(described.entry.clauses, 'line');
      if (another) this.scope.context.cannotRun('several LINE clauses in one entry', another.span);
      if (line) this.addLine(line);
      if (described.children.length === 0) this.addField(described);
    }
  }

  private checkClauses({ item, entry, children, renamings }: Described): void {
    const { scope } = this;
    for (const renaming of renamings) scope.error('Level 66 is not allowed in a report group.', renaming.entry.span);
    for (const { kind, span } of entry.clauses) {
      const name = kind === 'group-type' ? 'TYPE' : kind.toUpperCase().replace('-', ' ');
      if (kind === 'occurs') {
        scope.context.cannotRun('OCCURS in a report group', span);
      } else if (STORAGE_CLAUSES.includes(kind)) {
        scope.error(`${name} is not allowed in a report group.`, span);
      } else if ((kind === 'group-type' || kind === 'next-group') && item.parent) {
        scope.error(`${name} is allowed only at level 01.`, span);
      } else if (ELEMENTARY_CLAUSES.includes(kind) && children.length > 0) {
        scope.error(`In a report, ${name} is only for elementary items.`, span);
      } else if (kind === 'group-indicate' && this.group.type !== 'detail') {
        scope.error('GROUP INDICATE is only for a DETAIL group.', span);
      }
    }
  }

  private addLine(clause: syntax.ReportPosition & syntax.Node): void {
    const { scope, group, line: previous } = this;
    const { span } = clause;
    const line = { ...linePosition(clause), span, fields: [] };
    if (!previous) {
      group.startsPage = clause.nextPage;
      if (line.relative && line.number === 0) scope.context.cannotRun('LINE PLUS 0 as the first line of a group', span);
    } else if (clause.nextPage) {
      scope.error('Only the first LINE of a group can say NEXT PAGE.', span);
    } else if (!line.relative && previous.relative) {
      scope.error('An absolute LINE cannot follow a relative one in its group.', span);
    } else if (!line.relative && line.number <= previous.number) {
      scope.error(`LINE ${line.number} must be below the line before it, which is ${previous.number}.`, span);
    }
    group.lines.push(line);
    this.line = line;
  }

  private addField({ item, entry }: Described): void {
    const { scope } = this;
    const printed = this.printedSums.get(item) ?? item;
    const source = printed === item ? this.checkSource(item, entry) : wholeItem(item);
    const contents = (['source', 'sum', 'value'] as const).filter(kind => clauseOf(entry.clauses, kind));
    if (contents.length > 1) return scope.error('A report item takes only one of SOURCE, SUM and VALUE.', entry.span);
    const clause = clauseOf(entry.clauses, 'column');
    if (!clause || scope.context.doubtfulItems.has(item)) return;
    if (printed.usage !== 'display' && printed.usage !== 'national') {
      return scope.error('An item that is printed must have USAGE DISPLAY.', entry.span);
    }
    if (printed.type.kind === 'national' && printed.type.encoding !== 'shift_jis') {
      return scope.context.cannotRun('a national report item in Unicode', entry.span);
    }
    if (contents.length === 0 && !item.name) {
      return scope.error('An item that is printed needs SOURCE, SUM or VALUE.', entry.span);
    }
    const groupIndicate = clauseOf(entry.clauses, 'group-indicate') !== undefined;
    this.place(clause, { item: printed, source, groupIndicate });
  }

  private checkSource(item: DataItem, entry: syntax.DataEntry): ReportField['source'] {
    const { context } = this.scope;
    const node = clauseOf(entry.clauses, 'source')?.source;
    const source = node && this.scope.operand(node);
    if (!node || !source || context.doubtfulItems.has(item)) return undefined;
    if (!canMove(context, source, wholeItem(item), node, node)) return undefined;
    this.scope.sources.set(item, source);
    return source;
  }

  private place(clause: syntax.ReportPosition & syntax.Node, field: Omit<ReportField, 'column'>): void {
    const { scope, line } = this;
    if (!line) return scope.error('COLUMN needs a LINE clause, in this entry or before it in the group.', clause.span);
    if (!clause.number || clause.nextPage) return scope.error('COLUMN needs a number from 1 up.', clause.span);
    const previous = line.fields.at(-1);
    const taken = previous ? previous.column + previous.item.size - 1 : 0;
    const column = clause.relative ? taken + clause.number : clause.number;
    if (column <= taken) {
      return scope.error(
        `COLUMN ${column} is not to the right of the item before, which ends at ${taken}.`,
        clause.span,
      );
    }
    line.fields.push({ ...field, column });
  }
}
