import { type DataItem, enclosingTables, type Initialize } from '@cobol-studio/language';
import { address, binary, call, constantNumber, MEMORY, plus, times, toValue, type Value } from '../../ir/values';
import type { Builder } from '../builder';
import { type Field, fieldWithin, isInside, laterElement, locateField, occurrences } from '../operands/places';
import { evaluateSource, move, type Source } from './move';

/** The runtime keeps count of object references, so their bytes cannot simply be copied. */
const PLAIN_USAGES = ['display', 'national', 'packed', 'binary', 'float'];

interface Assignment {
  readonly item: DataItem;
  readonly source: Source;
  /** The tables between the group being set and the item, outermost first. */
  readonly tables: readonly DataItem[];
}

export function lowerInitialize(code: Builder, { target, fields }: Initialize): void {
  const whole = locateField(code, target, 'receiving');
  const assignments = fields.map(({ item, source }) => ({
    item,
    source: evaluateSource(code, source),
    tables: enclosingTables(item).filter(table => isInside(table, target.item)),
  }));
  assignWithin(code, whole, target.item, assignments, target.item);
}

/** Items in the same table share one loop. */
function assignWithin(
  code: Builder,
  group: Field,
  groupItem: DataItem,
  assignments: Assignment[],
  whole: DataItem,
): void {
  const done = new Set<DataItem>();
  for (const { item, source, tables } of assignments) {
    const [table] = tables;
    if (!table) move(code, source, item === groupItem ? group : fieldWithin(group, groupItem, item));
    if (!table || done.has(table)) continue;
    done.add(table);
    const inner = assignments
      .filter(assignment => assignment.tables[0] === table)
      .map(assignment => ({ ...assignment, tables: assignment.tables.slice(1) }));
    // A group that holds its own DEPENDING ON item is set at its largest.
    const counter = table.occurs?.dependingOn;
    const count = code.pin(counter && isInside(counter, whole) ? table.occurs?.maximum : occurrences(code, table));
    const first = fieldWithin(group, groupItem, table);
    if (setsEveryByte(inner, table)) {
      code.when(isPositive(count), () => {
        assignWithin(code, first, table, inner, whole);
        const length = times(count, table.size);
        code.evaluate(
          call(
            'replicate',
            MEMORY,
            address({ ...first.place, size: constantNumber(length) }, 'write', length),
            table.size,
            length,
          ),
        );
      });
      continue;
    }
    const index = code.temporary(0);
    code.loop(loop => {
      code.leaveIf(binary(index, '>=', count), loop);
      assignWithin(code, laterElement(first, table, index), table, inner, whole);
      code.assign(index, plus(index, 1));
    });
  }
}

function isPositive(count: Value): Value {
  const known = constantNumber(count);
  return known === undefined ? binary(count, '>', 0) : toValue(known > 0);
}

/** Then every element ends up as the first does, and can be a copy of it. */
function setsEveryByte(assignments: readonly Assignment[], element: DataItem): boolean {
  let bytes = 0;
  for (const { item, source, tables } of assignments) {
    const isPlainData = !item.bits && PLAIN_USAGES.includes(item.usage);
    if (source.kind === 'field' || !isPlainData || tables.some(table => table.occurs?.dependingOn)) return false;
    bytes += tables.reduce((size, table) => size * (table.occurs?.maximum ?? 1), item.size);
  }
  return bytes === element.size;
}
