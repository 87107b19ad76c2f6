import type { Grammar } from '../engine/grammar';
import { choice, nodeRule, rule, type Unspanned } from '../engine/rule';
import { operand, requiredReference, valueRange } from '../expressions';
import { atScreenPhrase, screenPhrase, screenWords } from '../screen-phrases';
import type * as tree from '../tree';
import { commonClauses, entryRule } from './data-entry';

const otherClause = choice<tree.DataClause>('a clause of a screen item', commonClauses);

/** A VALUE is a single literal here, since the words that follow it could pass for names. */
const contents = nodeRule<tree.DataClause>('VALUE, FROM, TO or USING', $ =>
  $.select<Unspanned<tree.DataClause>>(
    {
      FROM: () => ({ kind: 'from', value: $.parse(operand) }),
      TO: () => ({ kind: 'to', value: $.parse(requiredReference) }),
      USING: () => ({ kind: 'using', value: $.parse(requiredReference) }),
      'IS? GLOBAL': () => ({ kind: 'global' }),
    },
    () => {
      $.accept('VALUE IS?');
      return { kind: 'value', values: [$.parse(valueRange)] };
    },
  ),
);

function atContents($: Grammar): boolean {
  return $.at('VALUE|FROM|TO|USING') || $.at('IS? GLOBAL') || $.peek().kind === 'string';
}

const screenClause = rule('a clause of a screen item', $ =>
  $.either<tree.DataClause>(
    atScreenPhrase($),
    () => $.parse(screenPhrase),
    () =>
      $.either(
        atContents($),
        () => $.parse(contents),
        () => $.parse(otherClause),
      ),
  ),
);

export const screenEntry = entryRule(screenClause, screenWords);
