// Access when something in front of the backend signs users in: `cobstudio team`, or Theia Cloud's proxy.
// The choice is on the command line, since a variable would pass to an IDE started from a terminal of this one.
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { BackendApplication, type BackendApplicationContribution } from '@theia/core/lib/node/backend-application';
import type { HttpConnectionValidator } from '@theia/core/lib/node/hosting/browser-connection-token';
import type { WsRequestValidatorContribution } from '@theia/core/lib/node/ws-request-validators';
import { injectable } from '@theia/core/shared/inversify';

export const isBehindTeamGateway = process.argv.includes('--behind-team-gateway');
export const isBehindSignInProxy = process.argv.includes('--behind-sign-in-proxy');

/** The gateway passes a listening socket, which only it can connect to, after the three streams and its channel. */
const gatewaySocket = { fd: 4 };

/** Listens on no port. */
@injectable()
export class GatewayApplication extends BackendApplication {
  override async start(): ReturnType<BackendApplication['start']> {
    // Theia hands its "port" straight to `listen`, which also takes a descriptor.
    const server = await super.start(gatewaySocket as unknown as number);
    process.once('disconnect', () => process.emit('SIGTERM', 'SIGTERM'));
    if (process.connected) process.send?.('listening');
    else process.emit('SIGTERM', 'SIGTERM');
    return server;
  }

  protected override getHttpUrl(): string {
    return "the gateway's socket";
  }
}

/** Listens where only the proxy in its own pod can connect, whatever `--hostname` says. */
@injectable()
export class ProxiedApplication extends BackendApplication {
  override start(port?: number): ReturnType<BackendApplication['start']> {
    return super.start(port, '127.0.0.1');
  }
}

/** Asks for no token. Theia's own check of a WebSocket's Origin still applies. */
@injectable()
export class HostedGuard
  implements BackendApplicationContribution, WsRequestValidatorContribution, HttpConnectionValidator
{
  validateRequest({ headers }: IncomingMessage, response: ServerResponse, next: () => void): void {
    const site = headers['sec-fetch-site'];
    const isFromAnotherPage = site === 'same-site' || site === 'cross-site';
    if (isFromAnotherPage) response.writeHead(403).end('COBOL Studio does not answer other web pages.\n');
    else next();
  }

  allowWsUpgrade(): boolean {
    return true;
  }

  onStart(server: Server): void {
    // The proxy in front decides when a connection has been idle too long; closing one under it loses a request.
    server.keepAliveTimeout = 0;
  }
}
