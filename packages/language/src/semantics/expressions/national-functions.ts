/** The encodings of a function's text arguments and of its result. */
import { isUnicode, type NationalEncoding } from '@cobol-studio/data-types';
import {
  type AllElements,
  type Expression,
  type IntrinsicCall,
  type National,
  nationalOf,
  nationalOfType,
} from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { isLiteral, nationalLiteral } from './literals';

type Argument = Expression | AllElements;

/** Their second argument stands for whatever cannot be converted, so it is of the class of their result. */
const CONVERSIONS = new Set(['NATIONAL-OF', 'UCS2-OF', 'UNICODE-OF', 'DISPLAY-OF', 'UTF8-OF', 'ACP-OF']);

function nationalOfArgument(argument: Argument): National {
  return argument.kind === 'all-elements' ? nationalOfType(argument.item.type) : nationalOf(argument);
}

/** Gives a national result its encoding, and makes the arguments that are compared or joined share one. */
export function withEncodings(
  context: Context,
  call: IntrinsicCall,
  node: syntax.FunctionCall,
): IntrinsicCall | undefined {
  const { name } = call;
  const usual = context.program.nationalEncoding;
  if (name === 'NATIONAL') return { ...call, encoding: usual };
  if (CONVERSIONS.has(name)) {
    const [text, ...substitutes] = call.arguments;
    if (call.result === 'national') {
      const encoding = name === 'NATIONAL-OF' || isUnicode(usual) ? usual : 'utf-16le';
      return { ...call, encoding, arguments: [text, ...substitutes.map(each => inEncoding(context, each, encoding))] };
    }
    if (!substitutes.some(nationalOfArgument)) return call;
    return context.error('invalid-argument', `The second argument of ${name} must be alphanumeric.`, node.span);
  }

  // Items decide, since a literal can be in any encoding at no cost.
  const items = call.arguments.filter(argument => argument.kind === 'all-elements' || argument.kind === 'reference');
  const encoding = [...items, ...call.arguments].map(nationalOfArgument).find(national => national !== false);
  if (!encoding) return call;
  if (name.startsWith('FORMATTED-') || name.includes('-FORMATTED-')) {
    return context.cannotRun(`FUNCTION ${name} with national text`, node.span);
  }
  if (items.some(item => item.kind === 'all-elements' && nationalOfArgument(item) !== encoding)) {
    return context.error(
      'mixed-encodings',
      `The arguments of ${name} must all be national, in one encoding.`,
      node.span,
    );
  }
  const converted = call.arguments.map(argument => inEncoding(context, argument, encoding));
  return { ...call, arguments: converted, ...(call.result === 'national' && { encoding }) };
}

function inEncoding(context: Context, argument: Argument, encoding: NationalEncoding): Argument {
  if (argument.kind === 'all-elements' || nationalOf(argument) === encoding) return argument;
  if (isLiteral(argument)) return nationalLiteral(context, argument, encoding);
  return { kind: 'intrinsic', name: 'AS-NATIONAL', arguments: [argument], result: 'national', encoding };
}
