/** SQLSTATE and SQLCODE. A state is PostgreSQL's or the standard's; a code is the one that COBOL programs test for. */
import type { SqlReply, SqlStatement, SqlStatus } from '../messages';

export const SUCCESS: SqlStatus = { state: '00000', code: 0, message: '' };
export const NOT_FOUND: SqlStatus = { state: '02000', code: 100, message: 'No data' };

/** DB2's numbers, by state or else by its class. */
const CODES: Readonly<Record<string, number | undefined>> = {
  '07001': -313,
  '07002': -326,
  '07003': -518,
  '07005': -517,
  '08': -30081,
  '08002': -842,
  '08003': -843,
  '21000': -811,
  '22001': -404,
  '22002': -305,
  '22003': -304,
  '22007': -180,
  '22008': -181,
  '22012': -802,
  '22018': -420,
  '22021': -330,
  '22023': -310,
  '22026': -311,
  '22P02': -420,
  '23001': -532,
  '23502': -407,
  '23503': -530,
  '23505': -803,
  '23514': -545,
  '24000': -508,
  '24501': -501,
  '24502': -502,
  '25006': -817,
  '28': -30082,
  '3B001': -880,
  '3D000': -30061,
  '40': -911,
  '42501': -551,
  '42601': -104,
  '42703': -206,
  '42804': -408,
  '42873': -246,
  '42883': -440,
  '42P01': -204,
  '42P07': -601,
  '55006': -904,
  '55P03': -913,
  '57014': -952,
};
const OTHER_ERROR = -1;

/** The errors that NetCOBOL's own runtime finds, and so numbers in its own way. */
const OWN_ERRORS = {
  'connection-exists': { standard: '08002', state: '99999', code: -999999999 },
  'no-connection': { standard: '08003', state: '9999B', code: -999999800 },
  'too-many-rows': { standard: '42873', state: '9999D', code: -999999200 },
  'too-few-rows': { standard: '42873', state: '9999E', code: -999999100 },
  'cursor-closed': { standard: '24501', state: '999SA', code: -999999700 },
  'not-prepared': { standard: '07003', state: '999SB', code: -999999600 },
  'cursor-open': { standard: '24502', state: '999SC', code: -999999500 },
} as const;

/** A failure that the program is told of. */
export class SqlError extends Error {
  constructor(
    readonly state: string,
    message: string,
    private readonly own?: keyof typeof OWN_ERRORS,
  ) {
    super(message);
  }

  static own(kind: keyof typeof OWN_ERRORS, message: string): SqlError {
    return new SqlError(OWN_ERRORS[kind].standard, message, kind);
  }

  status(conventions: SqlStatement['conventions']): SqlStatus {
    const { state, message } = this;
    if (!this.own || conventions === 'standard') {
      return { state, code: CODES[state] ?? CODES[state.slice(0, 2)] ?? OTHER_ERROR, message };
    }
    return { state: OWN_ERRORS[this.own].state, code: OWN_ERRORS[this.own].code, message };
  }
}

export function hasState(error: unknown, ...prefixes: string[]): error is SqlError {
  return error instanceof SqlError && prefixes.some(prefix => error.state.startsWith(prefix));
}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError) return error.errors.map(messageOf).join('; ');
  return error instanceof Error ? error.message : String(error);
}

export function warning(state: string, message: string): SqlStatus {
  return { state, code: 0, message };
}

export function conditionOf({ state }: SqlStatus): SqlReply['condition'] {
  if (state.startsWith('00')) return 'success';
  return state.startsWith('01') ? 'warning' : state.startsWith('02') ? 'not-found' : 'error';
}

export interface Outcome {
  readonly status: SqlStatus;
  /** For SQLERRD (3). */
  readonly rowCount?: number;
  /** For SQLERRD (1). */
  readonly returnValue?: number;
}
