import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { freePort } from '../free-port';
import { passwordOf } from './running-team.mjs';
import { asPage, cheapHash, echoFrom, HOUR, scratchFolder, standInGateway } from './stand-in-gateway';

const containing = text => expect.stringContaining(text);
const patiently = { timeout: 60_000 };

function letPass(milliseconds: number) {
  const now = Date.now();
  vi.useFakeTimers({ toFake: ['Date'], now: now + milliseconds });
}
afterEach(() => void vi.useRealTimers());

describe('without a sign-in', () => {
  const addresses = [
    '/',
    '/bundle.js',
    '/socket.io/?EIO=4&transport=polling',
    '/files/?uri=file:///etc/hostname',
    '/file-upload',
    '/hostedPlugin/cobol/package.json',
    '/team/session',
    '/team/sign-out',
    '/team/retry',
    '/team/oidc',
    '/team/health/../../bundle.js',
    '/team/sign-in/x',
    '//team/health',
  ];

  test('every route and WebSocket is refused, even while another user is at work', async () => {
    const gateway = await standInGateway();
    const first = await gateway.signIn('first');
    await gateway.ask('/', first);
    for (const headers of [{}, { cookie: first.cookie.replace(/=.*/, '=made-up') }]) {
      for (const address of addresses) {
        expect((await gateway.ask(address, headers)).status, address).toBe(401);
        expect((await gateway.ask(address, headers, 'body')).status, address).toBe(401);
        expect((await gateway.ask(address, { ...headers, ...asPage })).headers.location).toBe('/team/sign-in');
        expect(await gateway.connect(headers, address), address).toBe(401);
      }
    }
    expect(gateway.backends).toHaveLength(1);
  });

  test('the health route answers, and a damaged accounts file lets nobody in', async () => {
    const gateway = await standInGateway();
    const first = await gateway.signIn('first');
    expect(await gateway.ask('/team/health', { host: 'probe' })).toMatchObject({
      status: 200,
      text: '{"status":"ok"}\n',
    });
    writeFileSync(gateway.accountsFile, '{');
    expect(await gateway.ask('/team/health')).toMatchObject({ status: 503, text: containing('accounts file') });
    expect((await gateway.ask('/', first)).status).toBe(500);
    expect(await gateway.connect(first)).toBe(500);
  });
});

describe('passwords', () => {
  test('a wrong one and an unknown name get the same message, and neither is logged', async () => {
    const gateway = await standInGateway();
    for (const name of ['first', '"><b>typed-secret']) {
      const answer = await gateway.tryPassword(name, 'typed-secret');
      expect(answer).toMatchObject({ status: 401, text: containing('The user name or the password is wrong.') });
      expect(answer.text).not.toContain('<b>');
      expect(answer.headers['set-cookie']).toBeUndefined();
    }
    expect(gateway.audit()[1]).toMatchObject({ event: 'sign-in-failed', user: 'first', address: '127.0.0.1' });
    expect(gateway.auditText()).not.toContain('typed-secret');
    expect((await gateway.tryPassword('first', 'x'.repeat(100_000))).status).toBe(413);
  });

  test('five failures block a name for a quarter of an hour, even when sent together', async () => {
    const gateway = await standInGateway();
    const answers = await Promise.all(Array.from({ length: 8 }, () => gateway.tryPassword('First', 'wrong')));
    expect(answers.map(({ status }) => status).sort()).toEqual([401, 401, 401, 401, 401, 429, 429, 429]);
    const tryRight = name => gateway.tryPassword(name, passwordOf(name));
    expect(await tryRight('first')).toMatchObject({ status: 429, text: containing('Try again in 15 minutes.') });
    expect((await tryRight('second')).status).toBe(303);
    letPass(HOUR / 4);
    expect((await tryRight('first')).status).toBe(303);
  });

  test.for([true, false])('thirty failures block an address; X-Forwarded-For counts: %s', async behindProxy => {
    const proxied = { behindProxy, url: new URL('https://studio.example.com'), port: await freePort() };
    const gateway = await standInGateway(behindProxy ? proxied : {});
    const password = await cheapHash('not what is typed');
    const many = Array.from({ length: 30 }, (_, index) => ({ name: `user${index}`, account: `a${index}`, password }));
    gateway.accounts.update(users => [...users, ...many]);
    for (const { name } of many) await gateway.tryPassword(name, 'wrong', { 'x-forwarded-for': `${name}, 192.0.2.1` });
    const from = address => gateway.tryPassword('first', passwordOf('first'), { 'x-forwarded-for': address });
    expect((await from('192.0.2.1')).status).toBe(429);
    expect((await from('192.0.2.2')).status).toBe(behindProxy ? 303 : 429);
  });
});

describe('a sign-in ends, and its WebSocket with it,', () => {
  async function changePassword({ accounts }) {
    const password = await cheapHash('another password');
    accounts.update(users => users.map(user => ({ ...user, password })));
  }

  test.for([
    ['on expiry', () => letPass(12 * HOUR), 'Your sign-in has expired.'],
    ['on signing out', (gateway, headers) => gateway.ask('/team/sign-out', headers, ''), 'You have signed out.'],
    ['with a new password', changePassword, 'Your password or account was changed.'],
    ['on removal', ({ accounts }) => accounts.update(() => []), 'Your password or account was changed.'],
  ])('%s', async ([, cause, message]) => {
    const gateway = await standInGateway();
    const first = await gateway.signIn('first');
    const closed = once(await gateway.connect(first), 'close');
    await cause(gateway, first);
    await closed;
    expect(await gateway.ask('/bundle.js', first)).toMatchObject({ status: 401, text: containing(message) });
    expect((await gateway.ask('/team/sign-in', first)).text).toContain(message);
    expect(await gateway.connect(first)).toBe(401);
  });
});

describe('proxying', () => {
  test("each user reaches their own backend, which neither sees nor sets the browser's cookies", async () => {
    const gateway = await standInGateway();
    const body = '給与'.repeat(200_000);
    for (const user of ['first', 'second']) {
      const headers = await gateway.signIn(user);
      const answer = await gateway.ask('/file-upload?to=a%20b', headers, body);
      const seen = JSON.parse(answer.text);
      expect(seen).toMatchObject({ user, method: 'POST', url: '/file-upload?to=a%20b', body });
      expect(seen.headers.cookie).toBeUndefined();
      expect(answer.headers).toMatchObject({ 'x-from': user, 'cache-control': 'private, no-cache' });
      expect(answer.headers['set-cookie']).toBeUndefined();
      expect(await echoFrom(await gateway.connect(headers), body)).toBe(`${user}: ${body}`);
    }
  });

  test('other pages and other host names are refused, cookie or not', async () => {
    const gateway = await standInGateway();
    const first = await gateway.signIn('first');
    const strangers = [
      { origin: 'http://127.0.0.1:1' },
      { origin: 'null' },
      { 'sec-fetch-site': 'same-site', 'sec-fetch-dest': 'iframe' },
      { host: `elsewhere.example.com:${gateway.url.port}` },
    ];
    for (const stranger of strangers) {
      expect((await gateway.ask('/', { ...first, ...stranger })).status).toBe(403);
      expect((await gateway.ask('/team/sign-out', { ...first, ...stranger }, '')).status).toBe(403);
      expect(await gateway.connect({ ...first, ...stranger })).toBe(403);
    }
    expect((await gateway.tryPassword('first', passwordOf('first'), strangers[0])).status).toBe(403);
    expect((await gateway.ask('/worker.js', { ...first, 'service-worker': 'script' })).status).toBe(403);
    const link = { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'document' };
    expect((await gateway.ask('/', { ...first, ...link })).status).toBe(200);
  });

  test('TLS carries pages and WebSockets, with a cookie for this host alone', async () => {
    const [certificateFile, keyFile] = ['cert.pem', 'key.pem'].map(name => path.join(scratchFolder(), name));
    const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test';
    const names = ['-addext', 'subjectAltName=IP:127.0.0.1'];
    spawnSync('openssl', [...request.split(' '), ...names, '-out', certificateFile, '-keyout', keyFile]);
    const gateway = await standInGateway({ tls: { certificateFile, keyFile } }, readFileSync(certificateFile));
    const { headers } = await gateway.tryPassword('first', passwordOf('first'));
    expect(headers['set-cookie'][0]).toMatch(/^__Host-.*; Path=\/; HttpOnly; Secure; SameSite=Lax$/);
    expect(await echoFrom(await gateway.connect(await gateway.signIn('first')), 'hello')).toBe('first: hello');
  });

  test.for([
    [{ url: new URL('http://studio.example.com') }, 'in the clear'],
    [{ behindProxy: true }, 'with --url'],
    [{ behindProxy: true, url: new URL('http://studio.example.com') }, 'must begin with https://'],
    [{ behindProxy: true, url: new URL('https://example.com/studio') }, 'a host and a port only'],
    [{ tls: { certificateFile: 'absent.pem', keyFile: 'absent.key' } }, 'Cannot use the certificate absent.pem'],
  ])('refuses to start with %j', ([settings, message]) => expect(standInGateway(settings)).rejects.toThrow(message));
});

describe('a backend', () => {
  test('starts on demand behind a progress page, stops when idle, and starts again', async () => {
    const gateway = await standInGateway();
    const [first, second] = [await gateway.signIn('first'), await gateway.signIn('second')];
    expect(gateway.backends).toEqual([]);
    expect((await gateway.ask('/', { ...first, ...asPage })).text).toContain('Starting your IDE');
    await Promise.all([gateway.ask('/', first), gateway.ask('/', first)]);
    const open = await gateway.connect(second);
    expect(gateway.backends.map(({ user }) => user)).toEqual(['first', 'second']);

    letPass(2 * HOUR);
    await gateway.backends[0].ended;
    expect(await echoFrom(open, 'still here')).toBe('second: still here');
    expect(gateway.audit().at(-1)).toMatchObject({ event: 'ide-stopped', user: 'first', reason: 'idle' });
    expect((await gateway.ask('/', first)).status).toBe(200);

    gateway.accounts.update(users => users.filter(({ name }) => name === 'first'));
    await gateway.backends[1].ended;
    expect(gateway.backends.map(({ isRunning }) => isRunning)).toEqual([false, false, true]);
  });

  test('restarts after a crash, until the third, and then when its user asks', async () => {
    const gateway = await standInGateway();
    const first = await gateway.signIn('first');
    for (const starts of [1, 2, 3]) {
      expect((await gateway.ask('/', first)).status).toBe(200);
      gateway.backends.at(-1).stop('SIGSEGV');
      await expect.poll(() => gateway.backends.length, patiently).toBe(Math.min(starts + 1, 3));
    }
    expect((await gateway.ask('/', { ...first, ...asPage })).text).toMatch(/three times.*SIGSEGV/);
    expect(await gateway.connect(first)).toBe(503);
    await gateway.ask('/team/retry', first, '');
    expect((await gateway.ask('/', first)).status).toBe(200);
  });

  test('that cannot be kept apart is not started, and its user is told why', async () => {
    const gateway = await standInGateway();
    const first = await gateway.signIn('first');
    gateway.launching.refusal = 'others can enter the home folder';
    expect((await gateway.ask('/', first)).status).toBe(503);
    expect((await gateway.ask('/', { ...first, ...asPage })).text).toContain('others can enter the home folder');
  });
});
