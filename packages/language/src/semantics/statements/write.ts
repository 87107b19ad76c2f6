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
  const movement = checkMovement(context, node.by);
  return movement && { when: node.when === 'BEFORE' ? 'before' : 'after', ...movement };
}

function checkMovement(context: Context, by: syntax.Advancing['by']): Omit<Advancing, 'when'> | undefined {
  if (by === 'PAGE') return { lines: 'page' };
  const symbol = by.kind === 'reference' && peek(context, by);
  if (by.kind !== 'reference' || (symbol ? symbol.kind !== 'mnemonic' : !isSystemName(by.name.name))) {
    const lines = checkInteger(context, by);
    return lines && { lines };
  }
  const movement = checkDevice(context, by.name, 'advancing');
  if (movement === 'page' || movement === undefined) return movement && { lines: movement };
  if (movement === 'none') return { lines: integerLiteral(0) };
  if (context.dialect.fileConventions !== 'netcobol') return context.cannotRun("NetCOBOL's printer controls", by.span);
  return movement === 'control'
    ? { lines: integerLiteral(0), isControlRecord: true }
    : { lines: integerLiteral(1), ...movement };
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
