/** SEARCH and SEARCH ALL. */
import { type Action, type Condition, type DataItem, enclosingTables, type Occurs, type SearchAll } from '../../model';
import type { Expression, Reference } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { complete } from '../draft';
import { FAILED_CONDITION } from '../expressions/conditions';
import { checkIntegerTarget, visitOperandsOf } from '../expressions/references';
import { resolveItem } from '../names';
import { nameOf } from '../wording';
import { checkBranch } from './if';

type KeyTest = SearchAll['tests'][number];

export function checkSearch(context: Context, node: syntax.SearchStatement): Action | undefined {
  const table = resolveItem(context, node.table);
  visitOperandsOf(context, node.table);
  const varying = checkIntegerTarget(context, node.varying);
  const atEnd = context.statements(node.atEnd);
  const branches = node.branches.map(branch => checkBranch(context, branch));
  if (!table) return undefined;
  const refuse = (lack: string) =>
    context.error('invalid-search', `${nameOf(table)} cannot be searched: it has no ${lack}.`, node.table.span);
  const { occurs } = table;
  if (!occurs) return refuse('OCCURS clause');
  if (occurs.indexes.length === 0) return refuse('INDEXED BY phrase');

  if (!node.all) {
    const ownIndex = occurs.indexes.find(index => index === varying?.item);
    const companion = ownIndex ? undefined : varying;
    return { kind: 'search', table, index: ownIndex ?? occurs.indexes[0], companion, atEnd, branches };
  }
  if (occurs.keys.length === 0) return refuse('ASCENDING or DESCENDING KEY');
  if (branches.length !== 1 || node.varying) {
    return context.error('invalid-search', 'SEARCH ALL takes one WHEN and no VARYING.', node.span);
  }
  const [{ condition, body }] = branches;
  const search = condition === FAILED_CONDITION ? undefined : checkKeyTests(context, table, occurs, condition, node);
  return search && { kind: 'search-all', table, ...search, atEnd, body };
}

function checkKeyTests(
  context: Context,
  table: DataItem,
  { keys, indexes }: Occurs,
  condition: Condition,
  node: syntax.SearchStatement,
): Pick<SearchAll, 'index' | 'tests'> | undefined {
  const { span } = node.branches[0].condition;
  const rankOf = (key: Reference) => keys.findIndex(({ item }) => item === key.item);
  const testOf = (key: Expression, value: Expression): KeyTest | undefined =>
    key.kind === 'reference' && rankOf(key) >= 0 ? { key, value, descending: keys[rankOf(key)].descending } : undefined;
  const tests = complete(
    conjuncts(condition).map(part =>
      part.kind === 'relation' && part.operator === '='
        ? (testOf(part.left, part.right) ?? testOf(part.right, part.left))
        : undefined,
    ),
  )?.sort((one, other) => rankOf(one.key) - rankOf(other.key));
  if (!tests?.length) {
    const message = `SEARCH ALL can only test that keys of ${nameOf(table)} equal something, joined by AND.`;
    return context.error('invalid-search', message, span);
  }

  const depth = enclosingTables(table).length - 1;
  const subscripts = tests.map(({ key }) => key.subscripts[depth]);
  const index = indexes.find(candidate =>
    subscripts.every(used => used.kind === 'reference' && used.item === candidate),
  );
  if (!index) {
    const message = `Each key must have ${nameOf(indexes[0])} as its subscript in SEARCH ALL.`;
    return context.error('invalid-search', message, span);
  }
  const skipped = keys.find((_, rank) => rank < tests.length && rankOf(tests[rank].key) !== rank);
  if (skipped) {
    const message = `The table is sorted by ${nameOf(skipped.item)} first, so the search may miss without it.`;
    context.warning('invalid-search', message, span);
  }
  return { index, tests };
}

function conjuncts(condition: Condition): Condition[] {
  return condition.kind === 'and' ? condition.operands.flatMap(conjuncts) : [condition];
}
