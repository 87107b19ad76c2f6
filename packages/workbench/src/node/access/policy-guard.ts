import { STATUS_CODES, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { EarlyExpressMiddleware, type BackendApplicationContribution } from '@theia/core/lib/node/backend-application';
import type { HttpConnectionValidator } from '@theia/core/lib/node/hosting/browser-connection-token';
import type { WsRequestValidatorContribution } from '@theia/core/lib/node/ws-request-validators';
import { inject, injectable } from '@theia/core/shared/inversify';
import type { AccessPolicy } from './access-policy';

export type Policy = Pick<AccessPolicy, 'judgeRequest' | 'judgeConnection'>;

/** Puts a policy in front of every route and WebSocket of the server. */
@injectable()
export abstract class PolicyGuard
  implements BackendApplicationContribution, WsRequestValidatorContribution, HttpConnectionValidator
{
  @inject(EarlyExpressMiddleware) private readonly earlyMiddleware!: EarlyExpressMiddleware;

  protected abstract readonly policy: Policy;

  initialize(): void {
    this.earlyMiddleware.handlers.unshift((request, response, next) => this.validateRequest(request, response, next));
  }

  validateRequest(request: IncomingMessage, response: ServerResponse, next: () => void): void {
    const verdict = this.policy.judgeRequest(request);
    if (!verdict.allowed) {
      response.writeHead(verdict.status, { 'Content-Type': 'text/plain; charset=utf-8', 'Cache-Control': 'no-store' });
      response.end(`${verdict.explanation}\n`);
      return;
    }
    if (verdict.setCookie) {
      response.setHeader('Set-Cookie', verdict.setCookie);
      response.setHeader('Referrer-Policy', 'same-origin');
      // A later handler may judge the request again, when a single-use token is already spent.
      request.headers.cookie = verdict.setCookie.split(';')[0];
    }
    next();
  }

  allowWsUpgrade(request: IncomingMessage): boolean {
    return this.policy.judgeConnection(request).allowed;
  }

  onStart(server: Server): void {
    this.guardSocketRoutes(server);
  }

  /**
   * Socket.IO takes its requests before Express sees them, and asks `allowWsUpgrade` only about the first of
   * a session. It has attached by now, because Theia's own modules start before this one.
   */
  private guardSocketRoutes(server: Server): void {
    const requestListeners = server.listeners('request');
    server.removeAllListeners('request').on('request', (request, response) => {
      this.validateRequest(request, response, () => {
        for (const listener of requestListeners) listener.call(server, request, response);
      });
    });

    const upgradeListeners = server.listeners('upgrade');
    server.removeAllListeners('upgrade').on('upgrade', (request: IncomingMessage, socket: Duplex, head: Buffer) => {
      const verdict = this.policy.judgeConnection(request);
      if (verdict.allowed) {
        for (const listener of upgradeListeners) listener.call(server, request, socket, head);
      } else {
        socket.on('error', () => socket.destroy());
        socket.end(`HTTP/1.1 ${verdict.status} ${STATUS_CODES[verdict.status]}\r\nConnection: close\r\n\r\n`, () =>
          socket.destroy(),
        );
      }
    });
  }
}
