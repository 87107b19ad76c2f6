/** Calls of intrinsic and user functions. */
import {
  type AllElements,
  enclosingTables,
  type Expression,
  type IntrinsicCall,
  type Literal,
  positionSize,
} from '../../model';
import type { UserFunctionCall } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { complete } from '../draft';
import { resolveItem } from '../names';
import { counted, suggestion } from '../wording';
import { checkArgument } from './arguments';
import { isBoolean } from './booleans';
import { categoryOf, isInteger } from './categories';
import { FOLDED_FUNCTIONS } from './folded-functions';
import { type ArgumentClass, FOREIGN_INTRINSICS, INTRINSICS, type Signature, SYNONYMS } from './intrinsic-table';
import { digitsAsText, integerLiteral, isFigurative } from './literals';
import { withEncodings } from './national-functions';
import { reportCategory, requireNumeric, requireText } from './operands';
import { checkSlice, checkSubscript, hasSubscriptCount, wholeItem } from './references';

type IntrinsicArgument = Expression | AllElements;

export function isIntrinsicName(name: string): boolean {
  return INTRINSICS.has(name) || FOLDED_FUNCTIONS.has(name) || SYNONYMS.has(name) || FOREIGN_INTRINSICS.has(name);
}

/** Whether REPOSITORY lets a function be called without the word FUNCTION. */
export function isBareFunctionName(context: Context, name: string): boolean {
  const { bareIntrinsics, userFunctions } = context.configuration;
  return userFunctions.has(name) || (bareIntrinsics === 'all' ? isIntrinsicName(name) : bareIntrinsics.has(name));
}

export function checkFunctionCall(context: Context, node: syntax.FunctionCall): Expression | undefined {
  const written = node.name.name;
  const name = SYNONYMS.get(written) ?? written;
  if (node.side && name !== 'TRIM') {
    return context.error('invalid-argument', `Only FUNCTION TRIM takes ${node.side}.`, node.span);
  }
  if (context.configuration.userFunctions.has(written) || !isIntrinsicName(name)) {
    return withSlice(context, checkUserFunction(context, node), node);
  }
  const signature = INTRINSICS.get(name);
  if (signature) return withSlice(context, checkIntrinsic(context, name, signature, node), node);

  const folded = FOLDED_FUNCTIONS.get(name);
  if (!folded) return visitArguments(context, node) ?? context.cannotRun(`FUNCTION ${name}`, node.span);
  if (!hasArgumentCount(context, node, folded.argumentCount, folded.argumentCount)) return undefined;
  const argument = folded.argumentCount === 1 ? plainArgument(context, node.arguments[0]) : undefined;
  const value =
    folded.argumentCount === 0 ? folded.fold(context, node.span) : argument && folded.fold(context, argument);
  if (value?.kind === 'text') return slicedLiteral(context, value, node);
  return value && node.modifier ? reportNumericSlice(context, node) : value;
}

/** A literal has no slice of its own, so a part of one is the part of a function that returns it. */
export function slicedLiteral(
  context: Context,
  literal: Literal | undefined,
  node: syntax.FunctionCall | syntax.Reference,
): Expression | undefined {
  if (!literal || !node.modifier) return literal;
  const text = literal.kind === 'number' ? digitsAsText(literal) : literal;
  const slice = checkSlice(context, node.modifier, node.name.name, text.bytes.length / positionSize(text.national));
  const result = text.isBoolean ? 'boolean' : text.national ? 'national' : 'alphanumeric';
  return (
    slice && {
      kind: 'intrinsic',
      name: 'CONCATENATE',
      arguments: [text],
      result,
      encoding: text.national || undefined,
      slice,
    }
  );
}

function withSlice(context: Context, call: IntrinsicCall | UserFunctionCall | undefined, node: syntax.FunctionCall) {
  if (!call || !node.modifier) return call;
  if (categoryOf(call) === 'numeric') return reportNumericSlice(context, node);
  const slice = checkSlice(context, node.modifier, node.name.name);
  return slice && { ...call, slice };
}

function reportNumericSlice(context: Context, node: syntax.FunctionCall): undefined {
  const message = `FUNCTION ${node.name.name} gives a number, so no part of it can be taken.`;
  return context.error('invalid-reference-modification', message, node.span);
}

function hasArgumentCount(context: Context, node: syntax.FunctionCall, minimum: number, maximum: number): boolean {
  const count = node.arguments.length;
  const mayBeMore = maximum === Infinity && node.arguments.some(hasAllSubscript);
  if ((count >= minimum || mayBeMore) && count <= maximum) return true;
  let wanted = `${minimum} to ${maximum} arguments`;
  if (maximum === Infinity) wanted = `at least ${counted(minimum, 'argument')}`;
  if (maximum === minimum) wanted = counted(minimum, 'argument');
  context.error('wrong-argument-count', `FUNCTION ${node.name.name} takes ${wanted}, but has ${count}.`, node.span);
  return false;
}

function hasAllSubscript(node: syntax.Argument): boolean {
  return node.kind === 'reference' && node.subscripts.some(subscript => subscript.kind === 'all-subscript');
}

function plainArgument(context: Context, node: syntax.Argument): syntax.Expression | undefined {
  if (node.kind !== 'omitted' && node.kind !== 'all-subscript') return node;
  const word = node.kind === 'omitted' ? 'OMITTED' : 'ALL';
  return context.error('invalid-argument', `${word} cannot be the argument of an intrinsic function.`, node.span);
}

function visitArguments(context: Context, node: syntax.FunctionCall): undefined {
  for (const argument of node.arguments) {
    if (argument.kind !== 'omitted' && argument.kind !== 'all-subscript') context.expression(argument);
  }
  return undefined;
}

function checkIntrinsic(
  context: Context,
  name: string,
  signature: Signature,
  node: syntax.FunctionCall,
): IntrinsicCall | undefined {
  if (!hasArgumentCount(context, node, signature.minimum, signature.maximum)) return visitArguments(context, node);
  if (name.startsWith('SUBSTITUTE') && node.arguments.length % 2 === 0) {
    const message = `FUNCTION ${name} takes a text and then pairs of arguments.`;
    return context.error('wrong-argument-count', message, node.span);
  }
  const takesTables = signature.maximum === Infinity;
  const values = complete(node.arguments.map(argument => checkIntrinsicArgument(context, argument, takesTables)));
  if (!values) return undefined;

  const classes = values.map((_, index) => classAt(signature, index, values));
  const fitted = complete(values.map((value, index) => fit(context, value, classes[index], node.arguments[index])));
  if (!fitted) return undefined;
  const result = signature.result === 'like-arguments' ? resultLike(fitted, classes[0]) : signature.result;
  const fullName = node.side ? `${name}-${node.side}` : name;
  return withEncodings(context, { kind: 'intrinsic', name: fullName, arguments: fitted, result }, node);
}

function checkIntrinsicArgument(context: Context, written: syntax.Argument, takesTables: boolean) {
  const node = plainArgument(context, written);
  if (node?.kind !== 'reference' || !takesTables || !hasAllSubscript(node)) return node && context.expression(node);
  const item = resolveItem(context, node);
  if (!item) return undefined;
  if (node.modifier) return context.cannotRun('reference modification with the subscript ALL', node.span);
  const tables = enclosingTables(item);
  if (!hasSubscriptCount(context, tables, node)) return undefined;
  const subscripts = complete(
    node.subscripts.map((subscript, index) =>
      subscript.kind === 'all-subscript' ? ('all' as const) : checkSubscript(context, tables[index], subscript),
    ),
  );
  return subscripts && ({ kind: 'all-elements', item, subscripts } satisfies AllElements);
}

/** All elements of a table are alike, so one stands for them. */
function sampleOf(value: IntrinsicArgument): Expression {
  return value.kind === 'all-elements' ? wholeItem(value.item) : value;
}

function classAt(signature: Signature, index: number, values: readonly IntrinsicArgument[]): ArgumentClass {
  const wanted = signature.classes[Math.min(index, signature.classes.length - 1)];
  if (wanted !== 'comparable') return wanted;
  const deciding = values.find(value => !isFigurative(sampleOf(value), 'zero'));
  return !deciding || categoryOf(sampleOf(deciding)) === 'numeric' ? 'number' : 'text';
}

function fit(context: Context, value: IntrinsicArgument, wanted: ArgumentClass, node: syntax.Node) {
  if (wanted === 'boolean') {
    const sample = sampleOf(value);
    return isBoolean(sample) ? value : reportCategory(context, 'not-boolean', sample, 'a boolean value', node);
  }
  const fitted = (wanted === 'number' ? requireNumeric : requireText)(context, sampleOf(value), node);
  if (!fitted || value.kind === 'all-elements') return fitted && value;
  return wanted === 'number' ? fitted : asCharacters(fitted);
}

/** Where text is wanted, a figurative constant is one character and a numeric item is its bytes. */
function asCharacters(value: Expression): Expression {
  if (value.kind === 'figurative')
    return { kind: 'text', bytes: value.bytes, national: value.national, codes: value.codes };
  if (value.kind !== 'reference' || categoryOf(value) !== 'numeric') return value;
  return { ...value, slice: { start: integerLiteral(1) } };
}

function resultLike(values: readonly IntrinsicArgument[], argumentClass: ArgumentClass): IntrinsicCall['result'] {
  const samples = values.map(sampleOf);
  if (argumentClass === 'number') return samples.every(isInteger) ? 'integer' : 'numeric';
  return samples.some(sample => categoryOf(sample) === 'national') ? 'national' : 'alphanumeric';
}

function checkUserFunction(context: Context, node: syntax.FunctionCall): UserFunctionCall | undefined {
  const { name, span } = node.name;
  const callee = context.surroundings.findFunction(context.configuration.userFunctions.get(name) ?? name);
  if (!callee) {
    const known = [...INTRINSICS.keys(), ...FOLDED_FUNCTIONS.keys(), ...context.configuration.userFunctions.keys()];
    context.errorOfOmission('undefined-function', `There is no function ${name}.${suggestion(name, known)}`, span);
    return visitArguments(context, node);
  }
  context.findings.use({ kind: 'called-program', name: callee.name }, span);
  const { parameters, returning } = callee;
  if (!returning) {
    return context.error('invalid-function', `FUNCTION ${name} has no RETURNING item that can be used.`, span);
  }
  const required = parameters.findLastIndex(parameter => !parameter.optional) + 1;
  if (!hasArgumentCount(context, node, required, parameters.length)) return visitArguments(context, node);
  const values = complete(
    node.arguments.map((argument, index) =>
      checkArgument(context, argument, parameters[index].byValue ? 'VALUE' : 'REFERENCE'),
    ),
  );
  const result = { type: returning.type, size: returning.size, usage: returning.usage };
  return values && { kind: 'user-function', name: callee.name, arguments: values, result };
}
