/** WRITE, REWRITE and DELETE. */
import type { Action, Advancing, Reference } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { checkDevice, isSystemName } from '../environment/devices';
import { integerLiteral } from '../expressions/literals';
import { checkInteger } from '../expressions/operands';
import { hasKeys } from '../files/file-control';
import { peek } from '../names';
import { checkFile, checkRecord, refuseForOrganization } from './file-operands';
import { checkImpliedMove } from './move';
import { checkOutcomes, isWritten, sequence } from './outcomes';

/** The move that a FROM phrase stands for, if there is one. */
export function checkFrom(context: Context, from: syntax.Operand | undefined, record: Reference | undefined) {
  return from ? [checkImpliedMove(context, from, record)] : [];
}

export function checkWrite(context: Context, node: syntax.WriteStatement): Action | undefined {
  const target = checkRecord(context, node);
  const moves = checkFrom(context, node.from, target?.record);
  const advancing = node.advancing && checkAdvancing(context, node.advancing);
  const invalidKey = checkOutcomes(context, node.invalidKey);
  const endOfPage = checkOutcomes(context, node.endOfPage);
  if (!target) return undefined;

  const { file } = target;
  const { span } = node.record;
  if (node.lock && node.lock !== 'NO LOCK') return context.cannotRun(`WRITE WITH ${node.lock}`, node.span);
  if (node.advancing && hasKeys(file)) return refuseForOrganization(context, 'ADVANCING', file, node.advancing.span);
  if (isWritten(node.invalidKey) && !hasKeys(file)) return refuseForOrganization(context, 'INVALID KEY', file, span);
  if (isWritten(node.endOfPage) && !file.linage) {
    return context.error('wrong-file-verb', `END-OF-PAGE needs ${file.name} to have a LINAGE clause.`, span);
  }
  file.isPrintFile ||= node.advancing !== undefined;
  const source = moves[0]?.kind === 'move' ? moves[0].source : undefined;
  const from = source?.kind === 'reference' && !source.slice ? source : undefined;
  return sequence([...moves, { kind: 'write', ...target, from, advancing, invalidKey, endOfPage }]);
}

function checkAdvancing(context: Context, node: syntax.Advancing): Advancing | undefined {
  const lines = checkLines(context, node.by);
  return lines && { when: node.when === 'BEFORE' ? 'before' : 'after', lines };
}

function checkLines(context: Context, by: syntax.Advancing['by']): Advancing['lines'] | undefined {
  if (by === 'PAGE') return 'page';
  if (by.kind !== 'reference') return checkInteger(context, by);
  const symbol = peek(context, by);
  if (symbol ? symbol.kind !== 'mnemonic' : !isSystemName(by.name.name)) return checkInteger(context, by);
  const movement = checkDevice(context, by.name, 'advancing');
  return movement === 'none' ? integerLiteral(0) : movement;
}

export function checkRewrite(context: Context, node: syntax.RewriteStatement): Action | undefined {
  const target = checkRecord(context, node);
  const moves = checkFrom(context, node.from, target?.record);
  const invalidKey = checkOutcomes(context, node.invalidKey);
  if (!target) return undefined;
  if (node.lock && node.lock !== 'NO LOCK') return context.cannotRun(`REWRITE WITH ${node.lock}`, node.span);
  if (isWritten(node.invalidKey) && !hasKeys(target.file)) {
    return refuseForOrganization(context, 'INVALID KEY', target.file, node.record.span);
  }
  return sequence([...moves, { kind: 'rewrite', ...target, invalidKey }]);
}

export function checkDelete(context: Context, node: syntax.DeleteStatement): Action | undefined {
  const file = checkFile(context, node.file, 'DELETE');
  const invalidKey = checkOutcomes(context, node.invalidKey);
  if (file && !hasKeys(file)) return refuseForOrganization(context, 'DELETE', file, node.file.span);
  return file && { kind: 'delete', file, invalidKey };
}
