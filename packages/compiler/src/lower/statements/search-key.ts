/** Most SEARCH statements look for a text key. The entries that cannot match are passed over in one call. */
import { type DataItem, enclosingTables, type Expression, type Reference, type Search } from '@cobol-studio/language';
import { all, binary, call, constantNumber, minus, plus } from '../../ir/values';
import type { Builder } from '../builder';
import { storeNumber } from '../operands/numbers';
import { elementField, occurrences, referenceTo } from '../operands/places';
import { fixedCount } from '../operands/quantity';

/** The runtime compares whole words. */
const SHORTEST_KEY = 4;

/** Leaves the index at the first entry that may match, or past the last. The SEARCH's own loop then decides. */
export function passOverOtherKeys(code: Builder, node: Search): void {
  const operands = comparesBytes(code) ? keyAndWanted(node) : undefined;
  if (!operands) return;
  const position = code.pin(code.integer(referenceTo(node.index)));
  const count = code.pin(occurrences(code, node.table));
  code.when(all([binary(position, '>=', 1), binary(position, '<=', count)]), () => {
    const [key, wanted] = operands.map(operand => code.text(operand));
    const length = Math.min(constantNumber(key.length) ?? 0, constantNumber(wanted.length) ?? 0);
    if (length < SHORTEST_KEY) return;
    const remaining = plus(minus(count, position), 1);
    const passed = call('countUnequalKeys', key.offset, node.table.size, remaining, wanted.offset, length);
    storeNumber(code, elementField(node.index), fixedCount(plus(position, passed)));
  });
}

/** Whether text is equal only where its bytes are. */
function comparesBytes({ program }: Builder): boolean {
  return !program.collatingSequence && !program.options.equatesSpaces;
}

function keyAndWanted({ table, index, companion, branches }: Search): [Reference, Expression] | undefined {
  const [{ condition }] = branches;
  if (companion || branches.length > 1 || condition.kind !== 'relation' || condition.operator !== '=') return undefined;
  const isKey = (operand: Expression): operand is Reference =>
    isWholeText(operand) &&
    enclosingTables(operand.item).at(-1) === table &&
    operand.subscripts.every((subscript, level, { length }) =>
      level === length - 1 ? isItem(subscript) && subscript.item === index : isSteady(subscript, index),
    );
  const isWanted = (operand: Expression) =>
    operand.kind === 'text'
      ? !operand.national
      : isWholeText(operand) && operand.subscripts.every(subscript => isSteady(subscript, index));
  const { left, right } = condition;
  if (isKey(left) && isWanted(right)) return [left, right];
  return isKey(right) && isWanted(left) ? [right, left] : undefined;
}

function isWholeText(operand: Expression): operand is Reference {
  if (operand.kind !== 'reference' || operand.slice || operand.pointer) return false;
  return operand.item.type.kind === 'alphanumeric' || operand.item.type.kind === 'group';
}

function isItem(subscript: Expression): subscript is Reference {
  return subscript.kind === 'reference' && subscript.subscripts.length === 0;
}

/** It cannot change as the index does. */
function isSteady(subscript: Expression, index: DataItem): boolean {
  return subscript.kind === 'number' || (isItem(subscript) && subscript.item.area !== index.area);
}
