import { fork, type ChildProcess } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { choosePort, loopback } from './choose-port';

export interface IdeOptions {
  /** Without one, the IDE opens the folder it had last. */
  folder?: string;
  /** 0 takes any free port. */
  port?: number;
  /** Whether to show the IDE in the user's browser. */
  open?: boolean;
}

const keptErrorCharacters = 4000;
const shutdownMilliseconds = 15_000;

/** What the backend sends once it listens. */
interface Links {
  link: string;
  singleUseLink: string;
}

/**
 * Starts the IDE and prints its link, which is all that it writes to stdout. The IDE then keeps
 * this process alive until either is told to stop. Rejects, with a message for the user, if it cannot start.
 */
export async function startIde({ folder, port, open = true }: IdeOptions): Promise<void> {
  const product = path.resolve(__dirname, '..');
  const backendScript = path.join(product, 'browser-app', 'lib', 'backend', 'main.js');
  if (!existsSync(backendScript)) throw new Error(`The IDE is not built yet. Run "npm run setup" in ${product}`);
  requireOwnPlatform(product);
  if (folder !== undefined && !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`Cannot open ${folder}: there is no such folder.`);
  }

  const workspace = folder === undefined ? [] : [path.resolve(folder)];
  const options = [`--hostname=${loopback}`, `--port=${await choosePort(port)}`, '--log-level=error'];
  const backend = fork(backendScript, [...workspace, ...options], {
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    execArgv: [],
  });
  const recentErrors = keepErrors(backend);
  const { link, singleUseLink } = await linksFrom(backend, recentErrors);
  endTogetherWith(backend, recentErrors);

  process.stdout.write(`${link}\n`);
  process.stderr.write('COBOL Studio is running at the link above. Press Ctrl+C to stop it.\n');
  if (open) await showInBrowser(singleUseLink);
}

/** The backend has native parts, and would fail on another system without saying why. */
function requireOwnPlatform(product: string): void {
  const terminals = path.join(product, 'browser-app', 'lib', 'prebuilds');
  const builtFor = existsSync(terminals) ? readdirSync(terminals) : [];
  const platform = `${process.platform}-${process.arch}`;
  if (builtFor.length > 0 && !builtFor.includes(platform)) {
    throw new Error(`This IDE was built for ${builtFor.join(', ')}. Install a package that was made on ${platform}.`);
  }
}

/** Theia logs many errors that harm nothing, so they are shown only if it stops, or on request. */
function keepErrors(backend: ChildProcess): () => string {
  let recent = '';
  backend.stderr?.setEncoding('utf8').on('data', (text: string) => {
    if (process.env.COBSTUDIO_TRACE) process.stderr.write(text);
    else recent = (recent + text).slice(-keptErrorCharacters);
  });
  return () => recent;
}

function linksFrom(backend: ChildProcess, recentErrors: () => string): Promise<Links> {
  return new Promise((resolve, reject) => {
    backend.on('message', message => {
      if (typeof message === 'object' && 'link' in message) resolve(message as Links);
    });
    backend.once('error', reject);
    backend.once('close', () => reject(new Error(`The IDE stopped while it was starting.\n${recentErrors()}`)));
  });
}

function endTogetherWith(backend: ChildProcess, recentErrors: () => string): void {
  let stopRequested = false;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => {
      stopRequested = true;
      // The backend shuts down in good order when its channel closes; on Windows a signal would cut it off.
      if (backend.connected) backend.disconnect();
      // Its shutdown can hang, as it does on a machine without `ps`.
      setTimeout(() => backend.kill('SIGKILL'), shutdownMilliseconds).unref();
    });
  }
  backend.once('exit', (code, signal) => {
    if (stopRequested) return;
    process.stderr.write(`${recentErrors()}COBOL Studio stopped unexpectedly (${signal ?? `exit status ${code}`}).\n`);
    process.exitCode = 1;
  });
}

async function showInBrowser(link: string): Promise<void> {
  const explain = () => process.stderr.write('No browser could be started. Open the link yourself.\n');
  try {
    const { default: openInBrowser } = await import('open');
    (await openInBrowser(link)).once('error', explain);
  } catch {
    explain();
  }
}
