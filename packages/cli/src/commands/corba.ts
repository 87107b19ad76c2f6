import { iorToString, Server, serveNaming } from '@cobol-studio/orb';
import { formatProblem, hasErrors, writeCobolOfIdl } from '@cobol-studio/project';
import { requireExisting, shortPath } from './target';

export interface IdlFlags {
  output: string;
  include?: string[];
  define?: string[];
  mapping?: 'object' | 'procedural';
  server?: boolean;
}

export function idlCommand(file: string, { output, include, define = [], mapping, server }: IdlFlags): number {
  requireExisting([file]);
  const defines: Record<string, string> = {};
  for (const each of define) {
    const [name, ...value] = each.split('=');
    defines[name] = value.length > 0 ? value.join('=') : '1';
  }
  const order = { file, output, server, defines, includeFolders: include, mappings: mapping && [mapping] };
  const { problems, written } = writeCobolOfIdl(order);
  for (const problem of problems) console.error(formatProblem({ ...problem, file: shortPath(problem.file) }));
  for (const each of written) console.log(`Wrote ${shortPath(each)}`);
  return hasErrors(problems) ? 1 : 0;
}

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
