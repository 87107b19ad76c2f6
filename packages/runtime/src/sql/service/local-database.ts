/** A database in a folder, run inside this process by PGlite. */
import { existsSync, mkdirSync, readFileSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type * as pglite from '@electric-sql/pglite';
import { loadLibrary } from '../../libraries';
import type { Database, Result, Row } from './database';
import { lockFolder } from './folder-lock';
import { messageOf, SqlError } from './status';

type Library = typeof pglite;
type Messages = Library['messages'];
type Message<Name extends keyof Messages> = Messages[Name] extends new (...operands: never[]) => infer Made
  ? Made
  : never;

/** PostgreSQL reads only the folders of its own major version. A PGlite with another needs a way to convert them. */
const POSTGRES_VERSION = '19';

/** Opening takes most of a second, and some programs connect for every request. So each stays open until the run ends. */
const opened = new Map<string, LocalDatabase>();

export class LocalDatabase implements Database {
  private isConnected = false;

  private constructor(
    private readonly protocol: Library['protocol'],
    private readonly engine: pglite.PGlite,
    private readonly releaseLock: () => void,
  ) {}

  static async connect(folder: string, patienceSeconds: number): Promise<Database> {
    const library = loadLibrary<Library>('@electric-sql/pglite');
    let database: LocalDatabase;
    try {
      mkdirSync(folder, { recursive: true });
      const realFolder = realpathSync(folder);
      database = opened.get(realFolder) ?? (await LocalDatabase.open(library, realFolder, patienceSeconds));
      opened.set(realFolder, database);
    } catch (error) {
      if (error instanceof SqlError) throw error;
      throw new SqlError('08001', `Cannot open the database in ${folder}: ${messageOf(error)}`);
    }
    if (database.isConnected) {
      throw new SqlError('08004', `PGlite allows one connection to a database, and this run has one to ${folder}`);
    }
    database.isConnected = true;
    return database;
  }

  static async shutDownAll(): Promise<void> {
    for (const { engine, releaseLock } of opened.values()) {
      // Whatever was committed is in the log, from which the next run recovers.
      await engine.close().catch(() => {});
      releaseLock();
    }
    opened.clear();
  }

  private static async open({ PGlite, protocol }: Library, folder: string, patienceSeconds: number) {
    const releaseLock = await lockFolder(folder, patienceSeconds);
    try {
      const data = path.join(folder, 'data');
      if (!existsSync(data)) {
        // Made under another name, so that a run that is ended meanwhile leaves no half of a database.
        const draft = path.join(folder, 'unfinished');
        rmSync(draft, { recursive: true, force: true });
        writeFileSync(path.join(folder, '.gitignore'), '*\n');
        await (await PGlite.create(draft)).close();
        renameSync(draft, data);
      }
      requireOwnFormat(data);
      return new LocalDatabase(protocol, await PGlite.create(data), releaseLock);
    } catch (error) {
      releaseLock();
      throw error;
    }
  }

  /** Speaks the wire protocol, since PGlite's own `query` would turn values into JavaScript's and back. */
  query(text: string, parameters: Row = []): Promise<Result> {
    const { parse, bind, describe, execute, sync } = this.protocol.serialize;
    const steps = [parse({ text }), bind({ values: [...parameters] }), describe({ type: 'P' }), execute({}), sync()];
    return this.exchange(Buffer.concat(steps));
  }

  async control(text: string): Promise<void> {
    await this.exchange(this.protocol.serialize.query(text));
  }

  /** Leaves nothing of this session for the next. */
  async close(): Promise<void> {
    this.isConnected = false;
    await this.control('ROLLBACK');
    await this.control('DISCARD ALL');
  }

  private async exchange(request: Uint8Array): Promise<Result> {
    const { messages } = await this.engine.execProtocol(request, { throwOnError: false }).catch((error: unknown) => {
      throw new SqlError('08006', `PGlite has failed: ${messageOf(error)}`);
    });
    const rows: Row[] = [];
    let columnTypes: number[] = [];
    let tag = '';
    for (const message of messages) {
      if (message.name === 'dataRow') rows.push((message as Message<'DataRowMessage'>).fields);
      else if (message.name === 'commandComplete') tag = (message as Message<'CommandCompleteMessage'>).text;
      else if (message.name === 'rowDescription') {
        columnTypes = (message as Message<'RowDescriptionMessage'>).fields.map(field => field.dataTypeID);
      } else if (message.name === 'error') {
        const { code = 'XX000', message: text, detail } = message as Message<'DatabaseError'>;
        throw new SqlError(code, detail ? `${text}. ${detail}` : text);
      }
    }
    const words = tag.split(' ');
    return { verb: words[0], rowCount: Number(words.at(-1)) || 0, columnTypes, rows };
  }
}

function requireOwnFormat(data: string): void {
  const mark = path.join(data, 'PG_VERSION');
  if (!existsSync(mark)) throw new Error(`${data} is not a PostgreSQL data folder`);
  const version = readFileSync(mark, 'utf8').trim();
  if (version === POSTGRES_VERSION) return;
  throw new Error(`it is of PostgreSQL ${version}, and this release reads ${POSTGRES_VERSION}. Nothing was changed`);
}
