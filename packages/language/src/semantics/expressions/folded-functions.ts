/** Intrinsic functions whose value comes from the source, or from the moment of compiling. */
import type { Expression, NumberLiteral, TextLiteral } from '../../model';
import type { Span } from '../../source/span';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { checkLength, checkMeasured } from './lengths';
import { numberLiteral, textLiteral } from './literals';

type FoldedFunction =
  | { readonly argumentCount: 0; fold(context: Context, span: Span): Expression | undefined }
  | { readonly argumentCount: 1; fold(context: Context, argument: syntax.Expression): Expression | undefined };

export const FOLDED_FUNCTIONS: ReadonlyMap<string, FoldedFunction> = new Map<string, FoldedFunction>([
  ['LENGTH', { argumentCount: 1, fold: (context, node) => checkLength(context, node, 'characters') }],
  ['BYTE-LENGTH', { argumentCount: 1, fold: (context, node) => checkLength(context, node, 'bytes') }],
  ['LENG', { argumentCount: 1, fold: (context, node) => checkLength(context, node, 'bytes') }],
  ['ADDR', { argumentCount: 1, fold: addressFunction }],
  ['HIGHEST-ALGEBRAIC', { argumentCount: 1, fold: (context, node) => rangeOf(context, node)?.highest }],
  ['LOWEST-ALGEBRAIC', { argumentCount: 1, fold: (context, node) => rangeOf(context, node)?.lowest }],
  ['MODULE-ID', { argumentCount: 0, fold: (context, span) => textLiteral(context, context.program.name, span) }],
  [
    'CURRENCY-SYMBOL',
    { argumentCount: 0, fold: (context, span) => textLiteral(context, context.program.currencySymbol, span) },
  ],
  ['WHEN-COMPILED', { argumentCount: 0, fold: whenCompiledFunction }],
]);

function addressFunction(context: Context, node: syntax.Expression): Expression | undefined {
  if (node.kind === 'reference') return context.expression({ kind: 'address-of', item: node, span: node.span });
  return context.error('invalid-argument', 'The argument of FUNCTION ADDR must be a data item.', node.span);
}

function rangeOf(context: Context, node: syntax.Expression): Record<'lowest' | 'highest', NumberLiteral> | undefined {
  const operand = checkMeasured(context, node);
  if (!operand) return undefined;
  const type = operand.kind === 'reference' && !operand.slice ? operand.item.type : undefined;
  if (!type || !('digits' in type)) {
    const message = 'The argument must be a fixed-point or numeric-edited data item.';
    return context.error('invalid-argument', message, node.span);
  }
  const fillsStorage = type.kind === 'binary' && type.range === 'storage';
  const beyond = fillsStorage ? 1n << BigInt(type.size * 8 - Number(type.signed)) : 10n ** BigInt(type.digits);
  const lowest = fillsStorage ? -beyond : 1n - beyond;
  const scaled = (value: bigint) =>
    numberLiteral(value * 10n ** BigInt(Math.max(0, -type.scale)), Math.max(0, type.scale));
  return { highest: scaled(beyond - 1n), lowest: scaled(type.signed ? lowest : 0n) };
}

function twoDigits(value: number): string {
  return String(Math.floor(value) % 100).padStart(2, '0');
}

/** `YYYYMMDDhhmmsscc+hhmm`. */
function whenCompiledFunction(context: Context, span: Span): TextLiteral | undefined {
  const time = context.surroundings.compiledAt;
  const zone = -time.getTimezoneOffset();
  const date = [time.getFullYear() / 100, time.getFullYear(), time.getMonth() + 1, time.getDate()];
  const clock = [time.getHours(), time.getMinutes(), time.getSeconds(), time.getMilliseconds() / 10];
  const offset = (zone < 0 ? '-' : '+') + twoDigits(Math.abs(zone) / 60) + twoDigits(Math.abs(zone) % 60);
  return textLiteral(context, [...date, ...clock].map(twoDigits).join('') + offset, span);
}

/** `MM/DD/YYhh.mm.ss`. */
export function whenCompiledRegister(context: Context, span: Span): TextLiteral | undefined {
  const time = context.surroundings.compiledAt;
  const date = [time.getMonth() + 1, time.getDate(), time.getFullYear()].map(twoDigits).join('/');
  const clock = [time.getHours(), time.getMinutes(), time.getSeconds()].map(twoDigits).join('.');
  return textLiteral(context, date + clock, span);
}
