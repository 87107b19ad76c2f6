/** Calls a program that waits for the debugger. */
import type { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { ATTACH_VERSION, type Greeting } from '@cobol-studio/runtime/attach';
import { WebSocket } from 'ws';
import type { Wire } from '../launch/agent-link';
import { Refusal } from '../refusal';

const ANSWER_MILLISECONDS = 20_000;

export interface Address {
  readonly url: string;
  readonly token: string;
  /** A connection that already leads there. */
  readonly tunnel?: Duplex;
}

export function callProgram({ url, token, tunnel }: Address): Promise<{ greeting: Greeting; wire: Wire }> {
  return new Promise((resolve, reject) => {
    const socket = new WebSocket(url, {
      headers: { Authorization: `Bearer ${token}` },
      createConnection: tunnel && (() => tunnel as Socket),
    });
    const timer = setTimeout(() => fail(`Nothing answered at ${url}.`), ANSWER_MILLISECONDS).unref();
    const fail = (message: string) => {
      reject(new Refusal(message));
      socket.terminate();
    };
    socket.on('unexpected-response', (_request, { statusCode }) => fail(describeStatus(url, statusCode)));
    socket.on('error', ({ code, message }: NodeJS.ErrnoException) =>
      fail(
        code === 'ECONNREFUSED'
          ? `No program is waiting at ${url}. Start it with the variable COBSTUDIO_ATTACH set to that port.`
          : `The debugger could not reach ${url}: ${message}.`,
      ),
    );
    socket.on('close', () => fail(`The program at ${url} closed the connection.`));
    socket.once('message', (data: Buffer) => {
      clearTimeout(timer);
      const greeting = readGreeting(data);
      if (greeting?.version === ATTACH_VERSION) resolve({ greeting, wire: wireOf(socket) });
      else fail(`What waits at ${url} was not built by this release of COBOL Studio.`);
    });
  });
}

function readGreeting(data: Buffer): Greeting | undefined {
  try {
    return JSON.parse(data.toString()) as Greeting;
  } catch {
    return undefined;
  }
}

function describeStatus(url: string, status: number | undefined): string {
  if (status === 401)
    return `The program at ${url} refused the token. Give the one that it printed or was started with.`;
  if (status === 409) return `The program at ${url} already has a debugger.`;
  return `What answers at ${url} is not a waiting COBOL program (HTTP status ${status}).`;
}

function wireOf(socket: WebSocket): Wire {
  return {
    send: text => socket.send(text),
    close: () => socket.terminate(),
    listen(receive, closed) {
      socket.on('message', (data: Buffer) => receive(data.toString())).on('close', closed);
    },
  };
}
