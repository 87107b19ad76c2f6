import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';

/** Asks twice at a terminal, showing nothing. Elsewhere it reads one line, so a password is in no command line. */
export async function readPassword(): Promise<string> {
  const terminal = process.stdin.isTTY === true;
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const reader = createInterface({ input: process.stdin, output: nowhere, terminal, historySize: 0 });
  const lines = reader[Symbol.asyncIterator]();

  async function ask(prompt: string): Promise<string> {
    if (terminal) process.stderr.write(prompt);
    const line = await lines.next();
    if (terminal) process.stderr.write('\n');
    if (line.done) throw new Error('No password was given. Nothing was changed.');
    return line.value;
  }

  try {
    const password = await ask('Password: ');
    if (terminal && password !== (await ask('Again: '))) throw new Error('The passwords differ. Nothing was changed.');
    return password;
  } finally {
    reader.close();
  }
}
