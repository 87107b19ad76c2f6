// Operands and arithmetic. They are one file because each contains the other.
import { joinSpans, tokenSpan } from '../source/span';
import { afterParentheses, atHeaderInSentence, atNextEntry, isBeyondParentheses } from './boundaries';
import type { Grammar } from './engine/grammar';
import { TooComplex, Unexpected } from './engine/mistakes';
import { syntaxLimits } from './engine/parse-state';
import { choice, nodeRule, rule, type Rule, type Unspanned } from './engine/rule';
import { figurativeConstant, numberOf, numericLiteral, quotedLiteral } from './literals';
import { atFurtherName, qualifiedName, readAnyWord, readName, readQualifiers } from './names';
import { objectType } from './object-type';
import type * as tree from './tree';

const none: readonly never[] = [];
const operandLabel = 'a data name or a literal';

export const reference: Rule<tree.Reference> = rule(
  'a data name',
  $ => {
    const first = $.peek();
    const name = readName($, 'a data name');
    const qualifiers = readQualifiers($);
    const subscripts = $.optional(argumentList) ?? none;
    const suffixes = $.when(atObjectSuffix($), () => $.oneOrMore(objectSuffix));
    const modifier = $.optional(referenceModifier);
    const span = $.previous === first ? name.span : $.spanFrom(first);
    const node: tree.Reference = { kind: 'reference', name, qualifiers, subscripts, suffixes, modifier, span };
    return $.peek().text === '->' ? readPointed($, node) : node;
  },
  atFurtherName,
);

/** In `P -> Q -> ITEM`, Q lies where P points, and ITEM where that Q points. */
function readPointed($: Grammar, pointer: tree.Reference): tree.Reference {
  $.skip();
  const through = (node: tree.Reference): tree.Reference => ({
    ...node,
    pointer: node.pointer ? through(node.pointer) : pointer,
    span: joinSpans(pointer.span, node.span),
  });
  return through($.nested(() => $.parse(requiredReference)));
}

function atObjectSuffix($: Grammar): boolean {
  const token = $.peek();
  return token.text === ':' ? $.peek(1).text === ':' : token.text === 'AS' && $.isReserved(token) && $.atName(1);
}

const methodName = choice<tree.Operand>('the name of a method', [
  quotedLiteral,
  nodeRule<tree.Reference>('a constant', $ => ({
    kind: 'reference',
    name: readName($, 'the name of a method'),
    qualifiers: none,
    subscripts: none,
  })),
]);

const objectSuffix: Rule<tree.ObjectSuffix> = nodeRule<tree.ObjectSuffix>(
  'AS or ::',
  $ =>
    $.select<Unspanned<tree.ObjectSuffix>>({
      AS: () => ({ kind: 'view', type: $.parse(objectType) }),
      ': :': () => ({ kind: 'invocation', method: $.parse(methodName), arguments: $.optional(argumentList) ?? none }),
    }),
  atObjectSuffix,
);

/** In `MAX(A, (B))` the comma says that the parenthesis is not A's. */
function atOwnParenthesis($: Grammar): boolean {
  const token = $.peek();
  return token.text === '(' && !($.state.inArguments && token.separator === 'comma');
}

function holdsColon($: Grammar): boolean {
  let depth = 0;
  for (let distance = 0; ; distance++) {
    const { text } = $.peek(distance);
    if (text === ':' && $.peek(distance + 1).text === ':') distance++;
    else if (text === ':' && depth === 1) return true;
    if (text === '(') depth++;
    if ((text === ')' && --depth === 0) || isBeyondParentheses($, distance)) return false;
  }
}

function insideParentheses<T>($: Grammar, inArguments: boolean, body: () => T): T {
  const { state } = $;
  const outer = state.inArguments;
  $.expect('(');
  state.inArguments = inArguments;
  try {
    const result = $.nested(body, inArguments ? syntaxLimits.argumentListWeight : 1);
    $.expect(')');
    return result;
  } finally {
    state.inArguments = outer;
  }
}

const atArguments = ($: Grammar) => atOwnParenthesis($) && !holdsColon($);

const argumentList = rule('subscripts', $ => insideParentheses($, true, () => $.zeroOrMore(argument)), atArguments);

const referenceModifier = nodeRule<tree.ReferenceModifier>(
  'a reference modifier',
  $ =>
    insideParentheses($, false, () => {
      const bound = () => $.nested(() => $.parse(expression), syntaxLimits.argumentListWeight - 1);
      const start = bound();
      $.expect(':');
      return { start, length: $.when(!$.at(')'), bound) };
    }),
  $ => atOwnParenthesis($) && holdsColon($),
);

const functionCall = nodeRule<tree.FunctionCall>('a function', $ => {
  $.expect('FUNCTION');
  const name = readAnyWord($, 'the name of a function');
  return readCall($, name);
});

/** Under FUNCTION ALL INTRINSIC. Most such calls read as references; these have a reserved name, or end in a keyword. */
const bareFunctionCall = nodeRule<tree.FunctionCall>(
  'a function',
  $ => {
    $.expect('LENGTH|RANDOM|SIGN|SUM|TRIM');
    return readCall($, { name: $.previous.text, spelling: $.previous.image, span: tokenSpan($.previous) });
  },
  $ => $.at('RANDOM') || $.at('LENGTH|SIGN|SUM (') || ($.at('TRIM (') && endsWithSide($)),
);

function endsWithSide($: Grammar): boolean {
  return $.at('LEADING|TRAILING )', afterParentheses($, 1) - 2);
}

function readCall($: Grammar, name: tree.Name): Omit<tree.FunctionCall, 'span'> {
  const call = $.when(atArguments($), () =>
    insideParentheses($, true, () => ({
      values: $.zeroOrMore(argument),
      side: $.pickOptional({ LEADING: 'LEADING', TRAILING: 'TRAILING' } as const),
    })),
  );
  const modifier = $.optional(referenceModifier);
  return { kind: 'function-call', name, arguments: call?.values ?? none, side: call?.side, modifier };
}

function readInnerOperand($: Grammar): tree.Operand {
  return $.nested(() => $.parse(operand), syntaxLimits.argumentListWeight);
}

const lengthOf = nodeRule<tree.LengthOf>(
  'LENGTH OF',
  $ => ({ kind: 'length-of', operand: $.following('LENGTH|BYTE-LENGTH OF?', () => readInnerOperand($)) }),
  $ => $.at('LENGTH|BYTE-LENGTH OF') || ($.at('LENGTH') && $.atName(1)),
);

export const addressOf = nodeRule<tree.AddressOf>(
  'ADDRESS OF',
  $ => ({ kind: 'address-of', item: $.following('ADDRESS OF', reference) }),
  $ => $.at('ADDRESS OF'),
);

const programAddress = nodeRule<tree.ProgramAddress>(
  'ADDRESS OF PROGRAM',
  $ => ({
    kind: 'program-address',
    program: $.following('ADDRESS OF PROGRAM|ENTRY', () => readInnerOperand($)),
  }),
  $ => $.at('ADDRESS OF PROGRAM|ENTRY'),
);

const allLiteral = nodeRule<tree.AllLiteral | tree.FigurativeConstant>('ALL', $ => {
  const repeated = $.following('ALL', repeatable);
  return repeated.kind === 'figurative'
    ? { kind: 'figurative', value: repeated.value }
    : { kind: 'all-literal', literal: repeated };
});

/** Where no other reading is left, any user-defined word is a name. */
export const requiredReference: Rule<tree.Reference> = { ...reference, gate: undefined, isLastResort: true };

const repeatable = choice<tree.AllLiteral['literal'] | tree.FigurativeConstant>('a literal', [
  quotedLiteral,
  numericLiteral,
  figurativeConstant,
  requiredReference,
]);

const keywordOperand = choice<tree.Operand>(
  operandLabel,
  [bareFunctionCall, lengthOf, programAddress, addressOf],
  $ => keywordOperands.has($.peek().text) && [bareFunctionCall, lengthOf, addressOf].some(each => each.gate?.($)),
);
const keywordOperands = new Set(['LENGTH', 'BYTE-LENGTH', 'ADDRESS', 'RANDOM', 'SIGN', 'SUM', 'TRIM']);

// NULL is also a user-defined word, and the first alternative that fits wins.
const commonOperand = choice<tree.Operand>(operandLabel, [
  numericLiteral,
  quotedLiteral,
  figurativeConstant,
  functionCall,
  allLiteral,
  requiredReference,
]);

/** Whether a list of operands goes on, if the next token can begin one. */
function atFurtherOperand($: Grammar): boolean {
  const token = $.peek();
  if (token.kind === 'string') return true;
  if (token.kind === 'number') return !atHeaderInSentence($);
  if (keywordOperand.gate?.($)) return true;
  return $.atName()
    ? !atHeaderInSentence($)
    : /^(ALL|FUNCTION|(ZERO|ZEROE|SPACE|(HIGH|LOW)-VALUE|QUOTE|NULL)S?)$/.test(token.text);
}

export const operand: Rule<tree.Operand> = rule(
  operandLabel,
  $ => {
    const first = $.either(
      keywordOperand.gate?.($) === true,
      () => $.parse(keywordOperand),
      () => $.parse(commonOperand),
    );
    return $.after('&', () => concatenate($, first, $.separated('&', repeatable))) ?? first;
  },
  atFurtherOperand,
);

function concatenate($: Grammar, first: tree.Operand, rest: readonly (tree.Literal | tree.Reference)[]): tree.Operand {
  return $.action(() => {
    const { kind } = first;
    if (kind === 'function-call' || kind === 'length-of' || kind === 'address-of' || kind === 'program-address') {
      $.state.diagnostics.error('syntax-error', 'Only literals and constants can be joined with &.', first.span);
      return first;
    }
    const span = $.spanFrom(first.span.first);
    if (kind !== 'all-literal') return { kind: 'concatenation', parts: [first, ...rest], span };
    return { kind, literal: { kind: 'concatenation', parts: [first.literal, ...rest], span }, span };
  });
}

/** An operand in the declarations, where a list of them also ends at the next entry. */
export const declaredValue: Rule<tree.Operand> = rule(
  'a literal',
  $ => {
    $.action(() => {
      if ($.at('.') || atNextEntry($)) throw new Unexpected('a literal');
    });
    return $.parse(operand);
  },
  $ => atFurtherOperand($) && !atNextEntry($) && !$.at('SIGN|SUM|RANDOM|LENGTH'),
);

export const valueRange = nodeRule<tree.ValueRange>(
  'a literal',
  $ => ({ from: $.parse(declaredValue), through: $.after('THRU|THROUGH', declaredValue) }),
  declaredValue.gate,
);

export const count = choice<tree.Count>('an integer', [numericLiteral, requiredReference], $ =>
  $.peek().kind === 'number' ? !atNextEntry($) : atFurtherName($),
);

export const keyPhrase = nodeRule<tree.KeyPhrase>(
  'ASCENDING or DESCENDING',
  $ => {
    const order = $.pick({ 'ON? ASCENDING': 'ASCENDING', 'ON? DESCENDING': 'DESCENDING' } as const);
    $.expect('KEY? IS?');
    return { order, names: $.zeroOrMore(qualifiedName) };
  },
  $ => $.at('ON? ASCENDING|DESCENDING'),
);

type BinaryOperator = tree.BinaryExpression['operator'];

const precedences: Readonly<Record<string, number | undefined>> = { '+': 1, '-': 1, '*': 2, '/': 2, '**': 3 };

const bitOperators = new Set(['B-AND', 'B-OR', 'B-XOR', 'B-SHIFT-L', 'B-SHIFT-R', 'B-SHIFT-LC', 'B-SHIFT-RC']);

const factor: Rule<tree.Expression> = rule(operandLabel, $ => {
  const first = $.peek();
  const signed = (): tree.Expression => {
    $.expect('+|-');
    const value = $.nested(() => $.parse(factor));
    return { kind: 'unary', operator: first.text === '+' ? '+' : '-', operand: value, span: $.spanFrom(first) };
  };
  const parenthesised = () => insideParentheses($, false, () => $.parse(expression));
  return $.either(
    first.kind === 'symbol' && $.at('(|+|-'),
    () => $.either(first.text === '(', parenthesised, signed),
    () => $.parse(operand),
  );
});

/** Counts an operator against the limit. Operators that follow one another make the tree as deep as they are many. */
export function countOperator($: Grammar): void {
  if (++$.state.operators <= syntaxLimits.operatorChain) return;
  throw new TooComplex(`This statement has more than ${syntaxLimits.operatorChain} operators. Split it up.`);
}

function readExpression($: Grammar, inList: boolean): tree.Expression {
  const first = $.parse(factor);
  const whole = atOperator($, inList) ? $.action(() => readOperations($, first, inList)) : first;
  if (bitOperators.has($.peek().text)) $.unsupported(`the operator ${$.peek().text}`);
  return whole;
}

/** Builds the tree by precedence, in one loop instead of a rule for each level. All operators group to the left. */
function readOperations($: Grammar, first: tree.Expression, inList: boolean): tree.Expression {
  const values = [first];
  const operators: BinaryOperator[] = [];
  const reduceDownTo = (precedence: number) => {
    while (operators.length > 0 && (precedences[operators[operators.length - 1]] ?? 0) >= precedence) {
      const [left, right] = values.splice(-2);
      const [operator] = operators.splice(-1);
      values.push({ kind: 'binary', operator, left, right, span: joinSpans(left.span, right.span) });
    }
  };
  while (atOperator($, inList)) {
    countOperator($);
    const token = $.skip();
    // Outside a list, `A -1` can only be a subtraction.
    const operator = (token.kind === 'number' ? token.text[0] : token.text) as BinaryOperator;
    reduceDownTo(precedences[operator] ?? 0);
    operators.push(operator);
    const unsigned = token.kind === 'number' ? numberOf(token) : undefined;
    values.push(unsigned ? { ...unsigned, text: unsigned.text.slice(1) } : $.parse(factor));
  }
  reduceDownTo(0);
  return values[0];
}

function atOperator($: Grammar, inList: boolean): boolean {
  const { kind, text, separator } = $.peek();
  if (kind === 'number') return !inList && (text[0] === '+' || text[0] === '-');
  return kind === 'symbol' && precedences[text] !== undefined && !(inList && separator === 'comma');
}

export const expression: Rule<tree.Expression> = rule('an arithmetic expression', $ => readExpression($, false));

/** An expression among others, with nothing but spaces or commas between them. */
export const listedExpression: Rule<tree.Expression> = rule(
  operandLabel,
  $ => readExpression($, true),
  $ => $.peek().kind === 'symbol' || atFurtherOperand($),
);

export const omitted = nodeRule<tree.Omitted>('OMITTED', $ => $.following('OMITTED', () => ({ kind: 'omitted' })));

const allSubscript = nodeRule<tree.AllSubscript>('ALL', $ => $.following('ALL', () => ({ kind: 'all-subscript' })));

const argument: Rule<tree.Argument> = rule('a subscript or an argument', $ =>
  $.either<tree.Argument>(
    $.at('OMITTED') || ($.at('ALL') && $.peek(1).kind !== 'string'),
    () =>
      $.either<tree.Argument>(
        $.at('ALL'),
        () => $.parse(allSubscript),
        () => $.parse(omitted),
      ),
    () => $.parse(listedExpression),
  ),
);
