/** `cobstudio serve`: a bundle of its own, which the other commands never read. */
import { Command, InvalidArgumentError } from 'commander';
import { perform, USAGE_STATUS } from '../exit-status';
import { addSourceFlags, collect, parseHost, parsePort, parseSeconds } from '../flags';
import { ServiceError } from '@cobol-studio/services';
import { type ServeFlags, serve } from './serve';

const MEBIBYTE = 2 ** 20;

function wholeNumber(minimum: number, maximum: number): (text: string) => number {
  return text => {
    if (/^\d+$/.test(text) && Number(text) >= minimum && Number(text) <= maximum) return Number(text);
    throw new InvalidArgumentError(`It is a whole number from ${minimum} to ${maximum}.`);
  };
}

const command = addSourceFlags(new Command('cobstudio serve'))
  .description('Serve subprograms over HTTP, with JSON and an OpenAPI description.')
  .exitOverride()
  .argument('<path...>', 'sources, a project, or a plain folder of sources')
  .option('--program <name>', 'a program to serve; may be repeated. By default, the only subprogram', collect)
  .option('--start <name>', 'a program that each worker calls before its first request')
  .option('--end <name>', 'a program that each worker calls after its last request')
  .option('--openapi', 'print the OpenAPI description, and serve nothing')
  .option('--port <number>', 'the port to listen on; 0 takes any free one', parsePort, 8080)
  .option('--host <address>', 'the address to listen on; whoever can reach it can call', parseHost, '127.0.0.1')
  .option(
    '--allow-host <name>',
    "on loopback, another name for the server, such as a proxy's; may be repeated",
    collect,
  )
  .option('--workers <count>', 'by default up to 4, or 1 for programs with files or PGlite', wholeNumber(1, 256))
  .option('--queue <count>', 'how many requests may wait for a worker', wholeNumber(0, 100_000), 64)
  .option('--timeout <seconds>', 'for a request to arrive, to wait and to run, each', parseSeconds, 30)
  .option('--hook-timeout <seconds>', 'for a worker to start, and to end', parseSeconds, 60)
  .option('--max-body <bytes>', 'the size of the largest request', wholeNumber(2, 256 * MEBIBYTE), MEBIBYTE)
  .option('--keep-storage', 'leave WORKING-STORAGE and open files as they are between requests')
  .option('--numbers-as-strings', 'write numbers as JSON strings, for clients that would round them')
  .option('--release', 'optimise, and leave out the checks')
  .option('--configuration <name>', "one of the project's run configurations; by default, the first")
  .option('--cwd <folder>', 'the folder to run in')
  .action(async (paths: string[], flags: ServeFlags) => {
    process.exitCode = await serve(paths, flags);
  });

export function main(words: readonly string[]): Promise<void> {
  return perform(command, words, error => (error instanceof ServiceError && error.kind === 'usage' ? USAGE_STATUS : 1));
}
