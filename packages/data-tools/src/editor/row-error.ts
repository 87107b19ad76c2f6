import { asFault, DataError } from '../data-error';

/** A RecordFault as the end of an edit or a save. Without an id, the record is not in the editor yet. */
export function rowError(id: number | undefined, error: unknown): DataError {
  const { field, bytes, message } = asFault(error);
  const record = id === undefined || id < 0 ? 'new record' : `record ${id + 1}`;
  const place = field ? `, field ${field}` : bytes ? `, bytes ${bytes}` : '';
  return new DataError('invalid', `${record}${place}: ${message}.`);
}
