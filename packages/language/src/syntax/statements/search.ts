import { condition } from '../conditions';
import { nodeRule, type Phrases } from '../engine/rule';
import { reference } from '../expressions';
import type { SearchBranch, SearchStatement } from '../tree';
import { readBlock } from './block';

const closers = ['WHEN|END-SEARCH'];

const branch = nodeRule<SearchBranch>('WHEN', $ => ({
  condition: $.following('WHEN', condition),
  statements: readBlock($, closers),
}));

export const searchStatement: Phrases<SearchStatement> = {
  SEARCH: $ => {
    const all = $.accept('ALL');
    const table = $.parse(reference);
    const varying = $.after('VARYING', reference);
    const atEnd = $.after('AT? END', () => readBlock($, closers));
    // SEARCH ALL has one WHEN, so a second belongs to an EVALUATE around it.
    const branches = $.either(
      all,
      () => [$.parse(branch)],
      () => $.oneOrMore(branch),
    );
    $.accept('END-SEARCH');
    return { kind: 'search', all, table, varying, atEnd, branches };
  },
};
