/** A connection to a PostgreSQL server, through `pg`. */
import type * as pg from 'pg';
import { loadLibrary } from '../../libraries';
import type { Cell, Database, Result, Row } from './database';
import { messageOf, SqlError } from './status';

const CONNECT_MILLISECONDS = 30_000;
/** How long a connection is silent before the system begins to ask whether the server is still there. */
const KEEP_ALIVE_MILLISECONDS = 30_000;
const AS_TEXT = { getTypeParser: () => (text: string) => text } as pg.CustomTypesConfig;

export class ServerDatabase implements Database {
  private loss: SqlError | undefined;

  private constructor(private readonly client: pg.Client) {
    client.on('error', error => this.lose(error));
  }

  static async connect(url: URL): Promise<Database> {
    const { Client } = loadLibrary<typeof pg>('pg');
    try {
      const client = new Client({
        connectionString: url.href,
        connectionTimeoutMillis: CONNECT_MILLISECONDS,
        keepAlive: true,
        keepAliveInitialDelayMillis: KEEP_ALIVE_MILLISECONDS,
        types: AS_TEXT,
      });
      const database = new ServerDatabase(client);
      await client.connect().catch(async (error: unknown) => {
        await database.close();
        throw error;
      });
      return database;
    } catch (error) {
      const [state, cause] = explainRefusal(error);
      // The rest of the address may hold a password.
      throw new SqlError(state, `Cannot connect to ${url.host}${url.pathname}: ${cause}`);
    }
  }

  async query(text: string, parameters: Row = []): Promise<Result> {
    // Unlike the simple protocol, the extended one refuses a text that holds a second statement.
    const request = { text, values: [...parameters], rowMode: 'array' as const, queryMode: 'extended' };
    const { command, rowCount, fields, rows } = await this.attempt(() => this.client.query<Cell[]>(request));
    return { verb: command ?? '', rowCount: rowCount ?? 0, columnTypes: fields.map(field => field.dataTypeID), rows };
  }

  async control(text: string): Promise<void> {
    await this.attempt(() => this.client.query(text));
  }

  async close(): Promise<void> {
    await this.client.end();
  }

  private async attempt<Answer>(send: () => Promise<Answer>): Promise<Answer> {
    if (this.loss) throw this.loss;
    try {
      return await send();
    } catch (error) {
      if (!isFromServer(error) || endsSession(error)) throw this.lose(error);
      throw new SqlError(error.code, error.detail ? `${error.message}. ${error.detail}` : error.message);
    }
  }

  private lose(cause: unknown): SqlError {
    return (this.loss ??= new SqlError('08006', `The connection to the database was lost: ${messageOf(cause)}`));
  }
}

function explainRefusal(error: unknown): [state: string, cause: string] {
  const cause = messageOf(error);
  if (isFromServer(error)) return [error.code, cause];
  // `pg` finds this one itself, and words it for the author of a JavaScript program.
  if (cause.includes('client password must be')) return ['28P01', 'the server asks for a password, and none was given'];
  return ['08001', cause];
}

type ServerError = pg.DatabaseError & { readonly code: string };

function isFromServer(error: unknown): error is ServerError {
  return error instanceof Error && 'severity' in error && 'code' in error;
}

/** The severity alone would not do, since a server may translate it. */
function endsSession({ severity, code }: ServerError): boolean {
  return severity === 'FATAL' || severity === 'PANIC' || /^(57P0|25P03)/.test(code);
}
