/** Signing in, with the questions that a terminal allows. */
import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import { changeServer, Connection, RemoteError, type Server } from '@cobol-studio/remote';
import { INTERRUPTED_STATUS } from '../exit-status';

/** A changed host key is never a question, since a habit of saying yes would defeat the check. */
export async function signIn(server: Server): Promise<Connection> {
  const askSecret = (question: string) => ask(question, false);
  try {
    return await Connection.open(server, askSecret);
  } catch (error) {
    if (!(error instanceof RemoteError) || error.fault !== 'unknown-host-key') throw error;
    const question = `The server ${server.name} shows the host key ${error.fingerprint}.\nIs that the one its administrator gave you? Type yes to trust it: `;
    if ((await ask(question, true))?.trim().toLowerCase() !== 'yes') throw error;
    changeServer(server.name, { hostKey: error.fingerprint });
    return Connection.open({ ...server, hostKey: error.fingerprint }, askSecret);
  }
}

async function ask(question: string, echoes: boolean): Promise<string | undefined> {
  if (!process.stdin.isTTY || !process.stderr.isTTY) return undefined;
  const output = echoes ? process.stderr : new Writable({ write: (_chunk, _encoding, done) => done() });
  const lines = createInterface({ input: process.stdin, output, terminal: true, historySize: 0 });
  lines.on('SIGINT', () => process.exit(INTERRUPTED_STATUS));
  if (!echoes) process.stderr.write(question);
  try {
    const closed = new Promise<undefined>(resolve => lines.once('close', () => resolve(undefined)));
    return await Promise.race([lines.question(question), closed]);
  } finally {
    lines.close();
    if (!echoes) process.stderr.write('\n');
  }
}
