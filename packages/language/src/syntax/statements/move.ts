import type { Phrases } from '../engine/rule';
import { operand, reference } from '../expressions';
import type { MoveStatement } from '../tree';

export const moveStatement: Phrases<MoveStatement> = {
  MOVE: $ => {
    // Either word can also be the name of the item that is moved.
    const converts = $.at('CONV|CONVERSION') && !$.at('TO|OF|IN|(', 1);
    $.when(converts, () => $.expect('CONV|CONVERSION'));
    const corresponding = $.accept('CORRESPONDING|CORR');
    const source = $.parse(operand);
    $.expect('TO');
    return { kind: 'move', corresponding, converts, source, targets: $.oneOrMore(reference) };
  },
};
