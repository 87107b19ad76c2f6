/** EXEC SQL. Its host variables, cursors and statement names are checked; its SQL is left to the database. */
import { parseSql } from '../../embedded/sql/parse-sql';
import type { Operands, SqlBlock, SqlForm } from '../../embedded/sql/tree';
import type { Action, HostVariable, SqlAction, SqlOperandName } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { complete } from '../draft';
import { resolveHostNames } from '../exec-blocks';
import { type Cursor, ownerName, sqlDeclarationsOf } from '../sql/declarations';
import { checkHostList, checkPieces, checkSingleValue } from '../sql/host-variables';

type Form<Kind extends SqlForm['kind']> = Extract<SqlForm, { kind: Kind }>;
type Request = Pick<SqlAction, 'command'> &
  Partial<Pick<SqlAction, 'inputs' | 'outputs'>> & { readonly cursor?: Cursor };

const DECLARATIONS: readonly SqlBlock['kind'][] = ['note', 'declare-cursor', 'whenever'];

/** A block among the data entries. */
export function checkSqlEntry(context: Context, node: syntax.ExecBlock): void {
  const sql = readBlock(context, node);
  if (!sql || DECLARATIONS.includes(sql.kind)) return;
  context.error('invalid-sql', 'This SQL statement is executed, so it belongs in the PROCEDURE DIVISION.', node.span);
}

export function checkSql(context: Context, node: syntax.ExecBlock): Action | undefined {
  const sql = readBlock(context, node);
  const declarations = sqlDeclarationsOf(context);
  if (sql?.kind === 'whenever') declarations.applyWhenever(sql);
  const request = sql && checkRequest(context, sql);
  const operands = sql && checkOperands(context, { connection: request?.cursor?.connection, ...sql.operands });
  if (!request || !operands) return undefined;
  const { command, inputs = [], outputs = [], cursor } = request;
  const { status, handlers } = declarations;
  const owner = ownerName(cursor?.program ?? context.program);
  const action: SqlAction = { kind: 'sql', owner, command, operands, inputs, outputs, status, handlers };
  const problem = findTableProblem(action);
  return problem ? context.error('invalid-host-variable', problem, node.span) : action;
}

function readBlock(context: Context, node: syntax.ExecBlock) {
  const sql = parseSql(node);
  if (sql.kind === 'declare-cursor' && 'name' in sql.query) sqlDeclarationsOf(context).requireStatement(sql.query);
  if (sql.kind !== 'invalid' && sql.kind !== 'unsupported') return sql;
  resolveHostNames(context, node);
  if (sql.kind === 'unsupported') return context.cannotRun(sql.construct, node.span);
  // What could not be scanned, an INCLUDE that failed and a missing END-EXEC have been reported.
  const isReported = node.span.last.text !== 'END-EXEC' || node.tokens.some(({ kind }) => kind === 'gap');
  return isReported ? undefined : context.error('invalid-sql', sql.message, sql.span);
}

function checkOperands(context: Context, written: Operands): SqlAction['operands'] | undefined {
  const operands: Partial<Record<SqlOperandName, string | HostVariable>> = {};
  let isSound = true;
  for (const name of Object.keys(written) as SqlOperandName[]) {
    const operand = written[name];
    if (operand === undefined) continue;
    const wanted = name === 'rowCount' || name === 'position' ? 'integer' : 'text';
    operands[name] = typeof operand === 'string' ? operand : checkSingleValue(context, operand, wanted);
    isSound &&= operands[name] !== undefined;
  }
  return isSound ? operands : undefined;
}

function checkRequest(context: Context, sql: SqlForm): Request | undefined {
  const declarations = sqlDeclarationsOf(context);
  switch (sql.kind) {
    case 'note':
    case 'declare-cursor':
    case 'whenever':
      return undefined;
    case 'connect':
    case 'set-connection':
    case 'execute-immediate':
      return { command: { kind: sql.kind } };
    case 'disconnect':
      return { command: { kind: sql.kind, which: sql.which } };
    case 'commit':
    case 'rollback':
      return { command: { kind: sql.kind, disconnects: sql.disconnects } };
    case 'prepare':
      return { command: { kind: sql.kind, statement: sql.statement.name } };
    case 'execute-prepared': {
      declarations.requireStatement(sql.statement);
      const [inputs, outputs] = [checkHostList(context, sql.using, 'read'), checkHostList(context, sql.into, 'write')];
      return inputs && outputs && { command: { kind: sql.kind, statement: sql.statement.name }, inputs, outputs };
    }
    case 'open':
      return checkOpen(context, sql);
    case 'fetch':
      return checkFetch(context, sql);
    case 'close':
      return { command: { kind: sql.kind, cursor: sql.cursor.name }, cursor: declarations.findCursor(sql.cursor) };
    case 'call':
      return checkCall(context, sql);
    case 'execute': {
      const outputs = checkHostList(context, sql.into, 'write');
      const checked = checkPieces(context, sql.text);
      const cursor = sql.cursor && declarations.findCursor(sql.cursor);
      if (cursor) cursor.traits.isPositioned = true;
      return (
        checked &&
        outputs && { command: { kind: sql.kind, text: checked.text }, inputs: checked.inputs, outputs, cursor }
      );
    }
  }
}

function checkOpen(context: Context, sql: Form<'open'>): Request | undefined {
  const cursor = sqlDeclarationsOf(context).findCursor(sql.cursor);
  const using = checkHostList(context, sql.using, 'read');
  if (!cursor?.query || !using) return undefined;
  const { text, inputs } = cursor.query;
  if (typeof text !== 'string' && using.length > 0) {
    const message = `USING is for the cursor of a prepared statement. ${sql.cursor.name} has a query of its own.`;
    return context.error('invalid-sql', message, sql.using[0].variable.span);
  }
  const isInOtherMethod = cursor.program !== context.program && cursor.program.definition?.kind === 'method';
  const unreachable = inputs.find(
    ({ value }) => isInOtherMethod && cursor.program.areas.includes(value.reference.item.area),
  );
  if (unreachable) {
    const message = `${sql.cursor.name} uses ${unreachable.name}, which belongs to another method. Open it there, or make the item object data.`;
    return context.error('invalid-host-variable', message, sql.cursor.span);
  }
  const command = { kind: sql.kind, cursor: sql.cursor.name, query: text, traits: cursor.traits };
  return { command, inputs: [...inputs, ...using], cursor };
}

function checkFetch(
  context: Context,
  { kind, orientation, into, cursor: written }: Form<'fetch'>,
): Request | undefined {
  const { name, span } = written;
  const cursor = sqlDeclarationsOf(context).findCursor(written);
  const outputs = checkHostList(context, into, 'write');
  if (cursor && orientation !== 'next') {
    if (cursor.declaration.scrolls === false) {
      return context.error('invalid-sql', `${name} is NO SCROLL, so it can only fetch the NEXT row.`, span);
    }
    cursor.traits.scrolls = true;
  }
  return outputs && { command: { kind, cursor: name, orientation }, outputs, cursor };
}

function checkCall(context: Context, { kind, procedure, arguments: written }: Form<'call'>): Request | undefined {
  const checked = complete(written.map(pieces => checkPieces(context, pieces, 'write')));
  if (!checked) return undefined;
  const text = [`CALL ${procedure} (`];
  const inputs: HostVariable[] = [];
  const positions: number[] = [];
  checked.forEach((argument, index) => {
    const [start, ...rest] = argument.text;
    const isOnlyVariables = rest.length > 0 && argument.text.every(part => part === '' || part === ', ');
    positions.push(...(isOnlyVariables ? rest.map((_, offset) => inputs.length + offset) : [-1]));
    text[text.length - 1] += index > 0 ? `, ${start}` : start;
    text.push(...rest);
    inputs.push(...argument.inputs);
  });
  text[text.length - 1] += ')';
  return { command: { kind, procedure, text, arguments: positions }, inputs };
}

/** Host tables either receive the rows of a query, or run a statement once for each of their rows. */
function findTableProblem({ command, operands, inputs, outputs }: SqlAction): string | undefined {
  const isTable = ({ rows }: HostVariable) => rows !== undefined;
  const [input, output] = [inputs.find(isTable), outputs.find(isTable)];
  if (input && (outputs.length > 0 || command.kind === 'open' || command.kind === 'call')) {
    return `${input.name} is a table, so it needs a subscript in a query or a CALL.`;
  }
  const single = output && outputs.find(each => !isTable(each));
  if (single) return `${output.name} is a table but ${single.name} is not. INTO takes only tables, or none.`;
  if (operands.rowCount === undefined) return undefined;
  const room = Math.min(...[...inputs, ...outputs].flatMap(({ rows }) => rows ?? []));
  if (room === Infinity) return 'FOR needs a host variable that is a table.';
  const count = typeof operands.rowCount === 'string' ? Number(operands.rowCount) : 1;
  return count >= 1 && count <= room ? undefined : `FOR must give 1 to ${room} rows here, not ${count}.`;
}
