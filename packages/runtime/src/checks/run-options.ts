/** NetCOBOL's environment variables and run-time options, and the parts of the file names that they lead to. */
import path from 'node:path';
import { commandLine } from '../environment/command-line';

/** They begin with `@` on Windows, which a Unix shell cannot set. Both spellings count, and so do capitals. */
export function netcobolVariable(name: string): string | undefined {
  const { env } = process;
  const capitals = name.toUpperCase();
  return env[`@${name}`] || env[`@${capitals}`] || env[name] || env[capitals] || undefined;
}

let words: readonly string[] | undefined;

/** Those of the command line come last, and so win. */
export function runOptions(): readonly string[] {
  return (words ??= [netcobolVariable('GOPT') ?? '', ...commandLine.runOptions]
    .join()
    .toLowerCase()
    .split(/[\s,]+/));
}

/** Such as `nocb` in `@GOPT`. */
export function hasRunOption(name: string): boolean {
  return runOptions().includes(name);
}

/** Such as the 20 of `c20`. */
export function runOptionNumber(letter: string): number | undefined {
  const word = runOptions().findLast(each => each.startsWith(letter) && /^.\d+$/.test(each));
  return word === undefined ? undefined : Number(word.slice(1));
}

export function programFileName(): string {
  return path.parse(process.argv[1]).name;
}

/** The local date and time, as digits. */
export function timeStamp(separator: string): string {
  const now = new Date();
  const digits = (parts: number[]) => parts.map(part => String(part).padStart(2, '0')).join('');
  const date = digits([now.getFullYear(), now.getMonth() + 1, now.getDate()]);
  return date + separator + digits([now.getHours(), now.getMinutes(), now.getSeconds()]);
}
