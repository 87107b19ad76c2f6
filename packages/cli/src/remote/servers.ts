/** The commands that keep the list of servers. */
import path from 'node:path';
import {
  addressOf,
  changeServer,
  findServer,
  readServers,
  saveServer,
  type ServerSettings,
  testConnection,
  withDefaults,
} from '@cobol-studio/remote';
import { UsageError } from '../usage-error';
import { signIn } from './questions';

export type ServerFlags = Partial<Omit<ServerSettings, 'linkFlags'>> & {
  readonly linkFlag?: string[];
  readonly unset?: string[];
};

export function addServer(name: string, address: string, flags: ServerFlags): void {
  if (readServers().has(name))
    throw new UsageError(`There is a server ${name} already. Change it with: cobstudio remote set`);
  const [, user, bracketed, host = bracketed, port] = /^(.+)@(?:\[(.+)\]|([^:@]+))(?::(\d+))?$/.exec(address) ?? [];
  if (!user) throw new UsageError(`"${address}" is not an address. Write USER@HOST or USER@HOST:PORT.`);
  saveServer(name, { host, port: port ? Number(port) : undefined, user, ...settingsOf(flags) });
}

export function setServer(name: string, flags: ServerFlags): void {
  changeServer(name, settingsOf(flags));
}

export function listServers(): void {
  for (const [name, settings] of readServers()) {
    const server = withDefaults(name, settings);
    console.log([name, addressOf(server), server.toolchain, server.folder].join('\t'));
  }
}

export async function testServer(name: string | undefined): Promise<number> {
  const connection = await signIn(findServer(name));
  const findings = await testConnection(connection).finally(() => connection.close());
  for (const { subject, isGood, text } of findings) console.log(`${isGood ? 'ok    ' : 'FAILED'} ${subject}: ${text}`);
  return findings.every(finding => finding.isGood) ? 0 : 1;
}

function settingsOf({ linkFlag, unset = [], keyFile, ...rest }: ServerFlags): Partial<ServerSettings> {
  return {
    ...Object.fromEntries(unset.map(setting => [setting, undefined])),
    ...rest,
    ...(keyFile !== undefined && { keyFile: keyFile.startsWith('~') ? keyFile : path.resolve(keyFile) }),
    ...(linkFlag && { linkFlags: linkFlag }),
  };
}
