/** SORT of a file or a table, MERGE, RELEASE and RETURN. */
import { type Action, type CobolFile, enclosingTables, type PerformRange, type SortKey } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { checkTableKeys } from '../data/tables';
import { complete } from '../draft';
import { weightsOf } from '../environment/alphabets';
import { checkSubscripts } from '../expressions/references';
import { checkKeyItem } from '../files/file-control';
import { peek, resolveAs, resolveItem } from '../names';
import { nameOf } from '../wording';
import { checkFile, checkRecord } from './file-operands';
import { checkOutcomes, sequence } from './outcomes';
import { checkInto } from './read';
import { checkFrom } from './write';

interface Stream {
  readonly files: readonly CobolFile[];
  readonly procedure?: PerformRange;
}

export function checkSort(context: Context, node: syntax.SortStatement): Action | undefined {
  const alphabet = node.collatingSequence && resolveAs(context, node.collatingSequence, 'alphabet');
  const collatingSequence = alphabet ? weightsOf(alphabet) : context.program.collatingSequence;
  if (node.kind === 'sort' && peek(context, node.subject)?.kind === 'data-item') {
    return checkTableSort(context, node, collatingSequence);
  }

  const verb = node.kind.toUpperCase();
  const file = checkFile(context, node.subject, verb);
  const keys = file && checkFileKeys(context, file, node.keys);
  const input = node.input && checkStream(context, node.input, 'USING');
  const output = node.output && checkStream(context, node.output, 'GIVING');
  if (!file) return undefined;
  const lack = findLack(node);
  if (lack) return context.error('invalid-statement', `${verb} of a file needs ${lack}.`, node.subject.span);
  if (!keys || !input || !output) return undefined;
  const streams = { using: input.files, inputProcedure: input.procedure, giving: output.files };
  return {
    kind: 'sort',
    isMerge: node.kind === 'merge',
    file,
    keys,
    collatingSequence,
    ...streams,
    outputProcedure: output.procedure,
  };
}

function findLack({ kind, keys, input, output }: syntax.SortStatement): string | undefined {
  if (keys.length === 0 || keys.some(phrase => phrase.names.length === 0)) return 'the names of its keys';
  if (kind === 'merge' && input?.kind !== 'files') return 'USING';
  if (!input) return 'USING or INPUT PROCEDURE';
  return output ? undefined : 'GIVING or OUTPUT PROCEDURE';
}

function checkFileKeys(context: Context, file: CobolFile, phrases: readonly syntax.KeyPhrase[]): SortKey[] | undefined {
  return complete(
    phrases.flatMap(({ names, order }) =>
      names.map(name => {
        const item = checkKeyItem(context, file, name);
        return item && { item, descending: order === 'DESCENDING' };
      }),
    ),
  );
}

function checkStream(context: Context, stream: syntax.SortStream, phrase: string): Stream | undefined {
  if (stream.kind === 'procedure') {
    const procedure = context.procedures.resolveRange(context, stream.range);
    return procedure && { files: [], procedure };
  }
  const files = complete(stream.files.map(name => checkFile(context, name, phrase)));
  return files && { files };
}

function checkTableSort(
  context: Context,
  node: syntax.SortStatement,
  collatingSequence?: Uint8Array,
): Action | undefined {
  const { subject } = node;
  const table = resolveItem(context, subject, 'write');
  if (!table) return undefined;
  const refuse = (problem: string) =>
    context.error('invalid-statement', `${nameOf(table)} cannot be sorted: ${problem}.`, subject.span);
  if (!table.occurs) return refuse('it is neither a sort file nor an item with OCCURS');
  if (node.input || node.output) return refuse('a table has no input or output phrase');
  if (node.keys.length === 0 && table.occurs.keys.length === 0) return refuse('neither it nor the SORT has a KEY');

  // A subscript for the table itself may be written, and means nothing.
  const outerTables = enclosingTables(table).slice(0, -1);
  const hasOwn = subject.subscripts.length === outerTables.length + 1;
  const subscripts = checkSubscripts(context, hasOwn ? [...outerTables, table] : outerTables, subject);
  const keys = node.keys.length > 0 ? checkTableKeys(context, table, node.keys) : table.occurs.keys;
  if (!subscripts) return undefined;
  return { kind: 'sort-table', table, subscripts: subscripts.slice(0, outerTables.length), keys, collatingSequence };
}

export function checkRelease(context: Context, node: syntax.ReleaseStatement): Action | undefined {
  const target = checkRecord(context, node);
  return sequence([...checkFrom(context, node.from, target?.record), target && { kind: 'release', ...target }]);
}

export function checkReturn(context: Context, node: syntax.ReturnStatement): Action | undefined {
  const file = checkFile(context, node.file, 'RETURN');
  const into = checkInto(context, node.into);
  const atEnd = checkOutcomes(context, node.atEnd);
  return file && { kind: 'return', file, into, atEnd };
}
