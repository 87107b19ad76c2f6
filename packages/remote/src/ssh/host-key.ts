/** A server is known by the one fingerprint that the user has confirmed. */
import { createHash } from 'node:crypto';
import { RemoteError } from '../remote-error';
import type { Server } from '../servers/server';
import { shellWord } from './shell';

/** Undefined when the key is the confirmed one. */
export function hostKeyFault({ name, host, hostKey }: Server, key: Buffer): RemoteError | undefined {
  const fingerprint = `SHA256:${createHash('sha256').update(key).digest('base64').replace(/=+$/, '')}`;
  if (fingerprint === hostKey) return undefined;
  const shown = `${key.toString('latin1', 4, 4 + key.readUInt32BE(0)).replace(/[^\w@.-]/g, '')} key ${fingerprint}`;
  const trust = `cobstudio remote trust ${shellWord(name)} ${fingerprint}`;
  if (hostKey === undefined) {
    const message = `The host key of ${name} (${host}) has not been confirmed. It shows the ${shown}. If its administrator gives you the same fingerprint, run: ${trust}`;
    return new RemoteError('unknown-host-key', message, fingerprint);
  }
  const message =
    `The host key of ${name} (${host}) has changed, so nothing was sent to it. It was ${hostKey}, and is now the ${shown}. ` +
    `Another machine may be posing as the server. Only if its administrator confirms the new fingerprint, run: ${trust}`;
  return new RemoteError('changed-host-key', message, fingerprint);
}
