/** `servers.json`, which belongs to the user and to no project. */
import { homedir } from 'node:os';
import path from 'node:path';
import { readText, saveFile } from '@cobol-studio/project';
import { RemoteError } from '../remote-error';
import { checkSettings, type Server, type ServerSettings, withDefaults } from './server';

const VERSION = 1;
const NAME = /^[\p{L}\p{N}][\p{L}\p{N}_. -]*$/u;

export function serversFile(): string {
  const { COBSTUDIO_CONFIG, XDG_CONFIG_HOME, APPDATA } = process.env;
  const folder =
    COBSTUDIO_CONFIG || path.join(XDG_CONFIG_HOME || APPDATA || path.join(homedir(), '.config'), 'cobol-studio');
  return path.resolve(folder, 'servers.json');
}

export function readServers(): Map<string, ServerSettings> {
  const file = serversFile();
  const text = readText(file)?.text;
  if (text === undefined) return new Map();
  const { version, servers } = parse(text, file) ?? {};
  if (typeof version === 'number' && version > VERSION) {
    throw new RemoteError('settings', `${file} was written by a later release of COBOL Studio.`);
  }
  if (version !== VERSION || typeof servers !== 'object' || servers === null || Array.isArray(servers)) {
    throw new RemoteError('settings', `${file} must have "version": ${VERSION} and an object "servers".`);
  }
  return new Map(Object.entries(servers).map(([name, each]) => [name, checkSettings(each, `${file}, server ${name}`)]));
}

/** Without a name, the only one. */
export function findServer(name?: string): Server {
  const servers = readServers();
  const names = [...servers.keys()];
  const chosen = name ?? (names.length === 1 ? names[0] : undefined);
  const settings = chosen === undefined ? undefined : servers.get(chosen);
  if (chosen !== undefined && settings) return withDefaults(chosen, settings);
  const fault = name === undefined ? 'Say which server, with --server.' : `There is no server ${name}.`;
  throw new RemoteError(
    'settings',
    names.length > 0
      ? `${fault} Choose from: ${names.join(', ')}.`
      : 'No server has been set up. Add one: cobstudio remote add NAME USER@HOST',
  );
}

export function saveServer(name: string, settings: ServerSettings): void {
  if (!NAME.test(name)) {
    throw new RemoteError('settings', `"${name}" cannot name a server. Use letters, digits, blanks and . _ -`);
  }
  write(readServers().set(name, checkSettings(settings, `Server ${name}`)));
}

/** Undefined takes a setting out. */
export function changeServer(name: string, changes: Partial<ServerSettings>): void {
  findServer(name);
  saveServer(name, { ...readServers().get(name), ...changes } as ServerSettings);
}

export function removeServer(name: string): void {
  findServer(name);
  const servers = readServers();
  servers.delete(name);
  write(servers);
}

function parse(text: string, file: string): { version?: unknown; servers?: unknown } | null {
  try {
    return JSON.parse(text) as object | null;
  } catch (error) {
    throw new RemoteError('settings', `${file} is not valid JSON: ${(error as Error).message}.`);
  }
}

function write(servers: ReadonlyMap<string, ServerSettings>): void {
  const content = { version: VERSION, servers: Object.fromEntries(servers) };
  saveFile(serversFile(), `${JSON.stringify(content, undefined, 2)}\n`, { mode: 0o600 });
}
