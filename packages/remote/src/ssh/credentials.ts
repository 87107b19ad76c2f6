/** What proves who the user is. A secret is asked for only once the server has shown the right host key. */
import { homedir } from 'node:os';
import path from 'node:path';
import { readBytes } from '@cobol-studio/project';
import { type AnyAuthMethod, type AuthenticationType, utils } from 'ssh2';
import { RemoteError } from '../remote-error';
import { addressOf, type Server } from '../servers/server';

/** Holds the password, or the key's passphrase. */
export const SECRET_VARIABLE = 'COBSTUDIO_REMOTE_PASSWORD';
const WINDOWS_AGENT = '\\\\.\\pipe\\openssh-ssh-agent';

/** Gives undefined where nobody can be asked. */
export type AskSecret = (question: string) => Promise<string | undefined>;

/** `offered` are the ways of signing in that the server takes. */
export async function credentialsFor(
  server: Server,
  offered: readonly AuthenticationType[],
  ask?: AskSecret,
): Promise<AnyAuthMethod> {
  const { user: username, signIn } = server;
  const secret = async (what: string) => {
    const given = process.env[SECRET_VARIABLE] || (await ask?.(`Enter the ${what}: `));
    if (given !== undefined) return given;
    throw new RemoteError(
      'needs-secret',
      `The ${what} is needed. Type it at a terminal, or put it in ${SECRET_VARIABLE}.`,
    );
  };
  const usable = signIn === 'password' ? ['password', 'keyboard-interactive'] : ['publickey'];
  if (!offered.some(each => usable.includes(each))) {
    const message = `The server ${server.name} does not take a ${signIn === 'password' ? 'password' : 'key'}. It takes: ${offered.join(', ')}.`;
    throw new RemoteError('sign-in', message);
  }
  if (signIn === 'agent') return { type: 'agent', username, agent: agentAddress() };
  if (signIn === 'key') return { type: 'publickey', username, ...(await readKey(server.keyFile ?? '', secret)) };
  const password = await secret(`password of ${addressOf(server)}`);
  if (offered.includes('password')) return { type: 'password', username, password };
  return {
    type: 'keyboard-interactive',
    username,
    prompt: (_name, _instructions, _language, prompts, answer) => answer(prompts.map(() => password)),
  };
}

export function refusalOf(server: Server): RemoteError {
  const account = addressOf(server);
  const advice = "Check the user's name, and the account's authorized_keys.";
  const messages = {
    password: `The password of ${account} is wrong, or there is no such user.`,
    key: `${account} does not accept the key ${server.keyFile}. ${advice}`,
    agent: `${account} accepts none of the keys in your SSH agent. ${advice}`,
  };
  return new RemoteError('sign-in', messages[server.signIn]);
}

function agentAddress(): string {
  const address = process.env.SSH_AUTH_SOCK || (process.platform === 'win32' ? WINDOWS_AGENT : undefined);
  if (address) return address;
  throw new RemoteError(
    'sign-in',
    'No SSH agent is running: SSH_AUTH_SOCK is not set. Start one, or sign in with a key file or a password.',
  );
}

async function readKey(written: string, secret: (what: string) => Promise<string>) {
  const file = /^~[\\/]/.test(written) ? path.join(homedir(), written.slice(1)) : written;
  const key = readBytes(file);
  if (!key) throw new RemoteError('sign-in', `There is no key file ${file}.`);
  const parsed = utils.parseKey(key);
  if (!(parsed instanceof Error) && parsed?.isPrivateKey()) return { key };
  if (!(parsed instanceof Error) || !/passphrase/i.test(parsed.message)) {
    throw new RemoteError('sign-in', `${file} is not a private key in OpenSSH or PEM format.`);
  }
  const passphrase = await secret(`passphrase of ${file}`);
  if (utils.parseKey(key, passphrase) instanceof Error)
    throw new RemoteError('sign-in', `The passphrase of ${file} is wrong.`);
  return { key, passphrase };
}
