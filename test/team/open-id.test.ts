// Sign-in through a real OpenID provider, by a visitor who follows redirects and fills in its forms.
import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';
import { expect, onTestFinished, test, vi } from 'vitest';
import { freePort } from '../free-port';
import { standInGateway } from './stand-in-gateway';

// The provider warns that its built-in keys and forms are for trials only.
vi.spyOn(console, 'warn').mockImplementation(() => {});

const client = { clientId: 'studio', clientSecret: 'the secret of the studio' };

async function gatewayWithProvider(changes = {}) {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const port = await freePort();
  const callback = `http://127.0.0.1:${port}/team/oidc/callback`;
  const provider = new Provider(issuer, {
    clients: [{ client_id: client.clientId, client_secret: client.clientSecret, redirect_uris: [callback] }],
    claims: { email: ['email', 'email_verified'] },
    cookies: { keys: ['a key for this test'] },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_context, sub) => ({
      accountId: sub,
      claims: () => ({ sub, email: sub.replace('unverified-', ''), email_verified: !sub.startsWith('unverified-') }),
    }),
  });
  server.on('request', provider.callback());
  return standInGateway({ port, openId: { issuer: new URL(issuer), claim: 'email', ...client, ...changes } });
}

class Visitor {
  private readonly cookies = new Map();

  async open(address: URL, body?: URLSearchParams) {
    const cookie = [...this.cookies].map(pair => pair.join('=')).join('; ');
    const response = await fetch(address, {
      method: body ? 'POST' : 'GET',
      body,
      headers: { cookie },
      redirect: 'manual',
    });
    for (const line of response.headers.getSetCookie()) this.cookies.set(...line.split(';')[0].split('='));
    return { status: response.status, location: response.headers.get('location'), text: await response.text() };
  }

  /** Gives the address that the provider sends the visitor back to. Without a login, the visitor cancels. */
  async visitProvider(gateway, login?: string) {
    let address = new URL('/team/oidc', gateway.url);
    while (address.pathname !== '/team/oidc/callback') {
      let { location, text } = await this.open(address);
      if (!location && !login) location = `${address}/abort`;
      if (!location) {
        const prompt = /name="prompt" value="(\w+)"/.exec(text)[1];
        ({ location, text } = await this.open(address, new URLSearchParams({ prompt, login, password: 'any' })));
      }
      address = new URL(location, address);
    }
    return address;
  }

  async signIn(gateway, login?: string) {
    return this.open(await this.visitProvider(gateway, login));
  }
}

test('signs in the user whose identity the provider vouches for', async () => {
  const gateway = await gatewayWithProvider();
  expect((await gateway.ask('/team/sign-in')).text).toContain('href="/team/oidc"');
  const visitor = new Visitor();
  expect(await visitor.signIn(gateway, 'Second@Example.com')).toMatchObject({ status: 303, location: '/' });
  expect(JSON.parse((await visitor.open(gateway.url)).text).user).toBe('second');
  expect(gateway.audit()).toContainEqual(
    expect.objectContaining({ event: 'signed-in', user: 'second', method: 'oidc' }),
  );
});

test('another claim can hold the identity, and must then match exactly', async () => {
  const gateway = await gatewayWithProvider({ claim: 'sub' });
  expect((await new Visitor().signIn(gateway, 'first@example.com')).status).toBe(303);
  expect((await new Visitor().signIn(gateway, 'First@example.com')).status).toBe(403);
});

test.for([
  ['a stranger', 'stranger@example.com', {}, 'stranger@example.com is not a user here.'],
  ['an unverified address', 'unverified-first@example.com', {}, 'has not verified first@example.com'],
  ['a visitor who cancels', undefined, {}, 'The provider did not sign you in: End-User aborted'],
  ['a wrong client secret', 'first@example.com', { clientSecret: 'wrong' }, 'client authentication failed'],
])('refuses %s', async ([, login, changes, message]) => {
  const gateway = await gatewayWithProvider(changes);
  const visitor = new Visitor();
  expect((await visitor.signIn(gateway, login)).text).toContain(message);
  expect((await visitor.open(gateway.url)).status).toBe(401);
});

test('the way back works only in the browser that set out', async () => {
  const gateway = await gatewayWithProvider();
  const [visitor, other] = [new Visitor(), new Visitor()];
  const wayBack = await visitor.visitProvider(gateway, 'first@example.com');
  await other.open(new URL('/team/oidc', gateway.url));
  expect(await other.open(wayBack)).toMatchObject({ status: 400, text: expect.stringContaining('another browser') });
  expect((await visitor.open(wayBack)).status).toBe(303);
});

test('refuses to start when the issuer is no provider', async () => {
  const { url } = await standInGateway();
  const starting = standInGateway({ openId: { issuer: url, claim: 'email', ...client } });
  await expect(starting).rejects.toThrow(`Cannot use the OpenID provider at ${url}`);
});
