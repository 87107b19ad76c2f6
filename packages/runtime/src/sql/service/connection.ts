/** The statements that work on one connection. */
import type { HostVariable, SqlCommand, SqlText } from '../messages';
import { callRoutine } from './call';
import { Cursors, isKeyWithin, keyOf } from './cursors';
import type { Result } from './database';
import type { HostStorage } from './host-storage';
import { readInputs, readOperand } from './inputs';
import { storeRows } from './outputs';
import { type Send, withParameters } from './parameters';
import type { Session } from './session';
import {
  changeEnd,
  changeStart,
  concernsSavepoint,
  isSelect,
  splitAtMarkers,
  splitPositioned,
  transactionEnding,
} from './sql-text';
import { NOT_FOUND, type Outcome, SqlError, SUCCESS } from './status';

const DONE: Outcome = { status: SUCCESS };
const VERBS_THAT_FIND_ROWS = new Set(['SELECT', 'INSERT', 'UPDATE', 'DELETE', 'MERGE']);

export class Connection {
  private readonly cursors: Cursors;
  private readonly prepared = new Map<string, SqlText>();

  constructor(readonly session: Session) {
    this.cursors = new Cursors(session);
  }

  async run(command: SqlCommand, storage: HostStorage): Promise<Outcome> {
    const { session, cursors } = this;
    const { program, outputs } = storage.statement;
    if (session.loss) throw session.loss;
    switch (command.kind) {
      case 'commit':
      case 'rollback':
        await session[command.kind]();
        return DONE;
      case 'execute':
        return this.execute(command.text, storage);
      case 'call':
        return callRoutine(session, command, storage);
      case 'prepare':
        this.prepared.delete(keyOf(program, command.statement));
        this.prepared.set(keyOf(program, command.statement), dynamicText(storage));
        return DONE;
      case 'execute-prepared':
        return this.execute(this.preparedText(program, command.statement), storage);
      case 'execute-immediate':
        return this.execute(dynamicText(storage), storage);
      case 'open': {
        const { cursor, query, traits } = command;
        const text = typeof query === 'string' ? this.preparedText(program, query) : query;
        await cursors.open(program, cursor, text, traits, readInputs(storage));
        return DONE;
      }
      case 'fetch': {
        const position = Number(readOperand(storage, 'position') ?? 0);
        const count = rowLimit(storage, outputs);
        return storeRows(
          storage,
          outputs,
          await cursors.fetch(program, command.cursor, command.orientation, count, position),
        );
      }
      case 'close':
        await cursors.close(program, command.cursor);
        return DONE;
      default:
        throw new Error(`${command.kind} does not work on one connection`);
    }
  }

  async cancel(program: string): Promise<void> {
    for (const key of this.prepared.keys()) if (isKeyWithin(program, key)) this.prepared.delete(key);
    await this.cursors.closeAllWithin(program);
  }

  private preparedText(program: string, name: string): SqlText {
    const text = this.prepared.get(keyOf(program, name));
    if (!text) throw SqlError.own('not-prepared', `The statement ${name} has not been prepared`);
    return text;
  }

  private async execute(text: SqlText, storage: HostStorage): Promise<Outcome> {
    const { session } = this;
    const ending = transactionEnding(text);
    if (ending) return this.run({ kind: ending, disconnects: false }, storage);
    const work = storage.statement.outputs.length > 0 ? this.select : this.change;
    const outcome = await withParameters(session, text, send => work.call(this, text, storage, send));
    if (concernsSavepoint(text)) {
      session.forgetGuard();
      await this.cursors.forgetClosed();
    }
    return outcome;
  }

  /** A statement with INTO. */
  private async select(text: SqlText, storage: HostStorage, send: Send): Promise<Outcome> {
    const { outputs } = storage.statement;
    const limit = rowLimit(storage, outputs);
    const result = await this.sendRow(isSelect(text) ? limited(text, limit + 1) : text, storage, 0, send);
    const isTable = outputs[0].rows !== undefined;
    if (!isTable && result.rows.length > 1) throw new SqlError('21000', 'The statement gives more than one row');
    return storeRows(storage, outputs, { ...result, rows: result.rows.slice(0, limit) });
  }

  /** Runs once for each row of its host tables. */
  private async change(text: SqlText, storage: HostStorage, send: Send): Promise<Outcome> {
    const times = rowLimit(storage, storage.statement.inputs);
    let rowCount = 0;
    let verb = '';
    for (let row = 0; row < times; row++) {
      const result = await this.sendRow(text, storage, row, send);
      rowCount += result.rowCount;
      verb = result.verb;
    }
    // CREATE TABLE AS answers as a SELECT does.
    const findsRows = VERBS_THAT_FIND_ROWS.has(verb) && !/^CREATE\b/i.test(text[0]);
    return { status: findsRows && rowCount === 0 ? NOT_FOUND : SUCCESS, rowCount };
  }

  private sendRow(text: SqlText, storage: HostStorage, row: number, send: Send): Promise<Result> {
    const parameters = readInputs(storage, row);
    const positioned = splitPositioned(text);
    if (!positioned) return send(text, parameters);
    return this.cursors.change(storage.statement.program, positioned.cursor, positioned.before, parameters, send);
  }
}

function dynamicText(storage: HostStorage): SqlText {
  const text = splitAtMarkers(readOperand(storage, 'text') ?? '');
  if (text[0] === '') throw new SqlError('42601', 'The text of the statement is blank');
  // Either would wait for ever, for data that a program has no way to send or take.
  if (/^COPY\b.*\bSTD(IN|OUT)\b/is.test(text[0])) throw new SqlError('0A000', 'COPY cannot use STDIN or STDOUT');
  return text;
}

function limited(query: SqlText, rows: number): SqlText {
  return changeEnd(
    changeStart(query, start => `SELECT * FROM (${start}`),
    end => `${end}) AS selected LIMIT ${rows}`,
  );
}

/** What FOR says, or else the size of the smallest host table. */
function rowLimit(storage: HostStorage, variables: readonly HostVariable[]): number {
  const sizes = variables.flatMap(({ rows }) => rows ?? []);
  const room = sizes.length > 0 ? Math.min(...sizes) : 1;
  const wanted = Number(readOperand(storage, 'rowCount') ?? room);
  if (wanted < 1) throw SqlError.own('too-few-rows', `FOR must give at least 1 row, not ${wanted}`);
  if (wanted > room) throw SqlError.own('too-many-rows', `FOR gives ${wanted} rows, but the tables have only ${room}`);
  return wanted;
}
