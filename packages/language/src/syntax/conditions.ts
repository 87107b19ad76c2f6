import { joinSpans } from '../source/span';
import type { Token } from '../source/token';
import { afterParentheses, atHeaderInSentence } from './boundaries';
import type { Grammar } from './engine/grammar';
import { syntaxLimits } from './engine/parse-state';
import { rule, type Rule } from './engine/rule';
import { countOperator, expression } from './expressions';
import { zero } from './literals';
import { readName } from './names';
import type { Condition, Expression, RelationalOperator, RelationCondition } from './tree';

const operators: Readonly<Record<string, RelationalOperator>> = {
  '=|EQUAL|EQUALS TO?': '=',
  '>|GREATER THAN? OR =|EQUAL TO?': '>=',
  '<|LESS THAN? OR =|EQUAL TO?': '<=',
  '>|GREATER THAN?': '>',
  '<|LESS THAN?': '<',
  '>=': '>=',
  '<=': '<=',
  '<>': '<>',
};

const opposites = { '=': '<>', '<>': '=', '<': '>=', '>=': '<', '>': '<=', '<=': '>' } as const;

const classes = {
  NUMERIC: 'NUMERIC',
  ALPHABETIC: 'ALPHABETIC',
  'ALPHABETIC-LOWER': 'ALPHABETIC-LOWER',
  'ALPHABETIC-UPPER': 'ALPHABETIC-UPPER',
  OMITTED: 'OMITTED',
} as const;

const signs = { POSITIVE: 'POSITIVE', NEGATIVE: 'NEGATIVE', [zero]: 'ZERO' } as const;

const startOfRelation = 'IS? NOT? =|>|<|>=|<=|<>|EQUAL|EQUALS|GREATER|LESS';
const startOfClass = `IS? NOT? ${Object.keys(classes).join('|')}`;
const startOfSign = `IS? NOT? POSITIVE|NEGATIVE|${zero}`;

export const relationalOperator = rule('a relational operator such as = or >', ($): RelationalOperator => {
  $.accept('IS');
  const isNegated = $.accept('NOT');
  const operator = $.pick(operators);
  return isNegated ? opposites[operator] : operator;
});

export function atRelationalOperator($: Grammar): boolean {
  return $.at(startOfRelation);
}

export const condition: Rule<Condition> = rule('a condition', $ => readChain($, 'OR', conjunction));

const conjunction: Rule<Condition> = rule('a condition', $ => readChain($, 'AND', simpleCondition));

function readChain($: Grammar, operator: 'AND' | 'OR', term: Rule<Condition>): Condition {
  let left = $.parse(term);
  $.repeatWhile(
    () => $.at(operator),
    () => {
      const right = $.following(operator, term);
      $.action(() => {
        countOperator($);
        left = { kind: operator === 'AND' ? 'and' : 'or', left, right, span: joinSpans(left.span, right.span) };
      });
    },
  );
  return left;
}

const simpleCondition: Rule<Condition> = rule('a condition', $ => {
  const first = $.peek();
  const negation = (): Condition => {
    const negated = $.following('NOT', () => $.nested(() => $.parse(simpleCondition)));
    return { kind: 'not', condition: negated, span: $.spanFrom(first) };
  };
  const withSubject = (): Condition => {
    const subject = $.parse(expression);
    const predicate = $.when(atPredicate($), () => readPredicate($, first, subject));
    return predicate ?? { kind: 'bare-operand', operand: subject, span: subject.span };
  };
  const positive = () => $.either(atParenthesisedCondition($), () => $.parse(parenthesised), withSubject);
  return $.either(
    atPredicateWithoutSubject($),
    () => readPredicate($, first, undefined),
    () => $.either(first.text === 'NOT', negation, positive),
  );
});

const parenthesised: Rule<Condition> = rule('a condition', $ => {
  const inner = $.following('(', () => $.nested(() => $.parse(condition), syntaxLimits.conditionWeight));
  $.expect(')');
  return inner;
});

/** Parentheses hold arithmetic if an operator or a predicate follows them. */
function atParenthesisedCondition($: Grammar): boolean {
  if (!$.at('(')) return false;
  const distance = afterParentheses($, 0);
  const isSignedNumber = $.peek(distance).kind === 'number' && /^[+-]/.test($.peek(distance).text);
  return (
    !isSignedNumber && !['+|-|*|/|**', startOfRelation, startOfClass, startOfSign].some(next => $.at(next, distance))
  );
}

/** ZERO alone is an operand, and NOT before a relational operator is part of that operator. */
function atPredicateWithoutSubject($: Grammar): boolean {
  return !$.atName() && ($.at('IS') || $.at(startOfRelation) || $.at(startOfClass) || $.at('NOT? POSITIVE|NEGATIVE'));
}

function atPredicate($: Grammar): boolean {
  if ($.at(startOfRelation) || $.at('IS') || $.at(startOfClass) || $.at(startOfSign)) return true;
  if ($.at('NOT')) return $.atName(1);
  // A name that an operand follows is a misspelt verb rather than a class.
  const operandFollows = $.atName(1) || ['number', 'string'].includes($.peek(1).kind);
  return $.atName() && !atHeaderInSentence($) && !operandFollows;
}

function readPredicate($: Grammar, first: Token, subject: Expression | undefined): Condition {
  const relation = (): Condition => {
    const operator = $.parse(relationalOperator);
    const simple = (): Condition => ({
      kind: 'relation',
      subject,
      operator,
      object: $.parse(expression),
      span: $.spanFrom(first),
    });
    const distributed = (): Condition => {
      const objects = $.parse(parenthesised);
      return $.action(() => distribute($, objects, { kind: 'relation', subject, operator, span: $.spanFrom(first) }));
    };
    return $.either(atListOfObjects($), distributed, simple);
  };
  const classOrSign = (): Condition => {
    $.accept('IS');
    const negated = $.accept('NOT');
    return $.either<Condition>(
      $.at(startOfSign),
      () => ({ kind: 'sign', subject, negated, sign: $.pick(signs), span: $.spanFrom(first) }),
      () => ({ kind: 'class', subject, negated, class: $.parse(className), span: $.spanFrom(first) }),
    );
  };
  return $.either($.at(startOfRelation), relation, classOrSign);
}

const className = rule('a class', $ =>
  $.either<Extract<Condition, { kind: 'class' }>['class']>(
    $.at(startOfClass),
    () => $.pick(classes),
    () => readName($, 'a relational operator, a class or a sign'),
  ),
);

/** `= (1 OR 2)`. */
function atListOfObjects($: Grammar): boolean {
  if (!$.at('(')) return false;
  const end = afterParentheses($, 0);
  for (let distance = 1; distance < end; distance++) if ($.at('AND|OR', distance)) return true;
  return false;
}

/** Makes a relation of the first object in `A = (1 OR 2)`. The others are then abbreviations of it. */
function distribute($: Grammar, objects: Condition, relation: Omit<RelationCondition, 'object'>): Condition {
  switch (objects.kind) {
    case 'bare-operand':
      return { ...relation, object: objects.operand };
    case 'not':
      return { ...objects, condition: distribute($, objects.condition, relation) };
    case 'and':
    case 'or':
      return { ...objects, left: distribute($, objects.left, relation) };
    default:
      $.state.diagnostics.error(
        'syntax-error',
        'Expected a value to compare with, but found a condition.',
        objects.span,
      );
      return objects;
  }
}
