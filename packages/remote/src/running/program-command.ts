/** The command that starts a built program on the server, as its run configuration says. */
import path, { posix } from 'node:path';
import { readText, runSettings } from '@cobol-studio/project';
import { iniLines, sameName } from '@cobol-studio/runtime/settings';
import { within } from '../building/layout';
import type { Plan } from '../building/plan';
import { RemoteError } from '../remote-error';
import type { Command } from '../ssh/commands';
import type { Connection } from '../ssh/connection';
import { RemoteFolder } from '../ssh/remote-folder';

export interface RunOrder {
  /** One of the project's run configurations. By default, the first. */
  readonly configuration?: string;
  /** They replace those of the configuration. */
  readonly arguments?: readonly string[];
  readonly environment?: Readonly<Record<string, string>>;
}

/** The plan must have been built. */
export async function programCommand(connection: Connection, plan: Plan, order: RunOrder): Promise<Command> {
  const { main, target, parts } = plan.inventory;
  if (!main) throw new RemoteError('failed', `${target} is a library, which cannot be run by itself.`);
  const { toolchain } = connection.server;
  const [{ folder: home, project }] = parts;
  const executable = { name: target, file: '', isNative: false, mainProgram: main.program, mainSource: main.file };
  const settings = runSettings({ ...executable, project: project?.folder }, order);
  const working = within(home, settings.workingFolder ?? home);
  if (working === undefined) {
    const name = path.relative(home, settings.workingFolder ?? home);
    throw new RemoteError(
      'failed',
      `The run configuration's working folder, ${name}, is outside the project, so the server has no such folder.`,
    );
  }
  const remote = await RemoteFolder.open(connection, plan.folder);
  await remote.makeFolder(working);
  const program = posix.join(remote.path, plan.output);
  return {
    words: [...(toolchain === 'builtin' ? ['node'] : []), program, ...settings.arguments],
    folder: posix.join(remote.path, working),
    environment: {
      ...settings.environment,
      ...(toolchain === 'gnucobol' && runtimeVariables(plan)),
      ...order.environment,
    },
  };
}

/** The other two toolchains' programs read the run-time file themselves. */
function runtimeVariables({ inventory: { runtimeFile, files, main } }: Plan): Record<string, string> {
  const text = runtimeFile === undefined ? '' : (readText(runtimeFile, files.get(runtimeFile))?.text ?? '');
  const entries = iniLines(text).filter(
    ({ kind, section }) => kind === 'entry' && (section === '' || sameName(section, main?.program ?? '')),
  );
  return Object.fromEntries(entries.map(({ name, value }) => [name, value]));
}
