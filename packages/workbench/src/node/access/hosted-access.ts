// Access when something in front of the backend signs users in: `cobstudio team`, or Theia Cloud's proxy.
// The choice is on the command line, since a variable would pass to an IDE started from a terminal of this one.
import { BackendApplication } from '@theia/core/lib/node/backend-application';
import { injectable } from '@theia/core/shared/inversify';
import { type Policy, PolicyGuard } from './policy-guard';
import { judgeProxiedRequest } from './proxy-policy';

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

/** The gateway has judged each request already, and nothing else can connect. */
const gatewayPolicy: Policy = { judgeRequest: () => ({ allowed: true }), judgeConnection: () => ({ allowed: true }) };
const proxyPolicy: Policy = { judgeRequest: judgeProxiedRequest, judgeConnection: judgeProxiedRequest };

@injectable()
export class HostedGuard extends PolicyGuard {
  protected readonly policy = isBehindTeamGateway ? gatewayPolicy : proxyPolicy;
}
