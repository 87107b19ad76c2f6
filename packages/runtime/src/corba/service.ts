/** The ORB, in its worker thread. */
import { type Command, Driver, failureOf, type Reply, returned, Server, serveNaming } from '@cobol-studio/orb';
import { serve } from '../bridge/serve';

/** The result of `serve-naming` is the port. */
export type OrbRequest = Command | { readonly do: 'serve-naming'; readonly port: number };

const driver = new Driver();

async function startNaming(port: number): Promise<Reply> {
  try {
    const server = await Server.listen({ port });
    serveNaming(server);
    return returned(server.port);
  } catch (error) {
    return failureOf(error, 'no');
  }
}

serve((request: OrbRequest) => (request.do === 'serve-naming' ? startNaming(request.port) : driver.handle(request)));
