import { type BuildEvent, formatProblem, type Problem } from '@cobol-studio/project';
import { buildService, orderOf, requireExisting, shortPath, type TargetFlags, withShortPath } from './target';

export interface BuildFlags extends TargetFlags {
  readonly output?: string;
  readonly rebuild?: boolean;
  readonly compileOnly?: boolean;
  readonly verbose?: boolean;
}

export async function buildCommand(paths: string[], flags: BuildFlags): Promise<number> {
  const action = flags.compileOnly ? 'compile' : flags.rebuild ? 'rebuild' : 'build';
  const { status, problems, executables, compiled, reused } = await buildService.build(
    { ...orderOf(action, paths, flags), output: flags.output },
    { onEvent: event => (flags.verbose || event.kind === 'listing') && console.error(describe(event)) },
  );
  reportProblems(problems);
  for (const { file } of executables) console.log(`Built ${file}`);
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
