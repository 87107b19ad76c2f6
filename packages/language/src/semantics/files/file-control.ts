/** The clauses of a SELECT entry that name data: where the file is, its status and its keys. */
import { type Assignment, type CobolFile, type DataItem, enclosingTables, type Sharing } from '../../model';
import type * as syntax from '../../syntax/tree';
import { clauseOf, clausesOf, reportRepeatedClauses } from '../clauses';
import type { Context } from '../context';
import { checkIntegerItem } from '../data/tables';
import { complete } from '../draft';
import { recordOf } from '../expressions/lengths';
import { literalText } from '../expressions/literals';
import { checkText } from '../expressions/operands';
import { checkSingleItem } from '../expressions/references';
import { peek, resolveAs, resolveItem } from '../names';
import { nameOf } from '../wording';
import type { FileEntries } from './file-areas';
import { checkKeyOrder } from './national-records';

export const SHARING: Readonly<Record<syntax.Sharing, Sharing>> = {
  'ALL OTHER': 'all',
  'NO OTHER': 'none',
  'READ ONLY': 'read-only',
};

const LOCK_MODES = { AUTOMATIC: 'automatic', MANUAL: 'manual', EXCLUSIVE: 'exclusive' } as const;

export function checkFileControl(context: Context, entries: FileEntries): void {
  const { file, select } = entries;
  if (!select) return;
  reportRepeatedClauses(context.findings, select.clauses);
  for (const clause of select.clauses) checkClause(context, entries, clause);
  checkRecordKeys(context, entries, clausesOf(select.clauses, 'record-key'));

  const lacks = (kind: syntax.SelectClause['kind'], what: string) => {
    if (clauseOf(select.clauses, kind)) return;
    context.errorOfOmission('invalid-file', `${file.name} needs ${what}.`, file.span);
    context.doubtfulFiles.add(file);
  };
  if (!file.isSortFile) lacks('assign', 'an ASSIGN clause');
  if (file.organization === 'indexed') lacks('record-key', 'a RECORD KEY, because it is indexed');
  if (file.organization === 'relative' && file.access !== 'sequential') {
    lacks('relative-key', `a RELATIVE KEY, because its access is ${file.access}`);
  }
}

function checkClause(context: Context, entries: FileEntries, clause: syntax.SelectClause): void {
  const { file } = entries;
  switch (clause.kind) {
    case 'assign':
      file.assignment = checkAssignment(context, entries, clause) ?? file.assignment;
      file.isPrintFile ||= [clause.device, ...clause.targets].some(isPrinter);
      if (isPresentationFile(context, entries, clause)) context.cannotRun('a presentation file (GS-)', clause.span);
      return;
    case 'access':
      if (file.access === 'sequential' || hasKeys(file)) return;
      context.doubtfulFiles.add(file);
      return context.error(
        'invalid-file',
        `${clause.mode} access is only for relative and indexed files.`,
        clause.span,
      );
    case 'relative-key':
      if (file.organization !== 'relative') {
        return context.error('invalid-file', 'RELATIVE KEY is only for relative files.', clause.span);
      }
      file.relativeKey = checkIntegerItem(context, clause.key, 'write');
      if (!file.relativeKey) context.doubtfulFiles.add(file);
      return;
    case 'file-status':
      return checkStatus(context, entries, clause.item, clause.secondary);
    case 'lock-mode':
      file.lockMode = LOCK_MODES[clause.mode];
      file.locksMultipleRecords = clause.multipleRecords;
      return;
    case 'sharing':
      file.sharing = SHARING[clause.sharing];
      return;
    case 'collating-sequence':
      if (!resolveAs(context, clause.alphabet, 'alphabet')?.positions) return;
      return context.cannotRun('a COLLATING SEQUENCE for a file', clause.span);
    case 'unsupported':
      context.doubtfulFiles.add(file);
      return context.cannotRun(clause.construct, clause.span);
    case 'organization':
    case 'record-key':
    case 'commentary':
      return;
  }
}

export function hasKeys(file: CobolFile): boolean {
  return file.organization === 'relative' || file.organization === 'indexed';
}

/** One that has a clause of its own kind is reported there. */
function isPresentationFile(context: Context, { select }: FileEntries, { targets }: syntax.AssignClause): boolean {
  const [target] = targets;
  if (context.dialect.fileConventions !== 'netcobol' || clauseOf(select?.clauses ?? [], 'unsupported')) return false;
  return target?.kind === 'reference' && target.name.name.startsWith('GS-') && !peek(context, target);
}

function isPrinter(node: syntax.Name | syntax.StringLiteral | syntax.Reference | undefined): boolean {
  if (!node) return false;
  if ('kind' in node && node.kind === 'string-literal') return /^(PRTNAME:|(LPT|COM)\d:)/i.test(node.value);
  return /^PRINT(ER([-_]\d\d?)?)?$/.test('kind' in node ? node.name.name : node.name);
}

function checkAssignment(context: Context, entries: FileEntries, clause: syntax.AssignClause): Assignment | undefined {
  const { device, binding } = clause;
  const target = clause.targets.at(0);
  if (target?.kind === 'reference' && binding === 'EXTERNAL') return word(context, target.name);
  if (target) return assignmentTo(context, target);
  if (!device) return undefined;
  if (peek(context, device)?.kind === 'data-item') {
    return assignmentTo(context, {
      kind: 'reference',
      name: device,
      qualifiers: [],
      subscripts: [],
      span: device.span,
    });
  }
  if (device.name === 'KEYBOARD') return { kind: 'device', device: 'input' };
  if (device.name === 'DISPLAY') return { kind: 'device', device: 'output' };
  const labels = clausesOf(entries.description?.clauses ?? [], 'value-of').flatMap(valueOf => valueOf.labels);
  const fileId = labels.find(({ name }) => name.name === 'FILE-ID' || name.name === 'ID');
  if (fileId) return assignmentTo(context, fileId.value);
  // NetCOBOL takes the file's own name for its path.
  if (device.name === 'DISK' && entries.select && context.dialect.fileConventions === 'netcobol')
    return { kind: 'literal', path: entries.select.name.name };
  return word(context, isPrinter(device) || !entries.select ? device : entries.select.name);
}

function assignmentTo(context: Context, node: syntax.Expression): Assignment | undefined {
  if (node.kind === 'string-literal') return literal(context, node.value);
  if (node.kind === 'reference' && node.qualifiers.length === 0) {
    const kind = peek(context, node)?.kind;
    if (kind !== 'data-item' && kind !== 'constant') return word(context, node.name);
  }
  const value = checkText(context, node);
  if (value?.kind === 'reference') return { kind: 'data-item', reference: value };
  if (value?.kind === 'text') return literal(context, literalText(context, value));
  return value && context.error('invalid-file', 'A file is named by a literal or a data item.', node.span);
}

function literal(context: Context, text: string): Assignment {
  return context.program.options.assignsLiteralsByName ? { kind: 'word', name: text } : { kind: 'literal', path: text };
}

function word(context: Context, name: syntax.Name): Assignment {
  return { kind: 'word', name: context.dialect.fileConventions === 'netcobol' ? name.name : name.spelling };
}

function checkStatus(
  context: Context,
  { file }: FileEntries,
  node: syntax.QualifiedName,
  second?: syntax.QualifiedName,
) {
  file.statusItem = checkSingleItem(context, node, 'write');
  const item = file.statusItem?.item;
  if (item && (item.size < 2 || item.usage !== 'display')) {
    context.error('invalid-file', `${nameOf(item)} must be two characters to hold a file status.`, node.span);
  } else if (item && item.size > 2) {
    context.warning(
      'invalid-file',
      `A file status is two characters, but ${nameOf(item)} has ${item.size}.`,
      node.span,
    );
  }
  if (second && resolveItem(context, second)) {
    context.warning('invalid-file', `${second.name.name} is never set: a file has only one status.`, second.span);
  }
}

function checkRecordKeys(context: Context, { file }: FileEntries, clauses: readonly syntax.RecordKeyClause[]): void {
  if (clauses.length === 0) return;
  const primes = clauses.filter(clause => !clause.alternate);
  if (file.organization !== 'indexed' || primes.length !== 1) {
    const problem = file.organization === 'indexed' ? 'An indexed file has one RECORD KEY.' : undefined;
    context.doubtfulFiles.add(file);
    return context.error(
      'invalid-file',
      problem ?? 'RECORD KEY is only for indexed files.',
      (primes[1] ?? clauses[0]).span,
    );
  }
  for (const clause of [...primes, ...clauses.filter(({ alternate }) => alternate)]) {
    if (clause.suppressWhen) context.cannotRun('SUPPRESS WHEN', clause.suppressWhen.span);
    const isSplit = clause.parts.length > 0;
    if (isSplit) {
      const { name, span } = clause.key.name;
      context.scope.declare({ kind: 'split-key', name, span, file, keyIndex: file.keys.length }, file.global);
    }
    const names = isSplit ? clause.parts : [clause.key, ...clause.furtherItems];
    const parts = complete(names.map(name => checkKeyItem(context, file, name)));
    if (parts) file.keys.push({ parts, duplicates: clause.duplicates });
    else context.doubtfulFiles.add(file);
  }
}

export function isInRecordOf(file: CobolFile, item: DataItem): boolean {
  return file.records.includes(recordOf(item));
}

/** A key of an indexed file, or of a SORT or MERGE. */
export function checkKeyItem(context: Context, file: CobolFile, node: syntax.QualifiedName): DataItem | undefined {
  const item = resolveItem(context, node, 'read', candidate => isInRecordOf(file, candidate));
  if (item?.bits || item?.followsTables) return context.cannotRun('a key that is not a fixed run of bytes', node.span);
  if (!item) return undefined;
  checkKeyOrder(context, item, node.span);
  if (item.area !== file.area) {
    return context.error('invalid-key', `${nameOf(item)} is not in a record of ${file.name}.`, node.span);
  }
  if (enclosingTables(item).length === 0) return item;
  return context.error('invalid-key', `${nameOf(item)} is in a table, so it cannot be a key.`, node.span);
}
