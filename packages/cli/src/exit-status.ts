/** From the outcome of a command to the status that the process ends with. */
import { type Command, CommanderError } from 'commander';
import { UsageError } from './usage-error';

export const USAGE_STATUS = 2;
export const INTERRUPTED_STATUS = 130;

/** For an action that gives its status. */
export function exitingWith<Arguments extends unknown[]>(action: (...values: Arguments) => number | Promise<number>) {
  return async (...values: Arguments) => void (process.exitCode = await action(...values));
}

/** Prints any failure. `statusOf` tells apart those of the command's own classes. */
export async function perform(
  command: Command,
  words: readonly string[],
  statusOf: (error: unknown) => number = () => 1,
): Promise<void> {
  try {
    await command.parseAsync(words, { from: 'user' });
  } catch (error) {
    // Commander has printed its own message.
    if (error instanceof CommanderError) return void (process.exitCode = error.exitCode === 0 ? 0 : USAGE_STATUS);
    console.error(`cobstudio: ${error instanceof Error ? error.message : String(error)}`);
    if (process.env.COBSTUDIO_TRACE && error instanceof Error) console.error(error.stack);
    process.exitCode = error instanceof UsageError ? USAGE_STATUS : statusOf(error);
  }
}
