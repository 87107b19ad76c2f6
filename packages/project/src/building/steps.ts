/**
 * A build is a generator of steps, so that one piece of code serves two callers: the service, which lets other work
 * in between the steps and can be cancelled, and the debugger, which needs its answer at once.
 */
import { spawn, spawnSync } from 'node:child_process';
import { setImmediate } from 'node:timers/promises';
import type { BuildEvent } from '../types';

export interface Command {
  readonly kind: 'command';
  readonly command: string;
  readonly arguments: readonly string[];
  readonly folder: string;
}

export interface CommandResult {
  /** Why it did not succeed, as the end of a sentence. */
  readonly failure?: string;
  readonly output: string;
}

type Step = Command | Exclude<BuildEvent, { kind: 'command' }>;
export type Steps<Result> = Generator<Step, Result, CommandResult | undefined>;

export interface BuildControl {
  readonly onEvent?: (event: BuildEvent) => void;
  readonly signal?: AbortSignal;
}

const MAX_OUTPUT_BYTES = 2 ** 26;

/** There is no shell, so an argument stays one argument whatever it holds. */
export function* runCommand(
  command: string,
  commandArguments: readonly string[],
  folder: string,
): Steps<CommandResult> {
  const result = yield { kind: 'command', command, arguments: commandArguments, folder };
  if (result?.output) yield { kind: 'output', text: result.output };
  return result ?? { failure: 'was not run', output: '' };
}

export function runAtOnce<Result>(steps: Steps<Result>): Result {
  let next = steps.next();
  while (!next.done) next = steps.next(next.value.kind === 'command' ? executeAtOnce(next.value) : undefined);
  return next.value;
}

/** Undefined if it was cancelled. */
export async function runInTurns<Result>(steps: Steps<Result>, control: BuildControl): Promise<Result | undefined> {
  const { onEvent, signal } = control;
  let answer: CommandResult | undefined;
  while (!signal?.aborted) {
    const { done, value: step } = steps.next(answer);
    if (done) return step;
    onEvent?.(step);
    answer = await (step.kind === 'command' ? execute(step, signal) : setImmediate(undefined));
  }
  return undefined;
}

function executeAtOnce({ command, arguments: list, folder }: Command): CommandResult {
  const { error, status, signal, stdout, stderr } = spawnSync(command, list, {
    cwd: folder,
    input: '',
    encoding: 'utf8',
    maxBuffer: MAX_OUTPUT_BYTES,
  });
  return { failure: failureOf(error, status, signal), output: (stdout ?? '') + (stderr ?? '') };
}

function execute({ command, arguments: list, folder }: Command, signal?: AbortSignal): Promise<CommandResult> {
  return new Promise(resolve => {
    const child = spawn(command, list, { cwd: folder, stdio: ['ignore', 'pipe', 'pipe'], signal });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => (output += output.length < MAX_OUTPUT_BYTES ? text : ''));
    }
    child.on('error', error => resolve({ failure: failureOf(error, null, null), output }));
    child.on('close', (status, killer) => resolve({ failure: failureOf(undefined, status, killer), output }));
  });
}

function failureOf(error: NodeJS.ErrnoException | undefined, status: number | null, signal: string | null) {
  if (error) return error.code === 'ENOENT' ? 'was not found' : `could not be run (${error.code})`;
  if (signal) return `was ended by ${signal}`;
  return status === 0 ? undefined : `failed with status ${status}`;
}
