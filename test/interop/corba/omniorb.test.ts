import path from 'node:path';
import {
  addressesOf,
  Client,
  iorToString,
  IS_A,
  NamingClient,
  NON_EXISTENT,
  returned,
  Server,
  stringToObject,
} from '@cobol-studio/orb';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { activateEcho, operation, samples } from './echo';
import { canRunOmniOrb, runPeer, runTool, startOmniNames, startPeerServer, startServer } from './omniorb.mjs';

function newClient(settings?) {
  const client = new Client(settings);
  onTestFinished(() => client.close());
  return client;
}

const objectAt = async text => (await stringToObject(newClient(), text)).result;

describe.runIf(canRunOmniOrb)('our client and an omniORB server', () => {
  let peer;
  beforeAll(async () => void (peer = await startPeerServer()));
  afterAll(() => peer?.stop());

  test.each(
    [0, 1, 2].flatMap(minor => [
      [minor, false],
      [minor, true],
    ]),
  )('GIOP 1.%i, big-endian: %s', async (minorVersion, bigEndian) => {
    const client = newClient({ minorVersion, bigEndian });
    const echo = await objectAt(peer.ior);
    const call = (name, ...inputs) => client.call(echo, operation(name), inputs);
    for (const [name, [one, other]] of Object.entries(samples)) {
      if (minorVersion < 2 && name.startsWith('w')) {
        // GIOP 1.0 has no wide text, and omniORB takes UTF-16 only in 1.2.
        expect(await call(`echo_${name}`, one, other)).toMatchObject({
          name: minorVersion === 0 ? 'MARSHAL' : 'BAD_PARAM',
          completed: 'no',
        });
        continue;
      }
      expect(await call(`echo_${name}`, one, other), name).toEqual(returned(one, [one, other]));
      const held = { type: operation(`echo_${name}`).result, value: name === 'lines' ? one.slice(0, 9) : one };
      expect(await call('echo_any', held, held), `any of ${name}`).toEqual(returned(held, [held, held]));
    }
    expect(addressesOf((await call('echo_object', echo, null)).result)).toEqual(addressesOf(echo));
    await call('_set_counter', 40);
    await call('add', 2);
    expect(await call('_get_counter')).toEqual(returned(42));
    expect(await call('refuse', 3)).toMatchObject({ status: 'user-exception', members: [3, 'refused'] });
    expect(await call('deny')).toMatchObject({ name: 'NO_PERMISSION', minor: 7, completed: 'yes' });
    expect(await client.call(echo, IS_A, ['IDL:example.org/Types/Base:1.0'])).toEqual(returned(true));
    expect(await client.call(echo, NON_EXISTENT, [])).toEqual(returned(false));
    expect(await client.locate(echo)).toEqual(returned(true));
    if (minorVersion < 2) return;
    expect(await call('show', -12345n, -(2n ** 62n), '給a', '与')).toEqual(
      returned('-1.2345 -4611686018427387904 7d66 61 e4 b8 8e'),
    );
  });
});

test.runIf(canRunOmniOrb).each([0, 1, 2])(
  'an omniORB client is forwarded to our server, in GIOP 1.%i',
  async minorVersion => {
    const server = await Server.listen({ minorVersion });
    onTestFinished(() => server.close());
    const moved = server.forward('old', activateEcho(server));
    expect(await runPeer('check', iorToString(moved), ...(minorVersion < 2 ? ['narrow'] : []))).toBe('0 failures');
  },
);

describe.runIf(canRunOmniOrb)('naming', () => {
  const cobstudio = path.resolve(import.meta.dirname, '../../../bin/cobstudio.js');
  const startOurs = () => startServer(process.execPath, [cobstudio, 'corba', 'naming', '--port', '0']);

  test('nameclt works against `cobstudio corba naming`', async () => {
    const { ior, output, stop } = await startOurs();
    onTestFinished(async () => expect(await stop()).toBe(0));
    const [address] = /^corbaloc::127\.0\.0\.1:\d+\/NameService/.exec(output);
    const nameclt = (...args) => runTool('nameclt', ['-ORBInitRef', `NameService=${address}`, ...args]);
    expect(await nameclt('bind_new_context', 'pay.dept')).toMatch(/^IOR:/);
    expect(await nameclt('bind', 'pay.dept/till', ior)).toBe('');
    expect(await nameclt('bind', 'pay.dept/till', ior)).toContain('AlreadyBound');
    expect(await nameclt('list')).toBe('pay.dept/');
    expect(await objectAt(await nameclt('resolve', 'pay.dept/till'))).toEqual(await objectAt(ior));
    expect(await nameclt('remove_context', 'pay.dept')).toContain('NotEmpty');
    expect(await nameclt('unbind', 'pay.dept/till')).toBe('');
    expect(await nameclt('resolve', 'pay.dept/till')).toContain('missing node');
    expect(await nameclt('remove_context', 'pay.dept')).toBe('');
    expect(await nameclt('list')).toBe('');
  });

  test.each([
    ['omniNames', startOmniNames],
    ['our service', startOurs],
  ])('our client works against %s', async (_, start) => {
    const { ior, stop } = await start();
    onTestFinished(stop);
    const [client, root] = [newClient(), await objectAt(ior)];
    const naming = new NamingClient(client, root);
    const { result: branch } = await naming.bindNewContext('a\\/b.c');
    for (let index = 0; index < 250; index++) expect(await naming.bind(`a\\/b.c/n${index}`, root)).toEqual(returned());
    expect((await new NamingClient(client, branch).list()).result).toHaveLength(250);
    expect(await naming.list()).toEqual(returned([[[['a/b', 'c']], 1]]));
    expect(await naming.resolve('x/y')).toMatchObject({
      members: [
        0,
        [
          ['x', ''],
          ['y', ''],
        ],
      ],
    });
    const found = await objectAt(`corbaname::127.0.0.1:${addressesOf(root)[0].port}#a%5c/b.c/n7`);
    expect(addressesOf(found)).toEqual(addressesOf(root));
  });
});
