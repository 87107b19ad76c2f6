/** The open cursors of one connection. Each is a cursor of the database, so a large result is never held here. */
import type { CursorTraits, Orientation, SqlText } from '../messages';
import type { Result, Row } from './database';
import { type Parameter, type Send, withParameters } from './parameters';
import type { Session } from './session';
import { changeEnd, changeStart, isQuery, splitLocking } from './sql-text';
import { hasState, SqlError } from './status';

export type Rows = Pick<Result, 'columnTypes' | 'rows'>;

/** Doubled with each block, so that a program that wants only the first rows does not wait for many. */
const FIRST_BLOCK = 8;
const LARGEST_BLOCK = 512;
/** Together they name one version of one row. */
const ROW_IDENTITY = ['tableoid', 'ctid', 'xmin'];

interface Cursor {
  readonly name: string;
  readonly nameInDatabase: string;
  readonly holds: boolean;
  readonly scrolls: boolean;
  /**
   * How WHERE CURRENT OF finds its row. PostgreSQL cannot lock rows through a cursor that is held or scrolls, so such
   * a cursor selects each row's identity before its columns. Only a cursor that has neither way reads ahead.
   */
  readonly updates?: 'by-position' | 'by-identity';
  currentIdentity?: Row;
  columnTypes: readonly number[];
  readAhead: Row[];
  blockSize: number;
  /** For scrolling: the number of the first row that the last FETCH asked for, and of how many it asked. */
  start: number;
  size: number;
  total?: number;
}

export class Cursors {
  private readonly byKey = new Map<string, Cursor>();
  private openedCount = 0;

  constructor(private readonly session: Session) {
    session.onTransactionEnd = ending => this.forget(({ holds }) => ending === 'rollback' || !holds);
  }

  async open(program: string, name: string, text: SqlText, traits: CursorTraits, parameters: readonly Parameter[]) {
    if (this.byKey.has(keyOf(program, name))) throw SqlError.own('cursor-open', `The cursor ${name} is already open`);
    if (!isQuery(text)) throw new SqlError('07005', `The statement of the cursor ${name} is not a query`);
    const { query, locking = traits.isPositioned ? 'FOR UPDATE' : undefined } = splitLocking(text);
    const { scrolls } = traits;
    const holds = traits.holds || this.session.commitsEachStatement;
    const updates = locking ? (holds || scrolls ? 'by-identity' : 'by-position') : undefined;
    const nameInDatabase = `cobol_cursor_${++this.openedCount}`;
    const head = `DECLARE ${nameInDatabase} ${scrolls ? '' : 'NO'} SCROLL CURSOR ${holds ? 'WITH HOLD' : ''} FOR `;
    const declaration = changeStart(
      changeEnd(query, end => (updates === 'by-position' ? `${end} ${locking}` : end)),
      start => head + (updates === 'by-identity' ? withRowIdentity(start, name) : start),
    );
    await withParameters(this.session, text, send => send(declaration, parameters));
    const reading = { columnTypes: [], readAhead: [], blockSize: FIRST_BLOCK, start: 0, size: 1 };
    this.byKey.set(keyOf(program, name), { name, nameInDatabase, holds, scrolls, updates, ...reading });
  }

  close(program: string, name: string): Promise<void> {
    return this.closeCursor(this.find(program, name));
  }

  async closeAllWithin(program: string): Promise<void> {
    for (const [key, cursor] of this.byKey) if (isKeyWithin(program, key)) await this.closeCursor(cursor);
  }

  private async closeCursor(cursor: Cursor): Promise<void> {
    this.forget(each => each === cursor);
    await this.session.atomically(() => this.session.database.control(`CLOSE ${cursor.nameInDatabase}`));
  }

  async fetch(program: string, name: string, orientation: Orientation, count: number, position: number): Promise<Rows> {
    const cursor = this.find(program, name);
    const rows = await this.nextRows(cursor, orientation, count, position).catch(async (error: unknown) => {
      // The database will not go on with a query that has failed.
      if (this.byKey.has(keyOf(program, name)) && !hasState(error, '08')) await this.close(program, name);
      throw error;
    });
    if (cursor.updates !== 'by-identity') return { columnTypes: cursor.columnTypes, rows };
    const { length } = ROW_IDENTITY;
    cursor.currentIdentity = rows.at(-1)?.slice(0, length);
    return { columnTypes: cursor.columnTypes.slice(length), rows: rows.map(row => row.slice(length)) };
  }

  /** Sends an UPDATE or a DELETE, of which `before` is all but its WHERE CURRENT OF. */
  async change(program: string, name: string, before: SqlText, parameters: readonly Parameter[], send: Send) {
    const cursor = this.find(program, name);
    if (!cursor.updates) throw new SqlError('24000', `The query of the cursor ${name} must end in FOR UPDATE`);
    if (cursor.updates === 'by-position') {
      return send(
        changeEnd(before, end => `${end} WHERE CURRENT OF ${cursor.nameInDatabase}`),
        parameters,
      );
    }
    if (!cursor.currentIdentity) throw new SqlError('24000', `The cursor ${name} is not on a row`);
    const tests = ROW_IDENTITY.map((column, index) => `${index === 0 ? 'WHERE' : 'AND'} ${column} =`);
    const text = [...changeEnd(before, end => end + tests[0]), ...tests.slice(1), `RETURNING ${ROW_IDENTITY.join()}`];
    const result = await send(text, [...parameters, ...cursor.currentIdentity.map(value => ({ value }))]);
    if (result.rowCount === 0) throw new SqlError('24000', `The row of the cursor ${name} has changed since its OPEN`);
    cursor.currentIdentity = result.verb === 'UPDATE' ? result.rows[0] : undefined;
    return { ...result, columnTypes: [], rows: [] };
  }

  /** Going back to a savepoint closes the cursors that were opened after it. */
  async forgetClosed(): Promise<void> {
    if (this.byKey.size === 0) return;
    const { rows } = await this.session.database.query('SELECT name FROM pg_cursors');
    this.forget(({ nameInDatabase }) => !rows.some(([name]) => name === nameInDatabase));
  }

  private find(program: string, name: string): Cursor {
    const cursor = this.byKey.get(keyOf(program, name));
    if (!cursor) throw SqlError.own('cursor-closed', `The cursor ${name} is not open`);
    return cursor;
  }

  private forget(isClosed: (cursor: Cursor) => boolean): void {
    for (const [key, cursor] of this.byKey) if (isClosed(cursor)) this.byKey.delete(key);
  }

  private async nextRows(cursor: Cursor, orientation: Orientation, count: number, position: number): Promise<Row[]> {
    const { session } = this;
    if (cursor.scrolls) return session.atomically(() => this.scroll(cursor, orientation, count, position));
    if (cursor.updates) return session.atomically(() => this.read(cursor, count));
    if (cursor.readAhead.length < count) {
      const wanted = Math.max(count - cursor.readAhead.length, cursor.blockSize);
      cursor.readAhead = cursor.readAhead.concat(await session.atomically(() => this.read(cursor, wanted)));
      cursor.blockSize = Math.min(cursor.blockSize * 2, LARGEST_BLOCK);
    }
    return cursor.readAhead.splice(0, count);
  }

  private async read(cursor: Cursor, count: number): Promise<Row[]> {
    const { columnTypes, rows } = await this.session.database.query(`FETCH ${count} FROM ${cursor.nameInDatabase}`);
    cursor.columnTypes = columnTypes;
    return [...rows];
  }

  /** As in ODBC, a FETCH of several rows gives them in their own order, whichever way it moves. */
  private async scroll(cursor: Cursor, orientation: Orientation, count: number, position: number): Promise<Row[]> {
    const start = Math.max(await this.startOf(cursor, orientation, count, position), 0);
    if (start > 0) await this.session.database.control(`MOVE ABSOLUTE ${start - 1} IN ${cursor.nameInDatabase}`);
    const rows = start > 0 ? await this.read(cursor, count) : [];
    cursor.start = start > 0 && rows.length === 0 ? (await this.totalOf(cursor)) + 1 : start;
    cursor.size = rows.length === 0 ? 1 : count;
    return rows;
  }

  private async startOf(cursor: Cursor, orientation: Orientation, count: number, position: number): Promise<number> {
    switch (orientation) {
      case 'next':
        return cursor.start + cursor.size;
      case 'prior':
        return cursor.start <= 1 ? 0 : Math.max(cursor.start - count, 1);
      case 'first':
        return 1;
      case 'last':
        return Math.max((await this.totalOf(cursor)) - count + 1, 1);
      case 'current':
        return cursor.start;
      case 'relative':
        return cursor.start + position;
      case 'absolute':
        return position < 0 ? (await this.totalOf(cursor)) + position + 1 : position;
    }
  }

  private async totalOf(cursor: Cursor): Promise<number> {
    if (cursor.total !== undefined) return cursor.total;
    const { database } = this.session;
    await database.control(`MOVE ABSOLUTE 0 IN ${cursor.nameInDatabase}`);
    return (cursor.total = (await database.query(`MOVE ALL IN ${cursor.nameInDatabase}`)).rowCount);
  }
}

/** A nested program's name follows that of the one around it, after a slash. */
export function isKeyWithin(program: string, key: string): boolean {
  return key.startsWith(`${program} `) || key.startsWith(`${program}/`);
}

export function keyOf(program: string, name: string): string {
  return `${program} ${name}`;
}

function withRowIdentity(start: string, cursor: string): string {
  const [select] = /^SELECT\b(?:\s+ALL\b)?(?!\s+DISTINCT\b)/i.exec(start) ?? [];
  if (select) return `SELECT ${ROW_IDENTITY.join()}, ${start.slice(select.length)}`;
  throw new SqlError('0A000', `To change its rows, the cursor ${cursor} must be a plain SELECT from one table`);
}
