/** Signs in, and tries each thing that a build will need. */
import { RemoteError } from '../remote-error';
import { type Command, runToEnd } from '../ssh/commands';
import type { Connection } from '../ssh/connection';
import { RemoteFolder } from '../ssh/remote-folder';
import { addressOf } from './server';

export interface Finding {
  readonly subject: string;
  readonly isGood: boolean;
  readonly text: string;
}

export async function testConnection(connection: Connection, signal?: AbortSignal): Promise<Finding[]> {
  const { server } = connection;
  const versionFlag = server.toolchain === 'netcobol' ? undefined : '--version';
  const firstLine = async (words: Command['words']) => {
    const { status, output } = await runToEnd(connection, { words }, signal);
    const line = output.trim().split('\n')[0];
    if (status === 0) return line;
    throw new RemoteError('failed', `${words.join(' ')} ended with status ${status}. ${line}`.trim());
  };
  const programAt = async (name: string) => {
    const { status, output } = await runToEnd(connection, { words: ['sh', '-c', 'command -v "$0"', name] }, signal);
    if (status === 0) return output.trim();
    throw new RemoteError(
      'failed',
      `${name} was not found. Install it, or name a set-up script that puts it on the PATH.`,
    );
  };
  const trials: Record<string, () => Promise<string>> = {
    System: () => firstLine(['uname', '-sm']),
    Folder: async () => {
      const folder = await RemoteFolder.open(connection, server.folder);
      await folder.tryWriting();
      return folder.path;
    },
    Make: () => programAt('make'),
    Compiler: async () => {
      const found = await programAt(server.command);
      return versionFlag ? `${found}, ${await firstLine([server.command, versionFlag])}` : found;
    },
  };
  const findings = [{ subject: 'Sign-in', isGood: true, text: `${addressOf(server)}, by ${server.signIn}` }];
  for (const [subject, trial] of Object.entries(trials)) {
    try {
      findings.push({ subject, isGood: true, text: await trial() });
    } catch (error) {
      if (!(error instanceof RemoteError) || error.fault !== 'failed') throw error;
      findings.push({ subject, isGood: false, text: error.message });
    }
  }
  return findings;
}
