/** The listening socket, its limits, and its orderly close. */
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { type AddressInfo, BlockList } from 'node:net';
import { ServiceError } from '../service-error';
import type { Reply } from './routes';

const MAX_HEADER_BYTES = 16_384;
const CHECK_MILLISECONDS = 500;

export type Handler = (request: IncomingMessage, abandoned: AbortSignal) => Promise<Reply>;

export interface ListenerSettings {
  readonly host: string;
  readonly port: number;
  /** For a whole request to arrive, and for a client to take its answer. */
  readonly seconds: number;
  readonly connections: number;
}

export class Listener {
  private readonly server: Server;
  private readonly exchanges = new Set<Promise<void>>();
  private readonly requests = new Set<IncomingMessage>();
  private readonly handler: Promise<Handler>;
  private setHandler: (handler: Handler) => void = () => {};
  private isClosing = false;

  constructor(private readonly settings: ListenerSettings) {
    const timeout = Math.ceil(settings.seconds * 1000);
    const limits = { maxHeaderSize: MAX_HEADER_BYTES, requestTimeout: timeout, headersTimeout: timeout };
    this.handler = new Promise(resolve => (this.setHandler = resolve));
    this.server = createServer({ ...limits, connectionsCheckingInterval: CHECK_MILLISECONDS }, (request, response) => {
      const exchange = this.exchange(request, response).finally(() => this.exchanges.delete(exchange));
      this.exchanges.add(exchange);
    });
    this.server.maxConnections = settings.connections;
    // Each of a connection's pipelined requests listens for its close.
    this.server.on('connection', socket => socket.setMaxListeners(0));
  }

  /** Takes the port, so that no hook runs for a server that cannot listen. Requests wait for `answerWith`. */
  async listen(): Promise<{ url: string; isPrivate: boolean }> {
    const { host, port } = this.settings;
    try {
      await once(this.server.listen(port, host), 'listening');
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      const cause = code === 'EADDRINUSE' ? 'it is in use. Choose another with --port' : code;
      throw new ServiceError('failure', `Cannot listen on port ${port} of ${host}: ${cause}.`);
    }
    const bound = this.server.address() as AddressInfo;
    const family = bound.family === 'IPv6' ? 'ipv6' : 'ipv4';
    const loopback = new BlockList();
    loopback.addSubnet('127.0.0.0', 8);
    loopback.addAddress('::1', 'ipv6');
    const url = `http://${family === 'ipv6' ? `[${bound.address}]` : bound.address}:${bound.port}`;
    return { url, isPrivate: loopback.check(bound.address, family) };
  }

  answerWith(handler: Handler): void {
    this.setHandler(handler);
  }

  /** Takes no more connections, and waits for the answers to the requests that have begun. */
  async close(): Promise<void> {
    this.isClosing = true;
    this.server.close();
    // Node no longer times the arrival of requests once it is closing.
    const timer = setTimeout(() => this.dropUnfinished(), this.settings.seconds * 1000);
    while (this.exchanges.size > 0) await Promise.all(this.exchanges);
    clearTimeout(timer);
    this.server.closeAllConnections();
  }

  abort(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  private dropUnfinished(): void {
    for (const request of this.requests) if (!request.complete) request.destroy(new Error('The server is closing'));
  }

  private async exchange(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const abandoned = new AbortController();
    const { socket } = request;
    // A response that waits behind another on its connection hears nothing when that closes.
    const closed = new Promise<void>(resolve => {
      const onClose = () => {
        socket.off('close', onClose);
        if (!response.writableEnded) abandoned.abort();
        resolve();
      };
      socket.once('close', onClose);
      response.once('close', onClose);
    });
    this.requests.add(request);
    const { status, headers, body } = await (await this.handler)(request, abandoned.signal);
    this.requests.delete(request);
    if (this.isClosing) response.setHeader('Connection', 'close');
    const timer = setTimeout(() => socket.destroy(), this.settings.seconds * 1000);
    response.writeHead(status, { ...headers, 'Content-Length': Buffer.byteLength(body) }).end(body);
    await closed;
    clearTimeout(timer);
  }
}
