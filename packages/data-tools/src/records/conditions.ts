/** A COBOL condition over a record. It is analysed and compiled as a program's would be, so it means the same. */
import { compileFragment, planStorage, type StoragePlan } from '@cobol-studio/compiler';
import { analyseExpression, type Condition, type DataItem } from '@cobol-studio/language';
import * as runtime from '@cobol-studio/runtime';
import { asFault, DataError, RecordFault } from '../data-error';
import { fieldsOf, lineage } from '../layout/fields';
import type { Layout } from '../layout/layout';
import { codecOf } from './codec-of';
import { copierOf } from './field-copiers';
import { type Representation, representationOf } from './representation';

/** The buffer is as long as the layout's longest record, and padded with blanks. */
export type RecordTest = (record: Buffer) => boolean;

type FragmentFactory = (library: typeof runtime, statics: number) => () => boolean;

/** The runtime never takes storage back, so all conditions share one area. */
let sharedArea = { address: 0, size: 0 };

export function compileCondition(text: string, layout: Layout, representation: Representation): RecordTest {
  const refuse = (cause: string) => new DataError('usage', `The condition ${JSON.stringify(text)} is wrong. ${cause}`);
  const analysis = analyseExpression(text, layout.program);
  if (analysis.kind === 'invalid') throw refuse(analysis.diagnostics.map(({ message }) => message).join(' '));
  if (analysis.kind !== 'condition') throw refuse('It compares nothing. Write it as it would follow IF.');
  const areas = new Set(layout.records.map(record => record.area));
  const outsider = itemsIn(analysis.condition).find(item => !areas.has(item.area));
  if (outsider) throw refuse(`${outsider.name} is not part of the record.`);

  const compile = (node: Condition): RecordTest => {
    if (node.kind === 'not') {
      const test = compile(node.operand);
      return record => !test(record);
    }
    if (node.kind !== 'and' && node.kind !== 'or') return compileSimple(node, layout, representation, refuse);
    const tests = node.operands.map(compile);
    if (node.kind === 'and') return record => tests.every(test => test(record));
    return record => tests.some(test => test(record));
  };
  return compile(analysis.condition);
}

/** Each simple condition translates just the items that it names, since others may redefine the same bytes. */
function compileSimple(
  condition: Condition,
  layout: Layout,
  representation: Representation,
  refuse: (cause: string) => DataError,
): RecordTest {
  const { program, records, recordLength } = layout;
  const homes: StoragePlan['homes'] = new Map(records.map(record => [record.area, { kind: 'static', offset: 0 }]));
  const storage = { ...planStorage(program), homes };
  const code = compileFragment({ kind: 'condition', condition }, program, {
    outermost: program,
    statements: [],
    storage,
  });
  if (code === undefined) throw refuse('It calls a program.');
  if (sharedArea.size < recordLength)
    sharedArea = { address: runtime.allocateStatic(recordLength), size: recordLength };
  const area = Buffer.from(runtime.memory.buffer, sharedArea.address, recordLength);
  const create = new Function('runtime', 'statics', `"use strict";${code}`) as FragmentFactory;
  const evaluate = create(runtime, sharedArea.address);

  const native = representationOf({}, program);
  const fields = itemsIn(condition).flatMap(fieldsUnder);
  const copiers = fields.map(field => copierOf(codecOf(field, representation), codecOf(field, native)));
  return record => {
    area.set(record);
    for (const copy of copiers) {
      try {
        copy(record, recordLength, area);
      } catch (error) {
        // Invalid data stays invalid, which is what IS NUMERIC looks for.
        asFault(error);
      }
    }
    try {
      return evaluate();
    } catch (error) {
      throw new RecordFault(`the condition cannot be evaluated: ${(error as Error).message}`);
    }
  };
}

function fieldsUnder(item: DataItem): ReturnType<typeof fieldsOf> {
  const path = lineage(item);
  return fieldsOf(path[path.length - 1], new Set(path)).filter(field =>
    item.level === 66
      ? field.offset >= item.offset && field.offset < item.offset + item.size
      : field.item && lineage(field.item).includes(item),
  );
}

/** Every item that a part of the model names, with the DEPENDING ON items that their lengths need. */
function itemsIn(node: unknown): DataItem[] {
  if (typeof node !== 'object' || node === null || ArrayBuffer.isView(node)) return [];
  if (!('kind' in node) || node.kind !== 'data-item') return [...new Set(Object.values(node).flatMap(itemsIn))];
  const item = node as DataItem;
  const counter = item.variableTable?.occurs?.dependingOn;
  return counter ? [item, counter] : [item];
}
