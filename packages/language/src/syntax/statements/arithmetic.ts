import { atBooleanExpression, readBooleanExpression } from '../boolean-expressions';
import type { Grammar } from '../engine/grammar';
import { nodeRule, type Phrases, rule } from '../engine/rule';
import { expression, operand, reference } from '../expressions';
import type * as tree from '../tree';
import { readHandlers, sizeError } from './block';

const roundingModes: Readonly<Record<string, tree.RoundingMode>> = {
  'AWAY-FROM-ZERO': 'AWAY-FROM-ZERO',
  'NEAREST-AWAY-FROM-ZERO': 'NEAREST-AWAY-FROM-ZERO',
  'NEAREST-EVEN': 'NEAREST-EVEN',
  'NEAREST-TOWARD-ZERO': 'NEAREST-TOWARD-ZERO',
  PROHIBITED: 'PROHIBITED',
  'TOWARD-GREATER': 'TOWARD-GREATER',
  'TOWARD-LESSER': 'TOWARD-LESSER',
  TRUNCATION: 'TRUNCATION',
};

const rounded = rule('ROUNDED', ($): tree.RoundingMode => {
  $.expect('ROUNDED');
  return $.after('MODE IS?', () => $.pick(roundingModes)) ?? 'NEAREST-AWAY-FROM-ZERO';
});

const receiver = nodeRule<tree.Receiver>(
  'a data name',
  $ => ({ item: $.parse(reference), rounding: $.optional(rounded) }),
  reference.gate,
);

/** What follows TO, FROM, BY or INTO. Only a later GIVING tells whether it receives the result. */
interface Term extends tree.Node {
  readonly item: tree.Operand;
  readonly rounding?: tree.RoundingMode;
}

const term = nodeRule<Term>(
  operand.label,
  $ => ({ item: $.parse(operand), rounding: $.optional(rounded) }),
  operand.gate,
);

interface Results {
  /** The terms before GIVING; empty without it. */
  readonly operands: readonly tree.Operand[];
  readonly receivers: readonly tree.Receiver[];
}

function readResults($: Grammar, maximumOperands = 1): Results {
  const terms = $.oneOrMore(term);
  const receivers = $.after('GIVING', () => $.oneOrMore(receiver));
  const complain = (message: string, { span }: Term) => $.state.diagnostics.error('syntax-error', message, span);
  if (!receivers) {
    const literal = terms.find(({ item }) => item.kind !== 'reference');
    if (literal) complain('Expected a data name to receive the result, or GIVING after this.', literal);
    return { operands: [], receivers: terms.filter((each): each is tree.Receiver => each.item.kind === 'reference') };
  }
  const misplaced = terms.find((each, index) => each.rounding || index >= maximumOperands);
  if (misplaced) complain('Expected one operand before GIVING, without ROUNDED.', misplaced);
  return { operands: terms.map(({ item }) => item), receivers };
}

function readCorresponding(
  $: Grammar,
  kind: tree.CorrespondingStatement['kind'],
  preposition: string,
  terminator: string,
) {
  const source = $.parse(reference);
  return {
    kind,
    source,
    receiver: $.following(preposition, receiver),
    sizeError: readHandlers($, sizeError, terminator),
  };
}

type Body = ReturnType<Phrases<tree.ArithmeticStatement>[string]>;

export const arithmeticStatements: Phrases<tree.ArithmeticStatement> = {
  ADD: $ =>
    $.select<Body>({ 'CORRESPONDING|CORR': () => readCorresponding($, 'add-corresponding', 'TO', 'END-ADD') }, () => {
      const addends = $.oneOrMore(operand);
      const giving = $.at('GIVING');
      const { operands = [], receivers } = $.select<Results>({
        TO: () => readResults($, Infinity),
        GIVING: () => ({ operands: [], receivers: $.oneOrMore(receiver) }),
      });
      return {
        kind: 'add',
        addends: [...addends, ...operands],
        giving: giving || operands.length > 0,
        receivers,
        sizeError: readHandlers($, sizeError, 'END-ADD'),
      };
    }),

  SUBTRACT: $ =>
    $.select<Body>(
      { 'CORRESPONDING|CORR': () => readCorresponding($, 'subtract-corresponding', 'FROM', 'END-SUBTRACT') },
      () => {
        const subtrahends = $.oneOrMore(operand);
        const { operands, receivers } = $.following('FROM', () => readResults($));
        const handlers = readHandlers($, sizeError, 'END-SUBTRACT');
        return { kind: 'subtract', subtrahends, minuend: operands[0], receivers, sizeError: handlers };
      },
    ),

  MULTIPLY: $ => {
    const multiplicand = $.parse(operand);
    const { operands, receivers } = $.following('BY', () => readResults($));
    const handlers = readHandlers($, sizeError, 'END-MULTIPLY');
    return { kind: 'multiply', multiplicand, multiplier: operands[0], receivers, sizeError: handlers };
  },

  DIVIDE: $ => {
    const first = $.parse(operand);
    const { divisor, dividend, receivers } = $.select<Pick<tree.DivideStatement, 'divisor' | 'dividend' | 'receivers'>>(
      {
        INTO: () => {
          const results = readResults($);
          return { divisor: first, dividend: results.operands[0], receivers: results.receivers };
        },
        BY: () => ({
          dividend: first,
          divisor: $.parse(operand),
          receivers: $.following('GIVING', () => $.oneOrMore(receiver)),
        }),
      },
    );
    const remainder = $.after('REMAINDER', reference);
    if (remainder && (!dividend || receivers.length > 1)) {
      $.state.diagnostics.error('syntax-error', 'REMAINDER needs GIVING with one quotient.', remainder.span);
    }
    return {
      kind: 'divide',
      divisor,
      dividend,
      receivers,
      remainder,
      sizeError: readHandlers($, sizeError, 'END-DIVIDE'),
    };
  },

  COMPUTE: $ => ({
    kind: 'compute',
    receivers: $.oneOrMore(receiver),
    expression: $.following('=|EQUAL|EQUALS', () =>
      atBooleanExpression($) ? readBooleanExpression($) : $.parse(expression),
    ),
    sizeError: readHandlers($, sizeError, 'END-COMPUTE'),
  }),
};
