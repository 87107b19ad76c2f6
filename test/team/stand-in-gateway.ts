// The real gateway in front of stand-in backends, which say whose they are and what they were sent. Needs no root.
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import * as http from 'node:http';
import * as https from 'node:https';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { AccountsFile } from '../../packages/team-server/src/accounts/accounts-file';
import { hashPassword } from '../../packages/team-server/src/accounts/passwords';
import { AuditLog } from '../../packages/team-server/src/audit-log';
import { startGateway } from '../../packages/team-server/src/gateway/gateway';
import { passwordOf } from './running-team.mjs';

export const HOUR = 3_600_000;
export const asPage = { accept: 'text/html' };

export const cheapHash = (password: string) => hashPassword(password, { cost: 16, blockSize: 1, parallelization: 1 });

export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), 'cobol-team-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

function startStandIn(user: string, socketPath: string) {
  const server = http.createServer(async (request, response) => {
    const body = await text(request);
    response.writeHead(200, { 'Set-Cookie': 'planted=1', 'X-From': user });
    response.end(JSON.stringify({ user, method: request.method, url: request.url, headers: request.headers, body }));
  });
  const sockets = new WebSocketServer({ server });
  sockets.on('connection', socket => socket.on('message', message => socket.send(`${user}: ${message}`)));
  let end;
  const ended = new Promise<string>(resolve => (end = resolve));
  const backend = {
    user,
    socketPath,
    ended,
    isRunning: true,
    listening: once(server.listen(socketPath), 'listening').then(() => {}),
    stop(cause = 'exit status 0') {
      backend.isRunning = false;
      for (const socket of sockets.clients) socket.terminate();
      server.close();
      end(cause);
    },
  };
  return backend;
}

export async function standInGateway(settings = {}, ca?: Buffer) {
  const folder = scratchFolder();
  const [accountsFile, auditFile] = ['accounts.json', 'audit.log'].map(name => path.join(folder, name));
  const accounts = new AccountsFile(accountsFile);
  const userNamed = async name => ({
    name,
    account: `cobol-${name}`,
    password: await cheapHash(passwordOf(name)),
    identity: `${name}@example.com`,
  });
  const users = await Promise.all(['first', 'second'].map(userNamed));
  accounts.update(() => users);

  const backends = [];
  const launching = { refusal: undefined };
  async function launch({ name }) {
    if (launching.refusal) throw new Error(launching.refusal);
    const socketFolder = process.platform === 'win32' ? path.join('\\\\?\\pipe', folder) : folder;
    backends.push(startStandIn(name, path.join(socketFolder, `socket-${backends.length}`)));
    return backends.at(-1);
  }
  const usual = { host: '127.0.0.1', port: 0, sessionMilliseconds: 12 * HOUR, idleMilliseconds: HOUR };
  const { url, close } = await startGateway({ ...usual, ...settings }, accounts, new AuditLog(auditFile), launch);
  onTestFinished(close);
  const target = { host: '127.0.0.1', port: settings['port'] ?? url.port, ca, agent: false };

  async function ask(address: string, headers = {}, body?: string) {
    const method = body === undefined ? 'GET' : 'POST';
    const request = (ca ? https : http).request({ ...target, path: address, method, headers }).end(body);
    const [response] = await once(request, 'response');
    return { status: response.statusCode, headers: response.headers, text: await text(response) };
  }

  const tryPassword = (name: string, password: string, headers = {}) =>
    ask('/team/sign-in', { origin: url.origin, ...headers }, String(new URLSearchParams({ name, password })));

  return {
    url,
    accounts,
    accountsFile,
    backends,
    launching,
    ask,
    tryPassword,
    auditText: () => readFileSync(auditFile, 'utf8'),
    audit: () =>
      readFileSync(auditFile, 'utf8')
        .trim()
        .split('\n')
        .map(line => JSON.parse(line)),

    /** Gives the headers of a browser that has signed in. */
    async signIn(name: string) {
      const { headers } = await tryPassword(name, passwordOf(name));
      return { cookie: headers['set-cookie'][0].split(';')[0] };
    },

    /** Gives the open WebSocket, or the status that refused it. */
    connect(headers = {}, address = '/socket.io/') {
      const socket = new WebSocket(`${ca ? 'wss' : 'ws'}://127.0.0.1:${target.port}${address}`, { headers, ca });
      return new Promise<WebSocket & number>((resolve, reject) => {
        socket.on('open', () => resolve(socket)).on('error', reject);
        socket.on('unexpected-response', (_request, response) => resolve(response.statusCode));
      });
    },
  };
}

export async function echoFrom(socket: WebSocket, message: string) {
  socket.send(message);
  return String((await once(socket, 'message'))[0]);
}
