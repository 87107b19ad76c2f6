/** EXEC SQL: a description that is made once, the addresses of its host variables, and then WHENEVER. */
import type { HostItem, HostVariable, SqlAction, SqlCondition } from '@cobol-studio/language';
import type { SqlStatement } from '@cobol-studio/runtime';
import { address, array, binary, call, data, type Value } from '../../ir/values';
import type { Builder } from '../builder';
import { locateField, nameOf } from '../operands/places';
import { goTo } from './go-to';
import { lowerPerform } from './perform';

/** Of SQLERRD. */
const STATUS_ELEMENTS = 3;

type Use = 'read' | 'write' | 'both';

export function lowerSql(code: Builder, node: SqlAction): void {
  const { command, handlers } = node;
  const storage = new HostAddresses(code);
  const operands = Object.entries(node.operands).map(
    ([name, operand]) => [name, typeof operand === 'string' ? operand : storage.variable(operand, 'read')] as const,
  );
  const status = node.status.map(host => ({
    name: nameOf(host.reference.item),
    item: storage.item(host, STATUS_ELEMENTS, 'write'),
  }));
  const statement: SqlStatement = {
    program: node.owner,
    encoding: code.program.encoding,
    padsWithFullWidthSpace: code.program.options.padsWithFullWidthSpace ?? false,
    conventions: code.dialect.sqlConventions,
    command,
    operands: Object.fromEntries(operands),
    inputs: node.inputs.map(variable => storage.variable(variable, command.kind === 'call' ? 'both' : 'read')),
    outputs: node.outputs.map(variable => storage.variable(variable, 'write')),
    status,
    sentSizes: storage.sentSizes,
    endsRunOn: fatalConditions(node),
  };
  code.unit.services.add('sql');
  const description = code.unit.declare('sql', node, () => data(statement));
  const outcome = code.pin(call('runSql', description, array(storage.addresses)));
  for (const { condition, action } of handlers) {
    const holds = binary(outcome, '===', condition);
    if (action.kind === 'perform') code.when(holds, () => lowerPerform(code, action));
    else if (action.kind === 'go-to') code.when(holds, () => goTo(code, code.unit.numberOf(action.targets[0])));
  }
}

/** Those of WHENEVER ... STOP, and errors where the program has no way to learn of one. */
function fatalConditions({ handlers, status }: SqlAction): SqlCondition[] {
  const stopping = handlers.filter(({ action }) => action.kind === 'stop-run').map(({ condition }) => condition);
  const learnsOfErrors =
    status.some(({ reference: { item } }) => item.name === 'SQLSTATE' || item.name === 'SQLCODE') ||
    handlers.some(({ condition }) => condition === 'error');
  return learnsOfErrors ? stopping : [...stopping, 'error'];
}

/** An address that is marked as written is all that the debugger needs to undo the statement's stores. */
class HostAddresses {
  readonly addresses: Value[] = [];
  readonly sentSizes: number[] = [];

  constructor(private readonly code: Builder) {}

  variable({ name, value, length, indicator, rows }: HostVariable, use: Use) {
    const item = (host: HostItem) => this.item(host, rows ?? 1, use);
    return { name, rows, value: item(value), length: length && item(length), indicator: indicator && item(indicator) };
  }

  item({ reference, stride }: HostItem, rows: number, use: Use) {
    const { type, size } = reference.item;
    const reach = size + stride * (rows - 1);
    const { place } = locateField(this.code, reference, 'receiving');
    const index = this.addresses.push(address({ ...place, size: reach }, use === 'read' ? 'read' : 'write')) - 1;
    this.sentSizes.push(use === 'write' ? 0 : reach);
    return { index, type, size, stride };
  }
}

/** For the routine that CANCEL runs. */
export function cancelSql(code: Builder): void {
  const { program, unit, dialect } = code;
  if (dialect.sqlConventions === 'netcobol' && unit.services.has('sql') && !program.container && !program.definition)
    code.evaluate(call('cancelSql', program.name));
}
