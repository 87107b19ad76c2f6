/** The program's end of embedded SQL. It only carries bytes to and from the service, which has all the rules. */
import { Bridge } from '../bridge/bridge';
import { writeError } from '../console/streams';
import { runObservers } from '../control/run-observers';
import { fail } from '../run-error';
import { memory } from '../storage';
import type { SqlReply, SqlRequest, SqlStatement, SqlStatus } from './messages';

let bridge: Bridge<SqlRequest, SqlReply> | undefined;
const statementNumbers = new Map<SqlStatement, number>();

export function runSql(statement: SqlStatement, addresses: readonly number[]): SqlReply['condition'] {
  const mayConnect = statementNumbers.size === 0 || statement.command.kind === 'connect';
  const known = statementNumbers.get(statement);
  const number = known ?? statementNumbers.size;
  statementNumbers.set(statement, number);
  const reply = ask({
    kind: 'statement',
    number,
    statement: known === undefined ? statement : undefined,
    environment: mayConnect ? { ...process.env } : undefined,
    bytes: gather(addresses, statement.sentSizes),
  });
  scatter(addresses, reply);
  const { message, state } = reply.status;
  if (statement.endsRunOn.includes(reply.condition)) fail(`the SQL statement gave SQLSTATE ${state}: ${message}`);
  return reply.condition;
}

/**
 * Commits or rolls back every connection of the run, and leaves them open. Gives the failure, if there was one.
 * Where any connection is lost or breaks a deferred constraint, none is committed.
 */
export function endSqlTransactions(ending: 'commit' | 'rollback'): SqlStatus | undefined {
  const reply = bridge && ask({ kind: `${ending}-all` });
  return reply?.condition === 'error' ? reply.status : undefined;
}

/** CANCEL closes the cursors of a program and of those within it, and forgets what they have prepared. */
export function cancelSql(program: string): void {
  if (bridge) ask({ kind: 'cancel', program });
}

function ask(request: SqlRequest): SqlReply {
  if (!bridge) {
    bridge = new Bridge('sql');
    runObservers.push({ ended: () => bridge?.isAlive && ask({ kind: 'end-run' }) });
  }
  const reply = bridge.request(request);
  for (const notice of reply.notices) writeError(`warning: ${notice}\n`);
  return reply;
}

function gather(addresses: readonly number[], sizes: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(sizes.reduce((total, size) => total + size, 0));
  let offset = 0;
  sizes.forEach((size, index) => {
    if (size > 0) bytes.set(memory.subarray(addresses[index], addresses[index] + size), offset);
    offset += size;
  });
  return bytes;
}

function scatter(addresses: readonly number[], { stores, bytes }: SqlReply): void {
  for (let next = 0, offset = 0; next < stores.length; next += 3) {
    const size = stores[next + 2];
    memory.set(bytes.subarray(offset, offset + size), addresses[stores[next]] + stores[next + 1]);
    offset += size;
  }
}
