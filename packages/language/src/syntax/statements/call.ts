import { tokenSpan } from '../../source/span';
import type { Grammar } from '../engine/grammar';
import { nodeRule, type Phrases, rule } from '../engine/rule';
import { addressOf, listedExpression, omitted, operand, reference } from '../expressions';
import { anyName, dataName, quotedText } from '../names';
import type * as tree from '../tree';
import { exception, readHandlers } from './block';

/** An argument or a parameter, whose mode is absent unless it was written. */
type AsWritten<T extends { mode: string }> = Omit<T, 'mode'> & { readonly mode?: T['mode'] };

function carryModes<Mode extends string, T extends { readonly mode?: Mode }>(list: readonly T[]) {
  let mode: Mode | 'REFERENCE' = 'REFERENCE';
  return list.map(each => ({ ...each, mode: (mode = each.mode ?? mode) }));
}

const parameter = nodeRule<AsWritten<tree.Parameter>>(
  'a data name',
  $ => ({
    mode: $.pickOptional({ 'BY? REFERENCE': 'REFERENCE', 'BY? VALUE': 'VALUE' } as const),
    optional: $.accept('OPTIONAL'),
    name: $.parse(dataName),
  }),
  $ => $.at('BY|REFERENCE|VALUE|OPTIONAL') || dataName.gate?.($) === true,
);

export const parameters = rule('a data name', ($): tree.Parameter[] =>
  carryModes<tree.Parameter['mode'], AsWritten<tree.Parameter>>($.oneOrMore(parameter)),
);

const argument = nodeRule<AsWritten<tree.CallArgument>>(
  operand.label,
  $ => ({
    mode: $.pickOptional({ 'BY? REFERENCE': 'REFERENCE', 'BY? CONTENT': 'CONTENT', 'BY? VALUE': 'VALUE' } as const),
    value: $.either<tree.CallArgument['value']>(
      $.at('OMITTED'),
      () => $.parse(omitted),
      () => $.parse(listedExpression),
    ),
  }),
  $ => $.at('BY|REFERENCE|CONTENT|VALUE|OMITTED') || listedExpression.gate?.($) === true,
);

export const callArguments = rule(operand.label, ($): tree.CallArgument[] =>
  carryModes<tree.CallArgument['mode'], AsWritten<tree.CallArgument>>($.oneOrMore(argument)),
);

export const pointerTarget = rule(
  'a data name',
  $ =>
    $.either<tree.SetTarget>(
      $.at('ADDRESS OF'),
      () => $.parse(addressOf),
      () => $.parse(reference),
    ),
  $ => $.at('ADDRESS OF') || reference.gate?.($) === true,
);

/** `CALL STATIC "X"`: a name, and the program after it on the same line. */
function atConvention($: Grammar): boolean {
  return (
    $.atName() && !$.startsLine(1) && ($.peek(1).kind === 'string' || ($.atName(1) && $.at('USING|RETURNING|.', 2)))
  );
}

export const linkageConvention = rule('WITH', $ => {
  const name = $.following('WITH', anyName);
  $.accept('LINKAGE');
  return name;
});

export const callStatements: Phrases<tree.CallStatement | tree.CancelStatement | tree.EntryStatement> = {
  CALL: $ => {
    const mnemonic = $.when(atConvention($), () => $.parse(anyName));
    const program = $.parse(operand);
    const convention = $.optional(linkageConvention) ?? mnemonic;
    const using = $.after('USING', callArguments) ?? [];
    const ignoresResult = $.accept('RETURNING|GIVING OMITTED|NULL|NOTHING') || undefined;
    const returning = $.after('RETURNING|GIVING INTO?', pointerTarget);
    return {
      kind: 'call',
      program,
      convention,
      using,
      returning,
      ignoresResult,
      exception: readHandlers($, exception, 'END-CALL'),
    };
  },

  CANCEL: $ => ({ kind: 'cancel', programs: $.oneOrMore(operand) }),

  ENTRY: $ => {
    const span = tokenSpan($.peek());
    const name = { kind: 'string-literal', category: 'alphanumeric', value: $.parse(quotedText), span } as const;
    $.optional(linkageConvention);
    return { kind: 'entry', name, using: $.after('USING', parameters) ?? [] };
  },
};
