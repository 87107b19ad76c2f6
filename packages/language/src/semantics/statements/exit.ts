/** EXIT, NEXT SENTENCE, GOBACK and STOP. */
import { type Action, isMethod } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { wholeItem } from '../expressions/references';
import { checkRaise } from './invoke';
import { checkImpliedMove } from './move';
import { sequence } from './outcomes';

export function checkExit(context: Context, node: syntax.ExitStatement): Action | undefined {
  const { scope, span } = node;
  const misplaced = (place: string) => context.error('misplaced-exit', `EXIT ${scope} must be inside ${place}.`, span);
  switch (scope) {
    case undefined:
      return { kind: 'continue' };
    case 'PERFORM':
    case 'PERFORM CYCLE':
      if (context.position.inlinePerforms === 0) return misplaced('an inline PERFORM');
      return { kind: 'exit', from: scope === 'PERFORM' ? 'perform' : 'cycle' };
    case 'PARAGRAPH':
      if (context.position.cutByEntry)
        return context.cannotRun('EXIT PARAGRAPH before an ENTRY in its paragraph', span);
      return { kind: 'exit', from: 'paragraph' };
    case 'SECTION':
      return context.procedures.currentSection ? { kind: 'exit', from: 'section' } : misplaced('a section');
    case 'METHOD':
      return isMethod(context.program) ? checkReturnToCaller(context, node, 'run') : misplaced('a method');
    case 'FUNCTION':
    case 'PROGRAM':
      if (scope === 'FUNCTION' && !context.program.isFunction) return misplaced('a function');
      return checkReturnToCaller(context, node, 'program');
  }
}

export function checkReturnToCaller(
  context: Context,
  { raising, returning }: syntax.ExitStatement | syntax.GobackStatement,
  from: 'program' | 'run',
): Action | undefined {
  const exit = withReturnCode(context, returning, { kind: 'exit', from });
  return raising ? sequence([checkRaise(context, raising, true), exit]) : exit;
}

export function checkNextSentence(context: Context, { span }: syntax.NextSentenceStatement): Action | undefined {
  if (context.position.cutByEntry !== 'sentence') return { kind: 'exit', from: 'sentence' };
  return context.cannotRun('NEXT SENTENCE before an ENTRY in its sentence', span);
}

export function withReturnCode(
  context: Context,
  returning: syntax.Operand | undefined,
  end: Action,
): Action | undefined {
  return returning ? sequence([checkImpliedMove(context, returning, wholeItem(context.program.returnCode)), end]) : end;
}
