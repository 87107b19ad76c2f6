/** READ and START. */
import type { Action, CobolFile, Read, Reference, Start } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { requireText } from '../expressions/operands';
import { checkTarget } from '../expressions/references';
import { hasKeys } from '../files/file-control';
import { resolve, resolveItem } from '../names';
import { checkFile, checkKeyOf, checkKeyOfItems, refuseForAccess, refuseForOrganization } from './file-operands';
import { checkOutcomes, isWritten } from './outcomes';

const LOCKS = { LOCK: true, 'NO LOCK': false } as const;

export function checkInto(context: Context, node: syntax.Reference | undefined): Reference | undefined {
  const into = node && checkTarget(context, node);
  return node && into && requireText(context, into, node) && into;
}

export function checkRead(context: Context, node: syntax.ReadStatement): Action | undefined {
  const file = checkFile(context, node.file, 'READ');
  const into = checkInto(context, node.into);
  const atEnd = checkOutcomes(context, node.atEnd);
  const invalidKey = checkOutcomes(context, node.invalidKey);
  if (!file) return node.key && resolve(context, node.key) && undefined;
  if (node.lock === 'IGNORE LOCK' || node.lock === 'WAIT')
    return context.cannotRun(`READ WITH ${node.lock}`, node.span);
  const direction = checkDirection(context, file, node);
  if (!direction) return undefined;

  const keyIndex = node.key ? checkNamedKey(context, file, node.key, node.furtherKeyItems, false)?.keyIndex : 0;
  let outcomes = direction === 'by-key' ? invalidKey : atEnd;
  if (direction !== 'by-key' && isWritten(node.invalidKey)) {
    context.warning('wrong-file-verb', 'This READ takes the next record, so its key is never invalid.', node.file.span);
    outcomes = { ...atEnd, onSuccess: atEnd.onSuccess ?? invalidKey.onSuccess };
  }
  const lock = node.lock && LOCKS[node.lock];
  return keyIndex === undefined ? undefined : { kind: 'read', file, direction, keyIndex, into, lock, outcomes };
}

function checkDirection(context: Context, file: CobolFile, node: syntax.ReadStatement): Read['direction'] | undefined {
  const { span } = node.file;
  if (!hasKeys(file)) {
    if (node.direction === 'PREVIOUS') return refuseForOrganization(context, 'READ PREVIOUS', file, span);
    if (node.key) return refuseForOrganization(context, 'KEY', file, span);
    return isWritten(node.invalidKey) ? refuseForOrganization(context, 'INVALID KEY', file, span) : 'next';
  }
  const isSequential = node.direction !== undefined || isWritten(node.atEnd) || file.access === 'sequential';
  if (!isSequential) return 'by-key';
  if (file.access === 'random') {
    return refuseForAccess(context, node.direction ? `READ ${node.direction}` : 'AT END', file, span);
  }
  if (node.key) context.warning('wrong-file-verb', 'This READ takes the next record, whatever its KEY.', node.key.span);
  return node.direction === 'PREVIOUS' ? 'previous' : 'next';
}

function checkNamedKey(
  context: Context,
  file: CobolFile,
  node: syntax.QualifiedName,
  furtherItems: readonly syntax.QualifiedName[] | undefined,
  mayBePart: boolean,
) {
  if (furtherItems) return checkKeyOfItems(context, file, [node, ...furtherItems], mayBePart);
  if (file.organization === 'indexed') return checkKeyOf(context, file, node, mayBePart);
  const item = resolveItem(context, node);
  if (!item) return undefined;
  if (item === file.relativeKey?.item) return { keyIndex: 0, keyLength: 0 };
  return context.error('invalid-key', `${node.name.name} is not the RELATIVE KEY of ${file.name}.`, node.span);
}

export function checkStart(context: Context, node: syntax.StartStatement): Action | undefined {
  const file = checkFile(context, node.file, 'START');
  const invalidKey = checkOutcomes(context, node.invalidKey);
  const { span } = node.file;
  if (!file) return node.key && resolve(context, node.key.name) && undefined;
  if (!hasKeys(file)) return refuseForOrganization(context, 'START', file, span);
  if (file.access === 'random') return refuseForAccess(context, 'START', file, span);
  if (file.organization === 'relative' && !file.relativeKey && !node.position) {
    return context.error('invalid-key', `START needs ${file.name} to have a RELATIVE KEY.`, span);
  }

  const operator = node.key?.operator ?? '=';
  if (operator === '<>') return context.error('invalid-key', 'START cannot look for a key that is not equal.', span);
  const relation: Start['relation'] = node.position ? (node.position === 'FIRST' ? 'first' : 'last') : operator;
  const primeLength = file.keys.at(0)?.parts.reduce((sum, part) => sum + part.size, 0) ?? 0;
  const key = node.key
    ? checkNamedKey(context, file, node.key.name, node.furtherKeyItems, true)
    : { keyIndex: 0, keyLength: primeLength };
  return key && { kind: 'start', file, relation, ...key, invalidKey };
}
