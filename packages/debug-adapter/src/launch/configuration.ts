/** What a launch or attach request may say, and checking that it makes sense. */
import { statSync } from 'node:fs';
import path from 'node:path';
import type { SourceEncoding } from '@cobol-studio/language';
import { PROJECT_ENCODINGS } from '@cobol-studio/project';
import { TOKEN_VARIABLE } from '@cobol-studio/runtime/attach';
import { refuse } from '../refusal';

export interface LaunchConfiguration {
  /** The main program's source, or a folder that has one main program. */
  readonly program: string;
  /** By default, the folder of `program`. Other relative paths start from here. */
  readonly cwd?: string;
  readonly args?: readonly string[];
  /** Null removes a variable. */
  readonly env?: Readonly<Record<string, string | null>>;
  readonly stopOnEntry?: boolean;
  readonly noDebug?: boolean;
  /** How far to look for copybooks and called programs. */
  readonly root?: string;
  readonly includeFolders?: readonly string[];
  readonly dialect?: string;
  /** In NetCOBOL's spelling, such as `SRF(FIX),TRUNC`. */
  readonly options?: string;
  /** `internalConsole` keeps the program out of the client's terminal. */
  readonly console?: 'integratedTerminal' | 'internalConsole';
  /** The size of the undo log. 0 turns time travel off. */
  readonly historyMegabytes?: number;
  /** Console commands to run once the program is at its first statement. */
  readonly commandFile?: string;
  /** The name of one of the project's. By default, its first. */
  readonly runConfiguration?: string;
  /** Where `program` is a test file: the name of the case to run. It may be left out if there is only one. */
  readonly testCase?: string;
  /** Whether the project's precompiler may be run. */
  readonly trusted?: boolean;
  /** One of the user's servers, on which to build and run. */
  readonly server?: string;
  /** The program's folder there, if it is not the usual one. */
  readonly serverFolder?: string;
  /** What the sources were converted to before the program was built. A program's data follows it. */
  readonly sourceEncoding?: SourceEncoding;
}

/** With absolute paths, and with defaults filled in. */
export type Launch = LaunchConfiguration &
  Required<Pick<LaunchConfiguration, 'cwd' | 'args' | 'env' | 'includeFolders' | 'historyMegabytes'>> & {
    /** Whether `cwd` was asked for, and so wins over a project's working folder. */
    readonly hasOwnCwd: boolean;
    /** For an attach request: where the program waits. */
    readonly waitsAt?: { readonly url: string; readonly token: string };
  };

const DEFAULT_HISTORY_MEGABYTES = 64;
const MAX_HISTORY_MEGABYTES = 2048;

type Rule = readonly [expected: string, holds: (value: unknown) => boolean];

const isText = (value: unknown) => typeof value === 'string';
const TEXT: Rule = ['text', isText];
const TEXTS: Rule = ['a list of texts', value => Array.isArray(value) && value.every(isText)];
const FLAG: Rule = ['true or false', value => typeof value === 'boolean'];

const RULES: Record<keyof LaunchConfiguration, Rule> = {
  program: TEXT,
  cwd: TEXT,
  args: TEXTS,
  env: [
    'an object whose values are texts',
    value =>
      typeof value === 'object' &&
      !Array.isArray(value) &&
      Object.values(value ?? {}).every(each => each === null || isText(each)),
  ],
  stopOnEntry: FLAG,
  noDebug: FLAG,
  root: TEXT,
  includeFolders: TEXTS,
  dialect: TEXT,
  options: TEXT,
  console: [
    'integratedTerminal or internalConsole',
    value => value === 'integratedTerminal' || value === 'internalConsole',
  ],
  historyMegabytes: [
    `a number from 0 to ${MAX_HISTORY_MEGABYTES}`,
    value => typeof value === 'number' && value >= 0 && value <= MAX_HISTORY_MEGABYTES,
  ],
  commandFile: TEXT,
  runConfiguration: TEXT,
  testCase: TEXT,
  trusted: FLAG,
  server: TEXT,
  serverFolder: TEXT,
  sourceEncoding: [`one of ${PROJECT_ENCODINGS.join(', ')}`, value => PROJECT_ENCODINGS.some(each => each === value)],
};

export function checkConfiguration(request: object): Launch {
  const written = Object.fromEntries(Object.entries(request).filter(([, value]) => value !== null));
  for (const [name, [expected, holds]] of Object.entries(RULES)) {
    if (written[name] !== undefined && !holds(written[name]))
      refuse(`The launch setting "${name}" must be ${expected}.`);
  }
  const configuration = written as Partial<LaunchConfiguration>;
  if (!configuration.program)
    refuse('The launch configuration needs a "program": a COBOL source, or a folder of them.');

  const program = existing(path.resolve(configuration.cwd ?? '.', configuration.program), 'file or folder');
  const home = statSync(program).isDirectory() ? program : path.dirname(program);
  const cwd = existing(path.resolve(configuration.cwd ?? home), 'folder');
  const folder = (name: string) => existing(path.resolve(cwd, name), 'folder');
  const { root, includeFolders = [], commandFile } = configuration;
  return {
    args: [],
    env: {},
    historyMegabytes: DEFAULT_HISTORY_MEGABYTES,
    hasOwnCwd: configuration.cwd !== undefined,
    ...configuration,
    waitsAt: undefined,
    program,
    cwd,
    root: root ? folder(root) : undefined,
    includeFolders: includeFolders.map(folder),
    commandFile: commandFile ? existing(path.resolve(cwd, commandFile), 'file') : undefined,
  };
}

export function checkAttachment(request: { host?: unknown; port?: unknown; token?: unknown }): Launch {
  const { host = '127.0.0.1', port } = request;
  const token = request.token || process.env[TOKEN_VARIABLE];
  if (typeof port !== 'number' || !Number.isInteger(port) || port < 1 || port > 65535)
    refuse('The attach configuration needs a "port": the number, from 1 to 65535, at which the program waits.');
  if (typeof host !== 'string' || !/^[\w.:-]+$/.test(host))
    refuse('The attach setting "host" must be a name or an address.');
  if (typeof token !== 'string' || !/^[!-~]+$/.test(token))
    refuse(`The attach configuration needs the program's "token", unless ${TOKEN_VARIABLE} holds it.`);
  const url = `ws://${host.includes(':') ? `[${host}]` : host}:${port}`;
  return { ...checkConfiguration(request), server: undefined, waitsAt: { url, token } };
}

function existing(name: string, kind: 'file' | 'folder' | 'file or folder'): string {
  const status = statSync(name, { throwIfNoEntry: false });
  const found = status && (status.isDirectory() ? 'folder' : 'file');
  return found && kind.includes(found) ? name : refuse(`There is no ${kind} ${name}.`);
}
