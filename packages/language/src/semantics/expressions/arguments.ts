/** The arguments of a CALL or of a user function. */
import type { Argument } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { peek, resolve } from '../names';
import { checkReference } from './references';

export function checkArgument(
  context: Context,
  node: syntax.Argument,
  mode: syntax.CallArgument['mode'],
): Argument | undefined {
  if (node.kind === 'omitted') return { passing: 'omitted' };
  if (node.kind === 'all-subscript') return context.error('invalid-argument', 'ALL is not an argument.', node.span);
  if (node.kind === 'reference') {
    const kind = peek(context, node)?.kind;
    if (kind === 'file') return resolve(context, node) && context.cannotRun('a file as an argument', node.span);
    if (kind === 'data-item' && mode === 'REFERENCE') {
      const value = checkReference(context, node, 'write');
      return value && { passing: 'reference', value };
    }
  }
  const value = context.expression(node);
  return value && { passing: mode === 'VALUE' ? 'value' : 'content', value };
}
