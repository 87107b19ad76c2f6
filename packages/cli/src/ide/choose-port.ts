import { createServer } from 'node:net';

export const loopback = '127.0.0.1';

/** A browser keeps the IDE's layout and breakpoints by port, so the same one is used whenever it is free. */
const usualPort = 3959;
const anyFreePort = 0;

export async function choosePort(requested: number | undefined): Promise<number> {
  const port = requested ?? usualPort;
  const obstacle = await tryListening(port);
  if (!obstacle) return port;
  if (requested === undefined) return anyFreePort;
  const cause = obstacle.code === 'EADDRINUSE' ? 'another program is using it' : obstacle.message;
  throw new Error(`Cannot listen on port ${port}: ${cause}. Choose another with --port.`);
}

function tryListening(port: number): Promise<NodeJS.ErrnoException | undefined> {
  return new Promise(resolve => {
    const probe = createServer();
    probe.once('error', resolve);
    probe.listen(port, loopback, () => probe.close(() => resolve(undefined)));
  });
}
