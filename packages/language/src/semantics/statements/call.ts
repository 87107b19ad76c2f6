/** CALL, CANCEL and ENTRY. */
import type { Action, Call, Expression } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { POINTER_TYPE, workItem } from '../data/items';
import { complete } from '../draft';
import { checkArgument } from '../expressions/arguments';
import { categoryOf } from '../expressions/categories';
import { literalText } from '../expressions/literals';
import { reportCategory } from '../expressions/operands';
import { checkTarget, wholeItem } from '../expressions/references';
import type { CalledProgram } from '../findings';
import { callableName, checkParameters } from '../parameters';
import { checkOutcomes, sequence } from './outcomes';
import { checkPointedRecord } from './set';

const MAX_ARGUMENTS = 256;

export function checkCall(context: Context, node: syntax.CallStatement): Action | undefined {
  const program = checkProgramName(context, node.program, true, {
    linkage: node.convention?.name,
    isOptional: node.exception.on !== undefined,
  });
  const values = complete(node.using.map(({ value, mode }) => checkArgument(context, value, mode)));
  const returning = node.returning?.kind === 'reference' ? checkTarget(context, node.returning) : undefined;
  const record = node.returning?.kind === 'address-of' ? checkPointedRecord(context, node.returning.item) : undefined;
  const exception = checkOutcomes(context, node.exception);
  if (!program || !values) return undefined;
  if (values.length > MAX_ARGUMENTS) {
    return context.error('limit-exceeded', `A CALL may have at most ${MAX_ARGUMENTS} arguments.`, node.span);
  }
  const call: Call = {
    kind: 'call',
    program,
    arguments: values,
    returning,
    ignoresResult: node.ignoresResult,
    exception,
  };
  if (!record) return call;

  // RETURNING ADDRESS OF goes through a pointer, and only when the call succeeds.
  const address = wholeItem(workItem(context, { type: POINTER_TYPE, size: POINTER_TYPE.size, usage: 'pointer' }));
  const setAddress = { kind: 'set-address', record, address, span: node.span } as const;
  return {
    ...call,
    returning: address,
    exception: { ...exception, onSuccess: [setAddress, ...(exception.onSuccess ?? [])] },
  };
}

export function checkCancel(context: Context, node: syntax.CancelStatement): Action | undefined {
  return sequence(
    node.programs.map(name => {
      const program = checkProgramName(context, name, false);
      return program && { kind: 'cancel', program };
    }),
  );
}

function checkProgramName(
  context: Context,
  node: syntax.Operand,
  mayBePointer: boolean,
  call?: CalledProgram['call'],
): Expression | undefined {
  const program = context.expression(node);
  if (!program) return undefined;
  const category = categoryOf(program);
  if (category === 'numeric' || program.kind === 'figurative' || (category === 'pointer' && !mayBePointer)) {
    return reportCategory(context, 'not-text', program, 'the name of a program', node);
  }
  if (program.kind === 'text') {
    const name = callableName(context.program.options, literalText(context, program).trim());
    context.findings.use({ kind: 'called-program', name, call }, node.span);
  }
  return program;
}

export function checkEntry(context: Context, node: syntax.EntryStatement): Action | undefined {
  const parameters = checkParameters(context, node.using);
  if (context.position.depth > 1 || context.procedures.currentSection?.isDeclarative) {
    return context.error('misplaced-entry', 'ENTRY cannot be inside another statement or in DECLARATIVES.', node.span);
  }
  if (context.program.container || context.program.isFunction || context.program.definition) {
    return context.error('misplaced-entry', 'ENTRY cannot be in a nested program, a function or a method.', node.span);
  }
  return { kind: 'entry', name: callableName(context.program.options, node.name.value), parameters };
}
