/**
 * Binds host variables to a statement. ODBC converts a parameter to whatever its place needs, but PostgreSQL wants to
 * be told a type, or else to guess one. No one choice suits all SQL, so a statement that fails for its types is tried
 * with the others.
 */
import type { SqlText } from '../messages';
import type { Cell, Result } from './database';
import type { Session } from './session';
import { hasState, SqlError } from './status';

export interface Parameter {
  readonly value: Cell;
  /** The SQL type of a number. Absent for text. */
  readonly type?: string;
}

export type Send = (text: SqlText, parameters: readonly Parameter[]) => Promise<Result>;
type Typing = (parameter: Parameter) => string | undefined;

const TYPINGS: readonly Typing[] = [
  // Text may stand for a date, and `QUANTITY * :RATE` must not make an integer of the rate.
  ({ type }) => type,
  // `:NAME IS NULL`
  ({ type }) => type ?? 'text',
  // A PIC 9(8) for a CHAR or DATE column, and a PIC S9(9) for a SMALLINT argument.
  () => undefined,
];
const TYPE_ERRORS = ['42P18', '42P08', '42725', '42883', '42804', '42846'];

const provenTypings = new WeakMap<SqlText, Typing>();

/** Runs `work` as one statement of the program. `identity` is the text by which the typing that served is remembered. */
export async function withParameters<Answer>(
  session: Session,
  identity: SqlText,
  work: (send: Send) => Promise<Answer>,
): Promise<Answer> {
  const proven = provenTypings.get(identity) ?? TYPINGS[0];
  const typings = identity.length === 1 ? [proven] : new Set([proven, ...TYPINGS]);
  let firstError: unknown;
  for (const typing of typings) {
    try {
      const answer = await session.atomically(() =>
        work((text, parameters) => send(session, text, parameters, typing)),
      );
      provenTypings.set(identity, typing);
      return answer;
    } catch (error) {
      if (!hasState(error, ...TYPE_ERRORS)) throw error;
      firstError ??= error;
    }
  }
  throw firstError;
}

function send({ database }: Session, text: SqlText, parameters: readonly Parameter[], typing: Typing): Promise<Result> {
  if (parameters.length !== text.length - 1) {
    const counts = `parameter markers (${text.length - 1}) and host variables (${parameters.length})`;
    throw new SqlError('07001', `The numbers of ${counts} differ`);
  }
  const placeholders = parameters.map((parameter, index) => {
    const type = typing(parameter);
    return type ? ` CAST($${index + 1} AS ${type}) ` : ` $${index + 1} `;
  });
  const values = parameters.map(parameter => parameter.value);
  return database.query(text.map((part, index) => part + (placeholders[index] ?? '')).join(''), values);
}
