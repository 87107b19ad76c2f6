/** INITIALIZE, written out as the value that each elementary item gets. */
import type { Action, DataItem, Expression, Initialize, Reference } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { complete } from '../draft';
import { type Category, categoryOf } from '../expressions/categories';
import { figurative } from '../expressions/literals';
import { checkTarget, wholeItem } from '../expressions/references';
import { canMove } from './move';
import { sequence } from './outcomes';

type Field = Initialize['fields'][number];

interface Replacement {
  readonly category: string;
  readonly node: syntax.Operand;
  readonly value: Expression;
}

export function checkInitialize(context: Context, node: syntax.InitializeStatement): Action | undefined {
  const targets = node.targets.map(target => checkTarget(context, target));
  const replacements = complete(
    node.replacing.map(({ category, value: valueNode }): Replacement | undefined => {
      const value = context.expression(valueNode);
      return value && { category: category.toLowerCase(), node: valueNode, value };
    }),
  );
  return replacements && sequence(targets.map(target => target && initialize(context, node, replacements, target)));
}

function initialize(
  context: Context,
  node: syntax.InitializeStatement,
  replacements: readonly Replacement[],
  target: Reference,
): Action | undefined {
  const setsDefaults = node.toDefault || (!node.toValue && replacements.length === 0);
  const fields: Field[] = [];

  const visit = (field: Reference): boolean => {
    const { item } = field;
    const category = categoryOf(field);
    const isEdited = item.type.kind === 'national' && item.type.mask !== undefined && !field.slice;
    const writtenCategory = isEdited ? 'national-edited' : category;
    if (item.value && !field.slice && (node.toValue === 'ALL' || node.toValue?.toLowerCase() === writtenCategory)) {
      fields.push({ item, source: item.value });
    } else if (category === 'group' && item.children.length > 0) {
      return item.children.filter(child => isInitialized(child, node)).every(child => visit(wholeItem(child)));
    } else {
      const replacement = replacements.find(candidate => candidate.category === writtenCategory);
      if (replacement && !canMove(context, replacement.value, field, replacement.node, replacement.node)) return false;
      const source = replacement?.value ?? (setsDefaults ? defaultValue(context, category) : undefined);
      if (source) fields.push({ item, source });
    }
    return true;
  };

  if (!visit(target)) return undefined;
  // Part of an item is plain text, whatever the item is.
  if (target.slice) return sequence(fields.map(({ source }) => ({ kind: 'move', source, targets: [target] })));
  return { kind: 'initialize', target, fields };
}

function isInitialized(item: DataItem, { withFiller }: syntax.InitializeStatement): boolean {
  const isFiller = item.name === undefined && item.children.length === 0;
  return !item.redefines && item.usage !== 'index' && (withFiller || !isFiller);
}

function defaultValue(context: Context, category: Category): Expression {
  if (category === 'pointer' || category === 'object') return figurative(context, 'null');
  return figurative(context, ['numeric', 'numeric-edited', 'boolean'].includes(category) ? 'zero' : 'space');
}
