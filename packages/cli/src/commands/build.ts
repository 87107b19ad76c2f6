import { type BuildEvent, formatProblem, makeStandalone, type Problem } from '@cobol-studio/project';
import { UsageError } from '../usage-error';
import {
  buildService,
  carryOut,
  orderOf,
  requireExisting,
  runtimePath,
  shortPath,
  type TargetFlags,
  withShortPath,
} from './target';

export interface BuildFlags extends TargetFlags {
  readonly output?: string;
  readonly standalone?: boolean;
  readonly rebuild?: boolean;
  readonly compileOnly?: boolean;
  readonly verbose?: boolean;
}

export async function buildCommand(paths: string[], flags: BuildFlags): Promise<number> {
  if (flags.standalone && flags.output === undefined) throw new UsageError('--standalone needs -o FILE.');
  const action = flags.compileOnly ? 'compile' : flags.rebuild ? 'rebuild' : 'build';
  const { status, problems, executables, compiled, reused } = await carryOut(
    { ...orderOf(action, paths, flags), output: flags.output },
    { onEvent: event => (flags.verbose || event.kind === 'listing') && console.error(describe(event)) },
  );
  reportProblems(problems);
  for (const executable of executables) {
    console.log(`Built ${executable.file}`);
    if (flags.standalone) for (const added of makeStandalone(executable, runtimePath)) console.log(`Added ${added}`);
  }
  if (status === 'succeeded') {
    if (executables.length === 0) console.log(`Compiled ${count(compiled.length + reused.length, 'source')}.`);
    return 0;
  }
  console.error(`${executables.length === 0 ? 'Nothing' : 'Not everything'} was built: ${countErrors(problems)}.`);
  return 1;
}

export async function cleanCommand(paths: string[]): Promise<void> {
  requireExisting(paths);
  await buildService.clean(paths);
}

/** On stderr, since the standard output of `run` is the program's alone. */
export function reportProblems(problems: readonly Problem[]): void {
  for (const problem of problems) console.error(formatProblem(withShortPath(problem)));
}

export function countErrors(problems: readonly Problem[]): string {
  return count(problems.filter(problem => problem.severity === 'error').length, 'error');
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

function describe(event: BuildEvent): string {
  switch (event.kind) {
    case 'project':
      return `Project ${event.name}`;
    case 'source':
      return `Compiling ${shortPath(event.file)}`;
    case 'command':
      return `Running ${JSON.stringify([event.command, ...event.arguments])}`;
    case 'output':
      return event.text.trimEnd();
    case 'listing':
      return `Listing in ${shortPath(event.file)}`;
    case 'link':
      return `Linking ${event.output}`;
  }
}
