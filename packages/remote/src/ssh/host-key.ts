/** A server is known by the fingerprint that the user has confirmed, or else by the user's `known_hosts`. */
import { createHash } from 'node:crypto';
import { readText } from '@cobol-studio/project';
import { RemoteError } from '../remote-error';
import type { Server } from '../servers/server';
import { keysOfHost, type KnownKey, knownHostsFile } from './known-hosts';
import { shellWord } from './shell';

export function knownKeysOf({ host, port }: Server): KnownKey[] {
  return keysOfHost(readText(knownHostsFile())?.text ?? '', host, port);
}

/** Undefined when the key may be trusted. */
export function hostKeyFault(server: Server, known: readonly KnownKey[], key: Buffer): RemoteError | undefined {
  const { name, host, hostKey } = server;
  const fingerprint = fingerprintOf(key);
  const type = key.toString('latin1', 4, 4 + key.readUInt32BE(0)).replace(/[^\w@.-]/g, '');
  const shown = `${type} key ${fingerprint}`;
  const placeOf = ({ line }: KnownKey) => `${knownHostsFile()}:${line}`;

  const revocation = known.find(each => each.isRevoked && each.key.equals(key));
  if (revocation) {
    const message = `Nothing was sent to ${name} (${host}): it shows the ${shown}, which ${placeOf(revocation)} revokes.`;
    return new RemoteError('changed-host-key', message, fingerprint);
  }
  // A host has a key of each type, so one of another type says nothing about this one.
  const listed = known.filter(each => !each.isRevoked && each.type === type);
  if (hostKey === undefined ? listed.some(each => each.key.equals(key)) : hostKey === fingerprint) return undefined;

  const trust = `cobstudio remote trust ${shellWord(name)} ${fingerprint}`;
  const earlier = hostKey ?? listed.map(each => `${fingerprintOf(each.key)} in ${placeOf(each)}`).at(0);
  if (earlier === undefined) {
    const message = `The host key of ${name} (${host}) has not been confirmed. It shows the ${shown}. If its administrator gives you the same fingerprint, run: ${trust}`;
    return new RemoteError('unknown-host-key', message, fingerprint);
  }
  const message =
    `The host key of ${name} (${host}) has changed, so nothing was sent to it. It was ${earlier}, and is now the ${shown}. ` +
    `Another machine may be posing as the server. Only if its administrator confirms the new fingerprint, run: ${trust}`;
  return new RemoteError('changed-host-key', message, fingerprint);
}

function fingerprintOf(key: Buffer): string {
  return `SHA256:${createHash('sha256').update(key).digest('base64').replace(/=+$/, '')}`;
}
