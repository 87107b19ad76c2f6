/** Holds a program's thread until a debugger has attached. It is bundled apart, as attach.js. */
import { randomBytes } from 'node:crypto';
import { writeSync } from 'node:fs';
import path from 'node:path';
import { runInThisContext } from 'node:vm';
import type { Unit } from '../../control/units';
import { Channel } from '../channel';
import { handover } from './handover';
import {
  announcement,
  ATTACH_VARIABLE,
  ATTACH_VERSION,
  codeDigest,
  type LinkedProgram,
  TOKEN_VARIABLE,
} from './protocol';
import type { ListenerNews, ListenerSettings } from './worker';

const STDERR = 2;
const SHORTEST_TOKEN = 16;
const ADDRESS = /^(?:(?:\[([\da-f:.]+)\]|([^\s:[\]]+)):)?(\d{1,5})$/i;

/** Gives the function that runs the program under the debugger. */
export function waitForTwin(program: LinkedProgram, units: readonly Unit[]): () => void {
  const address = readAddress(takeVariable(ATTACH_VARIABLE) ?? '');
  const chosenToken = takeVariable(TOKEN_VARIABLE);
  if (chosenToken !== undefined && (chosenToken.length < SHORTEST_TOKEN || /[^!-~]/.test(chosenToken))) {
    throw new Error(`${TOKEN_VARIABLE} must have at least ${SHORTEST_TOKEN} ASCII characters, and no blank`);
  }
  const token = chosenToken ?? randomBytes(24).toString('hex');
  const digests = units.map(({ names, load }) => ({ name: names[0], digest: codeDigest(bodyOf(load)) }));
  const settings: ListenerSettings = {
    ...address,
    token,
    greeting: { ...program, version: ATTACH_VERSION, units: digests },
  };
  const channel = new Channel(path.join(__dirname, 'attach-worker.js'), settings);
  for (;;) {
    const news = channel.wait<ListenerNews>();
    if (news.kind === 'failed') throw new Error(news.reason);
    if (news.kind === 'twin') {
      handover.give({ settings: news.twin.settings, channel });
      return () => void runInThisContext(news.twin.text, { filename: process.argv[1] });
    }
    if (!news.isLoopback) writeSync(STDERR, 'warning: the connection to the debugger will not be encrypted.\n');
    writeSync(STDERR, announcement(news.url, chosenToken === undefined ? token : undefined));
  }
}

/** Programs that this one starts must not wait too, nor learn the token. */
function takeVariable(name: string): string | undefined {
  const value = process.env[name];
  delete process.env[name];
  return value || undefined;
}

function readAddress(text: string): { host: string; port: number } {
  const match = ADDRESS.exec(text);
  if (!match || Number(match[3]) > 65535)
    throw new Error(`${ATTACH_VARIABLE} is "${text}", and must be PORT or HOST:PORT`);
  return { host: match[1] ?? match[2] ?? '127.0.0.1', port: Number(match[3]) };
}

function bodyOf(load: Unit['load']): string {
  const text = load.toString();
  return text.slice(text.indexOf('{') + 1, text.lastIndexOf('}'));
}
