import type { Phrases } from '../engine/rule';
import { operand, reference } from '../expressions';
import type { MoveStatement } from '../tree';

export const moveStatement: Phrases<MoveStatement> = {
  MOVE: $ => {
    if ($.at('CONV|CONVERSION') && $.atName(1)) $.unsupported('MOVE CONVERSION');
    const corresponding = $.accept('CORRESPONDING|CORR');
    const source = $.parse(operand);
    $.expect('TO');
    return { kind: 'move', corresponding, source, targets: $.oneOrMore(reference) };
  },
};
