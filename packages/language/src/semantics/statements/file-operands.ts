/** The files, records and keys that input and output statements name. */
import type { CobolFile, DataItem, Reference } from '../../model';
import type { Span } from '../../source/span';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import type { Draft } from '../draft';
import { wholeItem } from '../expressions/references';
import { isInRecordOf } from '../files/file-control';
import { peek, resolveAs, resolveItem } from '../names';
import { nameOf } from '../wording';

const SORT_VERBS = new Set(['SORT', 'MERGE', 'RELEASE', 'RETURN']);

export function checkFile(context: Context, name: syntax.Name | syntax.QualifiedName, verb: string) {
  return suiting(context, resolveAs(context, name, 'file'), verb, name.span);
}

function suiting(context: Context, file: Draft<CobolFile> | undefined, verb: string, span: Span) {
  if (!file || context.doubtfulFiles.has(file)) return undefined;
  if (file.isSortFile === SORT_VERBS.has(verb)) return file;
  const message = file.isSortFile
    ? `${verb} cannot be used with ${file.name}, which is a sort file.`
    : `${verb} needs a sort file, but ${file.name} has an FD, not an SD.`;
  return context.error('wrong-file-verb', message, span);
}

/** Says that a verb or a phrase does not suit the organisation of a file. */
export function refuseForOrganization(context: Context, what: string, file: CobolFile, span: Span): undefined {
  const organization = file.organization.replace('-', ' ');
  return context.error('wrong-file-verb', `${what} cannot be used with ${file.name}, which is ${organization}.`, span);
}

export function refuseForAccess(context: Context, what: string, file: CobolFile, span: Span): undefined {
  const message = `${what} cannot be used with ${file.name}, whose access is ${file.access}.`;
  return context.error('wrong-file-verb', message, span);
}

export function checkRecord(
  context: Context,
  node: syntax.WriteStatement | syntax.RewriteStatement | syntax.ReleaseStatement,
): { file: Draft<CobolFile>; record: Reference } | undefined {
  const verb = node.kind.toUpperCase();
  const fileOf = (item: DataItem) => {
    const owner = context.scope.ownerOf(item);
    return owner?.kind === 'file' ? owner : undefined;
  };
  const named = peek(context, node.record);
  if (named?.kind === 'file') {
    const example = named.records.at(0)?.name;
    const message = `${verb} takes a record of ${named.name}${example ? `, such as ${example}` : ''}, not the file itself.`;
    return context.error('wrong-kind-of-name', message, node.record.span);
  }
  const item = resolveItem(context, node.record, node.from ? 'write' : 'read', record => fileOf(record) !== undefined);
  if (!item) return undefined;
  if (!fileOf(item) || item.occurs) {
    return context.error('not-a-record', `${nameOf(item)} is not a record of a file.`, node.record.span);
  }
  const file = suiting(context, fileOf(item), verb, node.record.span);
  return file && { file, record: wholeItem(item) };
}

/** The split key that is made of these items. START may name only its first ones. */
export function checkKeyOfItems(
  context: Context,
  file: CobolFile,
  nodes: readonly syntax.QualifiedName[],
  mayBePart: boolean,
) {
  const items = nodes.map(node => resolveItem(context, node, 'read', candidate => isInRecordOf(file, candidate)));
  if (items.includes(undefined)) return undefined;
  const beginning = file.keys.filter(({ parts }) => items.every((item, index) => item === parts[index]));
  const key = beginning.find(({ parts }) => parts.length === items.length) ?? (mayBePart ? beginning.at(0) : undefined);
  if (!key) {
    const names = nodes.map(({ name }) => name.name).join(' ');
    return context.error('invalid-key', `${names} is not a key of ${file.name}.`, nodes[0].span);
  }
  const keyLength = key.parts.slice(0, items.length).reduce((sum, part) => sum + part.size, 0);
  return { keyIndex: file.keys.indexOf(key), keyLength };
}

/** The key of an indexed file that a name stands for. START may name only its leading part. */
export function checkKeyOf(context: Context, file: CobolFile, node: syntax.QualifiedName, mayBePart: boolean) {
  const lengthOf = (index: number) => file.keys[index].parts.reduce((sum, part) => sum + part.size, 0);
  const notAKey = () => context.error('invalid-key', `${node.name.name} is not a key of ${file.name}.`, node.span);
  if (peek(context, node)?.kind === 'split-key') {
    const key = resolveAs(context, node, 'split-key', 'read', candidate => candidate.file === file);
    if (!key) return undefined;
    return key.file === file ? { keyIndex: key.keyIndex, keyLength: lengthOf(key.keyIndex) } : notAKey();
  }

  const item = resolveItem(context, node, 'read', candidate => isInRecordOf(file, candidate));
  if (!item) return undefined;
  const startsAt = (part: DataItem) => part.area === item.area && part.offset === item.offset;
  const preferences: ((parts: readonly DataItem[]) => boolean)[] = [
    parts => parts.length === 1 && parts[0] === item,
    parts => parts.length === 1 && startsAt(parts[0]) && parts[0].size === item.size,
    parts => mayBePart && startsAt(parts[0]) && parts[0].size >= item.size,
    parts => parts.length === 1 && startsAt(parts[0]),
  ];
  for (const matches of preferences) {
    const keyIndex = file.keys.findIndex(key => matches(key.parts));
    if (keyIndex >= 0) return { keyIndex, keyLength: Math.min(item.size, lengthOf(keyIndex)) };
  }
  return notAKey();
}
