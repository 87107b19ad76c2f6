/** Items that could be deleted. A field of a record that is used whole, or seen in another shape, holds its place. */
import type { Analysis } from '../analyse';
import type { Diagnostic } from '../diagnostics';
import type { DataItem, Program } from '../model';
import type { Mentions } from './mentions';

/** Embedded SQL fills these without naming them. */
const SQL_OUTCOME = /^SQL(STATE|CODE|MSG|CA|INFOA)$/;

export function unusedItems(analysis: Analysis, programs: readonly Program[], mentions: Mentions): Diagnostic[] {
  const used = new Set<object>();
  for (const { target } of analysis.uses) used.add(target);
  const isNamed = (symbol: { name?: string }) => used.has(symbol) || mentions.mayHide(symbol.name);
  const isUsedWhole = (item: DataItem) =>
    isNamed(item) ||
    item.conditionNames.some(isNamed) ||
    item.renamingItems.length > 0 ||
    item.redefines !== undefined ||
    (item.occurs?.indexes.some(isNamed) ?? false);
  const isUsedAtAll = (item: DataItem): boolean => isUsedWhole(item) || item.children.some(isUsedAtAll);

  const found: Diagnostic[] = [];
  const visit = (item: DataItem) => {
    const { name, span } = item;
    if (!span || span.first.copy || span.first.replaces || isUsedWhole(item) || SQL_OUTCOME.test(name ?? '')) return;
    if (name === undefined || isUsedAtAll(item)) item.children.forEach(visit);
    else found.push({ severity: 'info', code: 'unused-item', message: `${name} is never used.`, span });
  };
  for (const { areas } of programs) {
    for (const { lifetime, records } of areas) {
      const [record] = records;
      const isOwnStorage = record?.section === 'working-storage' || record?.section === 'local-storage';
      if (isOwnStorage && lifetime !== 'external' && records.length === 1 && !record.indexOf) visit(record);
    }
  }
  return found;
}
