/** SUM: the counters, and when each operand is added to them. */
import { MAX_DIGITS, numericSize, type NumericType } from '@cobol-studio/data-types';
import type { Addend, DataItem, ReportGroup, SumCounter } from '../../model';
import type * as syntax from '../../syntax/tree';
import { clauseOf, clausesOf } from '../clauses';
import type { Context } from '../context';
import type { Described } from '../data/entries';
import { newArea } from '../data/items';
import { complete, present } from '../draft';
import { requireNumeric } from '../expressions/operands';
import { fullName } from '../names';
import { type DescribedGroup, entriesOf } from './report-groups';
import { reportError, type ReportScope } from './report-scope';

/**
 * The name of a SUM entry means its counter, a signed number. So the entry's item moves to storage of its own, and a
 * copy without a name takes its place in the group. Returns those copies.
 */
export function separateSumCounters(context: Context, records: readonly Described[]): Map<DataItem, DataItem> {
  const printedSums = new Map<DataItem, DataItem>();
  for (const record of records) {
    const entries = entriesOf(record);
    for (const { item, entry, children } of entries) {
      if (!clauseOf(entry.clauses, 'sum') || children.length > 0 || context.doubtfulItems.has(item)) continue;
      const type = counterTypeFor(item);
      if (!type) {
        reportError(context, 'The PICTURE of a SUM item must be able to show a number.', entry.span);
        context.doubtfulItems.add(item);
        continue;
      }
      const printed = { ...item, name: undefined, conditionNames: [] };
      const siblings = entries.find(other => other.item === item.parent)?.item.children ?? item.area.records;
      siblings[siblings.indexOf(item)] = printed;
      printedSums.set(item, printed);

      const size = numericSize(type);
      const area = { ...newArea('static'), size, records: [item] };
      Object.assign(item, { area, offset: 0, size, type, usage: 'packed' } satisfies Partial<DataItem>);
      context.program.areas.push(area);
    }
  }
  return printedSums;
}

function counterTypeFor({ type, size }: DataItem): NumericType | undefined {
  const counter = { kind: 'packed', signed: true, hasSignNibble: true } as const;
  if ('digits' in type) return { ...counter, digits: type.digits, scale: type.scale };
  const holdsDigits = type.kind === 'alphanumeric' && !type.alphabetic && size <= MAX_DIGITS;
  return holdsDigits ? { ...counter, digits: size, scale: 0 } : undefined;
}

interface Entry extends Described {
  readonly group: ReportGroup;
}

export function checkSums(scope: ReportScope, groups: readonly DescribedGroup[]): SumCounter[] {
  const entries = groups.flatMap(({ group, record }) => entriesOf(record).map(entry => ({ ...entry, group })));
  const byItem = new Map<DataItem, Entry>(entries.map(entry => [entry.item, entry]));
  return present(entries.map(entry => checkSum(scope, entry, byItem)));
}

function checkSum(scope: ReportScope, sum: Entry, entries: ReadonlyMap<DataItem, Entry>): SumCounter | undefined {
  const { item, entry, group } = sum;
  const clauses = clausesOf(entry.clauses, 'sum');
  const reset = clauseOf(entry.clauses, 'reset');
  if (clauses.length === 0) return reset && scope.error('RESET is only for an item with SUM.', reset.span);
  if (group.type !== 'control-footing' || group.level === undefined) {
    return scope.context.cannotRun('SUM outside a CONTROL FOOTING', clauses[0].span);
  }
  const addends = clauses.flatMap(clause => {
    const upon = clause.upon.length > 0 ? present(clause.upon.map(name => checkUpon(scope, name, entries))) : undefined;
    return clause.addends.map(node => checkAddend(scope, node, sum, upon, entries));
  });
  const resetLevel = reset ? scope.levelOf(reset.control, reset.span) : group.level;
  if (resetLevel === undefined) return undefined;
  if (reset && resetLevel > group.level) {
    return scope.error('RESET cannot name a control that is more minor than that of its own footing.', reset.span);
  }
  const checked = complete(addends);
  return checked && { counter: item, resetLevel, addends: checked };
}

function checkUpon(scope: ReportScope, name: syntax.QualifiedName, entries: ReadonlyMap<DataItem, Entry>) {
  const item = scope.item(name);
  const group = item && entries.get(item)?.group;
  if (!item || (group?.item === item && group.type === 'detail')) return group;
  return scope.error(`UPON needs a DETAIL group of ${scope.symbol.name}, which ${fullName(name)} is not.`, name.span);
}

function checkAddend(
  scope: ReportScope,
  node: syntax.Reference,
  sum: Entry,
  upon: readonly ReportGroup[] | undefined,
  entries: ReadonlyMap<DataItem, Entry>,
): Addend | undefined {
  const { context } = scope;
  const operand = scope.operand(node);
  if (!operand) return undefined;
  if (operand.kind !== 'reference' || operand.item.section !== 'report') {
    const value = requireNumeric(context, operand, node);
    return value && { value, groups: upon };
  }

  const refuse = (reason: string) => scope.error(`${fullName(node)} cannot be summed here: ${reason}.`, node.span);
  const added = entries.get(operand.item);
  if (!added) return refuse(`it is in no group of ${scope.symbol.name}`);
  const { group } = added;
  if (clauseOf(added.entry.clauses, 'sum')) {
    if (upon) return refuse('UPON does not go with a sum counter');
    if (added === sum) return refuse('it is this counter itself');
    const isMajor = group.level !== undefined && sum.group.level !== undefined && group.level < sum.group.level;
    return isMajor ? refuse('its footing is for a more major control') : { value: operand, groups: [group] };
  }
  const source = scope.sources.get(operand.item);
  if (!source || group.type !== 'detail') return refuse('it is neither a sum counter nor a SOURCE item of a DETAIL');
  const value = requireNumeric(context, source, node);
  return value && { value, groups: upon ?? [group] };
}
