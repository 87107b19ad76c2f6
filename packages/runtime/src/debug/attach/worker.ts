/** The worker thread of a program that waits for a debugger. It listens on a WebSocket, and admits one caller with the token. */
import { createHash, timingSafeEqual } from 'node:crypto';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { workerData } from 'node:worker_threads';
import { type WebSocket, WebSocketServer } from 'ws';
import { deliver, endProgram, order, serveProgram } from '../mailbox';
import type { AgentMessage } from '../messages';
import type { Greeting, RecordingTwin } from './protocol';

export interface ListenerSettings {
  readonly host: string;
  readonly port: number;
  readonly token: string;
  readonly greeting: Greeting;
}

export type ListenerNews =
  | { readonly kind: 'listening'; readonly url: string; readonly isLoopback: boolean }
  | { readonly kind: 'failed'; readonly reason: string }
  | { readonly kind: 'twin'; readonly twin: RecordingTwin };

const KEEP_ALIVE_MILLISECONDS = 15_000;
/** A large program's text is one message. */
const NO_LIMIT = 0;

const { host, port, token, greeting } = workerData as ListenerSettings;
const sockets = new WebSocketServer({ noServer: true, maxPayload: NO_LIMIT });
const server = createServer({ keepAlive: true, keepAliveInitialDelay: KEEP_ALIVE_MILLISECONDS }, (_request, response) =>
  response.writeHead(426).end(),
);

server.on('upgrade', (request, socket, head) => {
  socket.on('error', () => {});
  const refuse = (status: string) => void socket.end(`HTTP/1.1 ${status}\r\nConnection: close\r\n\r\n`);
  if (!isToken(request.headers.authorization)) refuse('401 Unauthorized');
  else if (sockets.clients.size > 0 || !server.listening) refuse('409 Conflict');
  else sockets.handleUpgrade(request, socket, head, greet);
});
server.on('error', ({ code }: NodeJS.ErrnoException) => {
  const reason = code === 'EADDRINUSE' ? `port ${port} is in use` : `it cannot listen on ${host}:${port} (${code})`;
  deliver<ListenerNews>({ kind: 'failed', reason });
});
server.listen(port, host, () => {
  const { address, family, port: taken } = server.address() as AddressInfo;
  const url = `ws://${family === 'IPv6' ? `[${address}]` : address}:${taken}`;
  deliver<ListenerNews>({ kind: 'listening', url, isLoopback: address === '::1' || address.startsWith('127.') });
});

function isToken(authorization = ''): boolean {
  const digest = (text: string) => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(authorization), digest(`Bearer ${token}`));
}

/** A caller that leaves without sending a twin, as one with other sources does, makes way for the next. */
function greet(socket: WebSocket): void {
  // An error is followed by `close`.
  socket.on('error', () => {});
  socket.send(JSON.stringify(greeting));
  socket.once('message', (data: Buffer) => {
    const twin = parse(data) as Partial<RecordingTwin> | undefined;
    if (typeof twin?.text === 'string' && twin.settings) relay(socket, twin as RecordingTwin);
    else socket.terminate();
  });
}

function relay(socket: WebSocket, twin: RecordingTwin): void {
  let isConnected = true;
  let hasExited = false;
  const runOn = () => (hasExited ? order('terminate', {}) : order('move', { distance: 'far' }));

  server.close();
  deliver<ListenerNews>({ kind: 'twin', twin });
  socket.on('message', (data: Buffer) => {
    const request = parse(data);
    if (request) deliver(request);
    else socket.terminate();
  });
  socket.on('close', () => {
    isConnected = false;
    if (twin.endsWithDebugger) return endProgram();
    order('setBreakpoints', { breakpoints: [] });
    order('setWatches', { watches: [] });
    order('setStopEvents', { events: [] });
    runOn();
  });
  serveProgram({
    send(message: AgentMessage) {
      hasExited ||= message.kind === 'exited';
      if (isConnected) socket.send(JSON.stringify(message));
      else if (!twin.endsWithDebugger && (message.kind === 'stopped' || message.kind === 'exited')) runOn();
    },
    flush: done => (isConnected ? socket.ping(undefined, undefined, done) : done()),
  });
}

function parse(data: Buffer): unknown {
  try {
    return JSON.parse(data.toString());
  } catch {
    return undefined;
  }
}
