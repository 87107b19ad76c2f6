/** Gathers the items that each statement names, so that an error report can show their values. */
import type { AlphanumericEncoding } from '@cobol-studio/data-types';
import { type DataItem, enclosingTables, type Expression, locate, type Reference } from '@cobol-studio/language';
import type { ReportedOperand, StatementDetails } from '@cobol-studio/runtime';
import type { Site } from '../../ir/instructions';
import { address, array, call, type Value, variable } from '../../ir/values';

type Subscript = readonly [number: number, item?: number];

export class DetailCollector {
  private readonly positions = new Map<DataItem, number>();
  private readonly operands = new Map<number, ReportedOperand[]>();

  /** An element whose subscript is more than an item and a number is left out; the subscript's own items are not. */
  note(site: number | undefined, { item, subscripts, pointer }: Reference): void {
    // The report reads whole bytes at a place that the program's text gives.
    if (pointer || item.bits || item.followsTables || item.area.basedOn) return;
    const known = subscripts.flatMap(subscript => this.subscriptOf(subscript));
    if (site === undefined || item.name === undefined || item.anyLength || known.length < subscripts.length) return;
    this.operands.set(site, [...(this.operands.get(site) ?? []), [this.positionOf(item), ...known]]);
  }

  /** Hands all of it to the runtime. */
  registration(sites: readonly Site[], encoding: AlphanumericEncoding): Value {
    const items = [...this.positions.keys()];
    const nameCounts = new Map<string | undefined, number>();
    for (const { name } of items) nameCounts.set(name, (nameCounts.get(name) ?? 0) + 1);
    const details: StatementDetails = {
      encoding,
      items: items.map(item => ({
        name:
          nameCounts.get(item.name) === 1 || !item.parent?.name
            ? `${item.name}`
            : `${item.name} OF ${item.parent.name}`,
        type: item.type,
        size: item.size,
        tables: enclosingTables(item).map(table => ({ stride: table.size, count: table.occurs?.maximum ?? 1 })),
      })),
      statements: sites.map(({ program, span, paragraph }, site) => [
        program.name,
        locate(span).line,
        paragraph.name ?? paragraph.section?.name ?? '',
        ...(this.operands.get(site) ?? []),
      ]),
    };
    const addresses = items.map((item): Value => {
      const place = { area: item.area, offset: item.offset, size: item.size, item };
      return { kind: 'lambda', parameter: variable('_'), result: address(place, 'read') };
    });
    return call('registerDetails', JSON.stringify(details), array(addresses));
  }

  private positionOf(item: DataItem): number {
    const position = this.positions.get(item) ?? this.positions.size;
    this.positions.set(item, position);
    return position;
  }

  private subscriptOf(node: Expression): Subscript[] {
    if (node.kind === 'number') return [[Number(node.unscaled)]];
    if (node.kind === 'reference') return node.subscripts.length > 0 ? [] : [[0, this.positionOf(node.item)]];
    if (node.kind !== 'operation' || node.left.kind !== 'reference' || node.right.kind !== 'number') return [];
    if (node.operator !== '+' && node.operator !== '-') return [];
    const step = Number(node.right.unscaled) * (node.operator === '+' ? 1 : -1);
    return this.subscriptOf(node.left).map(([, item]) => [step, item]);
  }
}
