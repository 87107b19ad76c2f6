/**
 * The transaction of one connection. In PostgreSQL a failed statement dooms its transaction, but a COBOL program
 * expects to go on after a duplicate key. So each statement runs under a savepoint, and only its own work is undone.
 */
import type { Database } from './database';
import type { Destination } from './destination';
import { LocalDatabase } from './local-database';
import { ServerDatabase } from './server-database';
import { hasState, SqlError } from './status';

const GUARD = 'cobol_statement';
const DEFAULT_PATIENCE_SECONDS = 10;
const LONGEST_TIMEOUT_MILLISECONDS = 2 ** 31 - 1;

export class Session {
  /** Hears of each end of a transaction, which closes cursors. */
  onTransactionEnd: (ending: 'commit' | 'rollback') => void = () => {};
  /** Once set, nothing more can be done: above all, no COMMIT of what follows the loss. */
  loss: SqlError | undefined;
  private isInTransaction = false;
  /** Our savepoint is the latest, and can be released without taking one of the program's with it. */
  private isGuardOnTop = false;

  private constructor(
    readonly database: Database,
    readonly commitsEachStatement: boolean,
  ) {}

  static async open({ place, commitsEachStatement, isReadOnly, timeoutSeconds }: Destination): Promise<Session> {
    const settings = ['SET datestyle = ISO'];
    if (isReadOnly) settings.push('SET default_transaction_read_only = on');
    if (place instanceof URL && timeoutSeconds > 0) {
      settings.push(`SET statement_timeout = ${Math.min(timeoutSeconds * 1000, LONGEST_TIMEOUT_MILLISECONDS)}`);
    }
    const database = await (place instanceof URL
      ? ServerDatabase.connect(place)
      : LocalDatabase.connect(place, timeoutSeconds || DEFAULT_PATIENCE_SECONDS));
    await database.control(settings.join(';'));
    return new Session(database, commitsEachStatement);
  }

  /** All of `work` takes effect, or none of it. */
  async atomically<Answer>(work: () => Promise<Answer>): Promise<Answer> {
    const isFirst = !this.isInTransaction;
    // The first statement has nothing to protect, and SET TRANSACTION is not allowed under a savepoint.
    await this.control(isFirst ? 'BEGIN' : `${this.isGuardOnTop ? `RELEASE ${GUARD};` : ''}SAVEPOINT ${GUARD}`);
    this.isInTransaction = true;
    this.isGuardOnTop = !isFirst;
    let answer: Answer;
    try {
      answer = await work();
    } catch (error) {
      // The victim of a deadlock gives up all its locks, as programs that retry on -911 expect.
      if (hasState(error, '40')) await this.rollback();
      else if (isFirst) await this.endTransaction('ROLLBACK');
      else await this.control(`ROLLBACK TO ${GUARD}`);
      throw error;
    }
    if (this.commitsEachStatement) await this.commit();
    return answer;
  }

  /** After the program has made, released or gone back to a savepoint of its own. */
  forgetGuard(): void {
    this.isGuardOnTop = false;
  }

  async commit(): Promise<void> {
    if (this.loss) throw this.loss;
    if (!this.isInTransaction) return;
    // A loss that is found here is known to have committed nothing.
    await this.control('SELECT 1');
    try {
      await this.endTransaction('COMMIT');
    } catch (error) {
      if (hasState(error, '08'))
        throw new SqlError('08007', `The COMMIT may or may not have been done. ${error.message}`);
      await this.rollback();
      throw error;
    }
    this.onTransactionEnd('commit');
  }

  async rollback(): Promise<void> {
    await this.endTransaction(`${this.isInTransaction ? 'ROLLBACK;' : ''}CLOSE ALL`);
    this.onTransactionEnd('rollback');
  }

  /** Throws what a COMMIT would throw, as far as that can be known without one. */
  async checkCommit(): Promise<void> {
    if (this.loss) throw this.loss;
    if (this.isInTransaction) await this.atomically(() => this.control('SET CONSTRAINTS ALL IMMEDIATE'));
  }

  /** Rolls back, and tells whether that undid any change. */
  async close(): Promise<boolean> {
    const question = 'SELECT txid_current_if_assigned()';
    // Neither can fail but by a lost connection, whose work is undone already.
    const answer = this.isInTransaction ? await this.database.query(question).catch(() => undefined) : undefined;
    await this.database.close().catch(() => {});
    return Boolean(answer?.rows[0][0]);
  }

  private endTransaction(text: string): Promise<void> {
    this.isInTransaction = this.isGuardOnTop = false;
    return this.control(text);
  }

  private async control(text: string): Promise<void> {
    if (this.loss) throw this.loss;
    try {
      await this.database.control(text);
    } catch (error) {
      if (hasState(error, '08006')) this.loss = error;
      throw error;
    }
  }
}
