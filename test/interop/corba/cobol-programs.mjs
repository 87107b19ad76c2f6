// COBOL servers and clients for tests and benchmarks, built from IDL by the command and run on loopback.
import { execFile, spawn } from 'node:child_process';
import path from 'node:path';

export const echoFolder = path.join(import.meta.dirname, 'cobol');
const command = path.resolve(import.meta.dirname, '../../../bin/cobstudio.js');

/** Gives `{ status, output }`. It does not block, since a server may be in this process. */
export function runNode(args, { input = '', env, ...options } = {}) {
  return new Promise(resolve => {
    const done = (error, stdout, stderr) => resolve({ status: error?.code ?? 0, output: (stdout + stderr).trimEnd() });
    execFile(process.execPath, args, { ...options, env: { ...process.env, ...env } }, done).stdin.end(input);
  });
}

export function cobstudio(args, options) {
  return runNode([command, ...args], options);
}

/** Gives the built file. */
export async function buildCobol(source, output, ...flags) {
  const env = { COBSTUDIO_CACHE: path.join(path.dirname(output), 'cache') };
  const built = await cobstudio(['build', source, '-o', output, ...flags], { env });
  if (built.status !== 0) throw new Error(built.output);
  return output;
}

/** Unless `env` names a naming service, the server runs its own on a free port. */
export function startCobolServer(file, env = {}, cwd = path.dirname(file)) {
  const child = spawn(process.execPath, [file], { cwd, env: { ...process.env, COBSTUDIO_NAMING_PORT: '0', ...env } });
  const ended = new Promise(resolve => child.on('close', resolve));
  const server = { output: '', ended, stop: () => (child.kill(), ended) };
  return new Promise((resolve, reject) => {
    const read = chunk => {
      const [, naming, ior] = /naming service is (\S+)\s+(IOR:[\da-f]+)\s/.exec((server.output += chunk)) ?? [];
      if (ior) resolve(Object.assign(server, { naming, ior }));
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('error', reject).on('close', () => reject(new Error(`The server ended: ${server.output}`)));
  });
}
