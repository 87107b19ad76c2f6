import { iorToString, Server, serveNaming } from '@cobol-studio/orb';

export interface NamingFlags {
  port: number;
  host: string;
  publishedHost?: string;
}

/** Serves until the process is told to end. */
export async function namingCommand(flags: NamingFlags): Promise<void> {
  const server = await Server.listen(flags, problem => console.error(problem));
  const root = serveNaming(server);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void server.close());
  const host = server.host.includes(':') ? `[${server.host}]` : server.host;
  console.log(`corbaloc::${host}:${server.port}/NameService\n${iorToString(root)}`);
}
