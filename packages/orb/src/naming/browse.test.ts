import { expect, onTestFinished, test } from 'vitest';
import { Client } from '../client/client';
import { Server } from '../server/server';
import { browseNaming } from './browse';
import { NamingClient } from './naming-client';
import { serveNaming } from './naming-service';

test('lists contexts and objects by name, and says why a service cannot be listed', async () => {
  const server = await Server.listen({ port: 0 }, () => {});
  const client = new Client();
  onTestFinished(() => client.close());
  const root = serveNaming(server);
  const naming = new NamingClient(client, root);
  await naming.bind('till.object', { ...root, typeId: 'IDL:Till:1.0' });
  await naming.bindNewContext('branch');
  await naming.bind('branch/desk', { ...root, typeId: 'IDL:Desk:1.0' });

  const address = `127.0.0.1:${server.port}`;
  const listed = await browseNaming(`corbaloc::${address}/NameService`);
  expect(listed).toMatchObject([
    { name: 'branch', isContext: true },
    { name: 'till.object', isContext: false, object: { typeId: 'IDL:Till:1.0', address } },
  ]);
  expect(await browseNaming(listed[0].object.ior)).toMatchObject([
    { name: 'desk', object: { typeId: 'IDL:Desk:1.0' } },
  ]);

  await expect(browseNaming('nonsense')).rejects.toThrow('BAD_PARAM');
  await server.close();
  await expect(browseNaming(`corbaloc::${address}/NameService`)).rejects.toThrow('TRANSIENT');
});
