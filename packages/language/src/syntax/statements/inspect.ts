import { afterOperand } from '../boundaries';
import type { Grammar } from '../engine/grammar';
import { nodeRule, type Phrases, rule } from '../engine/rule';
import { operand, reference } from '../expressions';
import type * as tree from '../tree';

const bounds = rule('BEFORE or AFTER', $ => {
  const found: { before?: tree.Operand; after?: tree.Operand } = {};
  $.anyOrder({
    'BEFORE INITIAL?': () => (found.before = $.parse(operand)),
    'AFTER INITIAL?': () => (found.after = $.parse(operand)),
  });
  return found;
});

/** A further comparand under the same ALL or LEADING, rather than the next phrase or the next counter. */
function atComparand($: Grammar): boolean {
  return operand.gate?.($) === true && !$.at('ALL') && !$.at('FOR', afterOperand($));
}

type Comparand = tree.Node & tree.InspectBounds & { readonly pattern?: tree.Operand };

const tallied = nodeRule<Comparand>(
  operand.label,
  $ => ({ pattern: $.parse(operand), ...$.parse(bounds) }),
  atComparand,
);

const tallyPhrase = rule('CHARACTERS, ALL or LEADING', ($): Omit<tree.InspectTally, 'counter'>[] => {
  const first = $.peek();
  const mode = $.pick({ CHARACTERS: 'CHARACTERS', ALL: 'ALL', LEADING: 'LEADING', TRAILING: 'TRAILING' } as const);
  return $.either<Omit<tree.InspectTally, 'counter'>[]>(
    mode === 'CHARACTERS',
    () => [{ mode, ...$.parse(bounds), span: $.spanFrom(first) }],
    () => $.oneOrMore(tallied).map(comparand => ({ mode, ...comparand })),
  );
});

const counterPhrase = rule(
  'a data name',
  ($): tree.InspectTally[] => {
    const counter = $.parse(reference);
    $.expect('FOR');
    return $.oneOrMore(tallyPhrase).flatMap(tallies => tallies.map(tally => ({ counter, ...tally })));
  },
  reference.gate,
);

const replaced = nodeRule<Comparand & { readonly by: tree.Operand }>(
  operand.label,
  $ => ({ pattern: $.parse(operand), by: $.following('BY', operand), ...$.parse(bounds) }),
  atComparand,
);

const replacingPhrase = rule('CHARACTERS, ALL, LEADING or FIRST', ($): tree.InspectReplacement[] => {
  const first = $.peek();
  const mode = $.pick({
    CHARACTERS: 'CHARACTERS',
    ALL: 'ALL',
    LEADING: 'LEADING',
    TRAILING: 'TRAILING',
    FIRST: 'FIRST',
  } as const);
  return $.either<tree.InspectReplacement[]>(
    mode === 'CHARACTERS',
    () => [{ mode, by: $.following('BY', operand), ...$.parse(bounds), span: $.spanFrom(first) }],
    () => $.oneOrMore(replaced).map(comparand => ({ mode, ...comparand })),
  );
});

const conversion = nodeRule<tree.InspectConversion>(operand.label, $ => ({
  from: $.parse(operand),
  to: $.following('TO', operand),
  ...$.parse(bounds),
}));

type Operations = Partial<Pick<tree.InspectStatement, 'tallying' | 'replacing' | 'converting'>>;

export const inspectStatement: Phrases<tree.InspectStatement> = {
  INSPECT: $ => {
    const subject = $.parse(operand);
    const replacements = () => $.oneOrMore(replacingPhrase).flat();
    const {
      tallying = [],
      replacing = [],
      converting,
    } = $.select<Operations>({
      TALLYING: () => ({ tallying: $.oneOrMore(counterPhrase).flat(), replacing: $.after('REPLACING', replacements) }),
      REPLACING: () => ({ replacing: replacements() }),
      CONVERTING: () => ({ converting: $.parse(conversion) }),
    });
    return { kind: 'inspect', subject, tallying, replacing, converting };
  },
};
