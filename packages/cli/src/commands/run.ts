import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { type Executable, hasErrors, noStartupMessage, runSettings, type RunSettings } from '@cobol-studio/project';
import { countErrors, reportProblems } from './build';
import { withProfile } from './profile';
import { carryOut, orderOf, requireExisting, type TargetFlags } from './target';

/** Shells report a death by signal as this plus the signal's number. */
const SIGNAL_STATUS = 128;

export interface RunFlags extends TargetFlags {
  readonly configuration?: string;
  readonly cwd?: string;
  readonly profile?: boolean;
  readonly profileJson?: string;
}

/** `programArguments` is undefined without `--`, which leaves those of the run configuration in force. */
export async function runCommand(paths: string[], flags: RunFlags, programArguments?: string[]): Promise<number> {
  requireExisting([flags.cwd]);
  const isProfiled = flags.profile === true || flags.profileJson !== undefined;
  if (isProfiled) flags = { ...flags, options: `${flags.options ?? ''},PROFILE` };
  const { status, problems, compiled, startup, executables } = await carryOut(orderOf('build', paths, flags));
  // Warnings are shown when they are new, not at every run.
  if (status !== 'succeeded' || compiled.length > 0) reportProblems(problems);
  if (!startup) {
    const isBroken = status !== 'succeeded' && executables.length < 2;
    console.error(
      isBroken ? `Nothing was run: ${countErrors(problems)}.` : `cobstudio: ${noStartupMessage(executables)}`,
    );
    return 1;
  }
  const { configuration, cwd } = flags;
  const settings = runSettings(startup, { configuration, arguments: programArguments, workingFolder: cwd });
  reportProblems(settings.problems);
  if (hasErrors(settings.problems)) return 1;
  if (!isProfiled) return start(startup, settings);
  return withProfile(flags.profileJson, added =>
    start(startup, { ...settings, environment: { ...settings.environment, ...added } }),
  );
}

async function start({ file, isNative }: Executable, settings: RunSettings): Promise<number> {
  const [command, ...commandArguments] = [...(isNative ? [] : [process.execPath]), file, ...settings.arguments];
  const env = { ...process.env, ...settings.environment };
  const program = spawn(command, commandArguments, { stdio: 'inherit', cwd: settings.workingFolder, env });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => program.kill(signal));
  const [status, signal] = (await once(program, 'exit')) as [number | null, NodeJS.Signals];
  return status ?? SIGNAL_STATUS + constants.signals[signal];
}
