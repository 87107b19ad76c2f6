import { fork, type ChildProcess } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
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
  if (folder !== undefined && !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`Cannot open ${folder}: there is no such folder.`);
  }

  const workspace = folder === undefined ? [] : [path.resolve(folder)];
  const options = [`--hostname=${loopback}`, `--port=${await choosePort(port)}`, '--log-level=error'];
  const backend = fork(backendScript, [...workspace, ...options], {
    // Theia reports its progress on stdout, and its errors on stderr.
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    execArgv: [],
  });
  const { link, singleUseLink } = await linksFrom(backend);
  endTogetherWith(backend);

  process.stdout.write(`${link}\n`);
  process.stderr.write('COBOL Studio is running at the link above. Press Ctrl+C to stop it.\n');
  if (open) await showInBrowser(singleUseLink);
}

function linksFrom(backend: ChildProcess): Promise<Links> {
  return new Promise((resolve, reject) => {
    backend.on('message', message => {
      if (typeof message === 'object' && 'link' in message) resolve(message as Links);
    });
    backend.once('error', reject);
    backend.once('exit', () => reject(new Error('The IDE stopped while it was starting. The cause is shown above.')));
  });
}

function endTogetherWith(backend: ChildProcess): void {
  let stopRequested = false;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => {
      stopRequested = true;
      // The backend shuts down in good order when its channel closes; on Windows a signal would cut it off.
      if (backend.connected) backend.disconnect();
    });
  }
  backend.once('exit', (code, signal) => {
    if (stopRequested) return;
    process.stderr.write(`COBOL Studio stopped unexpectedly (${signal ?? `exit status ${code}`}).\n`);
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
