import { once } from 'node:events';
import { request } from 'node:http';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import WebSocket from 'ws';
import { startIdeOnExamples } from './running-ide';

let ide;
let link: URL;
let cookie: string;

beforeAll(async () => {
  ide = await startIdeOnExamples();
  link = new URL(ide.link);
  cookie = (await get(link.search)).headers['set-cookie'][0].split(';')[0];
});
afterAll(() => ide?.stop());

/** Always connects to the IDE under test, whatever Host the request claims. */
async function get(address: string, headers = {}, method = 'GET') {
  const { pathname, search } = new URL(address, link.origin);
  const sent = request({ host: link.hostname, port: link.port, path: pathname + search, method, headers });
  const [response] = await once(sent.end(), 'response');
  response.resume();
  return response;
}

const statusOf = async (...args: Parameters<typeof get>) => (await get(...args)).statusCode;

/** Gives 'open' once Socket.IO has greeted the client, or else the status that refused it. */
function openWebSocket(headers) {
  const socket = new WebSocket(`ws://${link.host}/socket.io/?EIO=4&transport=websocket`, { headers });
  return new Promise((resolve, reject) => {
    socket.once('message', () => resolve('open'));
    socket.once('unexpected-response', (_request, response) => resolve(response.statusCode));
    socket.on('error', reject);
  }).finally(() => socket.terminate());
}

const routes = ['/', '/bundle.js', '/files/?uri=x', '/socket.io/socket.io.js', '/socket.io/?EIO=4&transport=polling'];

test('the link is on loopback and holds a long token', () =>
  expect(ide.link).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[0-9a-f]{48}$/));

test('the link gives the page, and a cookie that scripts and other sites cannot use', async () => {
  const response = await get(link.search);
  expect(response.statusCode).toBe(200);
  expect(response.headers['set-cookie']).toEqual([
    `cobol-studio-${link.port}=${link.searchParams.get('token')}; Path=/; HttpOnly; SameSite=Strict`,
  ]);
});

describe('with the cookie', () => {
  test.each(['/', '/bundle.js', '/socket.io/?EIO=4&transport=polling'])('%s is served', async route =>
    expect(await statusOf(route, { cookie })).toBe(200),
  );

  test('a WebSocket opens', async () => expect(await openWebSocket({ cookie, origin: link.origin })).toBe('open'));

  test('a tunnel may change the port and the name of the loopback', async () =>
    expect(await openWebSocket({ cookie, host: 'localhost:8000', origin: 'http://localhost:8000' })).toBe('open'));

  test('another page may link to the IDE', async () =>
    expect(await statusOf('/', { cookie, 'sec-fetch-site': 'same-site', 'sec-fetch-dest': 'document' })).toBe(200));
});

describe('without the token', () => {
  test.each(routes)('%s gets 401 and no cookie', async route => {
    const response = await get(route);
    expect(response.statusCode).toBe(401);
    expect(response.headers['set-cookie']).toBeUndefined();
  });

  test('an upload gets 401', async () => expect(await statusOf('/file-upload', {}, 'POST')).toBe(401));

  test('a WebSocket is refused', async () => expect(await openWebSocket({ origin: link.origin })).toBe(401));

  test('a token that is empty, cut short, too long or garbled counts as none', async () => {
    const token = link.searchParams.get('token');
    for (const wrong of ['', token.slice(0, -1), `${token}0`, '0'.repeat(token.length), '%E0%A4%A']) {
      const wrongCookie = `cobol-studio-${link.port}=${wrong}`;
      expect(await statusOf(`/?token=${wrong}`)).toBe(401);
      expect(await statusOf('/', { cookie: wrongCookie })).toBe(401);
      expect(await openWebSocket({ cookie: wrongCookie })).toBe(401);
    }
  });
});

describe('even with the token', () => {
  test.each(['http://elsewhere.test', 'http://127.0.0.1:1', 'null'])('Origin %s is refused', async origin => {
    expect(await statusOf(link.search, { cookie, origin })).toBe(403);
    expect(await statusOf('/socket.io/?EIO=4&transport=polling', { cookie, origin })).toBe(403);
    expect(await openWebSocket({ cookie, origin })).toBe(403);
  });

  test.each(['elsewhere.test', '127.0.0.1.elsewhere.test', 'x.localhost'])('Host %s is refused', async name => {
    const host = `${name}:${link.port}`;
    expect(await statusOf(link.search, { cookie, host })).toBe(403);
    expect(await openWebSocket({ cookie, host, origin: `http://${host}` })).toBe(403);
  });

  test.each(['iframe', 'script'])('a page on another port cannot load the IDE as %s', async destination =>
    expect(await statusOf('/', { cookie, 'sec-fetch-site': 'same-site', 'sec-fetch-dest': destination })).toBe(403),
  );
});
