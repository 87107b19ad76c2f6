/** Where a CONNECT leads: by what it names, the ODBC information file, and COBSTUDIO_DATABASE. */
import path from 'node:path';
import type { Environment } from '../messages';
import { serverSettings } from './information-file';
import { SqlError } from './status';

const DATABASE_VARIABLE = 'COBSTUDIO_DATABASE';
const INFORMATION_FILE_VARIABLE = '@ODBC_INF';
const DEFAULT_FOLDER = '.cobol-databases';
const SERVER_URL = /^(?:tcp:)?postgres(?:ql)?:\/\//i;
/** Open-COBOL-ESQL's `database@host:port`. */
const DATABASE_AT_HOST = /^([^@]*)@([^@]+)$/;

export interface ConnectOperands {
  readonly server?: string;
  readonly user?: string;
  readonly password?: string;
}

export interface Destination {
  /** A server, or the folder of a PGlite database. */
  readonly place: URL | string;
  readonly commitsEachStatement: boolean;
  readonly isReadOnly: boolean;
  /** 0 for no limit. */
  readonly timeoutSeconds: number;
}

export function findDestination(operands: ConnectOperands, environment: Environment): Destination {
  const file = setting(environment, INFORMATION_FILE_VARIABLE);
  const isAddress = SERVER_URL.test(operands.server ?? '') || DATABASE_AT_HOST.test(operands.server ?? '');
  const section = file && !isAddress ? serverSettings(file, operands.server) : undefined;
  const place = locate(section?.get('@SQL_DATASRC') ?? operands.server, setting(environment, DATABASE_VARIABLE));
  if (place instanceof URL) {
    const [user, ...rest] = operands.password ? [operands.user] : (operands.user?.split('/') ?? []);
    const password = operands.password || rest.join('/') || section?.get('@SQL_PASSWORD');
    const userName = user || section?.get('@SQL_USERID');
    if (userName) place.searchParams.set('user', userName);
    if (password) place.searchParams.set('password', password);
  }
  const option = (name: string, allowed: RegExp) => {
    const value = (section?.get(name) ?? setting(environment, name))?.toUpperCase();
    if (value === undefined || allowed.test(value)) return value;
    throw new SqlError('08001', `${value} is not a value of ${name}`);
  };
  return {
    place,
    commitsEachStatement: option('@SQL_COMMIT_MODE', /^(AUTO|MANUAL)$/) === 'AUTO',
    isReadOnly: option('@SQL_ACCESS_MODE', /^READ_(ONLY|WRITE)$/) === 'READ_ONLY',
    timeoutSeconds: Number(option('@SQL_QUERY_TIMEOUT', /^\d+$/) ?? 0),
  };
}

/** NetCOBOL's own variables are written in any letter case. */
function setting(environment: Environment, name: string): string | undefined {
  const key = name in environment ? name : Object.keys(environment).find(each => each.toUpperCase() === name);
  return (key && environment[key]?.trim()) || undefined;
}

function locate(name: string | undefined, configured: string | undefined): URL | string {
  if (name && SERVER_URL.test(name)) return serverUrl(name);
  const [, database, host] = DATABASE_AT_HOST.exec(name ?? '') ?? [];
  if (host) return serverUrl(`postgres://${host}/${inAddress(database)}`);
  if (configured && SERVER_URL.test(configured)) {
    const url = serverUrl(configured);
    if (name && url.pathname.length <= 1) url.pathname = `/${inAddress(name)}`;
    return url;
  }
  if (configured?.includes('://')) {
    throw new SqlError('08001', `${DATABASE_VARIABLE} must be a folder, or an address that begins with postgres://`);
  }
  if (name && !/^[\p{L}\p{N}_][\p{L}\p{N}_ .$-]*$/u.test(name)) {
    throw new SqlError('08001', 'The name of a PGlite database may hold only letters, digits, blanks and _ . $ -');
  }
  return path.resolve(configured ?? DEFAULT_FOLDER, name?.toLowerCase() || 'default');
}

/** `pg` reads the database's name with `decodeURI`, which leaves an escaped `$`, `+`, `#` or `?` as it is. */
function inAddress(database: string): string {
  if (/[#?]/.test(database)) throw new SqlError('08001', 'The name of a database on a server may not hold # or ?');
  return encodeURI(database);
}

function serverUrl(address: string): URL {
  const url = URL.parse(address.replace(SERVER_URL, 'postgres://'));
  if (url) return url;
  throw new SqlError('08001', 'The address of the database is not of the form postgres://user@host:port/database');
}
