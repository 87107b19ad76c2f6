import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import * as http from 'node:http';
import * as https from 'node:https';
import type { AddressInfo } from 'node:net';
import { messageOf, TeamError } from '../team-error';
import { isLoopback } from './site';

export interface ListenerSettings {
  host: string;
  port: number;
  /** The address that users open. Without one, it is the loopback address that is listened on. */
  url?: URL;
  tls?: { certificateFile: string; keyFile: string };
  /** A reverse proxy stands in front: it does TLS, and says who the visitor is. */
  behindProxy?: boolean;
}

export async function listen(settings: ListenerSettings): Promise<{ server: http.Server; url: URL }> {
  requireSafeTransport(settings);
  const { host, port, tls } = settings;
  const server = tls ? createSecureServer(tls) : http.createServer();
  await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'another program is using it' : error.message;
    throw new TeamError(`Cannot listen on port ${port} of ${host}: ${cause}.`);
  });
  const authority = `${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  return { server, url: settings.url ?? new URL(`${tls ? 'https' : 'http'}://${authority}`) };
}

function requireSafeTransport({ host, url, tls, behindProxy }: ListenerSettings): void {
  const isLocal = isLoopback(host) && (!url || isLoopback(url.hostname));
  if (!isLocal && !tls && !behindProxy) {
    throw new TeamError(
      'Passwords would cross the network in the clear. Give --cert and --key, or --behind-proxy if a proxy does TLS.',
    );
  }
  if (!url && (!isLocal || behindProxy)) throw new TeamError('Say which address users will open, with --url.');
  if (!url) return;
  if (url.href !== `${url.origin}/`) throw new TeamError(`--url takes a host and a port only, such as ${url.origin}`);
  const protocol = tls || behindProxy ? 'https:' : 'http:';
  if (url.protocol !== protocol) throw new TeamError(`With these options, --url must begin with ${protocol}//`);
}

function createSecureServer({ certificateFile, keyFile }: NonNullable<ListenerSettings['tls']>): https.Server {
  try {
    return https.createServer({ cert: readFileSync(certificateFile), key: readFileSync(keyFile) });
  } catch (error) {
    throw new TeamError(`Cannot use the certificate ${certificateFile} with the key ${keyFile}: ${messageOf(error)}`);
  }
}
