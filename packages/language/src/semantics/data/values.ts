/** VALUE clauses, of data items and of condition-names. */
import { isFixedPoint } from '@cobol-studio/data-types';
import { type DataItem, type Literal, nationalOfType, type NumberLiteral, positionSize } from '../../model';
import { spanText } from '../../source/span';
import type * as syntax from '../../syntax/tree';
import { clauseOf } from '../clauses';
import type { Context } from '../context';
import { isBoolean } from '../expressions/booleans';
import { categoryOf, categoryOfItem, describeCategory } from '../expressions/categories';
import { checkConstant } from '../expressions/constants';
import { codesFit } from '../expressions/encoding';
import { digitsAsText, isFigurative, nationalLiteral } from '../expressions/literals';
import { counted, nameOf } from '../wording';
import type { Described } from './entries';
import { borrowsDescription } from './types';

export function checkValues(context: Context, described: Described): void {
  const { item } = described;
  if (item.section !== 'screen' || item.picture !== undefined) checkInitialValue(context, described);
  for (const { condition, entry } of described.conditions) {
    const clause = clauseOf(entry.clauses, 'value');
    if (!entry.damaged && (!clause || entry.clauses.length > 1)) {
      context.error(
        'invalid-value',
        `${condition.name} is level 88, so it takes a VALUE and nothing else.`,
        entry.span,
      );
    }
    const check = (node: syntax.Expression | undefined) => node && checkValue(context, condition.variable, node);
    for (const range of clause?.values ?? []) {
      const from = check(range.from);
      const through = check(range.through);
      if (from) condition.values.push(through ? { from, through } : { from });
    }
    condition.falseValue = check(clause?.whenFalse);
  }
}

function checkInitialValue(context: Context, { item, entry }: Described): void {
  const clause = clauseOf(entry.clauses, 'value');
  const range = clause?.values.at(0);
  if (!clause || !range) return;
  if (clause.values.length > 1 || range.through || clause.whenFalse) {
    return context.error('invalid-value', 'Only level 88 can have more than one value.', clause.span);
  }
  const value = checkValue(context, item, range.from);
  if (!value || context.doubtfulItems.has(item)) return;
  // A number in an item that holds text is its digits, whatever its sign or point.
  item.value = value.kind === 'number' && !isNumberItem(item) ? digitsAsText(value) : value;

  const misfit = findMisfit(item, item.value);
  if (misfit) context.warning('value-does-not-fit', `This value ${misfit}.`, range.span);
  const place = placeWithoutInitialValue(item);
  if (place && !isBorrowed(item, entry))
    context.warning('value-ignored', `A VALUE ${place} does not set the initial contents.`, clause.span);
}

/** A type's VALUE is there for those of its items that can have one. */
function isBorrowed(item: DataItem, entry: syntax.DataEntry): boolean {
  return item.sharesEntry === true || borrowsDescription(entry);
}

function isNumberItem(item: DataItem): boolean {
  return 'digits' in item.type || item.type.kind === 'float';
}

function checkValue(context: Context, item: DataItem, node: syntax.Expression): Literal | undefined {
  const value = checkConstant(context, node);
  if (!value || context.doubtfulItems.has(item)) return value;
  const category = categoryOfItem(item);
  const valueCategory = categoryOf(value);
  const mismatch = (what: string) =>
    `${nameOf(item)} is ${describeCategory(category)}, but ${spanText(node.span)} is ${what}.`;
  if (category === 'pointer' || category === 'object') {
    if (valueCategory === 'pointer' || isFigurative(value, 'zero')) return value;
    return context.error('invalid-value', mismatch('not NULL'), node.span);
  }
  if (category === 'boolean') {
    return isBoolean(value) ? value : context.error('invalid-value', mismatch('not'), node.span);
  }
  if (item.type.kind === 'national') {
    return codesFit(context, value, item.type.encoding, node.span)
      ? nationalLiteral(context, value, item.type.encoding)
      : undefined;
  }
  if (valueCategory === 'national' && category !== 'group') {
    return context.error('invalid-value', mismatch('national'), node.span);
  }
  if (category === 'numeric' && (value.kind === 'text' || isFigurative(value, 'space'))) {
    context.warning('invalid-value', mismatch('not a number'), node.span);
  } else if (value.kind === 'number' && !isNumberItem(item)) {
    context.warning('invalid-value', mismatch('a number'), node.span);
  }
  return value;
}

function findMisfit(item: DataItem, value: Literal): string | undefined {
  if (value.kind === 'number') return findNumberMisfit(item, value);
  if (value.kind === 'text' && item.type.kind === 'boolean') {
    const room = item.bits?.length ?? item.size;
    return value.bytes.length > room
      ? `has ${value.bytes.length} positions, but ${nameOf(item)} holds ${room}`
      : undefined;
  }
  if (value.kind !== 'text' || value.bytes.length <= item.size) return undefined;
  const national = nationalOfType(item.type);
  const length = counted(value.bytes.length / positionSize(national), national ? 'character' : 'byte');
  return `has ${length}, but ${nameOf(item)} holds ${item.size / positionSize(national)}`;
}

function findNumberMisfit(item: DataItem, { unscaled, scale }: NumberLiteral): string | undefined {
  const { type } = item;
  if (!isFixedPoint(type) && type.kind !== 'numeric-edited') return undefined;
  if (unscaled < 0n && !type.signed) return `is negative, but ${nameOf(item)} has no sign`;
  const shift = 10n ** BigInt(Math.abs(type.scale - scale));
  const magnitude = unscaled < 0n ? -unscaled : unscaled;
  if (scale > type.scale && magnitude % shift !== 0n) return `has more decimals than ${nameOf(item)}`;
  const stored = scale > type.scale ? magnitude / shift : magnitude * shift;
  const largest =
    type.kind === 'binary' && type.range === 'storage'
      ? (1n << BigInt(type.size * 8 - Number(type.signed))) - (unscaled < 0n ? 0n : 1n)
      : 10n ** BigInt(type.digits) - 1n;
  return stored > largest ? `is too large for ${nameOf(item)}` : undefined;
}

function placeWithoutInitialValue(item: DataItem): string | undefined {
  if (item.section === 'linkage') return 'in the LINKAGE SECTION';
  if (item.redefines) return 'under REDEFINES';
  return item.parent && placeWithoutInitialValue(item.parent);
}
