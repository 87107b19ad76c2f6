/** The pairs of items that a CORRESPONDING phrase stands for. */
import type { DataItem, Reference } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { categoryOf, categoryOfItem } from '../expressions/categories';
import { reportCategory } from '../expressions/operands';
import { checkReference } from '../expressions/references';
import type { Access } from '../names';
import { nameOf } from '../wording';

interface Pair {
  readonly from: Reference;
  readonly to: Reference;
}

export function checkGroup(context: Context, node: syntax.Operand, access: Access): Reference | undefined {
  const group = node.kind === 'reference' ? checkReference(context, node, access) : context.expression(node);
  if (!group || (group.kind === 'reference' && categoryOf(group) === 'group')) return group;
  return reportCategory(context, 'not-group', group, 'a group', node);
}

/** Items correspond when they have the same name and qualifiers below the two groups, and the verb `accepts` them. */
export function correspondingPairs(
  context: Context,
  source: Reference,
  target: Reference,
  place: syntax.Node,
  accepts: (from: Reference, to: Reference) => boolean,
): Pair[] {
  const pairsBelow = (fromGroup: DataItem, toGroup: DataItem): Pair[] => {
    const receivers = new Map(toGroup.children.filter(canCorrespond).map(item => [item.name, item]));
    return fromGroup.children.filter(canCorrespond).flatMap(sender => {
      const receiver = receivers.get(sender.name);
      if (!receiver) return [];
      if (sender.children.length > 0 && receiver.children.length > 0) return pairsBelow(sender, receiver);
      const pair = { from: { ...source, item: sender }, to: { ...target, item: receiver } };
      return accepts(pair.from, pair.to) ? [pair] : [];
    });
  };
  const pairs = pairsBelow(source.item, target.item);
  if (pairs.length === 0 && !context.lacksDeclarations) {
    const message = `No item of ${nameOf(source.item)} corresponds to one of ${nameOf(target.item)}.`;
    context.warning('nothing-corresponds', message, place.span);
  }
  return pairs;
}

function canCorrespond(item: DataItem): boolean {
  const isAddress = item.usage === 'index' || categoryOfItem(item) === 'pointer';
  return item.name !== undefined && !item.redefines && !item.occurs && !isAddress;
}
