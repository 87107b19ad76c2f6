import { tokenSpan } from '../../source/span';
import { afterOperand, atCertainStatement, atStatement } from '../boundaries';
import { condition } from '../conditions';
import type { Grammar } from '../engine/grammar';
import { nodeRule, type Phrases, type Unspanned } from '../engine/rule';
import { expression, operand, reference } from '../expressions';
import { procedureName } from '../names';
import type { PerformLoop, PerformStatement, ProcedureRange, VaryingPhrase } from '../tree';
import { readStatements } from './block';

export const procedureRange = nodeRule<ProcedureRange>('a paragraph or section name', $ => ({
  from: $.parse(procedureName),
  through: $.after('THRU|THROUGH', procedureName),
}));

const varyingPhrase = nodeRule<VaryingPhrase>('a data name', $ => ({
  item: $.parse(reference),
  from: $.following('FROM', expression),
  by: $.after('BY', expression),
  until: $.following('UNTIL', condition),
}));

const loop = nodeRule<PerformLoop>('TIMES, UNTIL or VARYING', $ => {
  const times = (): Unspanned<PerformLoop> => {
    const count = $.parse(operand);
    $.expect('TIMES');
    return { kind: 'times', count };
  };
  const conditional = () => {
    const testAfter = $.after('WITH? TEST', () => $.pick({ BEFORE: false, AFTER: true })) ?? false;
    return $.select<Unspanned<PerformLoop>>({
      'UNTIL EXIT': () => ({ kind: 'forever' }),
      UNTIL: () => ({ kind: 'until', testAfter, condition: $.parse(condition) }),
      VARYING: () => ({ kind: 'varying', testAfter, phrases: $.separated('AFTER', varyingPhrase) }),
      FOREVER: () => ({ kind: 'forever' }),
    });
  };
  const unlimited = () => $.following('WITH? NO LIMIT', (): Unspanned<PerformLoop> => ({ kind: 'forever' }));
  return $.either(atTimes($), times, () => $.either($.at('WITH? NO'), unlimited, conditional));
});

const startOfConditionalLoop = 'WITH? TEST|UNTIL|VARYING|NO';

function atTimes($: Grammar): boolean {
  return !atCertainStatement($) && !$.at('.') && $.at('TIMES', afterOperand($));
}

/** No dialect reserves FOREVER, so it is a paragraph unless statements and END-PERFORM follow. */
function atForever($: Grammar): boolean {
  if (!$.at('FOREVER') || !atStatement($, 1)) return false;
  for (let distance = 1; $.hasToken(distance) && !$.at('.', distance); distance++) {
    if ($.at('END-PERFORM|FOREVER', distance)) return true;
  }
  return false;
}

const closersOfBody = ['END-PERFORM'];

export const performStatement: Phrases<PerformStatement> = {
  PERFORM: $ => {
    const verb = $.previous;
    const isInLine =
      atCertainStatement($) || $.at(startOfConditionalLoop) || $.at('END-PERFORM') || atTimes($) || atForever($);
    const range = $.when(!isInLine, () => $.parse(procedureRange));
    const repetition = $.when($.at(startOfConditionalLoop) || $.at('FOREVER') || atTimes($), () => $.parse(loop));
    const body = $.when(isInLine, () => {
      const statements = $.nested(() => readStatements($, closersOfBody));
      if (!$.accept('END-PERFORM') && !$.state.isDamaged) {
        $.action(() => {
          $.state.isDamaged = true;
          const message = `This PERFORM has no END-PERFORM${$.at('.') ? ' before the next period' : ''}.`;
          $.state.diagnostics.error('missing-terminator', message, tokenSpan(verb));
        });
      }
      return statements;
    });
    return { kind: 'perform', range, body, loop: repetition };
  },
};
