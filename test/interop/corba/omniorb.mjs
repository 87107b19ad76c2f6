// Real omniORB for tests and benchmarks, on loopback only.
import { execFile, execFileSync, spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export const everyTypeIdl = path.join(import.meta.dirname, 'every-type.idl');
/** On Linux `npm test` installs it, so there its absence is a failure. */
export const canRunOmniOrb = process.platform === 'linux' || !spawnSync('omniidl', ['-V']).error;

const source = path.join(import.meta.dirname, 'peer.cc');
const ON_LOOPBACK = ['-ORBendPoint', 'giop:tcp:127.0.0.1:'];
const IN_UTF_8 = ['-ORBnativeCharCodeSet', 'UTF-8'];

/** Compiles peer.cc, unless this very text has been compiled before. */
export function buildPeer() {
  const digest = createHash('sha256').update(readFileSync(source)).update(readFileSync(everyTypeIdl)).digest('hex');
  const cache = path.resolve(import.meta.dirname, '../../../.cache');
  const peer = path.join(cache, `omniorb-peer-${digest.slice(0, 16)}`);
  if (existsSync(peer)) return peer;
  mkdirSync(cache, { recursive: true });
  const cwd = mkdtempSync(`${peer}-`);
  try {
    execFileSync('omniidl', ['-bcxx', '-nf', everyTypeIdl], { cwd, stdio: 'pipe' });
    const libraries = ['-lomniDynamic4', '-lomniORB4', '-lomnithread'];
    execFileSync('c++', ['-O0', '-w', '-I.', source, '-o', 'peer', ...libraries], { cwd });
    renameSync(path.join(cwd, 'peer'), peer);
  } finally {
    rmSync(cwd, { recursive: true });
  }
  return peer;
}

/** Gives all that it printed. It does not block, since the server may be in this process. */
export function runTool(command, args) {
  return new Promise(resolve =>
    execFile(command, args, (error, stdout, stderr) => resolve((stdout + stderr || `${error?.message ?? ''}`).trim())),
  );
}

export function runPeer(...args) {
  return runTool(buildPeer(), [...args, ...IN_UTF_8]);
}

/** Starts a server that prints its IOR, and gives `{ ior, output, stop }`. */
export function startServer(command, args) {
  const child = spawn(command, args);
  const ended = new Promise(resolve => child.on('close', resolve));
  const stop = () => (child.kill(), ended);
  let output = '';
  return new Promise((resolve, reject) => {
    const read = chunk => {
      const ior = /(IOR:[\da-f]+)\s/.exec((output += chunk))?.[1];
      if (ior) resolve({ ior, output, stop });
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('error', reject).on('close', () => reject(new Error(`${command} ended: ${output}`)));
  });
}

/** One thread for a connection keeps a oneway call ahead of the call after it. */
export function startPeerServer() {
  return startServer(buildPeer(), ['serve', ...ON_LOOPBACK, ...IN_UTF_8, '-ORBmaxServerThreadPerConnection', '1']);
}

export async function startOmniNames() {
  const folder = mkdtempSync(path.join(tmpdir(), 'cobol-studio-names-'));
  const server = await startServer('omniNames', ['-start', '-datadir', folder, '-ignoreport', ...ON_LOOPBACK]);
  return { ...server, stop: () => server.stop().then(() => rmSync(folder, { recursive: true })) };
}
