/** The flags, and the kinds of value, that several commands take. */
import { type Command, InvalidArgumentError } from 'commander';

const LONGEST_SECONDS = 86_400;

/** For a flag that may be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('A port is from 0 to 65535.');
  return Number(text);
}

/** Node takes an empty host for every address, and a script's unset variable must not open a server to all. */
export function parseHost(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('It is an address or a name.');
  return text;
}

export function parseSeconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= LONGEST_SECONDS) return Number(text);
  throw new InvalidArgumentError(`It is more than 0, and at most ${LONGEST_SECONDS}.`);
}

/** Those that say how sources are found and read. */
export function addSourceFlags(command: Command): Command {
  return command
    .option('-I, --include <folder>', 'look here first for copybooks; may be repeated', collect)
    .option('--root <folder>', 'look anywhere under this folder for copybooks and called programs')
    .option('--dialect <name>', 'netcobol (the default), gnucobol, ibm or microfocus')
    .option('--options <text>', 'compile options, such as "SRF(FIX),TRUNC"')
    .option('--trust', 'let the projects run their precompilers');
}
