/** CALL statements whose arguments do not fit the parameters. They are warnings, since the callee is bound at run time. */
import { type DataType, isNumeric, type NumericType, numericSize } from '@cobol-studio/data-types';
import type { Analysis } from '../analyse';
import type { Diagnostic } from '../diagnostics';
import { calledName, type Callee, type CalleeParameter } from '../flow/calls';
import { type Argument, type Call, type Expression, firstNationalEncoding, nationalOf } from '../model';
import { walkActions, withNestedPrograms } from '../model/walk-actions';
import { strongTypeOf } from '../semantics/expressions/categories';
import { counted, nameOf } from '../semantics/wording';
import type { Span } from '../source/span';
import type { CallStatement } from '../syntax/tree';
import { walkWrittenStatements } from '../syntax/walk-statements';

interface Misfit {
  readonly message: string;
  /** Absent when it is their number that is wrong. */
  readonly argumentIndex?: number;
}

export function checkCallArguments(analysis: Analysis, findCallee: (name: string) => Callee | undefined): Diagnostic[] {
  const misfits = new Map<Span, Misfit[]>();
  for (const program of withNestedPrograms(analysis.programs)) {
    walkActions(program, (action, statement) => {
      // A test's VERIFY CALL calls nothing.
      if (action.kind !== 'call' || program.tests?.assertions.has(statement)) return;
      const name = calledName(action, program);
      const callee = name === undefined ? undefined : findCallee(name);
      const found = callee ? findMisfits(action, callee) : [];
      if (found.length > 0) misfits.set(statement.span, found);
    });
  }
  const warnings: Diagnostic[] = [];
  if (misfits.size === 0) return warnings;
  // Only the syntax tree knows where each argument was written.
  walkWrittenStatements(analysis.syntax.tree, written => {
    if (written.kind === 'call') warnings.push(...(misfits.get(written.span) ?? []).map(each => placed(each, written)));
  });
  return warnings;
}

function placed({ message, argumentIndex }: Misfit, { program, using }: CallStatement): Diagnostic {
  const { span } = argumentIndex === undefined ? program : using[argumentIndex].value;
  return { severity: 'warning', code: 'call-arguments', message, span };
}

function findMisfits({ arguments: given }: Call, { name, parameters }: Callee): Misfit[] {
  const required = parameters.findLastIndex(parameter => !parameter.optional) + 1;
  if (given.length < required || given.length > parameters.length) {
    return [{ message: `${name} takes ${counted(parameters.length, 'argument')}, but is given ${given.length}.` }];
  }
  return given.flatMap((argument, argumentIndex) => {
    const parameter = parameters[argumentIndex];
    const message = describeMisfit(argument, parameter, `${parameter.name} in ${name}`);
    return message ? { message, argumentIndex } : [];
  });
}

function describeMisfit(argument: Argument, parameter: CalleeParameter, receiver: string): string | undefined {
  if (argument.passing === 'omitted') return undefined;
  const { passing, value } = argument;
  if (passing === 'value' || parameter.byValue) {
    // An address passed by value is the item passed by reference, and the other way round.
    const isAddress = value.kind === 'address-of' || (value.kind === 'reference' && value.item.usage === 'pointer');
    const takesAddress = parameter.byValue && parameter.type.kind === 'binary' && !parameter.picture;
    if ((passing === 'value') === parameter.byValue || isAddress || takesAddress) return undefined;
    const wanted = parameter.byValue ? 'VALUE' : 'REFERENCE';
    return `This is passed BY ${passing.toUpperCase()}, but ${receiver} is taken BY ${wanted}.`;
  }
  const sent = storageOf(value);
  if (!sent) return undefined;
  const strongType = strongTypeOf(value);
  // A copy may be looked at in any way.
  if (strongType !== parameter.strongType && (parameter.strongType || passing === 'reference')) {
    const describe = (name?: string) => (name ? `the STRONG type ${name}` : 'no STRONG type');
    return `${sent.name} has ${describe(strongType)}, but ${receiver} has ${describe(parameter.strongType)}.`;
  }
  const national = value.kind === 'reference' ? firstNationalEncoding(value.item) : nationalOf(value);
  if (national && parameter.national && national !== parameter.national) {
    return `${sent.name} has national text in ${national}, but ${receiver} has it in ${parameter.national}.`;
  }
  if (sent.type && isNumeric(sent.type) && isNumeric(parameter.type)) {
    const [from, to] = [describeNumber(sent.type), describeNumber(parameter.type)];
    return from === to ? undefined : `${sent.name} is ${from}, but ${receiver} is ${to}.`;
  }
  if (parameter.size === undefined || sent.size >= parameter.size) return undefined;
  return `${sent.name} has ${counted(sent.size, 'byte')}, but ${receiver} has ${parameter.size}.`;
}

function storageOf(value: Expression): { name: string; size: number; type?: DataType } | undefined {
  if (value.kind === 'text') return { name: 'The literal', size: value.bytes.length };
  if (value.kind !== 'reference' || value.slice || value.item.anyLength) return undefined;
  return { name: nameOf(value.item), size: value.item.size, type: value.item.type };
}

/** All that decides how the bytes are read. */
function describeNumber(type: NumericType): string {
  const order = type.kind === 'binary' && type.littleEndian && type.size > 1 ? 'native ' : '';
  const decimals = type.kind === 'float' || type.scale === 0 ? '' : ` with ${counted(type.scale, 'decimal')}`;
  return `a ${numericSize(type)}-byte ${order}${type.kind} number${decimals}`.replace(/^a (?=8-|11-|18-)/, 'an ');
}
