// The clauses that say how text is printed.
import type { Grammar } from '../engine/grammar';
import type { Phrases, Unspanned } from '../engine/rule';
import { numericLiteral } from '../literals';
import { anyName, integer } from '../names';
import { skipUnsupported } from '../recovery';
import type * as tree from '../tree';

function readMeasure($: Grammar, unit: string): number {
  const { text } = $.parse(numericLiteral);
  $.accept(unit);
  return Number(text);
}

function readPrintingMode($: Grammar): Unspanned<tree.PrintingModeClause> {
  const name = $.parse(anyName);
  const applies = $.following('IS? FOR', () => $.pick({ MOCS: 'MOCS', SOCS: 'SOCS', ALL: 'ALL' } as const));
  const mode: { size?: number; pitch?: number; angle?: number; font?: tree.Name; form?: tree.Name } = {};
  $.anyOrder({
    'IN? SIZE': () => (mode.size = readMeasure($, 'POINT')),
    'AT? PITCH': () => (mode.pitch = readMeasure($, 'CPI')),
    'WITH? FONT': () => (mode.font = $.parse(anyName)),
    'AT? ANGLE': () => (mode.angle = readMeasure($, 'DEGREES')),
    'BY? FORM': () => (mode.form = $.parse(anyName)),
  });
  return { kind: 'printing-mode', name, applies, ...mode };
}

export const printingConfiguration: Phrases<tree.PrintingConfigurationClause> = {
  'POSITIONING UNIT': $ => ({
    kind: 'positioning-unit',
    name: $.parse(anyName),
    pitch: $.following('IS?', () => readMeasure($, 'CPI')),
  }),
  'PRINTING MODE': readPrintingMode,
};

export const printingClauses: Phrases<tree.PrintingClause | tree.Unsupported> = {
  'CHARACTER TYPE': $ => {
    const names = $.following('IS?', () => $.separated('OR', anyName));
    let distance = 0;
    while ($.atName(distance)) distance++;
    if ($.at('DEPENDING', distance)) return skipUnsupported($, 'CHARACTER TYPE with DEPENDING ON');
    return { kind: 'character-type', names, form: $.after('BY', anyName) };
  },
  'PRINTING POSITION': $ => ({
    kind: 'printing-position',
    column: $.following('IS?', integer),
    unit: $.after('BY', anyName),
  }),
};
