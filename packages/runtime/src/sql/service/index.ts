/** The SQL service: bundled apart, linked into the programs that have EXEC SQL, and run behind a bridge. */
import { serve } from '../../bridge/serve';
import type { SqlReply, SqlRequest, SqlStatement, SqlStatus } from '../messages';
import { Connections } from './connections';
import { HostStorage } from './host-storage';
import { storeStatus } from './outputs';
import { conditionOf, type Outcome, SqlError, SUCCESS } from './status';

const connections = new Connections();
const statements: SqlStatement[] = [];

serve<SqlRequest, SqlReply>(async request => {
  if (request.kind !== 'statement') {
    const work = { 'commit-all': 'commitAll', 'rollback-all': 'rollBackAll', 'end-run': 'endRun' } as const;
    const done = request.kind === 'cancel' ? connections.cancel(request.program) : connections[work[request.kind]]();
    const status = await done.then(
      () => SUCCESS,
      (error: unknown) => statusOf(error, 'standard'),
    );
    return reply(status, { stores: [], bytes: new Uint8Array() });
  }
  if (request.statement) statements[request.number] = request.statement;
  if (request.environment) connections.environment = request.environment;
  const storage = new HostStorage(statements[request.number], request.bytes);
  const outcome = await connections.run(storage).catch((error: unknown): Outcome => {
    // A statement that fails changes no host variable.
    storage.discardStores();
    return { status: statusOf(error, storage.statement.conventions) };
  });
  storeStatus(storage, outcome);
  return reply(outcome.status, storage.packStores());
});

function statusOf(error: unknown, conventions: SqlStatement['conventions']): SqlStatus {
  if (error instanceof SqlError) return error.status(conventions);
  throw error;
}

function reply(status: SqlStatus, stores: Pick<SqlReply, 'stores' | 'bytes'>): SqlReply {
  return { condition: conditionOf(status), status, ...stores, notices: connections.notices.splice(0) };
}
