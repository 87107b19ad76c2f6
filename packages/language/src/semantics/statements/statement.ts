/** Sends each statement to its check. */
import type { Action, Statement } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { withPropertyAccess } from '../objects/property-receivers';
import { checkAllocate, checkFree } from './allocate';
import { checkArithmetic, checkArithmeticCorresponding } from './arithmetic';
import { checkCall, checkCancel, checkEntry } from './call';
import { checkAccept, checkDisplay, checkStopLiteral } from './console';
import { checkEvaluate } from './evaluate';
import { checkExit, checkNextSentence, checkReturnToCaller, withReturnCode } from './exit';
import { checkAlter, checkGoTo } from './go-to';
import { checkIf } from './if';
import { checkInitialize } from './initialize';
import { checkInspect } from './inspect';
import { checkInvoke, checkRaise } from './invoke';
import { checkMove } from './move';
import { checkClose, checkDeleteFile, checkOpen, checkUnlock } from './open';
import { checkPerform } from './perform';
import { checkRead, checkStart } from './read';
import { checkGenerate, checkReportControl, checkSuppress } from './report-writer';
import { checkSearch } from './search';
import { checkSet } from './set';
import { checkRelease, checkReturn, checkSort } from './sort';
import { checkSql } from './sql';
import { checkString } from './string';
import { checkUnstring } from './unstring';
import { checkUnsupported } from './unsupported';
import { checkDelete, checkRewrite, checkWrite } from './write';

/** A statement that fails its check keeps its place as a CONTINUE. The reason has been reported, so it never runs. */
export function checkStatements(context: Context, nodes: readonly syntax.Statement[]): Statement[] {
  context.position.depth++;
  const { statementMemo } = context;
  const statements = nodes.map(node => {
    const known = statementMemo?.recall(context, node);
    if (known) return known;
    const check = (): Statement => ({ ...(checkWhole(context, node) ?? CONTINUE), span: node.span });
    if (statementMemo) return statementMemo.remember(context, node, check);
    return context.debuggingCalls ? context.debuggingCalls.attachTo(check) : check();
  });
  context.position.depth--;
  return statements;
}

const CONTINUE: Action = { kind: 'continue' };

function checkWhole(context: Context, node: syntax.Statement): Action | undefined {
  return context.configuration.hasClasses
    ? withPropertyAccess(context, node, checkStatement)
    : checkStatement(context, node);
}

function checkStatement(context: Context, node: syntax.Statement): Action | undefined {
  switch (node.kind) {
    case 'add':
    case 'subtract':
    case 'multiply':
    case 'divide':
    case 'compute':
      return checkArithmetic(context, node);
    case 'add-corresponding':
    case 'subtract-corresponding':
      return checkArithmeticCorresponding(context, node);
    case 'set-to':
    case 'set-by':
    case 'set-condition':
    case 'set-switches':
    case 'set-environment':
      return checkSet(context, node);
    case 'sort':
    case 'merge':
      return checkSort(context, node);
    case 'initiate':
    case 'terminate':
      return checkReportControl(context, node);
    case 'goback':
      return checkReturnToCaller(context, node, 'run');
    case 'stop-run':
      return withReturnCode(context, node.returning, { kind: 'stop-run' });
    case 'continue':
    case 'invalid':
      return CONTINUE;
    case 'accept':
      return checkAccept(context, node);
    case 'allocate':
      return checkAllocate(context, node);
    case 'alter':
      return checkAlter(context, node);
    case 'call':
      return checkCall(context, node);
    case 'cancel':
      return checkCancel(context, node);
    case 'close':
      return checkClose(context, node);
    case 'delete':
      return checkDelete(context, node);
    case 'delete-file':
      return checkDeleteFile(context, node);
    case 'display':
      return checkDisplay(context, node);
    case 'entry':
      return checkEntry(context, node);
    case 'evaluate':
      return checkEvaluate(context, node);
    case 'exec':
      return node.language.name === 'SQL' ? checkSql(context, node) : checkUnsupported(context, node);
    case 'exit':
      return checkExit(context, node);
    case 'free':
      return checkFree(context, node);
    case 'generate':
      return checkGenerate(context, node);
    case 'go-to':
      return checkGoTo(context, node);
    case 'if':
      return checkIf(context, node);
    case 'initialize':
      return checkInitialize(context, node);
    case 'inspect':
      return checkInspect(context, node);
    case 'invoke':
      return checkInvoke(context, node);
    case 'raise':
      return checkRaise(context, node.object, false);
    case 'move':
      return checkMove(context, node);
    case 'next-sentence':
      return checkNextSentence(context, node);
    case 'open':
      return checkOpen(context, node);
    case 'perform':
      return checkPerform(context, node);
    case 'read':
      return checkRead(context, node);
    case 'release':
      return checkRelease(context, node);
    case 'return':
      return checkReturn(context, node);
    case 'rewrite':
      return checkRewrite(context, node);
    case 'search':
      return checkSearch(context, node);
    case 'start':
      return checkStart(context, node);
    case 'stop-literal':
      return checkStopLiteral(context, node);
    case 'string':
      return checkString(context, node);
    case 'suppress':
      return checkSuppress(context, node);
    case 'unlock':
      return checkUnlock(context, node);
    case 'unstring':
      return checkUnstring(context, node);
    case 'write':
      return checkWrite(context, node);
    default:
      return checkUnsupported(context, node);
  }
}
