/** LENGTH OF and the length functions. A length that never changes becomes a literal. */
import {
  type DataItem,
  enclosingTables,
  type Expression,
  type LengthOf,
  nationalOf,
  nationalOfType,
  positionSize,
  type Reference,
} from '../../model';
import { spanText } from '../../source/span';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { peek, resolveItem } from '../names';
import { isArithmetic } from './categories';
import { constantInteger } from './constants';
import { integerLiteral } from './literals';
import { referenceTo } from './references';

export const POINTER_SIZE = 8;

export function checkLength(context: Context, node: syntax.Expression, unit: LengthOf['unit']): Expression | undefined {
  const operand = checkMeasured(context, node);
  if (!operand) return undefined;
  if (isArithmetic(operand)) {
    return context.error('invalid-argument', 'An arithmetic expression has no length.', node.span);
  }
  const bits = unit === 'characters' && operand.kind === 'reference' && operand.item.bits;
  if (bits) {
    const { start, length } = operand.slice ?? { length: integerLiteral(bits.length) };
    return (
      length ?? (start && { kind: 'operation', operator: '-', left: integerLiteral(bits.length + 1), right: start })
    );
  }
  const bytes = fixedSize(operand);
  if (bytes === undefined) return { kind: 'length-of', operand, unit };
  return integerLiteral(unit === 'characters' ? bytes / positionSize(nationalOf(operand)) : bytes);
}

/** An operand of which only the description matters, so that a table element needs no subscripts. */
export function checkMeasured(context: Context, node: syntax.Expression): Expression | undefined {
  const named = node.kind === 'reference' ? peek(context, node) : undefined;
  if (node.kind === 'reference' && named?.kind === 'type' && named.template) {
    context.pendingLayouts.get(named.template)?.();
    context.findings.use(named, node.span);
    return { kind: 'reference', item: named.template, subscripts: [] };
  }
  if (node.kind !== 'reference' || named?.kind !== 'data-item') return context.expression(node);
  if (node.pointer) return context.expression(node);
  context.pendingLayouts.get(recordOf(named))?.();
  const item = resolveItem(context, node);
  if (item?.size === 0) {
    const message = `The length of ${spanText(node.span)} is not known here, because it depends on this entry.`;
    return context.error('circular-constant', message, node.span);
  }
  if (!item || node.subscripts.length > 0 || node.modifier) return referenceTo(context, item, node);
  return { kind: 'reference', item, subscripts: enclosingTables(item).map(() => integerLiteral(1)) };
}

export function recordOf(item: DataItem): DataItem {
  return item.parent ? recordOf(item.parent) : item;
}

/** The bytes that an operand takes, unless that is known only at run time. */
export function fixedSize(operand: Expression): number | undefined {
  switch (operand.kind) {
    case 'number':
      return operand.digits;
    case 'text':
    case 'figurative':
      return operand.bytes.length;
    case 'reference':
      return fixedSizeOfReference(operand);
    case 'address-of':
    case 'program-address':
      return POINTER_SIZE;
    default:
      return undefined;
  }
}

function fixedSizeOfReference({ item, slice }: Reference): number | undefined {
  const size = item.variableTable || item.anyLength ? undefined : item.size;
  if (item.bits) return slice ? undefined : Math.ceil(item.bits.length / 8);
  if (!slice) return size;
  const unit = positionSize(nationalOfType(item.type));
  const given = constantInteger(slice.length ?? slice.start);
  if (given === undefined) return undefined;
  if (slice.length) return given * unit;
  return size === undefined ? undefined : size - (given - 1) * unit;
}
