// INVOKE and RAISE.
import type { Phrases } from '../engine/rule';
import { operand, requiredReference } from '../expressions';
import type * as tree from '../tree';
import { callArguments } from './call';

export const objectStatements: Phrases<tree.InvokeStatement | tree.RaiseStatement> = {
  INVOKE: $ => {
    const object = $.parse(requiredReference);
    const method = $.parse(operand);
    const using = $.after('USING', callArguments) ?? [];
    const returning = $.after('RETURNING', requiredReference);
    $.accept('END-INVOKE');
    return { kind: 'invoke', object, method, using, returning };
  },

  RAISE: $ => {
    $.after('EXCEPTION', () => $.unsupported('RAISE of an exception condition'));
    return { kind: 'raise', object: $.parse(operand) };
  },
};
