import type { Action } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { complete } from '../draft';
import { checkIntegerTarget } from '../expressions/references';
import { checkStringCsv } from './csv';
import { checkOutcomes } from './outcomes';
import { checkTextBeside, checkTextTarget } from './text-operands';

export function checkString(context: Context, node: syntax.StringStatement): Action | undefined {
  if (node.format) return checkStringCsv(context, node, node.format);
  const target = checkTextTarget(context, node.into);
  const sources = complete(
    node.groups.flatMap(group => {
      const values = group.sources.map(source => checkTextBeside(context, source, target));
      const delimiter = checkTextBeside(context, group.delimiter, target);
      return values.map(value => value && { value, delimiter });
    }),
  );
  const pointer = checkIntegerTarget(context, node.pointer);
  const overflow = checkOutcomes(context, node.overflow);
  return target && sources && { kind: 'string', sources, target, pointer, overflow };
}
