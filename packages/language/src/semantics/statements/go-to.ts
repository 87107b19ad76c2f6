/** GO TO and ALTER. */
import type { Action } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { complete } from '../draft';
import { checkInteger } from '../expressions/operands';
import { sequence } from './outcomes';

export function checkGoTo(context: Context, node: syntax.GoToStatement): Action | undefined {
  const targets = complete(node.targets.map(name => context.procedures.resolve(context, name)?.range.first));
  if (node.dependingOn) {
    const dependingOn = checkInteger(context, node.dependingOn);
    return targets && dependingOn && { kind: 'go-to', targets, dependingOn };
  }
  if (node.targets.length <= 1) return targets && { kind: 'go-to', targets };
  return targets && context.error('invalid-statement', 'GO TO with several targets needs DEPENDING ON.', node.span);
}

export function checkAlter(context: Context, node: syntax.AlterStatement): Action | undefined {
  return sequence(
    node.alterations.map(alteration => {
      const altered = context.procedures.resolve(context, alteration.paragraph);
      const target = context.procedures.resolve(context, alteration.target);
      if (altered && !altered.isAlterable) {
        const message = `${altered.target.name} cannot be altered: it is not a paragraph that holds only a GO TO.`;
        return context.error('invalid-alter', message, alteration.paragraph.span);
      }
      return altered && target && { kind: 'alter', paragraph: altered.range.first, target: target.range.first };
    }),
  );
}
