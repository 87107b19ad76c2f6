import type { DataProblem } from './types/results';

/** `usage` is a fault in the request; the others are in the files. */
export type DataErrorKind = 'usage' | 'invalid' | 'damaged' | 'exists' | 'locked' | 'changed-outside' | 'system';

/** Ends an operation. The message is complete, and meant for the user. */
export class DataError extends Error {
  constructor(
    readonly kind: DataErrorKind,
    message: string,
  ) {
    super(message);
  }
}

/** Spoils one record, which the operation may report and go on from. */
export class RecordFault extends Error {
  constructor(
    cause: string,
    readonly field?: string,
    readonly bytes?: string,
  ) {
    super(cause);
  }
}

/** Any other error goes on its way. */
export function asFault(error: unknown): RecordFault {
  if (error instanceof RecordFault) return error;
  throw error;
}

export function hexOf(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('hex').toUpperCase();
}

export function formatProblem({ record, line, field, bytes, message }: DataProblem): string {
  const place = [`record ${record}`, line && `line ${line}`, field && `field ${field}`, bytes && `bytes ${bytes}`];
  return `${place.filter(Boolean).join(', ')}: ${message}`;
}

export function listNames(names: readonly string[]): string {
  return names.length > 8 ? `${names.slice(0, 8).join(', ')} and ${names.length - 8} more` : names.join(', ');
}
