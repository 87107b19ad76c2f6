/** The worker thread's end of a bridge. Its event loop keeps running between requests, so sockets stay attended. */
import { workerData } from 'node:worker_threads';
import { findLibrariesFrom } from '../libraries';
import type { Answer, BridgeSettings } from './messages';

/** The program waits for each reply, so requests never overlap. An exception becomes a run-time error of the program. */
export function serve<Request, Reply>(handle: (request: Request) => Promise<Reply>): void {
  const { mailbox, signal, productFile } = workerData as BridgeSettings;
  if (productFile) findLibrariesFrom(productFile);
  const send = (answer: Answer<Reply>) => {
    mailbox.postMessage(answer);
    Atomics.add(signal, 0, 1);
    Atomics.notify(signal, 0);
  };
  mailbox.on('message', async (request: Request) => {
    try {
      send({ reply: await handle(request) });
    } catch (error) {
      send({ fault: error instanceof Error ? error.message : String(error) });
    }
  });
}
