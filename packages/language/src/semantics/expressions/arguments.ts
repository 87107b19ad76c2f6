/** The arguments of a CALL or of a user function. */
import type { Argument } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { peek, resolve } from '../names';
import { requireAddress } from './booleans';
import { checkReference } from './references';

export function checkArgument(
  context: Context,
  node: syntax.Argument,
  mode: syntax.CallArgument['mode'],
): Argument | undefined {
  if (node.kind === 'omitted') return { passing: 'omitted' };
  if (node.kind === 'all-subscript') return context.error('invalid-argument', 'ALL is not an argument.', node.span);
  if (node.kind === 'reference') {
    const symbol = peek(context, node);
    const kind = symbol?.kind;
    if (kind === 'file') return resolve(context, node) && context.cannotRun('a file as an argument', node.span);
    // What is in the CONSTANT SECTION goes as a copy, so that it cannot be changed.
    if (symbol?.kind === 'data-item' && mode === 'REFERENCE' && !symbol.area.isConstant) {
      const value = requireAddress(context, checkReference(context, node, 'write'), node);
      return value && { passing: 'reference', value };
    }
  }
  const value = context.expression(node);
  if (value?.kind === 'reference' && !requireAddress(context, value, node)) return undefined;
  return value && { passing: mode === 'VALUE' ? 'value' : 'content', value };
}
