/** The adapter's end of the connection to a running program: a loopback port that admits one caller with the secret. */
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import type { AgentEvent, AgentMessage, AgentRequest, AgentRequests } from '@cobol-studio/runtime';
import { Refusal } from '../refusal';

const ENDED = 'The program has ended.';

type Body<Command extends keyof AgentRequests> = Parameters<AgentRequests[Command]>[0];

export interface AgentListener {
  connected(): void;
  heard(event: AgentEvent): void;
  closed(): void;
}

export class AgentLink {
  readonly secret = randomBytes(24).toString('hex');
  private readonly server = createServer({ noDelay: true }, socket => this.admit(socket));
  private readonly unanswered = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  private socket: Socket | undefined;
  private requestCount = 0;

  constructor(private readonly listener: AgentListener) {}

  get isConnected(): boolean {
    return this.socket !== undefined;
  }

  /** Gives the port. */
  async listen(): Promise<number> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    return (this.server.address() as AddressInfo).port;
  }

  ask<Command extends keyof AgentRequests>(command: Command, body: Body<Command>) {
    return new Promise<ReturnType<AgentRequests[Command]>>((resolve, reject) => {
      if (!this.socket) return reject(new Refusal(ENDED));
      this.unanswered.set(this.tell(command, body), { resolve, reject });
    });
  }

  /** Does not wait, since a program that is busy with a file hears only at its next statement. */
  tell<Command extends keyof AgentRequests>(command: Command, body: Body<Command>): number {
    const request: AgentRequest = { kind: 'request', number: ++this.requestCount, command, body };
    this.socket?.write(`${JSON.stringify(request)}\n`);
    return request.number;
  }

  /** A program that loses its connection ends itself. */
  hangUp(): void {
    this.server.close();
    this.socket?.destroy();
  }

  private admit(socket: Socket): void {
    const expected = Buffer.from(`${this.secret}\n`);
    const check = () => {
      const offered = socket.read(expected.length) as Buffer | null;
      if (!offered) return;
      socket.off('readable', check);
      const isOurs = offered.length === expected.length && timingSafeEqual(offered, expected);
      if (isOurs && this.server.listening) this.accept(socket);
      else socket.destroy();
    };
    // An error is followed by `close`.
    socket.on('readable', check).on('error', () => {});
  }

  private accept(socket: Socket): void {
    this.socket = socket;
    this.server.close();
    createInterface({ input: socket })
      .on('line', line => this.receive(line))
      .on('error', () => {});
    socket.on('close', () => {
      this.socket = undefined;
      for (const { reject } of this.unanswered.values()) reject(new Refusal(ENDED));
      setImmediate(() => this.listener.closed());
    });
    this.listener.connected();
  }

  private receive(line: string): void {
    // A program that is killed may leave half a line.
    if (!line.endsWith('}') || this.socket?.readableEnded) return;
    const message = JSON.parse(line) as AgentMessage;
    // Events wait their turn behind answers, and behind what the program printed before it sent them.
    if (message.kind !== 'answer') return void setImmediate(() => this.listener.heard(message));
    const asker = this.unanswered.get(message.number);
    this.unanswered.delete(message.number);
    if (message.error === undefined) asker?.resolve(message.result);
    else asker?.reject(new Refusal(`That cannot be done: ${message.error}.`));
  }
}
