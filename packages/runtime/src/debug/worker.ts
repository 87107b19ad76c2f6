/** The worker thread of a program that the adapter launched. It calls the adapter on a loopback port. */
import { connect } from 'node:net';
import { createInterface } from 'node:readline';
import { workerData } from 'node:worker_threads';
import { deliver, endProgram, serveProgram } from './mailbox';
import type { AgentRequest, LaunchSettings } from './messages';

const { port, secret } = workerData as Pick<LaunchSettings, 'port' | 'secret'>;

const socket = connect({ port, host: '127.0.0.1', noDelay: true });
socket.write(`${secret}\n`);
// An error is followed by `close`.
createInterface({ input: socket })
  .on('line', line => deliver(JSON.parse(line) as AgentRequest))
  .on('error', () => {});
socket.on('close', endProgram);
serveProgram({
  send: message => socket.write(`${JSON.stringify(message)}\n`),
  flush: done => socket.write('', done),
});
