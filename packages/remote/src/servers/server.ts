/** The settings of one server, and what makes them valid. */
import { PROJECT_ENCODINGS, type ProjectEncoding } from '@cobol-studio/project';
import { RemoteError } from '../remote-error';

export const SIGN_INS = ['agent', 'key', 'password'] as const;
export const TOOLCHAINS = ['builtin', 'gnucobol', 'netcobol'] as const;
export const LINE_ENDS = ['lf', 'crlf', 'keep'] as const;

export type RemoteToolchain = (typeof TOOLCHAINS)[number];

/** As stored. There is no place for a secret. */
export interface ServerSettings {
  readonly host: string;
  readonly port?: number;
  readonly user: string;
  readonly signIn?: (typeof SIGN_INS)[number];
  readonly keyFile?: string;
  /** As `ssh-keygen -l` prints it. */
  readonly hostKey?: string;
  /** Each project has a folder in this one. A relative path starts at the home folder. */
  readonly folder?: string;
  readonly toolchain?: RemoteToolchain;
  /** The toolchain's program, where its usual name does not find it. */
  readonly command?: string;
  /** A script on the server that `sh` reads before each command. */
  readonly setup?: string;
  /** Without one, each file keeps its own. */
  readonly encoding?: ProjectEncoding;
  readonly lineEnds?: (typeof LINE_ENDS)[number];
  readonly linkFlags?: readonly string[];
}

type Defaulted = 'port' | 'signIn' | 'folder' | 'toolchain' | 'command' | 'lineEnds' | 'linkFlags';
export type Server = ServerSettings & Required<Pick<ServerSettings, Defaulted>> & { readonly name: string };

const COMMANDS: Record<RemoteToolchain, string> = { builtin: 'cobstudio', gnucobol: 'cobc', netcobol: 'cobol' };

type Rule = readonly [expected: string, holds: (value: unknown) => boolean];

const isLine = (value: unknown) => typeof value === 'string' && /^\P{Cc}+$/u.test(value);
const LINE: Rule = ['one line of text', isLine];
const oneOf = (choices: readonly unknown[]): Rule => [`one of ${choices.join(', ')}`, value => choices.includes(value)];
const matching = (expected: string, form: RegExp): Rule => [
  expected,
  value => typeof value === 'string' && form.test(value),
];

const RULES: Record<keyof ServerSettings, Rule> = {
  host: matching('a name or an address', /^[\w.:%-]+$/),
  port: ['a number from 1 to 65535', value => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= 65535],
  user: LINE,
  signIn: oneOf(SIGN_INS),
  keyFile: LINE,
  hostKey: matching('a fingerprint: SHA256: and 43 characters', /^SHA256:[A-Za-z0-9+/]{43}$/),
  folder: LINE,
  toolchain: oneOf(TOOLCHAINS),
  command: LINE,
  setup: LINE,
  encoding: oneOf(PROJECT_ENCODINGS),
  lineEnds: oneOf(LINE_ENDS),
  linkFlags: ['a list of texts', value => Array.isArray(value) && value.every(isLine)],
};

/** `where` begins each message. */
export function checkSettings(written: unknown, where: string): ServerSettings {
  const refuse = (reason: string) => new RemoteError('settings', `${where}: ${reason}`);
  if (typeof written !== 'object' || written === null) throw refuse('its settings must be an object.');
  for (const [name, value] of Object.entries(written)) {
    if (/^pass(word|phrase)$/i.test(name)) throw refuse(`"${name}" is never stored. Remove it, and you will be asked.`);
    if (!Object.hasOwn(RULES, name)) throw refuse(`there is no setting "${name}".`);
    const [expected, holds] = RULES[name as keyof ServerSettings];
    if (value !== undefined && !holds(value)) throw refuse(`"${name}" must be ${expected}.`);
  }
  const settings = written as ServerSettings;
  const missing = (['host', 'user'] as const).find(name => settings[name] === undefined);
  if (missing) throw refuse(`it needs a "${missing}".`);
  if (settings.signIn === 'key' && settings.keyFile === undefined)
    throw refuse('signing in with a key needs a "keyFile".');
  return settings;
}

export function withDefaults(name: string, settings: ServerSettings): Server {
  const { toolchain = 'builtin', keyFile } = settings;
  return {
    ...settings,
    name,
    toolchain,
    port: settings.port ?? 22,
    signIn: settings.signIn ?? (keyFile === undefined ? 'agent' : 'key'),
    folder: settings.folder ?? 'cobol-studio',
    command: settings.command ?? COMMANDS[toolchain],
    lineEnds: settings.lineEnds ?? 'lf',
    linkFlags: settings.linkFlags ?? [],
  };
}

export function addressOf({ user, host, port }: Server): string {
  return `${user}@${host.includes(':') ? `[${host}]` : host}:${port}`;
}
