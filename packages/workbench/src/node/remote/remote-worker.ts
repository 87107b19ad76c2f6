// A process for one call, so that analysing a project does not hold up the backend, and a secret ends with it.
import * as remote from '@cobol-studio/remote';
import type { Access, Outcome } from '../../common/remote/remote-service';

/** The backend closes the channel to cancel, and so does its own end. */
const cancellation = new AbortController();
const { signal } = cancellation;
process.on('disconnect', () => cancellation.abort());

async function connected<Result>(access: Access, work: (connection: remote.Connection) => Promise<Result>) {
  const { name, settings, secret } = access;
  const server = remote.withDefaults(name, remote.checkSettings(settings, name));
  const connection = await remote.Connection.open(server, async () => secret, signal);
  connection.dropSoonAfter(signal);
  return work(connection).finally(() => connection.close());
}

const calls = {
  servers: async () => Object.fromEntries(remote.readServers()),
  save: async (name: string, settings: remote.ServerSettings) => remote.saveServer(name, settings),
  remove: async (name: string) => remote.removeServer(name),
  signIn: (access: Access) => connected(access, async () => true as const),
  test: (access: Access) => connected(access, connection => remote.testConnection(connection, signal)),
  build: (access: Access, order: remote.RemoteOrder, control: remote.BuildControl) =>
    connected(access, async connection =>
      remote.buildOnServer(connection, remote.planBuild(order, connection.server), { ...control, signal }),
    ),
};

export type WorkerCalls = typeof calls;

async function answer(name: keyof WorkerCalls, values: unknown[]): Promise<Outcome<unknown>> {
  try {
    return { result: await (calls[name] as (...values: unknown[]) => Promise<unknown>)(...values) };
  } catch (error) {
    const { fault = 'failed', message, fingerprint } = error as remote.RemoteError;
    return { failure: { fault, message, fingerprint } };
  }
}

process.once('message', async ({ name, values }: { name: keyof WorkerCalls; values: unknown[] }) => {
  const outcome = await answer(name, values);
  if (process.connected) process.send?.(outcome, () => process.exit());
  else process.exit();
});
