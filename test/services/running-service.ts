// Runs the real `cobstudio serve` on a free port of loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { cobstudio } from '../ide/running-ide';

export class ServiceFolder {
  readonly path = mkdtempSync(path.join(tmpdir(), 'cobol-service-'));

  constructor(files: Record<string, string> = {}) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(path.dirname(path.join(this.path, name)), { recursive: true });
      writeFileSync(path.join(this.path, name), text);
    }
  }

  lines(name: string): string[] {
    return readFileSync(path.join(this.path, name), 'utf8')
      .split('\n')
      .slice(0, -1)
      .map(line => line.trimEnd());
  }

  remove(): void {
    rmSync(this.path, { recursive: true, force: true });
  }
}

export function launch(cwd: string, words: string[], env: Record<string, string> = {}) {
  const child = spawn(process.execPath, [cobstudio, 'serve', '--port', '0', ...words], {
    cwd,
    env: { ...process.env, COBSTUDIO_DATABASE: undefined, ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) child[name].on('data', text => (output[name] += text));
  // The workers share the server's standard error, so this also waits for all of them.
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  return { child, output, ended };
}

export async function startService(cwd: string, words: string[], env: Record<string, string> = {}) {
  const { child, output, ended } = launch(cwd, words, env);
  const [url] = await Promise.race([
    once(createInterface({ input: child.stdout }), 'line'),
    ended.then(({ stderr }) => [new Error(`The server did not start:\n${stderr}`)]),
  ]);
  if (url instanceof Error) throw url;
  const request = async (route: string, init: RequestInit = {}) => {
    const response = await fetch(url + route, init);
    const text = await response.text();
    return { status: response.status, headers: response.headers, text, body: JSON.parse(text) };
  };
  return {
    url,
    output,
    request,
    post: (route: string, body: unknown, init: RequestInit = {}) =>
      request(route, {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body: typeof body === 'string' || body instanceof Buffer ? body : JSON.stringify(body),
        ...init,
      }),
    health: async () => (await request('/health')).body,
    /** Sends what no HTTP client would, and gives the status line of the answer. */
    async raw(text: string, { endsEarly = false } = {}) {
      const socket = connect(Number(new URL(url).port), '127.0.0.1');
      socket[endsEarly ? 'end' : 'write'](text);
      const [answer] = await once(socket, 'data');
      socket.destroy();
      return answer.toString().split('\r\n')[0];
    },
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return ended;
    },
  };
}
