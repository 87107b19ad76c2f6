/**
 * Lets a program, which never returns to the event loop, wait for asynchronous work. The work is done by a service in
 * a worker thread, whose end is serve.ts. A service is bundled apart, and linked only into the programs that use it.
 */
import type { MessagePort } from 'node:worker_threads';
import { librariesOrigin } from '../libraries';
import { fail } from '../run-error';
import type { Answer, BridgeSettings } from './messages';

/** A thread that runs out of memory cannot say so, and a blocked thread hears no events. So a third one watches. */
const WATCHER = `
  const { Worker, workerData: { text, settings, obituaries } } = require('node:worker_threads');
  let cause = 'it ended';
  new Worker(text, { eval: true, workerData: settings, transferList: [settings.mailbox] })
    .on('error', error => (cause = error?.message ?? String(error)))
    .on('exit', () => {
      obituaries.postMessage(cause);
      Atomics.add(settings.signal, 0, 1);
      Atomics.notify(settings.signal, 0);
    });`;

const serviceTexts = new Map<string, string>();

/** `text` is a CommonJS bundle that calls `serve`. */
export function registerService(name: string, text: string): void {
  serviceTexts.set(name, text);
}

export function serviceText(name: string): string {
  return serviceTexts.get(name) ?? fail(`the ${name} service is not part of this program`);
}

export class Bridge<Request, Reply> {
  /** Not imported, since loading it would slow the start of every program. */
  private readonly threads = process.getBuiltinModule('node:worker_threads');
  private readonly signal = new Int32Array(new SharedArrayBuffer(4));
  private readonly mailbox: MessagePort;
  private readonly obituaries: MessagePort;
  private causeOfDeath: string | undefined;

  constructor(private readonly name: string) {
    const { MessageChannel, Worker } = this.threads;
    const text = serviceText(name);
    const [requests, obituaries] = [new MessageChannel(), new MessageChannel()];
    this.mailbox = requests.port1;
    this.obituaries = obituaries.port1;
    const settings: BridgeSettings = { mailbox: requests.port2, signal: this.signal, productFile: librariesOrigin() };
    // Piping the worker's output would create this thread's stream objects, which make its own output non-blocking.
    new Worker(WATCHER, {
      eval: true,
      workerData: { text, settings, obituaries: obituaries.port2 },
      transferList: [requests.port2, obituaries.port2],
      stdout: true,
      stderr: true,
    }).unref();
  }

  get isAlive(): boolean {
    return this.causeOfDeath === undefined;
  }

  /** Blocks until the service replies. The request is copied whole: give it a slice of storage, never a view. */
  request(request: Request): Reply {
    const { receiveMessageOnPort } = this.threads;
    this.mailbox.postMessage(request);
    for (;;) {
      const signalled = Atomics.load(this.signal, 0);
      const answer = receiveMessageOnPort(this.mailbox)?.message as Answer<Reply> | undefined;
      if (answer) return 'reply' in answer ? answer.reply : fail(answer.fault);
      this.causeOfDeath ??= receiveMessageOnPort(this.obituaries)?.message as string | undefined;
      if (!this.isAlive) fail(`the ${this.name} service has stopped (${this.causeOfDeath})`);
      Atomics.wait(this.signal, 0, signalled);
    }
  }
}
