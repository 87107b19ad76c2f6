/** Statements that cannot run. Their names are still looked up, for the editor's sake. */
import type { Action } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { resolveHostNames } from '../exec-blocks';
import { resolve, resolveAs } from '../names';

type UnsupportedStatement =
  syntax.Unsupported | syntax.ExecBlock | syntax.CommunicationStatement | syntax.TransactionStatement;

export function checkUnsupported(context: Context, node: UnsupportedStatement): Action {
  const construct = visit(context, node);
  context.cannotRun(construct, node.span);
  return { kind: 'unsupported', construct };
}

/** Returns the name of the construct. */
function visit(context: Context, node: UnsupportedStatement): string {
  switch (node.kind) {
    case 'unsupported':
      return node.construct;
    case 'exec':
      resolveHostNames(context, node);
      return `EXEC ${node.language.name}`;
    case 'communication':
      resolveAs(context, node.description, 'communication-description');
      for (const operand of node.operands) {
        if (operand.kind === 'reference' && operand.subscripts.length === 0) resolve(context, operand);
        else context.expression(operand);
      }
      context.statements([...(node.noData ?? []), ...(node.withData ?? [])]);
      return node.verb;
  }
  return node.kind.toUpperCase();
}
