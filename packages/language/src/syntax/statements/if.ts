import { condition } from '../conditions';
import type { Phrases } from '../engine/rule';
import type { IfStatement } from '../tree';
import { readBlock } from './block';

const closersOfThen = ['ELSE|END-IF'];
const closersOfElse = ['END-IF'];

export const ifStatement: Phrases<IfStatement> = {
  IF: $ => {
    const test = $.parse(condition);
    $.accept('THEN');
    const then = readBlock($, closersOfThen);
    const otherwise = $.after('ELSE', () => readBlock($, closersOfElse));
    $.accept('END-IF');
    return { kind: 'if', condition: test, then, else: otherwise };
  },
};
