/** CALL of a stored procedure or function. Only the database knows which of the arguments receive values. */
import type { SqlCommand } from '../messages';
import type { Database } from './database';
import type { HostStorage } from './host-storage';
import { readInputs } from './inputs';
import { storeCell } from './outputs';
import { withParameters } from './parameters';
import type { Session } from './session';
import { changeStart } from './sql-text';
import { type Outcome, SqlError, SUCCESS } from './status';

/** Each row is one routine of the name $1: its kind, and a letter for the mode of each argument. */
const ROUTINES = `
  SELECT DISTINCT prokind, coalesce(array_to_string(proargmodes, ''), repeat('i', pronargs))
  FROM pg_proc JOIN pg_namespace ON pg_namespace.oid = pronamespace, parse_ident($1) AS parts
  WHERE proname = parts[cardinality(parts)]
    AND CASE cardinality(parts) WHEN 1 THEN nspname = ANY (current_schemas(true))
        ELSE nspname = parts[cardinality(parts) - 1] END`;

type Call = Extract<SqlCommand, { kind: 'call' }>;

export function callRoutine(session: Session, call: Call, storage: HostStorage): Promise<Outcome> {
  const parameters = readInputs(storage);
  return withParameters(session, call.text, async send => {
    const { isFunction, modeLists } = await describe(session.database, call.procedure);
    if (isFunction) {
      const asQuery = changeStart(call.text, start => start.replace(/^CALL/i, 'SELECT'));
      const { rows } = await send(asQuery, parameters);
      return { status: SUCCESS, returnValue: Math.trunc(Number(rows.at(0)?.[0])) || 0 };
    }
    const { rows, columnTypes } = await send(call.text, parameters);
    let status = SUCCESS;
    receivingPositions(call, modeLists, columnTypes.length).forEach((position, column) => {
      const target = storage.statement.inputs[call.arguments[position]];
      if (target) status = storeCell(storage, target, 0, rows[0][column], columnTypes[column]) ?? status;
    });
    return { status };
  });
}

async function describe(database: Database, name: string) {
  const { rows } = await database.query(ROUTINES, [name]);
  const modeLists = rows.filter(([kind]) => kind === 'p').map(([, modes]) => modes ?? '');
  return { isFunction: rows.length > 0 && modeLists.length === 0, modeLists };
}

/** The positions of the OUT and INOUT arguments. Overloaded procedures are told apart by how many they have. */
function receivingPositions(call: Call, modeLists: readonly string[], count: number): number[] {
  const exact = modeLists.filter(modes => modes.length === call.arguments.length);
  const candidates = (exact.length > 0 ? exact : modeLists)
    .map(modes => [...modes].flatMap((mode, position) => (mode === 'o' || mode === 'b' ? position : [])))
    .filter(positions => positions.length === count);
  if (count === 0) return [];
  if (new Set(candidates.map(String)).size === 1 && !call.text.some(part => part.includes('=>'))) return candidates[0];
  throw new SqlError('0A000', `Cannot tell by position which arguments of ${call.procedure} receive values`);
}
