// Decides what becomes of each request. Only the session chooses a backend: nothing in an address or a header can.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex, Writable } from 'node:stream';
import type { Backends } from '../backends/backends';
import { failurePage, progressPage, signOutPage } from '../pages/pages';
import type { Session } from '../sign-in/sessions';
import { proxyRequest, proxyWebSocket, refuseWebSocket } from './proxy';
import { redirect, sendJson, sendPage, sendText } from './responses';
import { SignInRoutes, type SignInServices } from './sign-in-routes';

const routeOf = ({ method, url = '' }: IncomingMessage) => `${method} ${url.split('?')[0]}`;
const wantsPage = ({ method, headers }: IncomingMessage) => method === 'GET' && headers.accept?.includes('text/html');

export class Router {
  private readonly signIn: SignInRoutes;

  constructor(
    private readonly services: SignInServices,
    private readonly backends: Backends,
  ) {
    this.signIn = new SignInRoutes(services);
  }

  async answerRequest(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { site } = this.services;
    const route = routeOf(request);
    if (route === 'GET /team/health' || route === 'HEAD /team/health') return this.reportHealth(response);
    if (!site.isAddressedBy(request)) return sendText(response, 403, `COBOL Studio is at ${site.url.href}`);
    if (site.isCalledByAnotherPage(request)) {
      return sendText(response, 403, 'COBOL Studio does not answer other web pages.');
    }
    response.setHeader('X-Frame-Options', 'SAMEORIGIN');
    if (await this.signIn.answer(route, request, response)) return;

    const { session, explanation = 'Sign in first.' } = this.signIn.identify(request);
    if (!session)
      return wantsPage(request) ? redirect(response, '/team/sign-in') : sendText(response, 401, explanation);

    const backend = this.backends.of(session.user);
    switch (route) {
      case 'GET /team/session':
        return sendJson(response, 200, { user: session.user.name, ide: backend.state });
      case 'GET /team/sign-out':
        return sendPage(response, 200, signOutPage(session.user.name));
      case 'POST /team/sign-out':
        return this.signIn.signOut(session, request, response);
      case 'POST /team/retry':
        backend.forgiveFailure();
        return redirect(response, '/');
      default:
        return this.passToBackend(session, request, response);
    }
  }

  async answerUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    const { site } = this.services;
    if (!site.isAddressedBy(request) || site.isCalledByAnotherPage(request)) return refuseWebSocket(socket, 403);
    const { session } = this.signIn.identify(request);
    if (!session) return refuseWebSocket(socket, 401);
    const socketPath = await this.reachBackend(session, socket);
    if (socket.destroyed) return;
    if (socketPath) proxyWebSocket(request, socket, head, socketPath, site.url.host);
    else refuseWebSocket(socket, 503);
  }

  private async passToBackend(session: Session, request: IncomingMessage, response: ServerResponse): Promise<void> {
    // One would outlive the sign-in, and see the password of whoever uses the browser next.
    if (request.headers['service-worker']) return sendText(response, 403, 'Service workers are not allowed here.');
    const backend = this.backends.of(session.user);
    if (wantsPage(request) && backend.state !== 'running') {
      backend.start();
      const page = backend.state === 'failed' ? failurePage(backend.failure) : progressPage(session.user.name);
      return sendPage(response, 503, page);
    }
    const socketPath = await this.reachBackend(session, response);
    if (response.destroyed) return;
    if (socketPath) proxyRequest(request, response, socketPath, this.services.site.url.host);
    else sendText(response, 503, 'Your IDE is not running. Reload the page to see why.');
  }

  private async reachBackend(session: Session, connection: Writable): Promise<string | undefined> {
    if (connection.destroyed) return undefined;
    const backend = this.backends.of(session.user);
    session.adopt(connection);
    backend.useFor(connection);
    return backend.socketPath();
  }

  /** Anyone may ask, so it names no user and no file. */
  private reportHealth(response: ServerResponse): void {
    const problems = this.services.audit.isWritable ? [] : ['The audit log cannot be written.'];
    try {
      this.services.accounts.users();
    } catch {
      problems.push('The accounts file cannot be read.');
    }
    if (problems.length === 0) sendJson(response, 200, { status: 'ok' });
    else sendJson(response, 503, { status: 'failing', problems });
  }
}
