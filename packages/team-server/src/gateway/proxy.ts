// Carries requests and WebSockets to a backend's socket. A backend is its user's to change, so it is not trusted.
import { type IncomingHttpHeaders, type IncomingMessage, request, type ServerResponse, STATUS_CODES } from 'node:http';
import { type Duplex, pipeline } from 'node:stream';
import { sendText } from './responses';

const NO_ANSWER = 'Your IDE did not answer. Reload the page.';

const FOR_ONE_HOP = ['connection', 'keep-alive', 'proxy-authorization', 'proxy-connection', 'te', 'trailer', 'upgrade'];
/** The sign-in stays between the browser and the gateway. */
const NOT_FOR_BACKENDS = [...FOR_ONE_HOP, 'cookie', 'authorization', 'expect'];
const NOT_FOR_BROWSERS = [...FOR_ONE_HOP, 'set-cookie', 'transfer-encoding', 'strict-transport-security'];

function without(headers: IncomingHttpHeaders, names: readonly string[]): IncomingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !names.includes(name)));
}

function openRequest({ method, url, headers }: IncomingMessage, socketPath: string, further: IncomingHttpHeaders) {
  const forwarded = { ...without(headers, NOT_FOR_BACKENDS), ...further };
  return request({ socketPath, method, path: url, headers: forwarded, agent: false });
}

export function proxyRequest(
  incoming: IncomingMessage,
  response: ServerResponse,
  socketPath: string,
  host: string,
): void {
  const outgoing = openRequest(incoming, socketPath, { host });
  const fail = () => (response.headersSent ? response.destroy() : sendText(response, 502, NO_ANSWER));
  outgoing.on('error', fail).on('response', answer => {
    try {
      // Every user's files have the same addresses, so no cache may answer unasked.
      const headers = { ...without(answer.headers, NOT_FOR_BROWSERS), 'cache-control': 'private, no-cache' };
      response.writeHead(answer.statusCode ?? 502, headers);
      pipeline(answer, response, () => {});
    } catch {
      fail();
    }
  });
  response.once('close', () => outgoing.destroy());
  incoming.pipe(outgoing);
}

export function proxyWebSocket(
  incoming: IncomingMessage,
  browser: Duplex,
  head: Buffer,
  socketPath: string,
  host: string,
): void {
  const outgoing = openRequest(incoming, socketPath, { host, connection: 'Upgrade', upgrade: 'websocket' });
  outgoing.on('error', () => refuseWebSocket(browser, 502));
  outgoing.on('response', answer => refuseWebSocket(browser, answer.statusCode ?? 502));
  outgoing.on('upgrade', (answer, backend, backendHead) => {
    const agreed = Object.entries(answer.headers).filter(([name]) => name.startsWith('sec-websocket-'));
    const lines = ['Connection: Upgrade', 'Upgrade: websocket', ...agreed.map(([name, value]) => `${name}: ${value}`)];
    browser.write(`HTTP/1.1 101 Switching Protocols\r\n${lines.join('\r\n')}\r\n\r\n`);
    browser.write(backendHead);
    backend.write(head);
    backend.on('error', () => browser.destroy()).on('close', () => browser.end(() => browser.destroy()));
    browser.once('close', () => backend.destroy());
    browser.pipe(backend).pipe(browser);
  });
  browser.once('close', () => outgoing.destroy());
  outgoing.end();
}

export function refuseWebSocket(browser: Duplex, status: number): void {
  browser.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`, () => browser.destroy());
}
