/** What OpenSSH's `known_hosts` says of a host's key. The file is only read. */
import { createHmac } from 'node:crypto';
import { homedir } from 'node:os';
import path from 'node:path';

const USUAL_PORT = 22;

export interface KnownKey {
  readonly type: string;
  readonly key: Buffer;
  readonly isRevoked: boolean;
  readonly line: number;
}

export function knownHostsFile(): string {
  return path.join(homedir(), '.ssh', 'known_hosts');
}

/** Certificate authorities are left out, as are lines that cannot be read, which `ssh` passes over too. */
export function keysOfHost(text: string, host: string, port: number): KnownKey[] {
  const name = (port === USUAL_PORT ? host : `[${host}]:${port}`).toLowerCase();
  return text.split('\n').flatMap((line, index) => {
    const words = line.trim().split(/\s+/);
    const isRevoked = words[0] === '@revoked';
    const [hosts, type, key] = isRevoked ? words.slice(1) : words;
    if (!key || /^[#@]/.test(hosts) || !namesHost(hosts, name)) return [];
    return { type, key: Buffer.from(key, 'base64'), isRevoked, line: index + 1 };
  });
}

/** `hosts` is a salted hash of one name, or a list of patterns in which a negated one overrules the rest. */
function namesHost(hosts: string, name: string): boolean {
  const [, salt, hash] = /^\|1\|([^|]+)\|([^|]+)$/.exec(hosts) ?? [];
  if (hash) return createHmac('sha1', Buffer.from(salt, 'base64')).update(name).digest('base64') === hash;
  const matching = hosts.split(',').filter(pattern => wildcards(pattern.replace(/^!/, '')).test(name));
  return matching.length > 0 && !matching.some(pattern => pattern.startsWith('!'));
}

function wildcards(pattern: string): RegExp {
  const escaped = pattern.replace(/[\\^$.+()[\]{}|]/g, '\\$&');
  return new RegExp(`^${escaped.replace(/\*+/g, '.*').replaceAll('?', '.')}$`, 'i');
}
